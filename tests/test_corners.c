/* Rounded corners: how large they are, how they are written, and that sketches survive them. */
#include "finish/corners.h"
#include "read/positions.h"
#include "support/expect.h"

#include <stdlib.h>

typedef struct {
    int count;
    Point at[4];
} Line;

/* The radii of edges that ask for 20 points and have arrowheads of 10, beside one node. */
static double **radii_of(Arena *arena, const Line *lines, int count, Box box) {
    Edge *edges = NEW(arena, Edge, count);
    const Node node = {.size = box_size(box)};
    const Problem problem = {
        .node_count = 1, .edge_count = count, .cluster_count = 1, .nodes = &node, .edges = edges};
    Drawing *drawing = drawing_new(arena, &problem);
    drawing->nodes[0].centre = box_centre(box);
    for (int e = 0; e < count; e++) {
        edges[e] = (Edge){.radius = 20, .end[HEAD].arrow = xy(7, 10)};
        for (int i = 0; i < lines[e].count; i++)
            PUSH(arena, drawing->edges[e].path, lines[e].at[i]);
    }
    drawing_measure(drawing, &problem);
    return corners_find_radii(arena, drawing, &problem);
}

static Box far_box(void) { return box_around(xy(500, 500), xy(10, 10)); }

TEST(a_corner_takes_at_most_half_a_segment_and_leaves_a_shaft) {
    const Line roomy = {3, {xy(0, 0), xy(0, 100), xy(100, 100)}};
    CU_ASSERT_EQUAL(radii_of(arena, &roomy, 1, far_box())[0][1], 20);
    const Line step = {4, {xy(0, 0), xy(0, 100), xy(16, 100), xy(16, 117)}};
    const double *radii = radii_of(arena, &step, 1, far_box())[0];
    CU_ASSERT(radii[0] == 0 && radii[1] == 8 && radii[2] == 17 - 10 - 3 && radii[3] == 0);
}

TEST(corners_of_one_trunk_get_one_radius) {
    const Line fan[] = {{4, {xy(0, 0), xy(0, 100), xy(10, 100), xy(10, 200)}},
                        {4, {xy(0, 0), xy(0, 100), xy(90, 100), xy(90, 200)}},
                        {4, {xy(0, 0), xy(0, 100), xy(-90, 100), xy(-90, 200)}}};
    double *const *radii = radii_of(arena, fan, COUNT_OF(fan), far_box());
    CU_ASSERT(radii[0][1] == 5 && radii[1][1] == 5 && radii[2][1] == 5 && radii[1][2] == 20);
}

TEST(an_arc_keeps_clear_of_a_box_or_a_tighter_corner_in_its_bend) {
    const double cut = 1 - sqrt(0.5); /* how far an arc of radius 1 cuts in along each axis */
    const Line lines[] = {{3, {xy(0, 0), xy(0, 100), xy(100, 100)}},
                          {3, {xy(4, 94), xy(4, 96), xy(100, 96)}}};
    const double past_box = radii_of(arena, lines, 1, (Box){xy(4, 50), xy(50, 96)})[0][1];
    CU_ASSERT(past_box > 4 && cut * past_box <= 2);
    CU_ASSERT(cut * radii_of(arena, lines, 2, far_box())[0][1] <= 2);
    const Line parallel[] = {lines[0], {3, {xy(4, 0), xy(4, 96), xy(100, 96)}}};
    CU_ASSERT_EQUAL(radii_of(arena, parallel, 2, far_box())[0][1], 20);
}

static const char *route_round(Arena *arena, const char *of_graph, const char *of_edge,
                               const char **messages) {
    return render(arena,
                  text_of(arena,
                          "digraph { mode=route %s node [shape=box] a [pos=\"27,18\"]"
                          "b [pos=\"127,118\"] a:e -> b:s [%s] }",
                          of_graph, of_edge),
                  "dot", messages);
}

TEST(the_radius_of_an_edge_wins_over_the_graphs_and_zero_is_sharp) {
    const char *messages = NULL;
    EXPECT_TEXT(route_round(arena, "radius=0", "", NULL), "127,18 127,18");
    EXPECT_TEXT(route_round(arena, "radius=20", "", NULL), "107,18 118,18 127,27 127,38");
    EXPECT_TEXT(route_round(arena, "radius=0", "radius=20", NULL), "107,18 118,18 127,27 127,38");
    EXPECT_TEXT(route_round(arena, "radius=20", "radius=0", NULL), "127,18 127,18");
    EXPECT_TEXT(route_round(arena, "radius=20", "radius=-1", &messages), "107,18 118,18");
    EXPECT_TEXT(messages, "radius=\"-1\"");
}

/* The positions of the edges in a -Tdot output, without line breaks. */
static const char *next_route(Arena *arena, const char **output) {
    const char *edge = strstr(*output, " -> ");
    if (!edge)
        return NULL;
    Text route = {.arena = arena};
    for (*output = strstr(edge, "pos=\"") + strlen("pos=\""); **output != '"'; ++*output)
        if (**output != '\\' && **output != '\n')
            text_add(&route, "%c", **output);
    return route.at;
}

static int count_right_angles(Arena *arena, const char *route) {
    Path points = {0};
    for (char *rest = NULL; *route; route = rest + strspn(rest, " ")) {
        const bool is_tip = *route == 'e' || *route == 's';
        const double x = strtod(route + (is_tip ? 2 : 0), &rest), y = strtod(rest + 1, &rest);
        if (!is_tip && (points.count == 0 || point_distance(LAST(points), xy(x, y)) > 0))
            PUSH(arena, points, xy(x, y));
    }
    int count = 0;
    for (const Point *p = points.at; p + 2 < points.at + points.count; p++)
        count += (p[0].x == p[1].x && p[1].y == p[2].y) || (p[0].y == p[1].y && p[1].x == p[2].x);
    return count;
}

/* Graphviz 14.1 rounds the right angles among the control points, so none may be left. */
TEST(rounded_routes_have_no_right_angle_and_read_back_as_the_sharp_ones) {
    static const char *const MODES[] = {"column", "layered splines=ortho", "uml effort=0",
                                        "free effort=0"};
    int bends = 0;
    FOR_SEEDS (16) {
        const char *source = sample_graph(arena, seed, 10, WITH_CYCLES | WITH_TRUNKS | WITH_RANKDIR,
                                          text_of(arena, "mode=%s", MODES[seed % COUNT_OF(MODES)]));
        const char *sharp = render(arena, with_attributes(arena, source, "radius=0"), "dot", NULL);
        const char *round = render(arena, with_attributes(arena, source, "radius=9"), "dot", NULL);
        for (const char *route; (route = next_route(arena, &round));) {
            const char *plain = next_route(arena, &sharp);
            const Path expected = position_of_edge(arena, plain, xy(0, 0)),
                       read = position_of_edge(arena, route, xy(0, 0));
            bends += count_right_angles(arena, plain);
            EXPECT(count_right_angles(arena, route) == 0, route);
            EXPECT(read.count > 1 && read.count == expected.count, route);
            for (int i = 0; i < min_int(read.count, expected.count); i++)
                EXPECT(point_distance(read.at[i], expected.at[i]) == 0, route);
        }
    }
    CU_ASSERT(bends > test_cases(16) / 2);
}

TEST(parallel_colours_have_a_tangent_even_at_a_sharp_corner) {
    const char *output = route_round(arena, "radius=0", "color=\"red:blue\"", NULL);
    const char *route = next_route(arena, &output);
    EXPECT(count_right_angles(arena, route) == 0 && strstr(route, "126.5,18 "), route);
}

TEST(a_sketch_with_sharp_corners_as_release_1_wrote_it_keeps_its_routes) {
    const Drawn drawn =
        DRAW(0, "digraph { sketch=true mode=uml node [shape=box height=0.5 width=0.75]"
                "a [pos=\"27,18\"] b [pos=\"27,78\"] c [pos=\"105,78\"]"
                "a -> b [pos=\"e,27,60 27,36 27,36 27,50 27,50\"]"
                "a -> c [pos=\"e,105,60 54,18 54,18 105,18 105,18 105,18 105,50 105,50\"]"
                "b -> c [pos=\"e,78,78 54,78 54,78 68,78 68,78\"] }");
    CU_ASSERT(drawn.problem->options.tidy_sketch);
    const Path path = drawn_path(drawn, "a", "c");
    CU_ASSERT_FATAL(path.count == 3);
    EXPECT_NEAR(path.at[1].x, drawn_at(drawn, "c").x);
    EXPECT_NEAR(path.at[1].y, drawn_at(drawn, "a").y);
}
