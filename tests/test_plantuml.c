/* The conventions of the DOT that PlantUML sends. tests/end-to-end runs PlantUML itself. */
#include "support/places.h"

#define GROUP(number, members) \
    "subgraph cluster" number "a { subgraph cluster" number "p0 { subgraph cluster" number \
    " { label=Title za" number " [shape=point width=.01] subgraph cluster" number \
    "i { subgraph cluster" number "p1 { " members " } } } } } "

static const char *as_sent(Arena *arena, int seed, const char *statements) {
    return text_of(arena,
                   "digraph unix { remincross=true searchsize=500 mode=%s node [shape=rect] %s }",
                   seed % 2 ? "layered" : "column", statements);
}

TEST(an_edge_between_packages_stops_at_their_frames_with_its_label_outside) {
    FOR_SEEDS (2) {
        const Drawn drawn = DRAW(
            RULE_FRAMES,
            as_sent(arena, seed, GROUP("1", "a -> b") GROUP("2", "c") "za1 -> za2 [label=uses]"));
        CU_ASSERT_EQUAL_FATAL(drawn.problem->cluster_count, 3);
        const Path path = drawn_path(drawn, "za1", "za2");
        EXPECT_NEAR(path.at[0].y, drawn.drawing->clusters[1].frame.high.y);
        EXPECT_NEAR(path_end(path).y, drawn.drawing->clusters[2].frame.low.y);
    }
}

TEST(a_composite_state_has_its_loop_outside_and_its_transitions_apart) {
    FOR_SEEDS (2) {
        const Drawn drawn = DRAW(
            RULE_FRAMES, as_sent(arena, seed,
                                 GROUP("1", "a -> b") "s -> za1; b -> t; za1 -> za1 [label=tick] "
                                                      "za1 -> t [label=stop color=\"#000001\"] t "
                                                      "-> za1 [label=go color=\"#000002\"]"));
        const Path loop = drawn_path(drawn, "za1", "za1");
        const Point apex = loop.at[loop.count / 2];
        CU_ASSERT(box_gap(drawn.drawing->clusters[1].frame, (Box){apex, apex}) > 8);
        CU_ASSERT(point_distance(drawn_path(drawn, "za1", "t").at[0],
                                 path_end(drawn_path(drawn, "t", "za1"))) >= 4);
    }
}

TEST(subclasses_share_a_triangle_and_other_kinds_of_edge_do_not) {
    const Drawn drawn = DRAW(
        0, as_sent(arena, 0,
                   "edge [dir=back arrowtail=empty arrowsize=2.0] p -> a [color=\"#000001\"] "
                   "p -> b [color=\"#000002\"] edge [arrowsize=1.3] p -> c [color=\"#000003\"] "
                   "p -> d [color=\"#000004\"]"));
    EXPECT_NEAR(
        point_distance(drawn_path(drawn, "p", "a").at[0], drawn_path(drawn, "p", "b").at[0]), 0);
    CU_ASSERT(
        point_distance(drawn_path(drawn, "p", "c").at[0], drawn_path(drawn, "p", "d").at[0]) >= 4);
}

TEST(an_edge_passes_right_of_a_title_since_that_cannot_move) {
    const Drawn drawn = DRAW(0, as_sent(arena, 0, GROUP("1", "a b c") "s -> a"));
    CU_ASSERT(drawn.drawing->clusters[1].title.x < path_end(drawn_path(drawn, "s", "a")).x);
}

TEST(no_edge_leaves_an_interface_through_its_name) {
    const Drawn drawn = DRAW(
        0,
        as_sent(
            arena, 0,
            "i [shape=plaintext label=<<table><tr><td height='20'></td></tr><tr><td port='h' "
            "height='18'></td></tr><tr><td height='20'></td></tr></table>>] a -> i:h; i:h -> b"));
    CU_ASSERT_EQUAL(head_side(drawn_path(drawn, "a", "i")), SIDE_TOP);
    CU_ASSERT_EQUAL(side_axis(tail_side(drawn_path(drawn, "i", "b"))), X);
}

TEST(another_graph_keeps_its_clusters_whatever_their_names) {
    CU_ASSERT_EQUAL(DRAW(0, "digraph unix { " GROUP("1", "a") "}").problem->cluster_count, 6);
}
