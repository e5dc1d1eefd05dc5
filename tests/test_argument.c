/* The guarantees of the column paper's strict style, on random DAGs with and without clusters. */
#include "support/expect.h"

#include <stdlib.h>

/* The odd seeds have clusters, round which an edge may have to turn back. */
static Drawn argument_map(Arena *arena, int seed) {
    return DRAW(seed % 2 ? RULE_SPACED | RULE_COLUMNS : RULES_OF_COLUMNS,
                sample_graph(arena, seed / 2, 24, WITH_HEIGHTS | (seed % 2 ? WITH_CLUSTERS : 0),
                             "mode=argument"));
}

/* Whether the notice that starts with `start` names a node, or may among those it only counts. */
static bool is_excused(Arena *arena, Drawn drawn, const char *start, int node) {
    const char *notice = strstr(drawn.details, start);
    if (!notice)
        return false;
    const char *line = text_of(arena, "%.*s", (int)strcspn(notice, "\n"), notice);
    return strstr(line, text_of(arena, " %s,", drawn.problem->nodes[node].name)) ||
           strstr(line, " more,");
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
    FOR_SEEDS (80) {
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

/* On each side of a box, one edge is in the middle, and as many are left of it as right, give or
 * take one. Only a frame excuses a box, and few of them. */
TEST(edges_leave_and_enter_symmetrically) {
    int framed = 0, excused = 0;
    FOR_SEEDS (80) {
        const Drawn drawn = argument_map(arena, seed);
        int *lean = NEW(arena, int, 2 * drawn.problem->node_count);
        int *in_middle = NEW(arena, int, 2 * drawn.problem->node_count);
        for (int end = 0; end < 2 * drawn.problem->edge_count; end++) {
            if (problem_end(drawn.problem, end)->frame != ROOT_CLUSTER)
                continue; /* it stops short of its node */
            const int node = problem_end(drawn.problem, end)->node;
            const Path path = drawn.drawing->edges[end / 2].path;
            const Point port = end % 2 == TAIL ? path.at[0] : path_end(path);
            const Point centre = drawn.drawing->nodes[node].centre;
            lean[2 * node + (port.y < centre.y)] += sign_int((int)(port.x - centre.x));
            in_middle[2 * node + (port.y < centre.y)] += (int)(port.x - centre.x) == 0;
        }
        for (int v = 0; v < drawn.problem->node_count; v++) {
            const bool has_excuse = is_excused(arena, drawn, "the edges are not symmetric", v);
            EXPECT(!has_excuse || drawn.problem->cluster_count > 1, drawn.source);
            framed += drawn.problem->cluster_count > 1;
            excused += has_excuse;
            for (int side = 2 * v; side <= 2 * v + 1 && !has_excuse; side++)
                EXPECT(abs(lean[side]) <= min_int(1, in_middle[side]),
                       text_of(arena, "at %s in %s", drawn.problem->nodes[v].name, drawn.source));
        }
    }
    EXPECT(4 * excused < framed, text_of(arena, "%d of %d", excused, framed));
}

TEST(edges_follow_the_flow_with_four_bends_at_most_or_are_named) {
    FOR_SEEDS (40) {
        const Drawn drawn = argument_map(arena, 2 * seed + 1);
        for (int e = 0; e < drawn.problem->edge_count; e++) {
            const Path path = drawn.drawing->edges[e].path;
            bool is_plain = path.count <= 6;
            for (int i = 1; i < path.count; i++)
                is_plain &= path.at[i].y >= path.at[i - 1].y;
            EXPECT(is_plain || is_excused(arena, drawn, "edges may turn back",
                                          drawn.problem->edges[e].end[TAIL].node),
                   drawn.source);
        }
    }
}

TEST(a_median_edge_runs_straight_through_a_frame) {
    const Drawn drawn =
        DRAW(RULES_OF_COLUMNS, "digraph { mode=argument node [shape=box] "
                               "subgraph cluster { m -> {x y z} } {a b c} -> m; {x y z} -> t }");
    EXPECT_NEAR(drawn_at(drawn, "b").x, drawn_at(drawn, "m").x);
    EXPECT_NEAR(drawn_at(drawn, "y").x, drawn_at(drawn, "m").x);
    EXPECT_NEAR(drawn_at(drawn, "t").x, drawn_at(drawn, "m").x);
    EXPECT(!strstr(drawn.details, "symmetric"), drawn.details);
}

/* The frames stand side by side, so the only edge into q cannot be in line with both its ends. */
TEST(a_frame_costs_symmetry_only_where_it_is_in_the_way) {
    const Drawn drawn =
        DRAW(RULES_OF_COLUMNS, "digraph { mode=argument node [shape=box] "
                               "subgraph cluster1 { a -> {b p c}; {b c} -> d } subgraph cluster2 { "
                               "r -> s -> t; q -> u; t -> u } p -> q }");
    EXPECT_TEXT(drawn.details, "the edges are not symmetric at q, because a frame");
    CU_ASSERT(drawn_path(drawn, "r", "s").count == 2);
    CU_ASSERT(drawn_path(drawn, "b", "d").count == 2 || drawn_path(drawn, "c", "d").count == 2);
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

/* Each cluster holds two nodes of the tree that follow each other, whatever their depth. */
TEST(predecessors_in_clusters_line_up_or_are_named) {
    int named = 0, level = 0;
    FOR_SEEDS (20) {
        Text text = {.arena = arena};
        for (int v = 1; v < 20; v++)
            text_add(&text, "%d -> %d; %d [height=%d]\n", v, (v * v + seed) % 97 % v, v,
                     1 + (v + seed) % 3);
        for (int v = seed % 5; v < 19; v += 5)
            text_add(&text, "subgraph cluster%d { %d %d }\n", v, v, v + 1);
        const Drawn drawn =
            DRAW(RULE_SPACED | RULE_COLUMNS,
                 text_of(arena, "digraph { mode=argument node [shape=box] %s }", text.at));
        const Edge *edges = drawn.problem->edges;
        for (int e = 0; e < drawn.problem->edge_count; e++) {
            for (int f = 0; f < e; f++) {
                const int head = edges[e].end[HEAD].node;
                if (head != edges[f].end[HEAD].node)
                    continue;
                const bool is_level = fabs(drawn.drawing->edges[e].path.at[0].y -
                                           drawn.drawing->edges[f].path.at[0].y) <= 1;
                EXPECT(is_level || is_excused(arena, drawn, "the predecessors are not level", head),
                       drawn.source);
                level += is_level;
                named += !is_level;
            }
        }
    }
    EXPECT(2 * named < level, text_of(arena, "%d against %d", named, level));
}

TEST(a_map_with_clusters_and_anything_else_has_no_fault) {
    FOR_SEEDS (60)
        DRAW(RULE_SPACED,
             sample_graph(arena, seed, 16, sample_features(seed) | WITH_CLUSTERS, "mode=argument"));
}
