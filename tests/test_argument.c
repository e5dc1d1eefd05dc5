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

/* Whether the left or right side of a frame runs through the box round one of a node's edges. */
static bool has_wall_in_the_way(Drawn drawn, int node) {
    for (int end = 0; end < 2 * drawn.problem->edge_count; end++) {
        if (problem_end(drawn.problem, end)->node != node)
            continue;
        Box span = drawing_node_box(drawn.drawing, node);
        FOR_EACH (corner, drawn.drawing->edges[end / 2].path)
            span = box_union(span, (Box){*corner, *corner});
        for (int c = 1; c < drawn.problem->cluster_count; c++) {
            const Box frame = drawn.drawing->clusters[c].frame;
            if (box_gap(span, frame) < 0 &&
                (span.low.x < frame.low.x || span.high.x > frame.high.x))
                return true;
        }
    }
    return false;
}

/* On each side of a box, one edge is in the middle, and as many are left of it as right, give or
 * take one. Only a wall in the way of its own edges excuses a box. */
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
            EXPECT(!has_excuse || has_wall_in_the_way(drawn, v),
                   text_of(arena, "at %s in %s", drawn.problem->nodes[v].name, drawn.source));
            framed += drawn.problem->cluster_count > 1;
            excused += has_excuse;
            for (int side = 2 * v; side <= 2 * v + 1 && !has_excuse; side++)
                EXPECT(abs(lean[side]) <= min_int(1, in_middle[side]),
                       text_of(arena, "at %s in %s", drawn.problem->nodes[v].name, drawn.source));
        }
    }
    EXPECT(20 * excused < framed, text_of(arena, "%d of %d", excused, framed));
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

TEST(frames_stand_one_above_the_other_where_symmetry_needs_it) {
    const Drawn drawn =
        DRAW(RULES_OF_COLUMNS, "digraph { mode=argument node [shape=box] "
                               "subgraph cluster1 { a -> {b p c}; {b c} -> d } subgraph cluster2 { "
                               "r -> s -> t; q -> u; t -> u } p -> q }");
    EXPECT(!strstr(drawn.details, "symmetric"), drawn.details);
    CU_ASSERT(drawn_path(drawn, "p", "q").count == 2);
}

/* A path leaves the frame and returns, so q stands beside it, and not in p's column. */
TEST(a_frame_costs_symmetry_only_where_it_is_in_the_way) {
    const Drawn drawn = DRAW(RULES_OF_COLUMNS, "digraph { mode=argument node [shape=box] "
                                               "subgraph cluster { p; a -> z } p -> q -> z }");
    EXPECT_TEXT(drawn.details, "the edges are not symmetric at q, because a frame");
    CU_ASSERT(drawn_path(drawn, "a", "z").count == 2);
}

/* Whether a foreign frame stands between the columns of a node and one of its predecessors. */
static bool has_frame_between(Drawn drawn, int node) {
    const Problem *problem = drawn.problem;
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        const Box span = box_spanning(drawn.drawing->nodes[edge->end[TAIL].node].centre,
                                      drawn.drawing->nodes[edge->end[HEAD].node].centre);
        for (int c = 1; c < problem->cluster_count && edge->end[HEAD].node == node; c++) {
            const Box frame = drawn.drawing->clusters[c].frame;
            if (cluster_ends_held(problem, c, edge) == 0 && box_gap(span, frame) < 0)
                return true;
        }
    }
    return false;
}

/* Each node is in its successor's cluster or starts a new one, as in the sections of a debate. */
TEST(a_tree_of_connected_clusters_is_symmetric_unless_a_third_stands_between_two) {
    int lopsided = 0;
    FOR_SEEDS (40) {
        Text text = {.arena = arena};
        int cluster[24] = {0};
        for (int v = 1; v < 24; v++) {
            const int successor = (v * v + seed) % 97 % v;
            cluster[v] = (v + seed) % 4 == 0 ? v : cluster[successor];
            text_add(&text, "subgraph cluster%d { %d } subgraph cluster%d { %d } %d -> %d\n",
                     cluster[v], v, cluster[successor], successor, v, successor);
        }
        const Drawn drawn =
            DRAW(RULE_SPACED | RULE_COLUMNS,
                 text_of(arena, "digraph { mode=argument node [shape=box] %s }", text.at));
        lopsided += count_text(drawn.details, "symmetric");
        for (int v = 0; v < drawn.problem->node_count; v++)
            EXPECT(!is_excused(arena, drawn, "the edges are not symmetric", v) ||
                       has_frame_between(drawn, v),
                   drawn.source);
    }
    EXPECT(25 * lopsided < test_cases(40), text_of(arena, "%d maps", lopsided));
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

/* Which levels hold which above them. The levels are the nodes' bottoms, and then the top and
 * bottom of each frame. */
typedef struct {
    int count;
    bool *holds;
} Holds;

static bool *hold(Holds holds, int upper, int lower) {
    return &holds.holds[upper * holds.count + lower];
}

static bool are_level(Drawn drawn, int a, int b) {
    return fabs(drawing_node_box(drawn.drawing, a).high.y -
                drawing_node_box(drawn.drawing, b).high.y) <= 1;
}

/* The near border of the outermost frame that an edge crosses from this end, or else its node. */
static int outermost_level(Drawn drawn, const Edge *edge, EndIndex end, double *y) {
    const Problem *problem = drawn.problem;
    int level = edge->end[end].node;
    Box box = drawing_node_box(drawn.drawing, level);
    for (int c = problem->nodes[level].cluster; cluster_ends_held(problem, c, edge) == 1;
         c = problem->clusters[c].parent) {
        level = problem->node_count + 2 * c + (end == TAIL);
        box = drawn.drawing->clusters[c].frame;
    }
    *y = end == TAIL ? box.high.y : box.low.y;
    return level;
}

/* What holds boxes apart in a drawing of a DAG: edges, predecessors that are level already, and
 * frames between which an edge runs down that is alone at one of its ends. If that edge goes round,
 * its frames may have slid side by side. */
static Holds holds_in(Arena *arena, Drawn drawn) {
    const Problem *problem = drawn.problem;
    const int n = problem->node_count, count = n + 2 * problem->cluster_count;
    const Holds holds = {count, NEW(arena, bool, count *count)};
    for (int v = 0; v < n; v++)
        for (int c = problem->nodes[v].cluster; c != NONE; c = problem->clusters[c].parent)
            *hold(holds, n + 2 * c, v) = *hold(holds, v, n + 2 * c + 1) = true;
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        const int tail = edge->end[TAIL].node, head = edge->end[HEAD].node;
        double y[2];
        const int upper = outermost_level(drawn, edge, TAIL, &y[TAIL]);
        const int lower = outermost_level(drawn, edge, HEAD, &y[HEAD]);
        *hold(holds, tail, head) = true;
        const bool is_stacked =
            y[TAIL] < y[HEAD] || is_excused(arena, drawn, "edges may turn back", tail);
        *hold(holds, upper, lower) |=
            is_stacked && (degree(problem, tail, TAIL) == 1 || degree(problem, head, HEAD) == 1);
        for (const Edge *other = problem->edges; other < edge; other++)
            if (other->end[HEAD].node == head && are_level(drawn, tail, other->end[TAIL].node))
                *hold(holds, tail, other->end[TAIL].node) =
                    *hold(holds, other->end[TAIL].node, tail) = true;
    }
    for (int via = 0; via < count; via++)
        for (int i = 0; i < count * count; i++)
            holds.holds[i] |= *hold(holds, i / count, via) && *hold(holds, via, i % count);
    return holds;
}

/* A tree of statements, whose clusters hold two nodes that follow each other, at any depth. */
static Drawn clustered_tree(Arena *arena, int seed) {
    Text text = {.arena = arena};
    for (int v = 1; v < 20; v++)
        text_add(&text, "%d -> %d; %d [height=%d]\n", v, (v * v + seed) % 97 % v, v,
                 1 + (v + seed) % 3);
    for (int v = seed % 5; v < 19; v += 5)
        text_add(&text, "subgraph cluster%d { %d %d }\n", v, v, v + 1);
    return DRAW(RULE_SPACED | RULE_COLUMNS,
                text_of(arena, "digraph { mode=argument node [shape=box] %s }", text.at));
}

TEST(predecessors_in_clusters_line_up_unless_one_is_held_above_the_other) {
    FOR_SEEDS (80) {
        const Drawn drawn = seed % 2 ? argument_map(arena, seed) : clustered_tree(arena, seed / 2);
        const Holds holds = holds_in(arena, drawn);
        const Edge *edges = drawn.problem->edges;
        for (int e = 0; e < drawn.problem->edge_count && drawn.problem->cluster_count > 1; e++) {
            for (int f = 0; f < e; f++) {
                const int a = edges[e].end[TAIL].node, b = edges[f].end[TAIL].node;
                if (edges[e].end[HEAD].node == edges[f].end[HEAD].node && !are_level(drawn, a, b))
                    EXPECT(*hold(holds, a, b) || *hold(holds, b, a),
                           text_of(arena, "%s and %s in %s", drawn.problem->nodes[a].name,
                                   drawn.problem->nodes[b].name, drawn.source));
            }
        }
    }
}

TEST(a_predecessor_outside_a_frame_stands_level_with_one_inside) {
    const Drawn drawn =
        DRAW(RULES_OF_COLUMNS, "digraph { mode=argument node [shape=box] subgraph "
                               "cluster { r -> a -> z } b -> z; b -> c -> d -> e; z -> e }");
    EXPECT_NEAR(drawn_box(drawn, "a").high.y, drawn_box(drawn, "b").high.y);
    EXPECT_NEAR(drawn_box(drawn, "d").high.y, drawn_box(drawn, "z").high.y);
}

TEST(predecessors_that_a_frame_holds_apart_are_named) {
    const Drawn drawn =
        DRAW(RULES_OF_COLUMNS, "digraph { mode=argument node [shape=box] subgraph "
                               "cluster1 { a -> z } subgraph cluster2 { b c d } {b c d} -> z }");
    EXPECT_TEXT(drawn.details, "the predecessors are not level at z, because");
    EXPECT(!strstr(drawn.details, "symmetric"), drawn.details);
}

TEST(a_map_with_clusters_and_anything_else_has_no_fault) {
    FOR_SEEDS (60)
        DRAW(RULE_SPACED,
             sample_graph(arena, seed, 16, sample_features(seed) | WITH_CLUSTERS, "mode=argument"));
}
