/* Edges share a trunk only where that is plain to read. */
#include "support/places.h"

static Point tip_of(Drawn drawn, int end) {
    const Path path = drawn.drawing->edges[end / 2].path;
    return end % 2 == TAIL ? path.at[0] : path_end(path);
}

/* The number of different places at which edges meet a node. */
static int count_tips(Drawn drawn, const char *node) {
    int count = 0;
    for (int end = 0; end < 2 * drawn.problem->edge_count; end++) {
        bool is_new =
            strcmp(drawn.problem->nodes[problem_end(drawn.problem, end)->node].name, node) == 0;
        for (int other = 0; other < end; other++)
            is_new &= point_distance(tip_of(drawn, end), tip_of(drawn, other)) > 0.5;
        count += is_new;
    }
    return count;
}

/* Whether some edge has a level segment, and all such segments lie on one line. */
static bool has_one_bar(Drawn drawn) {
    double least = INFINITY, most = -INFINITY;
    for (int e = 0; e < drawn.problem->edge_count; e++) {
        const Path path = drawn.drawing->edges[e].path;
        for (int i = 1; i < path.count; i++)
            if (path.at[i - 1].y == path.at[i].y) {
                least = fmin(least, path.at[i].y);
                most = fmax(most, path.at[i].y);
            }
    }
    return least == most;
}

TEST(a_pure_fan_is_one_trunk_from_the_middle_of_its_hub) {
    static const char *const FANS[] = {"h -> {a b c d}", "h -> {a b c d e f g}",
                                       "{a b c d e} -> h"};
    for (int i = 0; i < COUNT_OF(FANS); i++) {
        const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, FANS[i]);
        EXPECT(count_tips(drawn, "h") == 1 && has_one_bar(drawn), drawn.source);
        EXPECT_NEAR(tip_of(drawn, FANS[i][0] == 'h' ? TAIL : HEAD).x, drawn_at(drawn, "h").x);
        EXPECT(are_a_row(drawn, "abcd") && drawn.measures.crossings == 0, drawn.source);
    }
}

/* Whether all edges pass the middle of the first one's waist. */
static bool has_one_stem(Drawn drawn) {
    const Path first = drawn.drawing->edges[0].path;
    const Point stem =
        first.count == 6 ? point_between(first.at[2], first.at[3], 0.5) : first.at[0];
    for (int e = 0; e < drawn.problem->edge_count; e++)
        if (checker_distance(drawn.drawing->edges[e].path, (Box){stem, stem}) > 0)
            return false;
    return true;
}

TEST(a_complete_bipartite_graph_is_one_bus) {
    static const char *const GRAPHS[] = {"{a b c} -> {d e f}", "{a b} -> {c d e f}"};
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, GRAPHS[i]);
        EXPECT(has_one_stem(drawn), drawn.source);
        for (int v = 0; v < drawn.problem->node_count; v++)
            EXPECT(count_tips(drawn, drawn.problem->nodes[v].name) == 1, drawn.source);
    }
}

TEST(a_label_on_another_edge_leaves_a_bus_whole) {
    static const char *const GRAPHS[] = {
        "{a b c} -> {d e f} e -> t [label=end]",
        "s -> a [label=go] {a b c} -> {d e f} s -> t; e -> t",
        "subgraph cluster { {a b c} -> {d e f} } e -> t [label=x]"};
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, GRAPHS[i]);
        EXPECT(count_tips(drawn, "b") == 1 && count_tips(drawn, "c") == 1 &&
                   count_tips(drawn, "d") == 1 && count_tips(drawn, "f") == 1,
               drawn.source);
        for (int e = 0; e < drawn.problem->edge_count; e++)
            EXPECT(drawn.drawing->edges[e].path.count <= 6, drawn.source);
    }
}

TEST(a_missing_edge_rules_out_the_bus) {
    const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, "{a b} -> {d e f} c -> {d e}");
    CU_ASSERT(!has_one_bar(drawn));
}

TEST(ends_that_look_different_get_no_trunk_and_no_half_of_one) {
    static const char *const LOOKS[] = {"color=red", "style=dashed", "arrowhead=diamond",
                                        "penwidth=3"};
    for (int i = 0; i < COUNT_OF(LOOKS); i++) {
        const Drawn drawn = DRAW_BOXES(
            RULES_OF_FLOW, text_of(arena, "h [width=1.5] {a b} -> h; {c d} -> h [%s]", LOOKS[i]));
        EXPECT(count_tips(drawn, "h") == 4, drawn.source);
    }
}

TEST(in_and_out_edges_share_no_trunk) {
    static const char *const GRAPHS[] = {"h -> {a b c d} d -> h", "h -> {a b c} c -> d -> h",
                                         "h -> {a b c d} {a b c d} -> h",
                                         "s -> h -> {a b c} h -> d [dir=back]"};
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn = DRAW_BOXES(RULE_SPACED, GRAPHS[i]);
        const Point in =
            i < 3 ? path_end(drawn_path(drawn, "d", "h")) : drawn_path(drawn, "h", "d").at[0];
        for (const char *leaf = "abc"; *leaf; leaf++)
            EXPECT(point_distance(in, drawn_path(drawn, "h", (char[]){*leaf, 0}).at[0]) >= 4,
                   drawn.source);
    }
}

TEST(the_papers_priority_gives_each_edge_of_a_fan_its_own_port) {
    const Drawn drawn =
        DRAW_BOXES(RULES_OF_COLUMNS, "priority=crossings colwidth=fit h [width=1] h -> {a b c d}");
    CU_ASSERT_EQUAL(count_tips(drawn, "h"), 4);
}

TEST(parallel_edges_stay_apart_on_sides_that_are_too_short) {
    const Drawn drawn =
        DRAW(RULE_SPACED, "digraph { bundlesep=1 node [shape=box] a -> b a -> b a -> b }");
    for (int e = 0; e < 3; e++)
        CU_ASSERT(drawn.drawing->edges[e].path.at[0].x !=
                  drawn.drawing->edges[(e + 1) % 3].path.at[0].x);
}
