/* The choice among drawings for a bounded page, and the ways to ask for one. */
#include "base/random.h"
#include "finish/end_labels.h"
#include "page/listing.h"
#include "support/expect.h"

static double shrinking(Drawn drawn, double width, double height) {
    return fmax(1, fmax(drawn.page.x / 72 / width, drawn.page.y / 72 / height));
}

/* A root with `count` children, each of which has as many leaves. */
static const char *broad_tree(Arena *arena, int count) {
    Text text = {.arena = arena};
    text_add(&text, "node [shape=box width=1.2]\n");
    for (int i = 0; i < count * count; i++) {
        if (i % count == 0)
            text_add(&text, "root -> c%d\n", i / count);
        text_add(&text, "c%d -> l%d\n", i / count, i);
    }
    return text.at;
}

TEST(a_bound_never_leaves_more_shrinking_than_no_bound) {
    FOR_SEEDS (12) {
        const char *const extra = seed % 2 ? "rankdir=LR x -> y; z" : "p -> {q r s t} u";
        const Drawn free = DRAW(0, sample_graph(arena, seed, 24, WITH_HEIGHTS, extra));
        const Drawn bounded =
            DRAW(0, sample_graph(arena, seed, 24, WITH_HEIGHTS,
                                 text_of(arena, "maxwidth=3 maxheight=4 %s", extra)));
        EXPECT(shrinking(bounded, 3, 4) <= shrinking(free, 3, 4), bounded.source);
    }
}

TEST(a_bound_that_is_met_anyway_changes_nothing) {
    const char *const body = "a -> {b c} -> d; e -> f; g }";
    EXPECT_TEXT(
        render(arena, text_of(arena, "digraph { maxwidth=9 maxheight=9 %s", body), "plain", NULL),
        render(arena, text_of(arena, "digraph { %s", body), "plain", NULL));
}

TEST(a_drawing_too_large_for_the_page_takes_its_shape) {
    const char *const tree = broad_tree(arena, 7);
    const Drawn tall =
        DRAW(RULE_SPACED, text_of(arena, "digraph { maxwidth=3 maxheight=8 %s }", tree));
    const Drawn wide =
        DRAW(RULE_SPACED, text_of(arena, "digraph { maxwidth=8 maxheight=3 %s }", tree));
    CU_ASSERT(tall.page.y > 1.5 * tall.page.x);
    CU_ASSERT(wide.page.x > 1.5 * wide.page.y);
    CU_ASSERT(shrinking(tall, 3, 8) < 3); /* in one row, the leaves would need 23 */
    CU_ASSERT_EQUAL(tall.measures.seen_crossings + wide.measures.seen_crossings, 0);
}

TEST(no_fold_carries_a_cable) {
    Text text = {.arena = arena};
    for (int i = 0; i < 8 * 8; i++)
        text_add(&text, "n%d -> n%d\n", i, i + 8);
    const Drawn drawn = DRAW(
        0, text_of(arena, "digraph { maxheight=4 {n0 n1 n2 n3 n4 n5 n6 n7} -> n8 %s }", text.at));
    for (int e = 0; e < drawn.problem->edge_count; e++) {
        const Path path = drawn.drawing->edges[e].path;
        CU_ASSERT(path_end(path).y > path.at[0].y);
    }
    CU_ASSERT(drawn.page.y > 9 * 36);
}

TEST(the_default_gap_between_ranks_gives_way_but_not_one_that_is_set) {
    const Drawn close = DRAW(RULE_SPACED, "digraph { maxheight=3 a -> b -> c -> d }");
    CU_ASSERT(close.page.y <= 3 * 72);
    CU_ASSERT_EQUAL(close.measures.bends, 0);
    const Drawn kept = DRAW(0, "digraph { maxheight=3 ranksep=0.5 a -> b -> c -> d }");
    CU_ASSERT(drawn_box(kept, "b").low.y - drawn_box(kept, "a").high.y >= 36);
}

TEST(the_leaves_of_a_fan_stand_in_one_line_where_only_a_list_fits) {
    const Drawn drawn =
        DRAW(RULE_SPACED, "digraph { maxwidth=2 node [shape=box width=1.4] r -> {a b c d e} }");
    CU_ASSERT(drawn.page.x <= 2 * 72);
    for (char leaf[] = "b"; leaf[0] <= 'e'; leaf[0]++)
        EXPECT_NEAR(drawn_at(drawn, leaf).x, drawn_at(drawn, "a").x);
}

TEST(the_leaves_of_lists_side_by_side_all_hang_by_their_sides) {
    Text text = {.arena = arena};
    text_add(&text, "digraph { maxwidth=6 node [shape=box width=1.3 height=0.3] r -> {p0 p1 p2}");
    for (int leaf = 0; leaf < 15; leaf++)
        text_add(&text, " p%d -> leaf%d", leaf / 5, leaf);
    text_add(&text, " }");
    const Drawn drawn = DRAW(RULE_SPACED, text.at);
    for (int leaf = 0; leaf < 15; leaf++) {
        const char *name = text_of(arena, "leaf%d", leaf);
        const Path path = drawn_path(drawn, text_of(arena, "p%d", leaf / 5), name);
        if (leaf % 5 > 0)
            EXPECT_NEAR(path_end(path).y, drawn_at(drawn, name).y);
    }
}

TEST(a_long_row_of_inner_nodes_is_staggered_without_a_crossing) {
    const Drawn drawn = DRAW(RULE_SPACED, "digraph { maxwidth=6 node [shape=box width=1.2] "
                                          "s -> {a b c d e f} -> t }");
    CU_ASSERT(drawn.page.x <= 6 * 72);
    CU_ASSERT_EQUAL(drawn.measures.seen_crossings, 0);
}

TEST(a_bound_along_the_flow_is_met_by_a_tree) {
    const Drawn drawn = DRAW(RULE_SPACED, text_of(arena, "digraph { rankdir=LR maxwidth=2.5 %s }",
                                                  broad_tree(arena, 4)));
    CU_ASSERT(drawn.page.x <= 2.5 * 72);
    CU_ASSERT_EQUAL(drawn.measures.seen_crossings, 0);
}

TEST(a_bound_along_the_flow_is_met_by_a_chain_of_clusters) {
    const Drawn drawn = DRAW(0, "digraph { rankdir=LR maxwidth=5 subgraph cluster_1 { a -> b } "
                                "subgraph cluster_2 { c -> d } subgraph cluster_3 { e -> f } "
                                "subgraph cluster_4 { g -> h } b -> c d -> e f -> g }");
    CU_ASSERT(drawn.page.x <= 5 * 72);
}

TEST(components_are_packed_to_the_shape_of_the_page) {
    Text text = {.arena = arena};
    for (int i = 0; i < 40; i++)
        text_add(&text, "a%d -> b%d\n", i, i);
    const Drawn drawn = DRAW(0, text_of(arena, "digraph { maxwidth=2 maxheight=6 %s }", text.at));
    CU_ASSERT(drawn.page.y > 2 * drawn.page.x && drawn.page.y < 4.5 * drawn.page.x);
}

TEST(the_warning_gives_the_scale_that_is_left) {
    const char *messages = NULL;
    render(arena, "digraph { maxwidth=1.5 maxheight=1 a [shape=box width=2 height=2] }", "plain",
           &messages);
    EXPECT_TEXT(messages, "maxheight=1 is not met");
    EXPECT_TEXT(messages, "fits at 50% of that");
}

TEST(ratio_compress_takes_the_size_as_its_bounds) {
    const char *const tree = broad_tree(arena, 4);
    const Drawn compressed =
        DRAW(0, text_of(arena, "digraph { ratio=compress size=\"3,4\" %s }", tree));
    const Drawn bounded =
        DRAW(0, text_of(arena, "digraph { maxwidth=3 maxheight=4 size=\"3,4\" %s }", tree));
    EXPECT_NEAR(compressed.page.x, bounded.page.x);
    EXPECT_NEAR(compressed.page.y, bounded.page.y);
    CU_ASSERT_STRING_EQUAL(compressed.messages, "");
}

TEST(lengths_take_units) {
    static const char *const SIX_INCHES[] = {"6", "6in", "15.24cm", " 152.4 MM ", "432pt", "576px"};
    for (int i = 0; i < COUNT_OF(SIX_INCHES); i++) {
        const Drawn drawn = DRAW(0, text_of(arena, "digraph { maxwidth=\"%s\" edgesep=\"%s\" a }",
                                            SIX_INCHES[i], SIX_INCHES[i]));
        EXPECT_NEAR(drawn.problem->options.bound.x, 432);
        CU_ASSERT_EQUAL(drawn.problem->options.spacing.edge, 432);
        CU_ASSERT_STRING_EQUAL(drawn.messages, "");
    }
}

TEST(a_bad_length_is_named_with_the_units_that_there_are) {
    static const char *const BAD[] = {"6ft", "cm", "-3cm", "6 in in", "nanpt", "0mm"};
    for (int i = 0; i < COUNT_OF(BAD); i++) {
        const Drawn drawn = DRAW(0, text_of(arena, "digraph { maxwidth=\"%s\" a }", BAD[i]));
        EXPECT_TEXT(drawn.messages, text_of(arena, "maxwidth=\"%s\" is ignored", BAD[i]));
        EXPECT_TEXT(drawn.messages, "in, cm, mm, pt and px");
        CU_ASSERT(isinf(drawn.problem->options.bound.x));
    }
}

/* The second lane starts a rank later, so that some frame lies across every gap between ranks. */
TEST(clusters_that_overlap_along_the_flow_fold_as_boxes) {
    Text text = {.arena = arena};
    text_add(&text, "digraph { rankdir=LR maxwidth=6.5 node [shape=box] s -> a0; s -> t -> c0\n");
    for (int i = 0; i < 5; i++) {
        text_add(&text, "subgraph cluster_a%d { a%d -> b%d } b%d -> a%d\n", i, i, i, i, i + 1);
        text_add(&text, "subgraph cluster_c%d { c%d -> d%d } d%d -> c%d\n", i, i, i, i, i + 1);
    }
    const Drawn drawn = DRAW(0, text_of(arena, "%s }", text.at));
    EXPECT(drawn.page.x <= 6.5 * 72, drawn.source);
    EXPECT_TEXT(drawn.stages, "nesting");
}

/* A bushy tree of long names with three levels below its root. Odd subtrees stand in clusters. */
static const char *decorated_tree(Arena *arena, int seed) {
    static const char *const LABELS[] = {"", "no", "a label of some length"};
    Random random = {(uint64_t)seed};
    Text text = {.arena = arena};
    text_add(&text, "node [shape=box width=2] labelloc=%s\n", seed % 3 ? "t" : "b");
    for (int v = 1; v < 15; v++) {
        const int parent = (v - 1) / 2;
        text_add(&text, "n%d -> n%d [label=\"%s\"]\n", seed % 2 ? v : parent, seed % 2 ? parent : v,
                 LABELS[random_below(&random, COUNT_OF(LABELS))]);
    }
    if (seed % 4 < 2)
        text_add(&text, "subgraph cluster_a { label=Left n1 n3 n7 n8 subgraph cluster_b { "
                        "label=\"An inner one\" n4 n9 n10 } } subgraph cluster_c { n13 n14 }");
    return text.at;
}

TEST(a_bound_along_the_flow_is_met_by_a_tree_with_labels_and_clusters) {
    FOR_SEEDS (24) {
        const Drawn drawn =
            DRAW(RULES_OF_FLOW, text_of(arena, "digraph { rankdir=%s maxwidth=7 %s }",
                                        seed % 8 < 4 ? "LR" : "RL", decorated_tree(arena, seed)));
        EXPECT(drawn.page.x <= 7 * 72, drawn.source);
    }
}

/* In a listing, no two nodes are level across the flow. */
static bool is_listing(Drawn drawn) {
    for (int v = 0; v < drawn.problem->node_count; v++)
        for (int w = 0; w < v; w++)
            if (fabs(drawn.drawing->nodes[v].centre.x - drawn.drawing->nodes[w].centre.x) < 36)
                return false;
    return !drawing_is_folded(drawn.drawing, drawn.problem);
}

TEST(a_listing_takes_ports_and_end_labels) {
    static const char *const ENDS[] = {"taillabel=1 headlabel=n", "tailport=e headport=w",
                                       "tailport=e headport=w taillabel=1 headlabel=n"};
    FOR_SEEDS (12) {
        const Drawn drawn =
            DRAW(RULE_SPACED, text_of(arena, "digraph { rankdir=LR maxwidth=8.5 edge [%s] %s }",
                                      ENDS[seed % 3], decorated_tree(arena, seed)));
        EXPECT(drawn.page.x <= 8.5 * 72 && is_listing(drawn), drawn.source);
    }
}

TEST(each_field_of_a_listed_record_has_a_stem_that_crosses_no_other) {
    FOR_SEEDS (8) {
        const bool is_sideways = seed & 1, leads_to_root = seed & 2;
        const char *const sides = is_sideways ? "ew" : "sn";
        Text text = {.arena = arena};
        text_add(&text, "digraph { rankdir=%s node [shape=record width=1.5 ",
                 is_sideways ? "LR" : "TB");
        text_add(&text, "label=\"<f0>a|<f1>b|<f2>c\"] edge [%s=n]\n",
                 leads_to_root ? "taillabel" : "headlabel");
        for (int v = 1; v < 13; v++) {
            const char *parent =
                text_of(arena, "n%d:f%d:%c", (v - 1) / 3, v % 3, sides[leads_to_root]);
            const char *child = text_of(
                arena, "n%d:f0%s", v, seed & 4 ? text_of(arena, ":%c", sides[!leads_to_root]) : "");
            text_add(&text, "%s -> %s\n", leads_to_root ? child : parent,
                     leads_to_root ? parent : child);
        }
        Drawn drawn = DRAW(0, text_of(arena, "%s }", text.at));
        Drawing *listing = listing_draw(arena, drawn.problem, is_sideways ? Y : X);
        if (!listing) {
            EXPECT(listing, drawn.source);
            continue;
        }
        end_labels_move_to_ends(arena, listing, drawn.problem);
        drawn.drawing = listing;
        const char *fault = drawn_fault(arena, drawn, RULE_SPACED);
        EXPECT(!fault, fault);
        EXPECT(measures_of(arena, drawn.problem, listing).crossings == 0, drawn.source);
    }
}

TEST(a_tree_with_a_few_more_edges_and_roots_is_still_a_listing) {
    FOR_SEEDS (12) {
        Random random = {(uint64_t)seed};
        Text text = {.arena = arena};
        for (int v = 1; v < 40; v++)
            text_add(&text, "n%d -> n%d\n", (v - 1) / 3, v);
        for (int i = 0; i < 2; i++)
            text_add(&text, "mixin -> n%d; n%d -> n%d\n", 4 + random_below(&random, 36),
                     random_below(&random, 13), 13 + random_below(&random, 27));
        const Drawn drawn =
            DRAW(RULE_SPACED,
                 text_of(arena, "digraph { rankdir=LR maxwidth=5 node [shape=box width=2] %s }",
                         text.at));
        EXPECT(drawn.page.x <= 5 * 72 && is_listing(drawn), drawn.source);
    }
}

TEST(sibling_clusters_wrap_as_wholes_two_by_two) {
    Text text = {.arena = arena};
    for (int i = 0; i < 4; i++)
        text_add(&text, "in -> a%d subgraph cluster_%d { a%d -> {b%d c%d} -> d%d } d%d -> out\n", i,
                 i, i, i, i, i, i);
    const Drawn drawn =
        DRAW(0, text_of(arena, "digraph { maxwidth=5.5 node [shape=box] %s }", text.at));
    CU_ASSERT(drawn.page.x <= 5.5 * 72);
    int level_with_first = 0;
    for (int i = 0; i < 4; i++) {
        EXPECT_NEAR(drawn_at(drawn, text_of(arena, "b%d", i)).y,
                    drawn_at(drawn, text_of(arena, "c%d", i)).y);
        level_with_first += drawn_at(drawn, text_of(arena, "a%d", i)).y == drawn_at(drawn, "a0").y;
    }
    CU_ASSERT_EQUAL(level_with_first, 2);
}

/* Without a bound, so many leaves are wrapped into several rows. */
TEST(a_drawing_that_is_too_long_keeps_to_its_ranks) {
    Text text = {.arena = arena};
    for (int i = 0; i < 30; i++)
        text_add(&text, "a -> l%d\n", i);
    const char *const format = "digraph { %s ranksep=0.5 node [shape=box] %s }";
    CU_ASSERT(DRAW(0, text_of(arena, format, "", text.at)).page.y > 2 * 72);
    const Drawn drawn = DRAW(RULES_OF_FLOW, text_of(arena, format, "maxheight=2", text.at));
    CU_ASSERT(drawn.page.y <= 2 * 72);
}

TEST(a_tangled_graph_far_too_wide_for_rows_meets_its_bound) {
    FOR_SEEDS (4) {
        const Drawn drawn = DRAW(RULES_OF_FLOW, sample_graph(arena, seed, 90, 0, "maxwidth=6"));
        EXPECT(drawn.page.x <= 6 * 72, drawn.source);
    }
}

TEST(a_diamond_fits_a_width_too_narrow_for_two_nodes) {
    const Drawn drawn =
        DRAW(RULE_SPACED, "digraph { maxwidth=1.3 node [shape=box] a -> {b c} -> d -> e }");
    CU_ASSERT(drawn.page.x <= 1.3 * 72);
    CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
    CU_ASSERT_EQUAL(drawn.measures.bends, 4);
}

TEST(a_cluster_that_is_too_long_folds_inside_its_frame) {
    static const char *const PAGES[] = {"rankdir=LR maxwidth=6.5", "maxheight=6.5",
                                        "rankdir=RL maxwidth=6.5", "rankdir=BT maxheight=6.5"};
    FOR_SEEDS (24) {
        Random random = {(uint64_t)seed};
        const int count = 12 + random_below(&random, 8);
        Text text = {.arena = arena};
        text_add(&text, "digraph { %s node [shape=box] in -> {n0 n%d} subgraph cluster_a { ",
                 PAGES[seed % 4], random_below(&random, 4));
        text_add(&text, "label=\"A stage with a long title\" labelloc=%s labeljust=%s n0",
                 seed % 3 ? "t" : "b", seed % 5 ? "c" : "l");
        for (int v = 1; v <= count; v++)
            text_add(&text, " -> n%d", v);
        text_add(&text, "} {n%d n%d} -> out }", count, count - random_below(&random, 4));
        const Drawn drawn = DRAW(0, text.at);
        EXPECT((seed % 2 ? drawn.page.y : drawn.page.x) <= 6.5 * 72, drawn.source);
    }
}

TEST(a_trunk_goes_round_a_fold_as_one_line) {
    const Drawn drawn =
        DRAW(RULE_SPACED, "digraph { rankdir=LR maxwidth=3.5 node [shape=box width=1.2] "
                          "a -> b -> {c d e f g h i j} -> k }");
    CU_ASSERT(drawn.page.x <= 3.5 * 72);
    CU_ASSERT_EQUAL(drawn.measures.seen_crossings, 0);
}

TEST(edges_in_two_trunks_suggest_no_other_edge_round_a_fold) {
    const Drawn drawn = DRAW(0, "digraph { maxheight=3 concentrate=true node [shape=box] "
                                "node [height=2.3] a -> {c d} [sametail=t] b -> d }");
    CU_ASSERT(drawn_at(drawn, "c").y < drawn_box(drawn, "a").high.y);
    CU_ASSERT(drawn_path(drawn, "a", "c").at[1].y != drawn_path(drawn, "b", "d").at[1].y);
}

TEST(a_frame_on_which_an_edge_stops_is_not_folded) {
    const Drawn drawn = DRAW(0, "digraph { rankdir=LR maxwidth=3 compound=true node [shape=box] "
                                "subgraph cluster_a { subgraph cluster_b { a -> b -> c -> d } } "
                                "x -> a [lhead=cluster_b] }");
    EXPECT_NEAR(path_end(drawn_path(drawn, "x", "a")).y, drawn.drawing->clusters[2].frame.low.y);
    EXPECT_NEAR(drawn_at(drawn, "a").x, drawn_at(drawn, "d").x);
}

TEST(edges_that_lead_back_do_not_wind_through_the_folds) {
    const Drawn drawn =
        DRAW(RULE_SPACED, "digraph { rankdir=LR maxwidth=5 edge [label=\"some words\"] "
                          "a -> b -> c -> d -> e -> f; {c e f} -> a }");
    CU_ASSERT(drawn.page.x <= 5 * 72);
    for (int e = 0; e < drawn.problem->edge_count; e++)
        CU_ASSERT(drawn.drawing->edges[e].path.count <= 6);
}

TEST(a_chain_that_folds_after_each_node_has_straight_edges) {
    const Drawn drawn = DRAW(RULE_SPACED, "digraph { rankdir=LR maxwidth=3 "
                                          "node [shape=box width=2] a -> b -> c -> d }");
    CU_ASSERT(drawn.page.x <= 3 * 72);
    CU_ASSERT_EQUAL(drawn.measures.bends, 0);
}

TEST(closing_the_folds_keeps_the_margin_between_components) {
    const Drawn drawn = DRAW(0, "digraph { maxheight=3 pack=150 node [shape=box] "
                                "a -> b -> c -> d -> e -> f; x -> y }");
    CU_ASSERT(box_gap(drawn_box(drawn, "x"), drawn_box(drawn, "f")) >= 150);
}
