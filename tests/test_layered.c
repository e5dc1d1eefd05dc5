/* The layered mode. */
#include "support/expect.h"

static Drawn layered(Arena *arena, int seed, const char *splines) {
    return DRAW(RULE_DOWNWARD,
                sample_graph(arena, seed, 30, WITH_HEIGHTS,
                             text_of(arena, "mode=layered splines=%s node [width=2]", splines)));
}

/* Eight pieces to a curve may turn a near miss into a crossing, or the other way round. */
TEST(curves_have_the_crossings_of_the_polylines) {
    int64_t curved = 0, straight = 0;
    FOR_SEEDS (30) {
        curved += layered(arena, seed, "true").measures.crossings;
        straight += layered(arena, seed, "polyline").measures.crossings;
    }
    CU_ASSERT(straight > 0 && curved <= straight);
}

TEST(a_long_edge_is_vertical_between_its_first_and_last_step) {
    FOR_SEEDS (30) {
        const Drawn drawn = layered(arena, seed, "polyline");
        for (int e = 0; e < drawn.problem->edge_count; e++) {
            const Path path = drawn.drawing->edges[e].path;
            int slanted = 0;
            for (int i = 1; i < path.count; i++)
                slanted += path.at[i - 1].x != path.at[i].x;
            EXPECT(slanted <= 2, drawn.source);
        }
    }
}

TEST(boxes_of_any_height_share_their_row) {
    const Drawn drawn = DRAW(0, "digraph { mode=layered a -> {b c} b [height=3] }");
    EXPECT_NEAR(drawn_at(drawn, "b").y, drawn_at(drawn, "c").y);
}

TEST(rows_move_apart_where_edges_go_far_aside) {
    const Drawn drawn = DRAW(0, "digraph { mode=layered a -> b -> {c d e f g h i j k l m} }");
    CU_ASSERT(drawn_at(drawn, "c").y - drawn_at(drawn, "b").y >
              drawn_at(drawn, "b").y - drawn_at(drawn, "a").y + 18);
}
