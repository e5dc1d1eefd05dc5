/* Clusters with a direction or a mode of their own. */
#include "base/segments.h"
#include "support/places.h"

#include <stdlib.h>

#define STAGES \
    "subgraph cluster_1 { label=One rankdir=LR a -> b -> c } " \
    "subgraph cluster_2 { label=Two rankdir=LR d -> e -> f } "

static Box frame_of_cluster(Drawn drawn, int cluster) {
    return drawn.drawing->clusters[cluster].frame;
}

TEST(stages_stand_in_line_and_their_steps_run_across) {
    const Drawn drawn = DRAW_BOXES(RULE_SPACED, STAGES "c -> d");
    CU_ASSERT(are_a_row(drawn, "abc") && are_a_row(drawn, "def"));
    const Box one = frame_of_cluster(drawn, 1), two = frame_of_cluster(drawn, 2);
    CU_ASSERT(one.high.y < two.low.y);
    EXPECT_NEAR(box_centre(one).x, box_centre(two).x);
}

TEST(an_edge_runs_from_the_frame_to_its_node_without_a_detour) {
    const Drawn drawn = DRAW_BOXES(RULE_SPACED, STAGES "b -> e");
    CU_ASSERT(is_straight_path(drawn, "be"));
}

TEST(each_direction_holds_within_each_other) {
    static const char *const DIRECTIONS[] = {"TB", "LR", "BT", "RL"};
    static const Point FLOWS[] = {{{0, -1}}, {{1, 0}}, {{0, 1}}, {{-1, 0}}}; /* on the page */
    for (int i = 0; i < 16; i++) {
        const char *source =
            text_of(arena, "digraph { rankdir=%s subgraph cluster_1 { rankdir=%s a -> b } c -> a }",
                    DIRECTIONS[i / 4], DIRECTIONS[i % 4]);
        const char *plain = render(arena, source, "plain", NULL);
        Point at[2];
        for (int v = 0; v < 2; v++) {
            char *rest = strstr(plain, v == 0 ? "node a " : "node b ") + strlen("node a ");
            at[v].x = strtod(rest, &rest);
            at[v].y = strtod(rest, NULL);
        }
        EXPECT(vector_dot(direction_between(at[0], at[1]), FLOWS[i % 4]) > 0.99, source);
    }
}

TEST(nests_hold_nests) {
    const Drawn drawn =
        DRAW_BOXES(RULE_SPACED, "subgraph cluster_1 { rankdir=LR a -> b -> c subgraph cluster_2 { "
                                "rankdir=TB c -> d -> e } } f -> d");
    CU_ASSERT(are_in_order(drawn, "abc", X) && are_aligned(drawn, "cde", X) &&
              are_in_order(drawn, "cde", Y));
}

TEST(an_inherited_value_changes_nothing) {
    const char *plain[2];
    for (int i = 0; i < 2; i++)
        plain[i] = render(
            arena,
            text_of(arena,
                    "digraph { rankdir=LR subgraph cluster_1 { %s a -> b } c -> b; c -> d -> e }",
                    i ? "rankdir=LR mode=column" : ""),
            "plain", NULL);
    CU_ASSERT_STRING_EQUAL(plain[0], plain[1]);
    CU_ASSERT_PTR_NULL(
        strstr(DRAW(0, "digraph { rankdir=LR mode=layered subgraph cluster_1 { a -> b } }").stages,
               "nesting"));
}

TEST(a_direction_does_nothing_without_edges_inside) {
    FOR_SEEDS (2) {
        const Drawn drawn = DRAW_BOXES(
            RULE_SPACED, text_of(arena,
                                 "mode=%s subgraph cluster_1 { rankdir=LR subgraph cluster_2 { "
                                 "rankdir=LR a b } c -> c } s -> {a b c}",
                                 seed % 2 ? "layered" : "column"));
        EXPECT(are_aligned(drawn, "abc", Y) && !strstr(drawn.stages, "nesting"), drawn.source);
    }
}

TEST(a_direction_passes_through_a_cluster_whose_edges_all_lie_deeper) {
    const Drawn drawn =
        DRAW_BOXES(RULE_SPACED, "subgraph cluster_1 { rankdir=LR subgraph cluster_2 { a -> b } "
                                "subgraph cluster_3 { c -> d } } s -> {a c}");
    CU_ASSERT(are_a_row(drawn, "ab") && are_a_row(drawn, "cd"));
    CU_ASSERT_PTR_NULL(drawn.problem->clusters[1].own);
    CU_ASSERT(frame_of_cluster(drawn, 2).high.x < frame_of_cluster(drawn, 3).low.x);
}

TEST(an_edge_between_two_inner_clusters_follows_the_direction_round_them) {
    CU_ASSERT(
        are_a_row(DRAW_BOXES(RULE_SPACED, "subgraph cluster_1 { rankdir=LR subgraph cluster_2 "
                                          "{ a } subgraph cluster_3 { b } } a -> b"),
                  "ab"));
}

TEST(like_edges_enter_a_node_of_a_nest_as_one_trunk) {
    const Drawn drawn =
        DRAW_BOXES(0, "subgraph cluster_1 { rankdir=LR p -> {q r} } s -> {a b c d} -> p");
    for (const char *node = "bcd"; *node; node++)
        EXPECT_NEAR(point_distance(path_end(drawn_path(drawn, (char[]){*node, 0}, "p")),
                                   path_end(drawn_path(drawn, "a", "p"))),
                    0);
}

TEST(a_cluster_has_its_own_mode) {
    const Drawn drawn = DRAW_BOXES(0, "subgraph cluster_1 { mode=layered a -> {b c} } d -> {e f}");
    const Path direct = drawn_path(drawn, "a", "b");
    CU_ASSERT(direct.count == 2 && direct.at[0].x != direct.at[1].x);
    CU_ASSERT(drawn_path(drawn, "d", "e").count > 2);
    EXPECT_TEXT(DRAW_BOXES(0, "subgraph cluster_1 { mode=free a -> b -> c -> a } d -> a").stages,
                "routing");
}

TEST(an_edge_stops_at_the_frame_of_a_nest) {
    const Drawn drawn = DRAW_BOXES(
        RULE_FRAMES, "compound=true " STAGES "b -> e [ltail=cluster_1 lhead=cluster_2 label=next]");
    EXPECT_NEAR(drawn_path(drawn, "b", "e").at[0].y, frame_of_cluster(drawn, 1).high.y);
    EXPECT_NEAR(path_end(drawn_path(drawn, "b", "e")).y, frame_of_cluster(drawn, 2).low.y);
}

TEST(edges_cross_a_free_nest_on_the_sides_that_face_their_other_ends) {
    FOR_SEEDS (6) {
        const Drawn drawn = DRAW_BOXES(
            0, text_of(arena,
                       "start=%d subgraph cluster_1 { mode=free a -> b -> c -> d; a -> e -> d; "
                       "e -> f -> b } s -> a; d -> t; f -> u",
                       seed + 1));
        const Box frame = frame_of_cluster(drawn, 1);
        const Path paths[] = {drawn_path(drawn, "s", "a"), drawn_path(drawn, "d", "t"),
                              drawn_path(drawn, "f", "u")};
        for (size_t p = 0; p < COUNT_OF(paths); p++) {
            EXPECT(paths[p].count <= 4, drawn.source);
            for (int i = 1; i < paths[p].count; i++)
                EXPECT(paths[p].at[i].y >= paths[p].at[i - 1].y, drawn.source);
        }
        EXPECT(drawn_at(drawn, "s").y < frame.low.y && drawn_at(drawn, "t").y > frame.high.y,
               drawn.source);
    }
}

/* The edge from the first step of a row has no need to pass the last, nor the other way round. */
TEST(a_parent_without_rows_puts_neighbours_where_their_edges_leave_a_nest) {
    FOR_SEEDS (8) {
        const Drawn drawn =
            DRAW_BOXES(0, text_of(arena,
                                  "mode=%s start=%d subgraph cluster_1 { mode=column rankdir=LR "
                                  "a -> b -> c -> d } d -> p; q -> a; b -> r",
                                  seed % 2 ? "uml" : "free", seed + 1));
        EXPECT(drawn_path(drawn, "d", "p").count <= 3 && drawn_path(drawn, "q", "a").count <= 3 &&
                   drawn_path(drawn, "b", "r").count <= 3,
               drawn.source);
        EXPECT(drawn_at(drawn, "q").x < drawn_at(drawn, "b").x &&
                   drawn_at(drawn, "p").x > drawn_at(drawn, "c").x,
               drawn.source);
    }
}

TEST(an_edge_does_not_step_aside_at_the_frames_of_nests) {
    const Drawn drawn = DRAW_BOXES(
        0, "subgraph cluster_1 { label=Region rankdir=LR a -> b subgraph cluster_2 { label=Net "
           "rankdir=TB b -> {c d} subgraph cluster_3 { label=Data rankdir=LR e -> f -> g } "
           "{c d} -> e } g -> h } i -> a; h -> j; k -> f [label=ssh]");
    CU_ASSERT(drawn_path(drawn, "k", "f").count <= 3 && drawn_path(drawn, "g", "h").count <= 3);
}

TEST(a_class_diagram_in_a_nest_is_not_forced_into_rows) {
    const Drawn drawn = DRAW_BOXES(0, "subgraph cluster_1 { mode=uml a -> b -> c } s -> a; c -> t");
    EXPECT(!strstr(drawn.details, "rank constraints"), drawn.details);
}

TEST(a_bad_direction_or_mode_of_a_cluster_is_named) {
    EXPECT_TEXT(DRAW_BOXES(0, "subgraph cluster_1 { rankdir=up a }").messages, "rankdir");
    EXPECT_TEXT(DRAW_BOXES(0, "subgraph cluster_1 { mode=route a }").messages, "whole graph");
}

TEST(nests_draw_without_a_fault) {
    static const char *const OPTIONS[] = {
        "", "", "", "mode=layered", "maxwidth=4", "mode=free effort=0.2", "mode=uml effort=0.2"};
    FOR_SEEDS (120)
        DRAW(0, sample_graph(arena, seed, 16, sample_features(seed) | WITH_CLUSTERS | WITH_NESTS,
                             OPTIONS[seed % COUNT_OF(OPTIONS)]));
}

TEST(a_sketch_with_nests_opens_whole) {
    FOR_SEEDS (20) {
        const char *source =
            sample_graph(arena, seed, 12, sample_features(seed) | WITH_CLUSTERS | WITH_NESTS, "");
        DRAW(0, with_attributes(arena, render(arena, source, "dot", NULL), "sketch=true"));
    }
}

TEST(a_detour_within_a_nest_stays_in_its_frame) {
    DRAW(0,
         "digraph { mode=free effort=0 node [shape=box] n0 [shape=record] subgraph cluster1 { "
         "rankdir=LR "
         "subgraph cluster2 { subgraph cluster3 { n2 [shape=record] n3 } } subgraph cluster4 { n4 "
         "subgraph cluster5 { n5 [shape=record label=\"1|{2|3}\"] n6 n7 [shape=record] n8 n10 } "
         "subgraph cluster6 { n11 n12 } } } n12 -> n7 n2 -> n8 n1 -> n8 n7 -> n5 n7 -> n11 "
         "n1 -> n10 n0 -> n6 n6 -> n3 n11 -> n8 n7 -> n1 }");
}

TEST(a_rank_set_does_not_join_the_components_of_the_free_mode) {
    DRAW(RULE_SPACED, "digraph { mode=free { rank=same a b c } }");
    DRAW(RULE_SPACED, "digraph { mode=free a b c -> d { rank=source c } }");
}

TEST(an_edge_that_stops_at_a_nest_keeps_off_the_gates_of_others) {
    const Drawn drawn = DRAW(
        0, "digraph { compound=true effort=0 node [shape=box] x; subgraph cluster_a { rankdir=LR "
           "subgraph cluster_b { mode=uml a subgraph cluster_c { b } } c } "
           "y -> a [lhead=cluster_b] x -> b; c -> {p q} }");
    CU_ASSERT(fabs(path_end(drawn_path(drawn, "y", "a")).x -
                   path_end(drawn_path(drawn, "x", "b")).x) >= 4);
}

TEST(a_long_nest_folds_although_its_flow_runs_across) {
    const Drawn drawn =
        DRAW_BOXES(RULE_SPACED, "maxwidth=5 subgraph cluster_1 { rankdir=LR "
                                "a -> b -> c -> d -> e -> f -> g -> h -> i } s -> a; i -> t");
    CU_ASSERT(drawn.page.x <= 5 * 72);
    CU_ASSERT(are_a_row(drawn, "ab"));
}

TEST(a_direction_holds_in_a_package_without_inheritance) {
    CU_ASSERT(are_a_row(DRAW_BOXES(RULE_SPACED, "mode=uml " STAGES "s -> a; c -> d"), "abc"));
}

TEST(rank_sets_that_reach_into_one_nest_share_its_row) {
    const Drawn drawn = DRAW(
        RULE_RANKS, "digraph { subgraph cluster_n { rankdir=LR a -> b } top -> x -> y top -> z "
                    "{ rank=same a y } { rank=same b z } }");
    EXPECT_NEAR(drawn_at(drawn, "y").y, drawn_at(drawn, "z").y);
}

TEST(unrelated_edges_out_of_one_nest_keep_edgesep) {
    DRAW(RULE_SPACED, "digraph { edgesep=0.4 bundlesep=0.1 nodesep=0.5 effort=0 node [shape=box] "
                      "subgraph cluster_n { rankdir=LR a -> b -> c } "
                      "a -> z b -> y c -> x { rank=same x -> y -> z } }");
}

/* The edges that run on into a nest name ports of its box, which a sketch does not place. */
TEST(no_edge_runs_along_the_frame_of_a_nest_in_a_rough_class_diagram) {
    const Drawn drawn = DRAW(
        0, "digraph { mode=uml effort=0 sketch=true node [shape=box] a b [pos=\"101,135\"] "
           "c [pos=\"167,126\" width=0.2 label=\"\"] subgraph cluster { margin=20 mode=free "
           "label=\"some words\" "
           "d e [shape=plain pos=\"48,198\"] } f [shape=plain pos=\"12,9\"] g [pos=\"168,226\"] "
           "c -> d a -> e c -> g c -> e d -> b e -> b g -> e f -> b }");
    const Box frame = drawn.drawing->clusters[1].frame;
    for (int e = 0; e < drawn.problem->edge_count; e++) {
        const Path path = drawn.drawing->edges[e].path;
        FOR_EACH (corner, path)
            CU_ASSERT(box_gap(frame, (Box){*corner, *corner}) != 0);
    }
}
