/* Vectors, segments and cubic curves. */
#include "base/segments.h"
#include "support/expect.h"

#define EXPECT_EXACTLY(a, b) CU_ASSERT_DOUBLE_EQUAL(a, b, 1e-9)
#define EXPECT_AT(p, q) EXPECT_EXACTLY(point_distance(p, q), 0)

static Segment segment(double ax, double ay, double bx, double by) {
    return (Segment){xy(ax, ay), xy(bx, by)};
}

/* On a small grid, so that many points coincide or lie in line. */
static Point random_point(Random *random) {
    const int x = random_below(random, 12), y = random_below(random, 12);
    return xy(x, y);
}

TEST(a_direction_has_unit_length_unless_its_points_coincide) {
    EXPECT_AT(direction_between(xy(1, 1), xy(4, 5)), xy(0.6, 0.8));
    EXPECT_AT(direction_between(xy(1, 1), xy(1, 1)), xy(0, 0));
}

TEST(a_vector_turns_clockwise_and_to_the_positive_side_of_its_segment) {
    EXPECT_AT(vector_turned(xy(3, 0)), xy(0, 3));
    EXPECT_EXACTLY(segment_side(segment(0, 0, 3, 0), xy(7, 2)), 6);
    EXPECT_EXACTLY(segment_side(segment(0, 0, 3, 0), xy(7, -2)), -6);
}

TEST(a_border_runs_from_its_low_end_to_its_high_end) {
    const Box box = {xy(1, 2), xy(5, 9)};
    EXPECT_AT(box_border(box, SIDE_RIGHT).a, xy(5, 2));
    EXPECT_AT(box_border(box, SIDE_RIGHT).b, xy(5, 9));
    EXPECT_AT(box_border(box, SIDE_TOP).a, xy(1, 2));
    EXPECT_AT(box_border(box, SIDE_TOP).b, xy(5, 2));
}

TEST(segments_cross_only_between_their_ends) {
    CU_ASSERT(segments_cross(segment(0, 0, 4, 4), segment(0, 4, 4, 0)));
    CU_ASSERT_FALSE(segments_cross(segment(0, 0, 1, 1), segment(0, 4, 4, 0)));
    CU_ASSERT_FALSE(segments_cross(segment(0, 0, 4, 4), segment(1, 0, 5, 4)));
    CU_ASSERT_FALSE(segments_cross(segment(0, 0, 4, 4), segment(2, 2, 6, 6)));
}

TEST(a_polyline_that_crosses_at_its_corner_crosses_once) {
    const Segment line = segment(0, 0, 8, 0);
    CU_ASSERT_EQUAL(
        segments_cross(line, segment(3, -2, 4, 0)) + segments_cross(line, segment(4, 0, 3, 2)), 1);
}

TEST(the_distance_to_a_segment_is_to_its_nearest_point) {
    EXPECT_EXACTLY(segment_distance(segment(0, 0, 10, 0), xy(4, 3)), 3);
    EXPECT_EXACTLY(segment_distance(segment(0, 0, 10, 0), xy(13, 4)), 5);
    EXPECT_EXACTLY(segment_distance(segment(0, 0, 10, 0), xy(-3, -4)), 5);
    EXPECT_EXACTLY(segment_distance(segment(1, 1, 1, 1), xy(4, 5)), 5);
}

TEST(a_segment_enters_a_box_where_it_first_meets_it) {
    const Box box = {xy(2, 2), xy(6, 6)};
    EXPECT_EXACTLY(segment_entry(segment(0, 3, 8, 3), box), 0.25);
    EXPECT_EXACTLY(segment_entry(segment(10, 11, 0, 1), box), 0.5);
    EXPECT_EXACTLY(segment_entry(segment(3, 3, 9, 9), box), 0);
    CU_ASSERT(isinf(segment_entry(segment(0, 7, 8, 7), box)));
    CU_ASSERT(isinf(segment_entry(segment(0, 3, 1, 3), box)));
    CU_ASSERT(isinf(segment_entry(segment(0, 3, 3, 0), box)));
}

TEST(the_distance_from_a_segment_to_a_box_agrees_with_sampling) {
    enum { SAMPLES = 400 };
    FOR_SEEDS (500) {
        Random random = random_stream(seed, 0);
        Point at[4];
        for (int i = 0; i < COUNT_OF(at); i++)
            at[i] = random_point(&random);
        const Segment s = {at[0], at[1]};
        const Box box = box_spanning(at[2], at[3]);
        double least = INFINITY;
        for (int i = 0; i <= SAMPLES; i++) {
            const Point p = point_between(s.a, s.b, (double)i / SAMPLES);
            least = fmin(least, point_distance(p, box_nearest(box, p)));
        }
        EXPECT(fabs(segment_box_distance(s, box) - least) <= segment_length(s) / SAMPLES + 1e-9,
               text_of(arena, "seed %d", seed));
    }
}

TEST(the_rest_of_a_cubic_follows_the_whole) {
    const Point whole_curve[] = {xy(0, 0), xy(0, 8), xy(8, 8), xy(16, 0)};
    EXPECT_AT(cubic_point(whole_curve, 0), xy(0, 0));
    EXPECT_AT(cubic_point(whole_curve, 0.5), xy(5, 6));
    EXPECT_AT(cubic_point(whole_curve, 1), xy(16, 0));
    Point rest[4];
    memcpy(rest, whole_curve, sizeof rest);
    cubic_keep_from(rest, 0.25);
    for (int i = 0; i <= 4; i++)
        EXPECT_AT(cubic_point(rest, i / 4.0), cubic_point(whole_curve, 0.25 + 0.75 * i / 4));
}
