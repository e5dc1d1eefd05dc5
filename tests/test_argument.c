/* The guarantees of the column paper's strict style, on random DAGs. */
#include "support/expect.h"

static Drawn argument_map(Arena *arena, int seed) {
    return DRAW(RULES_OF_COLUMNS, sample_graph(arena, seed, 24, WITH_HEIGHTS, "mode=argument"));
}

static int degree(const Problem *problem, int node, EndIndex end) {
    int count = 0;
    for (int e = 0; e < problem->edge_count; e++)
        count += problem->edges[e].end[end].node == node;
    return count;
}

static int *components_of(Arena *arena, const Problem *problem) {
    int *sets = ints_counting(arena, problem->node_count);
    for (int e = 0; e < problem->edge_count; e++)
        set_join(sets, problem->edges[e].end[TAIL].node, problem->edges[e].end[HEAD].node);
    return sets;
}

TEST(all_boxes_have_one_width_unless_fixed) {
    const Drawn drawn = DRAW(
        RULES_OF_COLUMNS,
        "digraph { mode=argument node [shape=box] a [width=2] c [fixedsize=true] a -> {b c} }");
    EXPECT_NEAR(box_size(drawn_box(drawn, "b")).x, 144);
    EXPECT_NEAR(box_size(drawn_box(drawn, "c")).x, 54);
}

TEST(no_box_stands_above_a_source_or_below_a_sink) {
    FOR_SEEDS (40) {
        const Drawn drawn = argument_map(arena, seed);
        const NodeDrawing *nodes = drawn.drawing->nodes;
        int *component = components_of(arena, drawn.problem);
        for (int v = 0; v < drawn.problem->node_count; v++)
            for (int w = 0; w < drawn.problem->node_count; w++)
                if (v != w && nodes[v].centre.x == nodes[w].centre.x &&
                    set_find(component, v) == set_find(component, w))
                    EXPECT(degree(drawn.problem, v,
                                  nodes[w].centre.y < nodes[v].centre.y ? HEAD : TAIL) > 0,
                           drawn.source);
    }
}

/* On each side of a box, as many edges are left of the middle as right, give or take one. */
TEST(edges_leave_and_enter_symmetrically) {
    FOR_SEEDS (40) {
        const Drawn drawn = argument_map(arena, seed);
        int *lean = NEW(arena, int, 2 * drawn.problem->node_count);
        for (int end = 0; end < 2 * drawn.problem->edge_count; end++) {
            const int node = problem_end(drawn.problem, end)->node;
            const Path path = drawn.drawing->edges[end / 2].path;
            const Point port = end % 2 == TAIL ? path.at[0] : path_end(path);
            lean[2 * node + end % 2] +=
                sign_int((int)(port.x - drawn.drawing->nodes[node].centre.x));
        }
        for (int side = 0; side < 2 * drawn.problem->node_count; side++)
            EXPECT(lean[side] >= -1 && lean[side] <= 1, drawn.source);
    }
}

/* The paper's exception: a predecessor that leads to another must stand above it. So this takes
 * trees, where every predecessor has one successor. */
TEST(predecessors_line_up_at_their_bottoms) {
    FOR_SEEDS (20) {
        Text text = {.arena = arena};
        for (int v = 1; v < 25; v++)
            text_add(&text, "%d -> %d; %d [height=%d]\n", v, (v * v + seed) % 97 % v, v,
                     1 + (v + seed) % 3);
        const Drawn drawn =
            DRAW(RULES_OF_COLUMNS,
                 text_of(arena, "digraph { mode=argument node [shape=box] %s }", text.at));
        const Edge *edges = drawn.problem->edges;
        for (int e = 0; e < drawn.problem->edge_count; e++)
            for (int f = 0; f < e; f++)
                if (edges[e].end[HEAD].node == edges[f].end[HEAD].node)
                    EXPECT_NEAR(drawn.drawing->edges[e].path.at[0].y,
                                drawn.drawing->edges[f].path.at[0].y);
    }
}

TEST(predecessors_line_up_though_their_other_edges_differ) {
    const Drawn drawn =
        DRAW(RULES_OF_COLUMNS, "digraph { mode=argument node [shape=box] a [height=2] r -> p -> q "
                               "-> a -> z; r -> b [weight=5] b -> z }");
    EXPECT_NEAR(drawn_box(drawn, "a").high.y, drawn_box(drawn, "b").high.y);
}
