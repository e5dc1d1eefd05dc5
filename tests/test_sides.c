/* Which sides edges take, and the room that they keep. */
#include "support/places.h"

/* Whether a path leaves and enters on the same side, left or right, with two bends. */
static bool is_bracket(Path path) {
    return bends_of(path) == 2 && side_axis(tail_side(path)) == X &&
           head_side(path) == tail_side(path);
}

TEST(an_edge_to_a_box_diagonally_below_has_one_bend) {
    const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, "a -> b -> c -> d -> e -> f; b -> x");
    const Path path = drawn_path(drawn, "b", "x");
    CU_ASSERT(are_in_order(drawn, "bx", Y));
    CU_ASSERT_EQUAL(bends_of(path), 1);
    CU_ASSERT_EQUAL(head_side(path), SIDE_TOP);
    EXPECT_NEAR(path.at[0].y, drawn_at(drawn, "b").y);
    EXPECT_NEAR(path_end(path).x, drawn_at(drawn, "x").x);
}

TEST(a_shortcut_and_a_loop_back_have_two_bends) {
    static const char *const ENDS[][2] = {{"b", "d"}, {"a", "e"}, {"d", "b"}, {"e", "a"}};
    for (int i = 0; i < COUNT_OF(ENDS); i++) {
        const Drawn drawn = DRAW_BOXES(
            RULE_SPACED, text_of(arena, "a -> b -> c -> d -> e; %s -> %s", ENDS[i][0], ENDS[i][1]));
        EXPECT(is_bracket(drawn_path(drawn, ENDS[i][0], ENDS[i][1])), drawn.source);
        EXPECT(drawn.measures.bends == 2, drawn.source);
    }
}

TEST(nested_loops_have_two_bends_each_and_do_not_cross) {
    const Drawn drawn =
        DRAW_BOXES(RULE_SPACED, "a -> b -> c -> d -> e -> f; d -> c; e -> b; f -> a");
    CU_ASSERT(is_bracket(drawn_path(drawn, "e", "b")) && is_bracket(drawn_path(drawn, "f", "a")));
    CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
}

static bool are_mirrored(Path a, Path b, double axis) {
    for (int i = 0; i < a.count && a.count == b.count; i++)
        if (!is_near((a.at[i].x + b.at[i].x) / 2, axis) || !is_near(a.at[i].y, b.at[i].y))
            return false;
    return a.count == b.count;
}

TEST(the_edges_of_a_pair_are_mirror_images) {
    static const char *const SHAPES[] = {"box", "ellipse", "diamond"};
    for (int i = 0; i < COUNT_OF(SHAPES); i++) {
        const Drawn drawn = DRAW_BOXES(
            RULES_OF_FLOW, text_of(arena, "a [shape=%s] s -> a -> {b c} -> d", SHAPES[i]));
        const double axis = drawn_at(drawn, "a").x;
        EXPECT(are_mirrored(drawn_path(drawn, "a", "b"), drawn_path(drawn, "a", "c"), axis),
               drawn.source);
        EXPECT(are_mirrored(drawn_path(drawn, "b", "d"), drawn_path(drawn, "c", "d"), axis),
               drawn.source);
    }
}

TEST(opposite_edges_run_side_by_side) {
    static const char *const GRAPHS[] = {
        "a -> b -> a", "s -> a -> b -> t; b -> a", "s -> a -> b -> a; b -> t -> b",
        "{rank=same a b} a -> b -> a", "s -> a -> {b x} b -> a; x -> y"};
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn = DRAW_BOXES(RULE_SPACED, GRAPHS[i]);
        const Path there = drawn_path(drawn, "a", "b"), back = drawn_path(drawn, "b", "a");
        EXPECT(tail_side(there) == head_side(back) && head_side(there) == tail_side(back),
               drawn.source);
        EXPECT(there.count == back.count && drawn.measures.crossings == 0, drawn.source);
        EXPECT(paths_gap(there, back) >= 10 &&
                   paths_gap(there, back) <= box_size(drawn_box(drawn, "a")).x / (i == 0 ? 3 : 2),
               drawn.source);
    }
}

TEST(a_self_loop_takes_a_free_side_and_is_large_enough_to_read) {
    static const char *const OTHERS[] = {"s -> a -> t", "s -> a -> t {rank=same a -> r}",
                                         "s -> a -> t {rank=same l -> a}", "s -> a -> t -> u -> a",
                                         "s -> a -> t; a:e -> r"};
    for (int i = 0; i < COUNT_OF(OTHERS); i++) {
        const Drawn drawn = DRAW_BOXES(RULE_SPACED, text_of(arena, "%s; a -> a", OTHERS[i]));
        const int own = drawn_edge(drawn, "a", "a");
        const Path loop = drawn_path(drawn, "a", "a");
        for (int e = 0; e < own; e++) {
            const Path path = drawn.drawing->edges[e].path;
            const End *ends = drawn.problem->edges[e].end;
            const int a = drawn.problem->edges[own].end[TAIL].node;
            EXPECT(ends[TAIL].node != a || tail_side(path) != tail_side(loop), drawn.source);
            EXPECT(ends[HEAD].node != a || head_side(path) != tail_side(loop), drawn.source);
        }
        EXPECT(is_bracket(loop) && point_distance(loop.at[0], loop.at[1]) >= 18 &&
                   point_distance(loop.at[0], path_end(loop)) >= 10,
               drawn.source);
    }
}

TEST(a_back_edge_takes_a_free_side_of_a_record_and_touches_no_field) {
    static const char *const EDGES[] = {"a -> h; h:t -> b; h:f -> x; b -> h",
                                        "a -> h; h:t:s -> b; h:f:s -> x; b -> c -> h",
                                        "a -> h; h:t -> b; h:f -> x; b -> h; x -> y; x -> h"};
    for (int i = 0; i < COUNT_OF(EDGES); i++) {
        const Drawn drawn = DRAW_BOXES(
            RULE_SPACED,
            text_of(arena, "a; h [shape=record label=\"{test\\nof\\nloop|{<t> T|<f> F}}\"] %s",
                    EDGES[i]));
        const Path back = drawn_path(drawn, i == 1 ? "c" : "b", "h");
        const Box box = drawn_box(drawn, "h");
        const double fields = box.high.y - box_size(box).y / 3; /* they are one line of four */
        EXPECT(side_axis(head_side(back)) == X && path_end(back).y < fields, drawn.source);
    }
}

TEST(a_flat_edge_past_a_neighbour_takes_no_needless_step) {
    const Drawn over = DRAW_BOXES(RULE_SPACED, "{rank=same a -> b -> c; a -> c}");
    CU_ASSERT(are_a_row(over, "abc"));
    CU_ASSERT_EQUAL(bends_of(drawn_path(over, "a", "c")), 2);
    const Drawn lines =
        DRAW_BOXES(0, "nodesep=0.8 {rank=same a -> b -> c [style=invis]} node [shape=point] "
                      "edge [weight=50 dir=none] a -> d -> g; b -> e -> h; c -> f -> i; "
                      "g -> j; h -> k; i -> l; edge [weight=1 dir=forward] "
                      "{rank=same d -> e} {rank=same g -> i [label=call]}");
    const Path hop = drawn_path(lines, "g", "i"); /* lifelines take the top and bottom of each */
    CU_ASSERT(are_a_row(lines, "ghi"));
    CU_ASSERT(bends_of(hop) <= 4 && hop.at[0].y == path_end(hop).y && lines.measures.jogs == 0);
}

TEST(labelled_edges_end_on_a_frame_at_ports_of_their_own) {
    static const char *const SETTINGS[] = {"", "rankdir=LR", "priority=crossings colwidth=fit"};
    for (int i = 0; i < COUNT_OF(SETTINGS); i++) {
        const Drawn drawn = DRAW_BOXES(
            RULE_SPACED | RULE_FRAMES,
            text_of(arena,
                    "%s compound=true a -> p [lhead=cluster label=open] "
                    "b -> p [lhead=cluster label=reopen] p -> a [ltail=cluster label=close] "
                    "p -> z [ltail=cluster label=\"give up\"] "
                    "subgraph cluster { p [shape=point] p -> q -> r }",
                    SETTINGS[i]));
        const Box frame = drawn.drawing->clusters[1].frame;
        const EdgeDrawing *edges = drawn.drawing->edges;
        const Point tips[] = {path_end(edges[0].path), path_end(edges[1].path), edges[2].path.at[0],
                              edges[3].path.at[0]};
        for (int e = 0; e < COUNT_OF(tips); e++) {
            const Box label = box_around(edges[e].label[LABEL_MIDDLE],
                                         drawn.problem->edges[e].label[LABEL_MIDDLE]);
            EXPECT(is_near(box_gap(frame, box_spanning(tips[e], tips[e])), 0), drawn.source);
            EXPECT(box_gap(frame, label) >= 0, drawn.source);
            for (int other = 0; other < e; other++)
                EXPECT(point_distance(tips[e], tips[other]) >= 8, drawn.source);
        }
    }
}

TEST(lines_keep_ten_points_from_each_other_and_from_boxes) {
    const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, "a -> b -> c -> d -> e -> f; a -> f; b -> e");
    const Path outer = drawn_path(drawn, "a", "f"), inner = drawn_path(drawn, "b", "e");
    CU_ASSERT(paths_gap(outer, inner) >= 10);
    for (const char *node = "cd"; *node; node++)
        CU_ASSERT(gap_to_box(inner, box_of(drawn, *node)) >= 10 &&
                  gap_to_box(outer, box_of(drawn, *node)) >= 10);
    const Drawn bundle = DRAW_BOXES(RULES_OF_FLOW, "a -> b; a -> b; a -> b");
    for (int e = 0; e < 3; e++)
        CU_ASSERT(paths_gap(bundle.drawing->edges[e].path,
                            bundle.drawing->edges[(e + 1) % 3].path) >= 10);
}

TEST(a_line_keeps_clear_of_a_frame_that_it_passes) {
    const Drawn drawn =
        DRAW_BOXES(RULES_OF_FLOW, "subgraph cluster { b -> c } a -> b; c -> d; a -> d");
    CU_ASSERT(gap_to_box(drawn_path(drawn, "a", "d"), drawn.drawing->clusters[1].frame) >= 8);
}

TEST(an_arrowhead_stands_on_a_straight_stretch_longer_than_itself) {
    FOR_SEEDS (15) {
        const Drawn drawn = DRAW(RULES_OF_FLOW, sample_graph(arena, seed, 12, 0, ""));
        for (int e = 0; e < drawn.problem->edge_count; e++) {
            const Path path = drawn.drawing->edges[e].path;
            EXPECT(point_distance(path_end(path), path.at[path.count - 2]) >
                       drawn.problem->edges[e].end[HEAD].arrow.y,
                   drawn.source);
        }
    }
}

TEST(gaps_in_the_column_engine_lie_between_the_painted_edges) {
    static const struct {
        const char *paint;
        double width;
    } PAINTS[] = {{"penwidth=9", 9}, {"color=\"red:green:blue:black\"", 7}};
    for (int i = 0; i < COUNT_OF(PAINTS); i++) {
        const Drawn drawn =
            DRAW_BOXES(RULE_SPACED, text_of(arena,
                                            "node [width=1.5] edge [%s] a -> b; a -> b; "
                                            "b -> c -> d -> e; b -> e; a -> e",
                                            PAINTS[i].paint));
        const EdgeDrawing *edges = drawn.drawing->edges;
        const double more = PAINTS[i].width - 1; /* than a plain line */
        EXPECT(paths_gap(edges[0].path, edges[1].path) >= 10 + more, drawn.source);
        EXPECT(paths_gap(edges[5].path, edges[6].path) >= 10 + more, drawn.source);
        for (int e = 5; e <= 6; e++)
            EXPECT(gap_to_box(edges[e].path, drawn_box(drawn, "c")) >= 10 + more / 2, drawn.source);
    }
    FOR_SEEDS (12)
        DRAW(RULE_SPACED, sample_graph(arena, seed, 10, WITH_CYCLES,
                                       text_of(arena, "edge [%s]", PAINTS[seed % 2].paint)));
}

TEST(a_flat_edge_between_points_keeps_off_their_lifelines) {
    const Drawn drawn = DRAW(
        0, "digraph { nodesep=0.8 node [shape=point] edge [weight=50 dir=none] a -> d -> g; b -> e "
           "-> h; c -> f -> i "
           "{ rank=same a -> b -> c [style=invis] } { rank=same d -> f [weight=1 dir=forward] } }");
    const Path path = drawn_path(drawn, "d", "f");
    CU_ASSERT(tail_side(path) == SIDE_RIGHT && head_side(path) == SIDE_LEFT);
    CU_ASSERT(are_aligned(drawn, "adg", X) && are_aligned(drawn, "cfi", X));
}

TEST(a_retry_loop_leaves_and_rejoins_a_diamond_beside_one_tip) {
    static const char *const ONWARD[] = {"process -> end", ""};
    for (int i = 0; i < COUNT_OF(ONWARD); i++) {
        const Drawn drawn = DRAW(
            RULE_SPACED, text_of(arena,
                                 "digraph { node [shape=box] start -> check; check [shape=diamond] "
                                 "check -> process [label=yes] check -> fix [label=no] "
                                 "fix -> check; %s }",
                                 ONWARD[i]));
        const Path there = drawn_path(drawn, "check", "fix"),
                   back = drawn_path(drawn, "fix", "check");
        EXPECT(there.count == 3 && back.count == 3, drawn.source);
        EXPECT_NEAR((there.at[0].y + path_end(back).y) / 2, drawn_at(drawn, "check").y);
        CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
    }
}

TEST(the_spine_keeps_the_tip_of_a_diamond_from_an_edge_that_leads_back) {
    const Drawn drawn = DRAW(RULE_SPACED, "digraph { node [shape=box] check [shape=diamond] "
                                          "start -> input -> check -> done; check -> input }");
    EXPECT_NEAR(path_end(drawn_path(drawn, "input", "check")).x, drawn_at(drawn, "check").x);
    EXPECT_NEAR(drawn_path(drawn, "check", "input").at[0].y, drawn_at(drawn, "check").y);
}

TEST(a_loop_from_a_corner_to_a_crowded_field_ends_on_its_node) {
    const Drawn drawn =
        DRAW(0, "digraph { mode=argument rankdir=RL n [shape=record label=\"<a> one|two|three\"] "
                "n:ne -> n:a [label=\"some words\"] n -> n; n:w -> m; n:w -> n [label=a] "
                "n:a -> n:a [label=a arrowhead=empty] n:a -> n }");
    CU_ASSERT(
        box_holds(box_grown(drawn_box(drawn, "n"), 1), path_end(drawn.drawing->edges[0].path)));
}
