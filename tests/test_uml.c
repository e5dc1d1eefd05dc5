/* Class diagrams. */
#include "base/random.h"
#include "model/inheritance.h"
#include "support/expect.h"

TEST(inheritance_follows_the_flow_among_free_edges) {
    FOR_SEEDS (60) {
        const char *source = sample_graph(arena, seed, 18, WITH_TRUNKS | WITH_HEIGHTS,
                                          seed % 3 ? "mode=uml effort=0"
                                                   : "mode=uml effort=0 edge [constraint=true]");
        const Drawn drawn = DRAW(RULE_SPACED, source);
        EXPECT(!*drawn.details || strstr(drawn.details, "in rows"),
               text_of(arena, "%s in\n%s", drawn.details, source));
        for (int e = 0; e < drawn.problem->edge_count; e++) {
            const Path path = drawn.drawing->edges[e].path;
            for (int i = 1; i < path.count && drawn.problem->edges[e].flows; i++)
                EXPECT(path.at[i].y >= path.at[i - 1].y && path_end(path).y > path.at[0].y, source);
        }
    }
}

TEST(only_hollow_triangles_and_constraints_flow) {
    const Drawn drawn = DRAW(0, "digraph { mode=uml a -> b [arrowhead=empty] b -> c [dir=back "
                                "arrowtail=onormal] c -> d [constraint=true] "
                                "d -> e; e -> f [arrowtail=empty] f -> g [arrowhead=odiamond] g -> "
                                "h [arrowhead=empty constraint=false] }");
    for (int e = 0; e < drawn.problem->edge_count; e++)
        CU_ASSERT_EQUAL(drawn.problem->edges[e].flows, e < 3);
}

/* The ranks are far enough apart for the arrowheads of any Graphviz. */
TEST(subclasses_stand_in_order_under_one_centred_bar) {
    static const char *const FORMS[] = {
        "edge [dir=back arrowtail=empty] s -> {a b c d} b -> {x y}",
        "rankdir=BT edge [arrowhead=empty] {a b c d} -> s {x y} -> b"};
    for (int f = 0; f < COUNT_OF(FORMS); f++) {
        const Drawn drawn =
            DRAW(RULE_SPACED,
                 text_of(arena, "digraph { mode=uml ranksep=0.6 node [shape=box] %s }", FORMS[f]));
        const EdgeDrawing *edges = drawn.drawing->edges;
        for (int e = 1; e < 4; e++)
            EXPECT_NEAR(point_distance(f ? path_end(edges[e].path) : edges[e].path.at[0],
                                       f ? path_end(edges[0].path) : edges[0].path.at[0]),
                        0);
        EXPECT_NEAR(drawn_at(drawn, "s").x, (drawn_at(drawn, "a").x + drawn_at(drawn, "d").x) / 2);
        EXPECT_NEAR(drawn_at(drawn, "a").y, drawn_at(drawn, "c").y);
        CU_ASSERT(drawn_at(drawn, "a").x < drawn_at(drawn, "b").x &&
                  drawn_at(drawn, "b").x < drawn_at(drawn, "c").x);
    }
}

TEST(a_dashed_edge_stays_off_the_bar) {
    const Drawn drawn = DRAW(0, "digraph { mode=uml node [shape=box] edge [arrowhead=empty] {a b} "
                                "-> s; c -> s [style=dashed] }");
    CU_ASSERT(point_distance(path_end(drawn_path(drawn, "a", "s")),
                             path_end(drawn_path(drawn, "c", "s"))) > 7);
}

TEST(associations_use_the_sides) {
    const Drawn drawn =
        DRAW(0, "digraph { mode=uml node [shape=box] p -> m -> c [constraint=true] l -> m -> r }");
    CU_ASSERT_EQUAL(drawn.measures.bends, 0);
    EXPECT_NEAR(drawn_at(drawn, "l").y, drawn_at(drawn, "r").y);
}

TEST(multiplicities_stand_at_their_ends) {
    const Drawn drawn = DRAW(0, "digraph { mode=uml node [shape=box] a -> b [taillabel=1 label=\"a "
                                "long name\" headlabel=\"*\"] }");
    const EdgeDrawing *edge = &drawn.drawing->edges[0];
    CU_ASSERT(point_distance(edge->label[LABEL_TAIL], edge->path.at[0]) < 30);
    CU_ASSERT(point_distance(edge->label[LABEL_HEAD], path_end(edge->path)) < 30);
}

static const char *const STAR_SCHEMA =
    "digraph { mode=uml node [shape=record] "
    "f [label=\"{sale|<a> a|<b> b|more|more|more|<c> c|<d> d}\"] "
    "node [label=\"{\\N|<id> id}\"] f:a -> a:id f:b -> b:id f:c -> c:id f:d -> d:id }";

TEST(tables_stand_on_both_sides_and_slide_until_their_edges_are_straight) {
    const Drawn drawn = DRAW(RULE_SPACED, STAR_SCHEMA);
    CU_ASSERT_STRING_EQUAL(drawn.details, "");
    CU_ASSERT_EQUAL(drawn.measures.bends, 0);
    int on_the_left = 0;
    for (int v = 1; v < drawn.problem->node_count; v++)
        on_the_left += drawn.drawing->nodes[v].centre.x < drawn_at(drawn, "f").x;
    CU_ASSERT_EQUAL(on_the_left, 2);
}

TEST(a_schema_keeps_to_its_own_sketch) {
    const Drawn first = DRAW(0, STAR_SCHEMA);
    const Drawn again =
        DRAW(0, with_attributes(arena, render(arena, STAR_SCHEMA, "dot", NULL), "sketch=true"));
    static const char *const TABLES[] = {"a", "b", "c", "d"};
    for (int i = 0; i < COUNT_OF(TABLES); i++)
        CU_ASSERT(point_distance(point_subtract(drawn_at(first, TABLES[i]), drawn_at(first, "f")),
                                 point_subtract(drawn_at(again, TABLES[i]), drawn_at(again, "f"))) <
                  2);
}

TEST(packages_hold_their_classes_and_associations_use_the_sides) {
    const Drawn drawn = DRAW(RULE_SPACED, "digraph { mode=uml node [shape=box] "
                                          "subgraph cluster_p { a -> b [arrowhead=empty] } "
                                          "subgraph cluster_q { c -> d [arrowhead=empty] } "
                                          "a -> c b -> d }");
    CU_ASSERT_STRING_EQUAL(drawn.details, "");
    CU_ASSERT_EQUAL(drawn.measures.bends, 0);
    EXPECT_NEAR(drawn_at(drawn, "a").y, drawn_at(drawn, "c").y);
    CU_ASSERT(drawn_at(drawn, "a").y < drawn_at(drawn, "b").y);
}

TEST(inheritance_follows_the_flow_among_packages) {
    FOR_SEEDS (20) {
        const Drawn drawn = DRAW(
            0, sample_graph(arena, seed, 10, WITH_CLUSTERS | WITH_TRUNKS, "mode=uml effort=0"));
        EXPECT(inheritance_count_upstream(drawn.problem, drawn.drawing) == 0, drawn.source);
    }
}

TEST(a_part_that_is_clearer_in_rows_says_so) {
    const Drawn drawn = DRAW(0, "digraph { mode=uml node [shape=box] edge [arrowhead=empty] "
                                "{a b c d} -> {w x y z} }");
    CU_ASSERT_STRING_EQUAL(
        drawn.details,
        "the component with node a has a clearer drawing in rows, so the column mode draws it\n");
}

TEST(a_subclass_with_a_further_edge_stays_level_with_its_siblings) {
    const Drawn drawn = DRAW(RULE_SPACED, "digraph { mode=uml rankdir=BT node [shape=box] "
                                          "{a b c d} -> top [arrowhead=empty] {x y} -> b "
                                          "[arrowhead=empty] top -> d [arrowhead=diamond] }");
    EXPECT_NEAR(drawn_box(drawn, "a").low.y, drawn_box(drawn, "d").low.y);
}

static bool is_upright_at_both_ends(Path path) {
    return path.at[0].x == path.at[1].x && path_end(path).x == path.at[path.count - 2].x;
}

TEST(a_hierarchy_in_rows_is_entered_from_above_and_below_alone) {
    static const char *const FORMS[] = {"arrowtail=empty", "arrowtail=normal"};
    for (int f = 0; f < COUNT_OF(FORMS); f++) {
        const Drawn drawn =
            DRAW(RULE_SPACED, text_of(arena,
                                      "digraph { mode=uml node [shape=box] edge [dir=back %s] "
                                      "{rank=same a b c d e} a -> x c -> y e -> z edge "
                                      "[style=dashed] b -> {x y} d -> {y z} }",
                                      FORMS[f]));
        for (int e = 0; e < drawn.problem->edge_count; e++)
            EXPECT(is_upright_at_both_ends(drawn.drawing->edges[e].path), drawn.source);
    }
}

TEST(multiple_inheritance_is_nested_where_that_saves_its_only_crossing) {
    const Drawn drawn =
        DRAW(RULE_SPACED,
             "digraph { mode=uml node [shape=box] edge [dir=back arrowtail=empty] "
             "Reader -> {File Socket} Stream -> {File Socket Filter} Filter -> {Zip Cipher} }");
    CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
}

TEST(tables_in_rows_get_gaps_that_suit_their_size) {
    const Drawn drawn =
        DRAW(0, "digraph { mode=uml node [shape=box width=4 height=4] {rank=min s} s -> {a b} }");
    CU_ASSERT(box_gap(drawn_box(drawn, "a"), drawn_box(drawn, "b")) > 72);
}

/* Between the two rows, this ring of six cannot do with fewer than two crossings. */
TEST(an_association_in_rows_goes_round_what_it_would_cross) {
    const Drawn drawn =
        DRAW(RULE_SPACED | RULE_RANKS,
             "digraph { mode=uml node [shape=box] {rank=same a b c} {rank=same x y z} "
             "edge [arrowhead=empty] a -> x b -> y c -> z "
             "edge [arrowhead=vee style=dashed] a -> y b -> z c -> x }");
    CU_ASSERT(drawn.measures.crossings < 2);
    CU_ASSERT_EQUAL(inheritance_count_upstream(drawn.problem, drawn.drawing), 0);
}

TEST(an_association_that_avoids_a_crossing_keeps_its_distance_from_other_edges) {
    FOR_SEEDS (40) {
        Random random = random_stream(seed, 0);
        const char *edges = "";
        for (int e = 0; e < 27; e++) {
            const int tail = e / 3, head = 3 * (tail / 3 + 1) + random_below(&random, 6);
            edges = text_of(arena, "%s %d -> %d", edges, tail, head < 12 ? head : head - 3);
        }
        DRAW(RULE_SPACED,
             text_of(arena, "strict digraph { mode=uml node [shape=box height=0.35 width=0.6] %s }",
                     edges));
    }
}
