/* Drawings that must fit a page. */
#include "support/expect.h"

#include <stdlib.h>

/* Figure 1 of the flow paper: each edge starts right of where the last one ended. */
TEST(a_staircase_trades_length_for_width) {
    Text text = {.arena = arena};
    for (int i = 0; i < 5; i++)
        text_add(&text, "a%d -> b%d [weight=9] { rank=same b%d -> a%d [style=invis weight=0] }\n",
                 i, i, i, i + 1);
    const Drawn wide = DRAW(0, text_of(arena, "digraph { mode=layered %s }", text.at));
    const Drawn narrow =
        DRAW(0, text_of(arena, "digraph { mode=layered maxwidth=min %s }", text.at));
    for (int e = 0; e < 10; e += 2)
        CU_ASSERT_EQUAL(wide.drawing->edges[e].path.count, 2);
    EXPECT_NEAR(wide.page.x, 6 * 54 + 5 * 18);
    EXPECT_NEAR(narrow.page.x, 2 * 54 + 18);
    CU_ASSERT(narrow.measures.length > wide.measures.length);
}

TEST(random_dags_are_rearranged_to_fit_and_keep_their_style) {
    FOR_SEEDS (20) {
        const Drawn drawn =
            DRAW(RULES_OF_FLOW, sample_graph(arena, seed, 36, WITH_HEIGHTS, "maxwidth=4.5"));
        EXPECT(drawn.page.x <= 4.5 * 72, drawn.source);
    }
}

TEST(both_bounds_hold_under_every_rankdir_with_labels_and_frames) {
    static const char *const RANKDIRS[] = {"TB", "LR", "BT", "RL"};
    const char *const body = "label=Title a -> {b c d e f g} [label=x] subgraph cluster_1 { "
                             "label=one c d } {b c} -> h -> i -> j -> k -> l -> m; x y z";
    for (int i = 0; i < 4 * COUNT_OF(RANKDIRS); i++) {
        const Drawn drawn =
            DRAW(0, text_of(arena, "digraph { rankdir=%s %s=4 mode=%s %s }", RANKDIRS[i / 4],
                            i % 2 ? "maxheight" : "maxwidth", i & 2 ? "layered" : "column", body));
        EXPECT(drawn.page.on[i % 2] <= 4 * 72 + 0.5, drawn.source);
    }
}

TEST(folding_adds_no_crossing_and_shortcuts_then_save_most_bends) {
    const char *const format = "digraph { rankdir=LR maxwidth=4 effort=%d "
                               "a -> b -> c -> d -> e -> f -> g -> h; a -> h; g -> b }";
    const Drawn folded = DRAW(RULE_SPACED, text_of(arena, format, 0));
    const Drawn shortened = DRAW(RULE_SPACED, text_of(arena, format, 1));
    CU_ASSERT(folded.page.x <= 4 * 72 && shortened.page.x <= 4 * 72);
    CU_ASSERT_EQUAL(folded.measures.crossings, 0);
    CU_ASSERT(2 * shortened.measures.bends < folded.measures.bends);
}

TEST(a_bound_that_cannot_be_met_gets_one_warning_with_the_size) {
    const char *messages = NULL;
    render(arena, "digraph { maxwidth=1 node [shape=box width=2] a -> b; c }", "plain", &messages);
    CU_ASSERT_EQUAL(count_text(messages, "\n"), 1);
    EXPECT_TEXT(messages, "maxwidth=1 is not met: the nearest drawing is 2.00 by");
}

/* Of the rendered picture, in points. */
static Size shown_size(Arena *arena, const char *settings, const char *body) {
    const char *messages = NULL;
    const char *source = text_of(arena, "digraph { pad=0 %s; %s }", settings, body);
    const char *svg = strstr(render(arena, source, "svg", &messages), "<svg");
    return xy(strtod(strstr(svg, "width=\"") + strlen("width=\""), NULL),
              strtod(strstr(svg, "height=\"") + strlen("height=\""), NULL));
}

TEST(bounds_hold_on_a_landscape_page_as_it_is_shown) {
    static const char *const TURNS[] = {"rotate=90", "landscape=true", "orientation=land",
                                        "rotate=90 rankdir=LR"};
    const char *const body = "label=Title a -> {b c d e f g h}; b -> i -> j -> k -> l -> m";
    for (int i = 0; i < 2 * COUNT_OF(TURNS); i++) {
        const char *settings =
            text_of(arena, "%s %s=4", TURNS[i / 2], i % 2 ? "maxheight" : "maxwidth");
        EXPECT(shown_size(arena, settings, body).on[i % 2] <= 4 * 72 + 0.5, settings);
    }
}

TEST(the_warning_gives_the_size_of_a_landscape_page_as_it_is_shown) {
    const char *messages = NULL;
    render(arena, "digraph { rotate=90 maxwidth=1 a [shape=box height=2] }", "plain", &messages);
    EXPECT_TEXT(messages, "maxwidth=1 is not met: the nearest drawing is 2.00 by 0.75");
}

TEST(size_turns_with_a_landscape_page_only_if_it_repeats_the_bounds) {
    static const struct {
        const char *bounds;
        double width;
    } PAGES[] = {{"maxwidth=2 maxheight=4", 2}, {"maxwidth=2", 2}, {"maxheight=4", 2},
                 {"maxwidth=2 maxheight=5", 4}, {"maxwidth=3", 4}, {"", 4}};
    for (int i = 0; i < COUNT_OF(PAGES); i++) {
        const char *settings = text_of(arena, "rotate=90 size=\"2,4\" %s", PAGES[i].bounds);
        const Size shown = shown_size(arena, settings, "a [shape=box width=1 height=8]");
        EXPECT(fabs(shown.x - 72 * PAGES[i].width) <= 1, settings);
    }
}

TEST(a_row_has_its_own_least_and_greatest_gap) {
    const Drawn apart = DRAW(0, "digraph { r -> {a b} { rank=same nodesep=2 a b } }");
    CU_ASSERT(box_gap(drawn_box(apart, "a"), drawn_box(apart, "b")) >= 144);
    const Drawn near = DRAW(
        0, "digraph { mode=layered a -> x b -> y; x, y [width=4] { rank=same maxsep=0.5 a b } }");
    CU_ASSERT(box_gap(drawn_box(near, "a"), drawn_box(near, "b")) <= 36);
}

TEST(a_straight_edge_has_no_bend) {
    FOR_SEEDS (40) {
        const char *source =
            sample_graph(arena, seed, 25, 0,
                         seed % 2 ? "n0 -> n1 [straight=true]"
                                  : "mode=layered splines=polyline n0 -> n1 [straight=true]");
        EXPECT(DRAW(0, source).drawing->edges[0].path.count == 2, source);
    }
    EXPECT_TEXT(DRAW(0, "digraph { a -> {b c d} [straight=true] { rank=same b c d } }").messages,
                "straight=true is not met");
}

TEST(many_wide_labels_take_rows_to_meet_a_bound) {
    const Drawn drawn =
        DRAW(RULE_SPACED,
             "digraph { maxwidth=3 node [shape=box] "
             "edge [label=\"a rather wide label\" xlabel=x headlabel=h] {a b} -> {c d e} e -> a }");
    CU_ASSERT(drawn.page.x <= 3 * 72);
}

TEST(a_component_folds_inside_the_frames_that_hold_all_of_it) {
    static const char *const PLACES[] = {"rankdir=LR maxwidth=4",
                                         "rankdir=RL maxwidth=4 labeljust=r", "maxheight=4",
                                         "rankdir=BT maxheight=4 labelloc=b"};
    for (int i = 0; i < COUNT_OF(PLACES); i++) {
        const Drawn drawn = DRAW(0, text_of(arena,
                                            "digraph { %s subgraph cluster_a { label=outer "
                                            "subgraph cluster_b { label=inner a -> b -> c -> d -> "
                                            "e -> f -> g -> h; a -> h } } }",
                                            PLACES[i]));
        CU_ASSERT_STRING_EQUAL(drawn.messages, "");
        EXPECT(drawn.page.on[i / 2] <= 4 * 72, drawn.source);
    }
}

TEST(a_fold_keeps_a_flat_edge_with_its_label) {
    for (int tenths = 2; tenths < 10; tenths++)
        DRAW(0, text_of(arena,
                        "digraph { maxheight=0.%d node [shape=point] {rank=same a b} "
                        "a -> b [label=flat] b -> c -> d }",
                        tenths));
}

TEST(a_long_title_stays_in_a_frame_that_a_fold_has_shortened) {
    for (int tenths = 30; tenths < 44; tenths++)
        DRAW(
            0,
            text_of(
                arena,
                "digraph { mode=layered rankdir=LR maxwidth=%.1f "
                "subgraph cluster_a { label=\"a rather long piece of text\" a b [shape=triangle] } "
                "a -> b:ne a -> b }",
                tenths / 10.0));
}

TEST(nodes_without_edges_wrap_within_the_bound_on_their_cluster) {
    Text nodes = {.arena = arena};
    for (int v = 0; v < 30; v++)
        text_add(&nodes, "n%d ", v);
    for (int inches = 1; inches <= 6; inches++) {
        const Drawn drawn = DRAW(
            0, text_of(arena, "digraph { maxwidth=%d node [shape=box] subgraph cluster_a { %s } }",
                       inches, nodes.at));
        EXPECT(drawn.page.x <= inches * 72 && drawn.page.x > (inches - 1) * 72, drawn.source);
    }
}

TEST(a_listed_node_does_not_grow_by_its_outer_borders) {
    const char *plain = render(arena,
                               "digraph { maxwidth=2.5 node [shape=box width=1.32 peripheries=3] "
                               "root -> {a b c d}; a -> {e f g}; b -> {h i j} }",
                               "plain", NULL);
    char *rest = strstr(plain, "node root ") + strlen("node root ");
    const double x = strtod(rest, &rest);
    (void)strtod(rest, &rest);
    const double width = strtod(rest, NULL);
    EXPECT(x >= width / 2 - 0.01 && width < 1.32 + (16 + 2) / 72.0, plain);
}
