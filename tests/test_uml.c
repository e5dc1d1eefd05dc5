/* Class diagrams. */
#include "support/expect.h"

TEST(inheritance_follows_the_flow_among_free_edges) {
    FOR_SEEDS (60) {
        const char *source = sample_graph(arena, seed, 18, WITH_TRUNKS | WITH_HEIGHTS,
                                          seed % 3 ? "mode=uml effort=0"
                                                   : "mode=uml effort=0 edge [constraint=true]");
        const Drawn drawn = DRAW(RULE_SPACED, source);
        EXPECT(!*drawn.details || strstr(drawn.details, "tangled"),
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

TEST(subclasses_stand_in_order_under_one_centred_bar) {
    static const char *const FORMS[] = {
        "edge [dir=back arrowtail=empty] s -> {a b c d} b -> {x y}",
        "rankdir=BT edge [arrowhead=empty] {a b c d} -> s {x y} -> b"};
    for (int f = 0; f < COUNT_OF(FORMS); f++) {
        const Drawn drawn =
            DRAW(RULE_SPACED, text_of(arena, "digraph { mode=uml node [shape=box] %s }", FORMS[f]));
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

TEST(a_part_with_packages_says_that_it_uses_columns) {
    const Drawn drawn = DRAW(0, "digraph { mode=uml subgraph cluster_p { a } a -> b; x -> y }");
    CU_ASSERT_STRING_EQUAL(drawn.details,
                           "the component with node a has clusters, so the column mode draws it\n");
}

TEST(a_subclass_with_a_further_edge_stays_level_with_its_siblings) {
    const Drawn drawn = DRAW(RULE_SPACED, "digraph { mode=uml rankdir=BT node [shape=box] "
                                          "{a b c d} -> top [arrowhead=empty] {x y} -> b "
                                          "[arrowhead=empty] top -> d [arrowhead=diamond] }");
    EXPECT_NEAR(drawn_box(drawn, "a").low.y, drawn_box(drawn, "d").low.y);
}
