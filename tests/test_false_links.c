/* No line suggests an edge that the graph does not have, or hides one that it has. */
#include "support/places.h"

static Size span_of(Path path) {
    Box box = BOX_OF_NOTHING;
    FOR_EACH (point, path)
        box = box_union(box, (Box){*point, *point});
    return box_size(box);
}

TEST(a_loop_on_a_point_is_open) {
    static const char *const MODES[] = {"column", "layered", "argument", "uml", "free"};
    for (int i = 0; i < COUNT_OF(MODES); i++) {
        const Drawn drawn = DRAW(
            0, text_of(arena, "digraph { mode=%s p [shape=point width=0.02] p -> p [label=retry] }",
                       MODES[i]));
        const Size span = span_of(measures_polyline(arena, &drawn.drawing->edges[0]));
        EXPECT(span.x >= 9 && span.y >= 9, MODES[i]);
    }
}

TEST(edges_into_and_out_of_a_point_use_different_sides) {
    const Drawn drawn = DRAW(0, "digraph { p [shape=point width=0] p -> {a b} {a b} -> p }");
    for (int out = 0; out < 2; out++) {
        for (int in = 2; in < 4; in++) {
            const Path leaving = drawn.drawing->edges[out].path,
                       coming = drawn.drawing->edges[in].path;
            CU_ASSERT(heading_between(leaving.at[0], leaving.at[1]) !=
                      heading_between(LAST(coming), coming.at[coming.count - 2]));
        }
    }
}

TEST(edges_to_and_from_a_busy_point_share_no_line) {
    static const char *const HUBS[] = {"", "style=invis"};
    static const char *const OPTIONS[] = {"", "rankdir=LR", "maxheight=1", "mode=uml"};
    for (int i = 0; i < COUNT_OF(HUBS) * COUNT_OF(OPTIONS); i++) {
        const char *source =
            text_of(arena,
                    "digraph { %s p [shape=point %s] node [shape=box] {rank=same l -> p -> r} "
                    "s -> p -> {a b c d e f} -> p {a b c d e f} -> t }",
                    OPTIONS[i / 2], HUBS[i % 2]);
        const Drawn drawn = DRAW(0, source);
        EXPECT((box_size(drawn_box(drawn, "p")).x >= 12) == i % 2, source);
    }
}

TEST(ends_with_unlike_labels_stay_apart) {
    const Drawn drawn = DRAW_BOXES(
        RULE_END_LABELS,
        "a -> h [headlabel=1] b -> h [headlabel=2] c -> h [headlabel=3] "
        "d -> h [headlabel=4] e -> h [headlabel=5] f -> h [headlabel=6] g -> h [headlabel=7]");
    for (int e = 0; e < drawn.problem->edge_count; e++)
        for (int other = 0; other < e; other++)
            CU_ASSERT(point_distance(path_end(drawn.drawing->edges[e].path),
                                     path_end(drawn.drawing->edges[other].path)) >= 9);
}

TEST(two_branches_do_not_meet_a_trunk_from_facing_sides) {
    const Drawn drawn = DRAW_BOXES(
        RULES_OF_FLOW,
        "l -> m -> hub l -> hub top -> hub top -> r r -> hub r -> s -> hub {u v w} -> hub");
    const Path left = drawn_path(drawn, "l", "hub"), right = drawn_path(drawn, "r", "hub");
    CU_ASSERT(point_distance(left.at[1], right.at[1]) >= 9);
}

TEST(two_nodes_reach_two_others_through_one_stem) {
    const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, "{a b} -> {c d}");
    for (int e = 0; e < drawn.problem->edge_count; e++) {
        const Path path = drawn.drawing->edges[e].path;
        CU_ASSERT_FATAL(path.count == 6);
        EXPECT_NEAR(path.at[2].x, (drawn_at(drawn, "a").x + drawn_at(drawn, "b").x) / 2);
    }
}

TEST(small_fans_that_cross_have_no_trunks) {
    const Drawn drawn = DRAW_BOXES(
        RULES_OF_FLOW,
        "concentrate=true {rank=same edge [style=invis] w -> x -> y -> z} a -> {w y} b -> {x z}");
    CU_ASSERT(
        point_distance(drawn_path(drawn, "a", "w").at[0], drawn_path(drawn, "a", "y").at[0]) >= 9);
}

TEST(an_edge_goes_round_a_cluster_within_the_one_that_holds_its_ends) {
    const Drawn drawn = DRAW_BOXES(
        RULE_SPACED,
        "newrank=true subgraph cluster_outer { l r subgraph cluster_wall { w1 -> w2 -> w3 } } "
        "{rank=same edge [style=invis] l -> w1 -> r} l -> r");
    CU_ASSERT(box_holds(drawn.drawing->clusters[1].frame, drawn_path(drawn, "l", "r").at[1]));
}

TEST(concentrate_puts_an_edge_into_one_trunk_only) {
    const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, "concentrate=true a -> x b -> {x y}");
    EXPECT_NEAR(point_distance(path_end(drawn_path(drawn, "a", "x")),
                               path_end(drawn_path(drawn, "b", "x"))),
                0);
    CU_ASSERT(
        point_distance(drawn_path(drawn, "b", "x").at[0], drawn_path(drawn, "b", "y").at[0]) >= 9);
}

TEST(arrowheads_of_unlike_fill_and_lines_with_two_heads_share_no_trunk) {
    static const char *const BODIES[] = {"concentrate=true a -> z [fillcolor=red] b -> z",
                                         "edge [dir=both] {a b} -> z"};
    for (int i = 0; i < COUNT_OF(BODIES); i++) {
        const Drawn drawn = DRAW_BOXES(0, BODIES[i]);
        EXPECT(point_distance(path_end(drawn_path(drawn, "a", "z")),
                              path_end(drawn_path(drawn, "b", "z"))) >= 9,
               BODIES[i]);
    }
}
