/* Clusters stand where their author saw them, in frames that are as large as their members need. */
#include "support/places.h"

static const char *const MODES[] = {"column", "layered"};

#define DRAW_IN(mode, statements) \
    DRAW_BOXES((mode) == 0 ? RULE_SPACED : 0, text_of(arena, "mode=%s %s", MODES[mode], statements))

static Box frame_of_cluster(Drawn drawn, int cluster) {
    return drawn.drawing->clusters[cluster].frame;
}

TEST(a_cluster_is_ranked_as_a_whole_and_follows_its_edges) {
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        const Drawn drawn =
            DRAW_IN(m, "subgraph cluster_1 { p } subgraph cluster_2 { q; r -> s -> t } p -> q");
        CU_ASSERT(frame_of_cluster(drawn, 1).high.y < frame_of_cluster(drawn, 2).low.y);
        CU_ASSERT(are_aligned(drawn, "qr", Y));
    }
}

TEST(lanes_that_messages_pass_between_keep_one_row_each_unless_newrank_is_set) {
    const char *const lanes =
        "subgraph cluster_1 { a c e } subgraph cluster_2 { b d f } a -> b -> c -> d -> e -> f";
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        const Drawn drawn = DRAW_IN(m, lanes);
        CU_ASSERT(are_aligned(drawn, "ace", Y) && are_aligned(drawn, "bdf", Y));
        CU_ASSERT(are_in_order(drawn, "ab", Y));
        CU_ASSERT(are_in_order(DRAW_IN(m, text_of(arena, "newrank=true %s", lanes)), "abcdef", Y));
    }
}

TEST(an_edge_leaves_a_frame_at_once_and_does_not_stretch_it) {
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        const Drawn drawn =
            DRAW_IN(m, "subgraph cluster { a -> b -> c -> d } w [width=4] d -> w -> z a -> z");
        CU_ASSERT(box_size(frame_of_cluster(drawn, 1)).x < 1.5 * box_size(box_of(drawn, 'a')).x);
    }
}

TEST(a_member_is_not_centred_on_nodes_beside_its_frame) {
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        const Drawn drawn = DRAW_IN(m, "subgraph cluster { a -> b } {p q r} -> b");
        CU_ASSERT(are_aligned(drawn, "ab", X));
        CU_ASSERT(box_size(frame_of_cluster(drawn, 1)).x < 1.5 * box_size(box_of(drawn, 'a')).x);
    }
}

TEST(stacked_tiers_are_flush_and_in_written_order) {
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        const Drawn drawn =
            DRAW_IN(m, "subgraph cluster_1 { a b c d } subgraph cluster_2 { e f g h } "
                       "subgraph cluster_3 { i j k l } c -> g -> k [style=invis]");
        CU_ASSERT(are_in_order(drawn, "abcd", X) && are_in_order(drawn, "efgh", X) &&
                  are_in_order(drawn, "ijkl", X));
        CU_ASSERT(are_aligned(drawn, "aei", X));
    }
}

TEST(one_long_leaf_does_not_stretch_the_other_branches_of_a_tree) {
    const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, "r -> {a b} a -> l l [height=5] b -> c -> d");
    CU_ASSERT(box_of(drawn, 'd').high.y < box_of(drawn, 'l').high.y);
}

TEST(members_without_edges_wrap_into_rows_of_equal_length) {
    const Drawn drawn = DRAW_IN(0, "subgraph cluster { a b c d e f }");
    CU_ASSERT(are_aligned(drawn, "abc", Y) && are_aligned(drawn, "def", Y));
    CU_ASSERT(are_in_order(drawn, "ad", Y));
}
