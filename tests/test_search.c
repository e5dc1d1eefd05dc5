/* What the search on finished drawings finds. */
#include "model/quality.h"
#include "support/places.h"

TEST(a_loop_closes_round_its_body_on_the_outside) {
    const Drawn drawn = DRAW_BOXES(RULE_SPACED, "s -> h -> a -> b -> c -> h  h -> x -> y -> z");
    const double x = drawn_path(drawn, "c", "h").at[1].x;
    CU_ASSERT((x < centre_of(drawn, 'b').x) == (x < centre_of(drawn, 'y').x));
    CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
}

TEST(a_loop_goes_round_flat_edges_instead_of_crossing_them) {
    const Drawn drawn = DRAW_BOXES(RULE_SPACED, "a -> b -> c -> a {rank=same l -> b -> r}");
    CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
}

TEST(like_exits_from_a_chain_form_a_comb) {
    const Drawn drawn =
        DRAW_BOXES(RULES_OF_FLOW, "a -> b -> c -> d -> e -> f -> g -> z {a b c d e f g} -> x");
    for (const char *step = "abcdefg"; *step; step++) {
        const Path path = drawn_path(drawn, (char[]){*step, 0}, "x");
        EXPECT(bends_of(path) == 1 && is_near(path.at[1].x, centre_of(drawn, 'x').x), step);
    }
}

TEST(an_edge_without_a_port_does_not_enter_a_table_beside_a_row) {
    const Drawn drawn = DRAW(
        RULES_OF_FLOW,
        "digraph { node [shape=record label=\"{name|id|key|date}\"] {a b} -> t a -> u -> v -> t }");
    for (int e = 0; e < drawn.problem->edge_count; e++)
        CU_ASSERT(side_axis(head_side(drawn.drawing->edges[e].path)) == Y);
}

TEST(self_loops_leave_a_chain_in_line) {
    const Drawn drawn = DRAW(RULE_SPACED, "digraph { node [shape=circle] edge [label=x] a -> b -> "
                                          "c  b -> a  c -> b  b -> b  b -> b  c -> c }");
    CU_ASSERT(are_aligned(drawn, "abc", X));
}

TEST(a_tree_keeps_its_written_order_although_another_would_be_narrower) {
    const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, "r -> {a b c d} a -> {e f g} b -> {h i j}");
    CU_ASSERT(are_in_order(drawn, "abcd", X) && are_in_order(drawn, "efghij", X));
}

TEST(loops_and_back_edges_do_not_push_a_chain_out_of_line) {
    const Drawn drawn = DRAW(0, "digraph { node [shape=circle width=0.7] edge [label=x] a -> b -> "
                                "c -> b -> a c -> a -> a -> a }");
    CU_ASSERT(are_aligned(drawn, "abc", X));
}
