/* The main path is straight, and what branches off it keeps its side. */
#include "support/places.h"

TEST(the_longest_path_is_one_line_through_the_middles) {
    static const char *const GRAPHS[] = {
        "a -> b -> c -> d -> e -> f; b -> x",
        "a -> x; a -> b -> c -> d -> e",
        "a -> b -> c -> d -> e; a -> c; c -> e",
        "a -> b -> c -> d -> e; d -> b",
        "b [width=2.5] d [shape=diamond] a -> b -> c -> d -> e; x -> c; b -> y",
        "a -> b -> c -> d -> e -> f; {b c d} -> x",
    };
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn = DRAW_BOXES(RULE_SPACED, GRAPHS[i]);
        EXPECT(is_straight_path(drawn, "abcde"), drawn.source);
    }
}

TEST(a_heavy_or_grouped_shortcut_is_straight_and_the_longer_path_stands_aside) {
    static const char *const GRAPHS[] = {
        "s -> a -> x -> y -> b -> t; a -> b [weight=10]",
        "a -> b [weight=10] s -> a -> x -> y -> b -> t",
        "s, a, b, t [group=main] s -> a -> x -> y -> b -> t; a -> b",
        "s, a, b, t [group=main] x, y [group=side] s -> a -> b -> t; a -> x -> y -> b",
        "rankdir=LR s, a, b, t [group=main] s -> a -> x -> y -> b -> t; a -> b",
    };
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, GRAPHS[i]);
        EXPECT(is_straight_path(drawn, "sabt") && is_straight_path(drawn, "xy"), drawn.source);
        const Box aside = drawn_box(drawn, "x");
        const double line = drawn_at(drawn, "a").x;
        EXPECT(aside.low.x >= line + 10 || aside.high.x <= line - 10, drawn.source);
    }
}

TEST(a_heavy_path_is_straight_through_a_tree) {
    const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, "a -> x; a -> b [weight=8] b -> c [weight=8] "
                                                  "b -> y; x -> {p q} y -> {r s}");
    CU_ASSERT(is_straight_path(drawn, "abc"));
}

TEST(a_lone_child_stands_on_the_side_of_its_field) {
    static const char *const CHILDREN[] = {"c", "c:m"};
    for (int i = 0; i < 2 * COUNT_OF(CHILDREN); i++) {
        const int sign = i % 2 ? 1 : -1;
        const Drawn drawn = DRAW(
            RULE_SPACED,
            text_of(arena, "digraph { node [shape=record label=\"<l>|<m> key|<r>\"] p:%s -> %s }",
                    sign > 0 ? "r" : "l", CHILDREN[i / 2]));
        EXPECT(sign * (drawn_at(drawn, "c").x - drawn_at(drawn, "p").x) >= 10, drawn.source);
    }
}

TEST(a_zigzag_of_lone_children_follows_its_fields) {
    const Drawn drawn =
        DRAW(RULE_SPACED, "digraph { node [shape=record label=\"<l>|<m> key|<r>\"] "
                          "a:l -> b:m; a:r -> c:m; b:r -> d:m; c:l -> e:m; d:l -> f:m }");
    static const char *const LEFT_THEN_RIGHT[] = {"ba", "ac", "bd", "ec", "fd"};
    for (int i = 0; i < COUNT_OF(LEFT_THEN_RIGHT); i++) {
        const char *pair = LEFT_THEN_RIGHT[i];
        EXPECT(centre_of(drawn, pair[0]).x + 10 <= centre_of(drawn, pair[1]).x, pair);
    }
}

TEST(an_invisible_heavy_edge_pushes_a_lone_child_to_its_side) {
    const Drawn drawn = DRAW(RULE_SPACED, "digraph { ordering=out node [shape=circle] "
                                          "m, n [style=invis label=\"\" width=0.1] "
                                          "a -> b; a -> m [style=invis weight=20] "
                                          "b -> n [style=invis weight=20] b -> c }");
    CU_ASSERT(are_aligned(drawn, "am", X) && are_aligned(drawn, "bn", X));
    CU_ASSERT(are_in_order(drawn, "bm", X) && are_in_order(drawn, "nc", X));
}

TEST(a_hub_stands_amid_its_branches_although_one_is_a_little_longer) {
    const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, "h -> {a b c d e} a -> x; y -> e");
    CU_ASSERT(are_in_order(drawn, "abcde", X));
    CU_ASSERT(centre_of(drawn, 'h').x >= centre_of(drawn, 'b').x &&
              centre_of(drawn, 'h').x <= centre_of(drawn, 'd').x);
}

TEST(a_parent_of_unevenly_spread_children_stands_over_the_middle_one) {
    const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, "h -> {a b c} b -> {p q r} c -> {s t u v w}");
    CU_ASSERT(are_in_order(drawn, "abc", X));
    CU_ASSERT(are_aligned(drawn, "hb", X));
}

TEST(an_edge_to_another_lane_leaves_each_lane_straight) {
    const Drawn drawn = DRAW_BOXES(
        RULE_SPACED, "newrank=true subgraph cluster_1 { a -> b -> c } "
                     "subgraph cluster_2 { d -> e -> f } subgraph cluster_3 { g -> h -> i } "
                     "{ rank=same a d g } { rank=same b e h } { rank=same c f i } b -> i");
    CU_ASSERT(are_aligned(drawn, "abc", X) && are_aligned(drawn, "def", X) &&
              are_aligned(drawn, "ghi", X));
}
