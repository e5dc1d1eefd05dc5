/* `hops=true`. */
#include "finish/hops.h"
#include "support/places.h"
#include "support/sketches.h"

#define TANGLE \
    "node [shape=box] a -> {e f g} b -> {e g h} c -> {f h e} d -> {e f h g} e -> i a -> i"

enum { MOST_LINES = 4 };

/* Each line is given by its corners, and ends at the first that is the origin. Returns the curves.
 */
static Path *with_hops(Arena *arena, const Point lines[MOST_LINES][4]) {
    const Problem problem = {
        .edge_count = MOST_LINES, .cluster_count = 1, .edges = NEW(arena, Edge, MOST_LINES)};
    Drawing *drawing = drawing_new(arena, &problem);
    drawing->clusters[ROOT_CLUSTER].frame = (Box){xy(0, 0), xy(100, 100)};
    Path *curves = NEW(arena, Path, MOST_LINES);
    for (int e = 0; e < MOST_LINES; e++) {
        for (int i = 0; i < 4 && lines[e][i].x > 0; i++) {
            PUSH(arena, drawing->edges[e].path, lines[e][i]);
            for (int k = i > 0 ? 0 : 2; k < 3; k++)
                PUSH(arena, curves[e], lines[e][k == 0 ? i - 1 : i]);
        }
    }
    hops_add(arena, &problem, drawing, curves);
    return curves;
}

#define HOPS(...) with_hops(arena, (const Point[MOST_LINES][4]){__VA_ARGS__})

static int count_pieces(Path curve) { return curve.count / 3; }

TEST(the_level_line_hops_upward_over_the_upright_one) {
    const Path *curves = HOPS({xy(50, 10), xy(50, 90)}, {xy(90, 50), xy(10, 50)});
    CU_ASSERT(count_pieces(curves[0]) == 1 && count_pieces(curves[1]) == 3);
    EXPECT_NEAR(curves[1].at[3].x, 54);
    EXPECT_NEAR(curves[1].at[6].x, 46);
    CU_ASSERT(curves[1].at[4].y < 46 && curves[1].at[5].y < 46);
}

TEST(the_other_line_hops_where_a_corner_is_too_near) {
    const Path *curves = HOPS({xy(50, 10), xy(50, 90)}, {xy(10, 50), xy(52, 50), xy(52, 90)});
    CU_ASSERT(count_pieces(curves[0]) == 3 && count_pieces(curves[1]) == 2);
}

TEST(one_hop_takes_lines_that_are_close_together) {
    const Path *curves =
        HOPS({xy(10, 50), xy(90, 50)}, {xy(50, 10), xy(50, 90)}, {xy(56, 10), xy(56, 90)});
    CU_ASSERT_EQUAL(count_pieces(curves[0]), 3);
    EXPECT_NEAR(curves[0].at[6].x - curves[0].at[3].x, 14);
}

TEST(the_edges_of_a_trunk_hop_together) {
    const Path *curves = HOPS({xy(10, 50), xy(90, 50)}, {xy(10, 50), xy(70, 50), xy(70, 90)},
                              {xy(40, 10), xy(40, 90)});
    for (int i = 3; i <= 6; i++)
        EXPECT_NEAR(point_distance(curves[0].at[i], curves[1].at[i]), 0);
    CU_ASSERT(count_pieces(curves[0]) == 3 && count_pieces(curves[2]) == 1);
}

TEST(a_junction_has_no_hop) {
    const Path *curves = HOPS({xy(10, 50), xy(90, 50)}, {xy(50, 10), xy(50, 90)},
                              {xy(50, 10), xy(50, 50), xy(90, 50)});
    CU_ASSERT(count_pieces(curves[0]) == 1 && count_pieces(curves[1]) == 1);
}

TEST(the_rounded_branches_of_a_trunk_have_no_hop) {
    const char *fan = "digraph { node [shape=box] s -> {a b c d e f g} -> t }";
    CU_ASSERT_STRING_EQUAL(render(arena, fan, "plain", NULL),
                           render(arena, with_attributes(arena, fan, "hops=true"), "plain", NULL));
}

TEST(hops_are_off_by_default_and_a_bad_value_is_named) {
    const char *plain = render(arena, "digraph { " TANGLE " }", "plain", NULL), *messages = NULL;
    CU_ASSERT_STRING_EQUAL(plain,
                           render(arena, "digraph { hops=many " TANGLE " }", "plain", &messages));
    EXPECT_TEXT(messages, "hops");
}

TEST(a_drawing_with_hops_serves_as_a_sketch) {
    static const char *const OPTIONS[] = {"", "rankdir=LR", "mode=layered",
                                          "mode=layered splines=polyline"};
    FOR_SEEDS (COUNT_OF(OPTIONS)) {
        const char *source =
            text_of(arena, "digraph { %s " TANGLE " }", OPTIONS[seed % COUNT_OF(OPTIONS)]);
        const char *hopping = with_attributes(arena, source, "hops=true");
        EXPECT(strlen(render(arena, hopping, "plain", NULL)) >
                   strlen(render(arena, source, "plain", NULL)),
               source);
        const Drawn before = DRAW(0, source);
        const Drawn after = draw_with_sketch(arena, render(arena, hopping, "dot", NULL), source);
        const Point shift = point_subtract(centre_of(after, 'a'), centre_of(before, 'a'));
        for (int e = 0; e < before.problem->edge_count; e++) {
            const Path old = measures_polyline(arena, &before.drawing->edges[e]);
            const Path kept = measures_polyline(arena, &after.drawing->edges[e]);
            FOR_EACH (point, kept) {
                const Point back = point_subtract(*point, shift);
                EXPECT(checker_distance(old, (Box){back, back}) < 1.5, source);
            }
        }
    }
}
