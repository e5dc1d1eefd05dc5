/* The free and route modes. */
#include "orthogonal/place/overlaps.h"
#include "read/positions.h"
#include "solve/program.h"
#include "support/expect.h"

static Drawn routed(Arena *arena, unsigned rules, const char *body) {
    return DRAW(rules, text_of(arena, "graph { mode=route node [shape=box] %s }", body));
}

TEST(boxes_stay_exactly_at_their_places) {
    const Drawn drawn =
        routed(arena, RULE_SPACED,
               "a [pos=\"10.25,7.5!\"] b [pos=\"200.5,-90.75\"] c [pos=\"900,0\"] a -- b");
    CU_ASSERT_DOUBLE_EQUAL(point_distance(drawn_at(drawn, "a"), xy(10.25, -7.5)), 0, 1e-9);
    CU_ASSERT_DOUBLE_EQUAL(point_distance(drawn_at(drawn, "b"), xy(200.5, 90.75)), 0, 1e-9);
    CU_ASSERT_EQUAL(drawn.measures.bends, 1);
}

TEST(boxes_that_face_each_other_get_straight_edges) {
    CU_ASSERT_EQUAL(routed(arena, RULE_SPACED, "a [pos=\"0,0\"] b [pos=\"200,9\"] a -- b; b -- a")
                        .measures.bends,
                    0);
}

TEST(a_path_goes_round_the_other_way_to_avoid_a_crossing) {
    const Drawn drawn = routed(arena, RULE_SPACED,
                               "a [pos=\"0,0\"] b [pos=\"300,200\"] p [pos=\"200,60\"] q "
                               "[pos=\"200,-60\"] r [pos=\"90,260\"] a -- b; p -- q; r -- b");
    CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
    CU_ASSERT_EQUAL(drawn_path(drawn, "a", "b").at[1].x, drawn_path(drawn, "a", "b").at[0].x);
}

TEST_IF(program_has_solver(), segments_share_a_channel_evenly) {
    const Drawn drawn =
        routed(arena, RULE_SPACED,
               "node [height=6] l [pos=\"-57,0\"] r [pos=\"57,0\"] node [height=0.5] "
               "a [pos=\"-90,260\"] b [pos=\"90,260\"] c [pos=\"-90,-260\"] d [pos=\"90,-260\"] "
               "a:e -- c:e; b:w -- d:w");
    EXPECT_NEAR(drawn_path(drawn, "a", "c").at[1].x, -10);
    EXPECT_NEAR(drawn_path(drawn, "b", "d").at[1].x, 10);
}

TEST(no_two_edges_cross_twice) {
    FOR_SEEDS (20) {
        const Drawn drawn =
            DRAW(0, with_attributes(
                        arena,
                        render(arena, sample_graph(arena, seed, 22, 0, "mode=layered nodesep=0.6"),
                               "dot", NULL),
                        "mode=route"));
        for (int e = 0; e < drawn.problem->edge_count; e++)
            for (int f = 0; f < e; f++)
                EXPECT(measures_of(arena, &(Problem){.edge_count = 2},
                                   &(Drawing){.edges = (EdgeDrawing[]){drawn.drawing->edges[e],
                                                                       drawn.drawing->edges[f]}})
                               .crossings < 2,
                       drawn.source);
    }
}

TEST(missing_and_overlapping_places_are_named) {
    EXPECT_TEXT(routed(arena, RULE_SPACED, "a [pos=\"0,0\"] a -- {lost stray}").messages,
                "2 without one are placed anew: lost, stray");
    EXPECT_TEXT(routed(arena, 0, "a [pos=\"0,nan\"] a -- b").messages, "pos=\"0,nan\" is ignored");
    EXPECT_TEXT(
        routed(arena, 0,
               "subgraph cluster_c { a [pos=\"0,0\"] b [pos=\"400,0\"] } stranger [pos=\"200,0\"]")
            .messages,
        "the frame round a, stranger");
    const char *const crowd = "one [pos=\"0,0\"] two [pos=\"10,5\"] one -- two";
    const Drawn drawn = draw(arena, text_of(arena, "graph { mode=route %s }", crowd));
    EXPECT_TEXT(drawn.messages, "one, two touch or overlap");
    CU_ASSERT(drawn.drawing->edges[0].path.count > 1);
    CU_ASSERT_STRING_EQUAL(
        routed(arena, RULE_SPACED, text_of(arena, "overlap=false %s", crowd)).messages, "");
}

TEST(a_tree_parts_boxes_and_leaves_the_others_alone) {
    const Drawn drawn = draw(arena, "graph { a b c d }");
    Point centres[] = {xy(0, 0), xy(20, 1), xy(40, 2), xy(0, 900)};
    overlaps_remove(arena, drawn.problem, centres, 10);
    EXPECT_NEAR(centres[1].x - centres[0].x, 64);
    EXPECT_NEAR(centres[2].x - centres[1].x, 64);
    EXPECT_NEAR(centres[3].y - centres[0].y, 900);
}

TEST(given_routes_keep_their_topology_and_shrink) {
    FOR_SEEDS (12) {
        const char *source = sample_graph(
            arena, seed, 20, 0, "priority=crossings nodesep=1 ranksep=1.5 node [width=1.5]");
        const Drawn before = draw(arena, source);
        const Drawn after =
            DRAW(RULE_SPACED, with_attributes(arena, render(arena, source, "dot", NULL),
                                              "mode=route sketch=true nodesep=0.25 ranksep=0.5"));
        EXPECT(after.measures.crossings == before.measures.crossings &&
                   after.measures.bends <= before.measures.bends,
               source);
        EXPECT(before.problem->edge_count == 0 || after.measures.length < before.measures.length,
               source);
    }
}

TEST(boxes_grow_for_their_ports_unless_fixed) {
    const char *const body = "node [shape=box label=\"\" width=0.2 height=0.2] hub -- {a b c d e f "
                             "g h i j k l m n o p q r s t}";
    CU_ASSERT(box_size(drawn_box(DRAW(RULE_SPACED,
                                      text_of(arena, "graph { mode=free effort=0 %s }", body)),
                                 "hub"))
                  .x > 18);
    EXPECT_NEAR(
        box_size(drawn_box(
                     DRAW(0, text_of(arena, "graph { mode=free effort=0 node [fixedsize=true] %s }",
                                     body)),
                     "hub"))
            .x,
        14.4);
}

TEST(a_program_that_lp_solve_does_not_solve_is_reported) {
    Text text = {.arena = arena};
    for (int v = 1; v < 250; v++)
        text_add(&text, "%d -- %d\n", (v - 1) / 3, v);
    EXPECT_TEXT(
        DRAW(RULE_SPACED, text_of(arena, "graph { mode=free effort=0 %s }", text.at)).details,
        program_has_solver() ? "too large for lp_solve" : "this build has no lp_solve");
}

TEST(only_square_edge_positions_are_routes) {
    const Path route =
        position_of_edge(arena, "s,0,0 e,50,40.2 0,10 0,10 0,40 0,40 0,40 40,40 40,40", xy(0, 0));
    CU_ASSERT(route.count == 3 && route.at[1].y == 40 && route.at[2].x == 50);
    static const char *const BAD[] = {"",    "0,0",       "0,0 9,9", "0,0 0,9;5,9 9,9",
                                      "e,1", "0,0 0,inf", "s,s,0,0"};
    for (int i = 0; i < COUNT_OF(BAD); i++)
        EXPECT(position_of_edge(arena, BAD[i], xy(0, 0)).count == 0, BAD[i]);
}

TEST(many_siblings_without_a_pos_gather_round_their_parent) {
    Text text = {.arena = arena};
    for (int v = 1; v < 700; v++)
        text_add(&text, "0 -> %d\n", v);
    const Drawn drawn = draw(
        arena, text_of(arena, "digraph { mode=route effort=0 edge [style=invis] %s }", text.at));
    CU_ASSERT(drawn.page.x < 1.5 * drawn.page.y);
}

TEST(a_large_free_graph_goes_to_the_column_pipeline) {
    Text text = {.arena = arena};
    for (int v = 0; v < 2600; v++)
        text_add(&text, "%d -- %d\n", v, v + 1);
    const Drawn drawn = draw(arena, text_of(arena, "graph { mode=free %s }", text.at));
    EXPECT_TEXT(drawn.details, "column mode");
    CU_ASSERT_EQUAL(drawn.measures.bends, 0);
}

TEST(a_frame_keeps_to_the_side_that_its_bb_gives_it) {
    const Drawn drawn = DRAW(0, "digraph { mode=route b [pos=\"170,50\"] "
                                "subgraph cluster_a { label=\"a title far wider than the node\" "
                                "bb=\"-200,20,135,110\" a [pos=\"100,50\"] } }");
    CU_ASSERT_STRING_EQUAL(drawn.messages, "");
}

TEST(an_edge_too_short_for_its_label_makes_a_detour) {
    static const char *const PLACES[] = {"66,0", "0,48", "-66,0", "60,-44"};
    for (int i = 0; i < 2 * COUNT_OF(PLACES); i++) {
        const Drawn drawn =
            DRAW(0, text_of(arena,
                            "digraph { mode=route rankdir=%s node [shape=box] a [pos=\"0,0\"] "
                            "b [pos=\"%s\"] a -> b [label=\"a long label\"] }",
                            i % 2 ? "LR" : "TB", PLACES[i / 2]));
        CU_ASSERT_STRING_EQUAL(drawn.messages, "");
        CU_ASSERT(drawn.measures.bends <= 4);
    }
}

TEST(labels_among_tightly_placed_boxes_find_room) {
    FOR_SEEDS (24) {
        Text places = {.arena = arena};
        for (int v = 0; v < 6; v++)
            text_add(&places, "n%d [pos=\"%d,%d\"]\n", v, v % 3 * 76, v / 3 * 56);
        const Drawn drawn =
            DRAW(0, with_attributes(arena,
                                    sample_graph(arena, seed, 6, WITH_CYCLES | WITH_RANKDIR,
                                                 "mode=route edge [label=crowded]"),
                                    places.at));
        EXPECT(!*drawn.messages, drawn.source);
    }
}

TEST(a_detour_that_overlapping_boxes_block_is_not_taken) {
    DRAW(0, "digraph { mode=route rankdir=RL subgraph cluster_c { c [pos=\"300,450\"] } "
            "node [shape=record label=\"<p> one|two|three\" pos=\"375,375\"] "
            "subgraph cluster_a { a } subgraph cluster_b { b } "
            "a:p -> a [label=\"some words\"] b:p -> c }");
}

TEST(labels_of_a_trunk_do_not_push_each_other_off_it) {
    DRAW(0, "digraph { mode=free rankdir=RL effort=0 node [shape=record label=\"<a> one|two|<c> "
            "three\"] "
            "subgraph cluster1 { subgraph cluster2 { subgraph cluster3 { x } } } "
            "subgraph cluster4 { label=a subgraph cluster5 { subgraph cluster6 { y } } } "
            "subgraph cluster7 { subgraph cluster8 { z } } "
            "z:a -> x:a [taillabel=a] z:a -> x:a [label=a headlabel=a taillabel=a xlabel=a] "
            "z:a -> x:a [taillabel=a] z:a -> x:a z:a -> x:a "
            "x:a -> x [headlabel=a] x:a -> x:a [label=a taillabel=a] "
            "x:a -> x:a [label=a headlabel=a taillabel=a] x:a -> x:a y -> x:c }");
}

TEST(the_labels_of_merged_edges_do_not_grow_over_each_other) {
    DRAW(0, "digraph { mode=free effort=0 concentrate=true edge [label=a headlabel=a] "
            "b -> c [xlabel=a] b -> c [taillabel=a] b -> c [taillabel=a] }");
}

TEST_IF(program_has_solver(), an_edge_does_not_turn_on_the_corner_of_a_foreign_cluster) {
    const Drawn drawn = DRAW(
        0,
        "digraph { mode=free effort=0 node [shape=record label=\"one|two|three\"] n0 "
        "subgraph cluster1 { subgraph cluster2 { subgraph cluster3 { n1 } } } "
        "subgraph cluster4 { subgraph cluster5 { label=\"two\\nlines\" "
        "subgraph cluster6 { n2 [label=\"1|{2|3}\"] } } } n3 [label=\"1|{2|3}\"] "
        "{ node [shape=ellipse label=\"\\N\"] n4 n5 n6 [shape=circle] } subgraph cluster7 { n7 } "
        "subgraph cluster8 { node [label=\"{one|<b> two|three}\"] n8 "
        "subgraph cluster9 { n9 [label=\"1|{2|3}\"] "
        "subgraph cluster10 { margin=20 label=\"0..*\" n10 } } } "
        "n3 -> n10 n3 -> n6 n8:b -> n6:sw n4 -> n10 n8 -> n7 n8 -> n10 n6 -> n2 n3 -> n9 "
        "n5 -> n2 n0 -> n2 n7 -> n10 n9 -> n7 n5 -> n0 n3 -> n2 n9 -> n2 n1 -> n2 }");
    CU_ASSERT_STRING_EQUAL(drawn.details, "");
}

TEST(free_graphs_with_clusters_and_ports_need_no_other_mode) {
    FOR_SEEDS (40) {
        const Drawn drawn =
            DRAW(0, sample_graph(arena, seed, 12, WITH_CLUSTERS | WITH_PORTS | WITH_SHAPES,
                                 seed % 2 ? "mode=free effort=0" : "mode=free effort=0.1"));
        EXPECT(!strstr(drawn.details, "column mode"), drawn.source);
    }
}

TEST(the_edges_of_a_crowded_hub_keep_clear_of_its_neighbours) {
    for (int leaves = 44; leaves <= 72; leaves += 4) {
        Text text = {.arena = arena};
        for (int v = 1; v <= leaves; v++)
            text_add(&text, "0 -- %d\n", v);
        DRAW(RULE_SPACED,
             text_of(arena, "graph { mode=free effort=0 node [shape=box fixedsize=true] %s }",
                     text.at));
    }
}

TEST(parallel_edges_get_the_default_room_without_rows_too) {
    static const char *const MODES[] = {"uml", "free", "route"};
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        const Drawn drawn =
            DRAW(0, text_of(arena,
                            "graph { mode=%s node [shape=box width=0.5] a [pos=\"0,0\"] "
                            "b [pos=\"100,0\"] a:e -- b:w a -- b }",
                            MODES[m]));
        CU_ASSERT(point_distance(drawn.drawing->edges[0].path.at[0],
                                 drawn.drawing->edges[1].path.at[0]) >= 10);
    }
}

TEST(the_edges_that_enter_a_crowded_hub_are_untangled_in_a_single_pass) {
    Text text = {.arena = arena};
    for (int v = 1; v <= 40; v++)
        text_add(&text, "%d -- 0\n", v);
    const Drawn drawn =
        DRAW(0, text_of(arena, "graph { mode=free effort=0 node [shape=box] %s }", text.at));
    CU_ASSERT(drawn.measures.crossings <= 10);
}

TEST(boxes_that_touch_get_the_warning_of_those_that_overlap) {
    const Drawn drawn =
        DRAW(0, "digraph { mode=route node [shape=box] a [pos=\"0,0\"] b [pos=\"54,0\"] "
                "c [pos=\"54,100\"] d [pos=\"54,-100\"] c -> d }");
    EXPECT_TEXT(drawn.messages, "a, b touch or overlap");
}

TEST(labeldistance_follows_an_edge_round_its_corner) {
    const Drawn drawn = routed(arena, 0,
                               "a [pos=\"0,0\"] b [pos=\"70,-300\"] "
                               "a:e -- b:n [taillabel=x labeldistance=14 labelangle=5]");
    const Point label = drawn.drawing->edges[0].label[LABEL_TAIL];
    CU_ASSERT(fabs(label.x - 70) < 15 && label.y > 80);
}

TEST(a_label_stays_by_its_edge_where_the_frames_at_both_ends_touch) {
    const Drawn drawn =
        routed(arena, 0,
               "compound=true subgraph cluster_a { a [pos=\"275,200\"] } subgraph cluster_b { "
               "label=\"two\\nlines\" b [pos=\"50,0\"] subgraph cluster_c { c [pos=\"425,75\"] } } "
               "b -- a [label=\"some words\" lhead=cluster_a ltail=cluster_b]");
    CU_ASSERT_FALSE(
        box_holds(drawn.drawing->clusters[2].frame, drawn.drawing->edges[0].label[LABEL_MIDDLE]));
}

TEST(edges_from_overlapping_nodes_keep_clear_of_the_others) {
    routed(arena, 0, "a [pos=\"0,0\"] twin [pos=\"0,0\"] b [pos=\"90,0\"] a -- b");
    routed(arena, 0,
           "a [pos=\"0,0\"] b [pos=\"25,0\"] between [pos=\"-100,0\"] "
           "far [pos=\"-200,0\"] far -- b:w far -- a:e");
}
