/* The layered mode. */
#include "support/expect.h"

static Drawn layered(Arena *arena, int seed, const char *splines) {
    return DRAW(RULE_DOWNWARD,
                sample_graph(arena, seed, 30, WITH_HEIGHTS,
                             text_of(arena, "mode=layered splines=%s node [width=2]", splines)));
}

TEST(direct_lines_strike_nothing_and_follow_the_flow) {
    FOR_SEEDS (20)
        layered(arena, seed, seed % 2 ? "true" : "polyline");
}

TEST(boxes_of_any_height_share_their_row) {
    const Drawn drawn = DRAW(0, "digraph { mode=layered a -> {b c} b [height=3] }");
    EXPECT_NEAR(drawn_at(drawn, "b").y, drawn_at(drawn, "c").y);
}

TEST(rows_move_apart_where_edges_go_far_aside) {
    const Drawn drawn =
        DRAW(0, "digraph { mode=layered a -> b -> {c d e f g h i j k l m n o p q r s t u v w} }");
    CU_ASSERT(drawn_at(drawn, "c").y - drawn_at(drawn, "b").y >
              drawn_at(drawn, "b").y - drawn_at(drawn, "a").y + 18);
}
