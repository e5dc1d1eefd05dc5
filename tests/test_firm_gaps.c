/* The gaps that a user sets for edges, where those are direct lines or have too little room. */
#include "base/segments.h"
#include "support/places.h"

static Path polyline_of(Arena *arena, Drawn drawn, int edge) {
    return measures_polyline(arena, &drawn.drawing->edges[edge]);
}

/* The least distance, in any direction, between a line and a node that is not its own. */
static double least_room(Arena *arena, Drawn drawn) {
    double least = INFINITY;
    for (int e = 0; e < drawn.problem->edge_count; e++) {
        const End *ends = drawn.problem->edges[e].end;
        const Path line = polyline_of(arena, drawn, e);
        for (int v = 0; v < drawn.problem->node_count; v++)
            for (int i = 1; i < line.count && v != ends[TAIL].node && v != ends[HEAD].node; i++)
                least = fmin(least, segment_box_distance((Segment){line.at[i - 1], line.at[i]},
                                                         drawing_node_box(drawn.drawing, v)));
    }
    return least;
}

TEST(a_direct_line_keeps_the_edgesep_that_is_set_from_foreign_boxes) {
    const Drawn chain = DRAW_BOXES(0, "mode=layered edgesep=1 a -> b -> c -> d a -> d");
    CU_ASSERT(least_room(arena, chain) > 71);
    FOR_SEEDS (12) {
        const char *source = sample_graph(arena, seed, 10, 0,
                                          seed % 2 ? "mode=layered edgesep=0.4"
                                                   : "mode=layered splines=polyline edgesep=0.4");
        EXPECT(least_room(arena, DRAW(0, source)) > 28, source);
    }
}

TEST(unrelated_direct_lines_keep_the_edgesep_that_is_set) {
    const Drawn drawn =
        DRAW_BOXES(0, "mode=layered edgesep=0.5 a -> b -> c -> d -> e -> f a -> f b -> e");
    const Point middle = path_middle(polyline_of(arena, drawn, drawn_edge(drawn, "b", "e")));
    CU_ASSERT(checker_distance(polyline_of(arena, drawn, drawn_edge(drawn, "a", "f")),
                               (Box){middle, middle}) > 34);
}

TEST(parallel_direct_lines_keep_the_bundlesep_that_is_set) {
    const Drawn drawn = DRAW(0, "digraph { mode=layered bundlesep=1 a -> b a -> b a -> b }");
    for (int e = 0; e < 3; e++)
        CU_ASSERT(point_distance(path_middle(polyline_of(arena, drawn, e)),
                                 path_middle(polyline_of(arena, drawn, (e + 1) % 3))) > 71);
    CU_ASSERT_STRING_EQUAL(drawn.messages, "");
}

TEST(parallel_edges_on_too_short_a_side_stay_apart_and_get_a_warning) {
    const Drawn drawn = DRAW(0, "digraph { bundlesep=1 a -> b a -> b a -> b }");
    for (int e = 0; e < 3; e++)
        CU_ASSERT(paths_gap(drawn.drawing->edges[e].path, drawn.drawing->edges[(e + 1) % 3].path) >
                  10);
    EXPECT_TEXT(drawn.messages, "bundlesep is not met at a, b");
    CU_ASSERT_STRING_EQUAL(DRAW(0, "digraph { bundlesep=0.2 a -> b a -> b }").messages, "");
}
