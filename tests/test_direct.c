/* The direct lines of the layered mode. */
#include "base/segments.h"
#include "direct/direct.h"
#include "support/places.h"

#include <stdlib.h>

#define DRAW_LAYERED(rules, statements) \
    DRAW_BOXES(rules, text_of(arena, "mode=layered %s", statements))

/* The edge a -> d cannot be straight, for b and c stand in its way. */
#define BLOCKED "a -> b -> c -> d [weight=9] a -> d"

static const double DEGREE = M_PI / 180;

static const EdgeDrawing *edge_of(Drawn drawn, const char *tail, const char *head) {
    return &drawn.drawing->edges[drawn_edge(drawn, tail, head)];
}

static Path line_of(Arena *arena, Drawn drawn, int edge) {
    return measures_polyline(arena, &drawn.drawing->edges[edge]);
}

static bool is_straight(const EdgeDrawing *edge) { return !edge->curved && edge->path.count == 2; }

static Segment axis_of(Drawn drawn, int edge) {
    const End *ends = drawn.problem->edges[edge].end;
    return (Segment){drawn.drawing->nodes[ends[TAIL].node].centre,
                     drawn.drawing->nodes[ends[HEAD].node].centre};
}

static bool runs_from_centre_to_centre(Drawn drawn, int e) {
    const EdgeDrawing *edge = &drawn.drawing->edges[e];
    return is_straight(edge) && segment_distance(axis_of(drawn, e), edge->path.at[0]) < 0.5 &&
           segment_distance(axis_of(drawn, e), edge->path.at[1]) < 0.5;
}

/* The signed angle by which a line turns at one of its inner points. */
static double turn_at(const Point *b) {
    const Point in = point_subtract(b[0], b[-1]), out = point_subtract(b[1], b[0]);
    return atan2(vector_cross(in, out), vector_dot(in, out));
}

/* Whether the edge is a curve whose cubics meet with one tangent. */
static bool is_smooth(const EdgeDrawing *edge) {
    for (int i = 3; edge->curved && i + 1 < edge->path.count; i += 3) {
        const Point *joint = &edge->path.at[i];
        if (point_distance(joint[-1], *joint) == 0 || point_distance(joint[1], *joint) == 0 ||
            fabs(turn_at(joint)) > DEGREE)
            return false;
    }
    return edge->curved;
}

/* The angle by which a line turns in all, to the left and to the right. */
static double total_turn(Path line) {
    double sum = 0;
    for (int i = 1; i + 1 < line.count; i++)
        sum += fabs(turn_at(&line.at[i]));
    return sum;
}

static bool turns_one_way(Path line) {
    double sum = 0;
    for (int i = 1; i + 1 < line.count; i++)
        sum += turn_at(&line.at[i]);
    return total_turn(line) - fabs(sum) < 2 * DEGREE;
}

static bool lines_cross(Path p, Path q) {
    for (int i = 1; i < p.count; i++)
        for (int j = 1; j < q.count; j++)
            if (segments_cross((Segment){p.at[i - 1], p.at[i]}, (Segment){q.at[j - 1], q.at[j]}))
                return true;
    return false;
}

/* So many nodes, each with an edge to z. */
static const char *fan_in(Arena *arena, int count) {
    Text text = {.arena = arena};
    for (int i = 0; i < count; i++)
        text_add(&text, "n%d -> z ", i);
    return text.at;
}

TEST(a_free_edge_is_one_straight_line_aimed_at_both_centres) {
    static const char *const GRAPHS[] = {"a -> b",
                                         "a -> {b c}",
                                         "a -> {b c d}",
                                         "a -> {b c} -> d",
                                         "rankdir=LR a -> {b c}",
                                         "node [shape=ellipse] a -> {b c} -> d",
                                         "{ rank=same a -> b }"};
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn = DRAW_LAYERED(0, GRAPHS[i]);
        for (int e = 0; e < drawn.problem->edge_count; e++)
            EXPECT(runs_from_centre_to_centre(drawn, e), drawn.source);
    }
}

TEST(a_free_edge_is_straight_over_several_ranks) {
    const Drawn drawn = DRAW_LAYERED(RULE_DOWNWARD, "a -> {b c} [minlen=3]");
    CU_ASSERT(runs_from_centre_to_centre(drawn, 0) && runs_from_centre_to_centre(drawn, 1));
}

TEST(a_blocked_edge_is_one_smooth_arc) {
    static const char *const GRAPHS[] = {BLOCKED, BLOCKED " b [width=2]", BLOCKED " rankdir=LR",
                                         BLOCKED " c [height=2]"};
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn = DRAW_LAYERED(RULE_DOWNWARD, GRAPHS[i]);
        const Path line = line_of(arena, drawn, drawn_edge(drawn, "a", "d"));
        EXPECT(is_smooth(edge_of(drawn, "a", "d")), drawn.source);
        EXPECT(drawn_path(drawn, "a", "d").count <= 3 * 3 + 1, drawn.source);
        EXPECT(turns_one_way(line) && total_turn(line) < 135 * DEGREE, drawn.source);
    }
}

/* A chain with bypasses from its first nodes to its last. Its links are the first edges. */
static Drawn draw_bypasses(Arena *arena) {
    return DRAW_LAYERED(RULE_DOWNWARD,
                        "a -> b -> c -> d -> e -> f -> g -> h -> i -> z [weight=9] {a b c} -> z");
}

enum { LINKS = 9 };

TEST(nested_bypasses_have_no_kink) {
    const Drawn drawn = draw_bypasses(arena);
    for (int e = LINKS; e < drawn.problem->edge_count; e++) {
        const Path line = line_of(arena, drawn, e);
        for (int i = 1; i + 1 < line.count; i++) {
            const double radius =
                point_distance(line.at[i - 1], line.at[i + 1]) / 2 / fabs(turn_at(&line.at[i]));
            EXPECT(radius > 40, drawn.source);
        }
    }
}

TEST(nested_bypasses_keep_apart_and_off_the_boxes_where_there_is_room) {
    const Drawn drawn = draw_bypasses(arena);
    for (int e = LINKS; e < drawn.problem->edge_count; e++) {
        const Path line = line_of(arena, drawn, e);
        const Point middle = path_middle(line);
        EXPECT(checker_distance(line, box_of(drawn, 'g')) > 14, drawn.source);
        for (int f = LINKS; f < drawn.problem->edge_count; f++)
            EXPECT(f == e || checker_distance(line_of(arena, drawn, f), (Box){middle, middle}) > 14,
                   drawn.source);
    }
}

TEST(a_label_does_not_tilt_the_lines_of_a_chain) {
    const Drawn drawn = DRAW_LAYERED(
        0, "node [shape=ellipse] edge [label=OK] b [width=2] d [width=2] a -> b -> c -> d -> e");
    for (int e = 0; e < drawn.problem->edge_count; e++)
        EXPECT(runs_from_centre_to_centre(drawn, e), drawn.source);
}

TEST(every_edge_of_a_sparse_graph_is_straight_or_smooth) {
    FOR_SEEDS (40) {
        const Drawn drawn = DRAW(RULE_DOWNWARD, sample_graph(arena, seed, 12, 0, "mode=layered"));
        for (int e = 0; e < drawn.problem->edge_count; e++)
            EXPECT(is_straight(&drawn.drawing->edges[e]) || is_smooth(&drawn.drawing->edges[e]),
                   drawn.source);
    }
}

TEST(arrowheads_at_a_node_stand_apart) {
    for (int count = 2; count <= 8; count++) {
        const Drawn drawn = DRAW_LAYERED(RULE_DOWNWARD, fan_in(arena, count));
        const double width = drawn.problem->edges[0].end[HEAD].arrow.x;
        for (int e = 0; e < count; e++)
            for (int f = 0; f < e; f++)
                EXPECT(point_distance(path_end(drawn.drawing->edges[e].path),
                                      path_end(drawn.drawing->edges[f].path)) >= width,
                       drawn.source);
    }
}

TEST(a_very_large_fan_gathers_into_one_arrowhead) {
    const Drawn drawn = DRAW_LAYERED(RULE_DOWNWARD, fan_in(arena, 30));
    const Point tip = path_end(drawn.drawing->edges[0].path);
    for (int e = 0; e < drawn.problem->edge_count; e++) {
        const Path path = drawn.drawing->edges[e].path;
        EXPECT_NEAR(point_distance(path_end(path), tip), 0);
        EXPECT_NEAR(path.at[path.count - 2].x, tip.x);
    }
}

TEST(the_direct_lines_of_a_tree_do_not_cross) {
    FOR_SEEDS (40) {
        Random random = random_stream(seed, 0);
        Text tree = {.arena = arena};
        for (int v = 1; v < 16; v++)
            text_add(&tree, "n%d -> n%d ", random_below(&random, v), v);
        const Drawn drawn = DRAW_LAYERED(RULE_DOWNWARD, tree.at);
        for (int e = 0; e < drawn.problem->edge_count; e++)
            for (int f = 0; f < e; f++)
                EXPECT(!lines_cross(line_of(arena, drawn, e), line_of(arena, drawn, f)), tree.at);
    }
}

TEST(direct_lines_with_a_common_end_do_not_cross_in_two_small_tangles) {
    static const char *const GRAPHS[] = {
        "a -> b c -> a b -> d e -> b f -> c e -> g f -> b e -> d",
        "a b -> c d -> e d -> c f -> e g -> h a -> h d -> f e -> h b -> f d -> h"};
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn = DRAW_LAYERED(RULE_DOWNWARD, GRAPHS[i]);
        const Edge *edges = drawn.problem->edges;
        for (int e = 0; e < drawn.problem->edge_count; e++)
            for (int f = 0; f < e; f++)
                if (edges_share_node(&edges[e], &edges[f]))
                    EXPECT(!lines_cross(line_of(arena, drawn, e), line_of(arena, drawn, f)),
                           GRAPHS[i]);
    }
}

TEST(parents_are_centred_over_slanted_edges) {
    const Drawn tree = DRAW_LAYERED(RULE_DOWNWARD, "a -> {b c} b -> {d e} c -> {f g h}");
    CU_ASSERT(is_midway(tree, 'a', 'b', 'c'));
    CU_ASSERT(is_midway(tree, 'b', 'd', 'e'));
    CU_ASSERT(is_midway(tree, 'c', 'f', 'h'));
    CU_ASSERT(is_midway(DRAW_LAYERED(RULE_DOWNWARD, "{a b c d} -> e"), 'e', 'a', 'd'));
}

/* Whether each edge has a mirror image in the upright line through a. */
static bool is_symmetric(Drawn drawn) {
    const double axis = centre_of(drawn, 'a').x;
    for (int e = 0; e < drawn.problem->edge_count; e++) {
        const Path own = drawn.drawing->edges[e].path;
        bool has_image = false;
        for (int f = 0; f < drawn.problem->edge_count && !has_image; f++) {
            const Path other = drawn.drawing->edges[f].path;
            has_image = other.count == own.count;
            for (int i = 0; i < own.count && has_image; i++)
                has_image =
                    point_distance(other.at[i], xy(2 * axis - own.at[i].x, own.at[i].y)) < 1.5;
        }
        if (!has_image)
            return false;
    }
    return true;
}

TEST(symmetric_graphs_have_symmetric_lines) {
    static const char *const GRAPHS[] = {"a -> {b c} -> d",
                                         "a -> {b c d} -> e",
                                         "a -> {b c} b -> {d e} c -> {f g}",
                                         "a -> {b c} b -> {d e} c -> {e f}",
                                         "a -> {b c} b -> d c -> e {d e} -> f",
                                         "a -> {b c} -> {d e} -> f"};
    for (int i = 0; i < COUNT_OF(GRAPHS); i++)
        EXPECT(is_symmetric(DRAW_LAYERED(RULE_DOWNWARD, GRAPHS[i])), GRAPHS[i]);
}

TEST(the_spine_is_one_upright_direct_line) {
    static const char *const GRAPHS[] = {"a -> b -> c -> d -> e -> f b -> x",
                                         "a -> x a -> b -> c -> d -> e",
                                         "a -> b -> c -> d -> e -> f {b c d} -> x"};
    for (int i = 0; i < COUNT_OF(GRAPHS); i++)
        EXPECT(is_straight_path(DRAW_LAYERED(RULE_DOWNWARD, GRAPHS[i]), "abcde"), GRAPHS[i]);
}

/* How far a line swings out from the upright through a; negative to the left. */
static double bulge_of(Arena *arena, Drawn drawn, int edge) {
    const Path line = line_of(arena, drawn, edge);
    double furthest = 0;
    for (int i = 0; i < line.count; i++)
        if (fabs(line.at[i].x - centre_of(drawn, 'a').x) > fabs(furthest))
            furthest = line.at[i].x - centre_of(drawn, 'a').x;
    return furthest;
}

static int compare_doubles(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

TEST(parallel_and_opposite_edges_are_even_arcs) {
    static const char *const GRAPHS[] = {"a -> b a -> b", "a -> b -> a", "a -> b a -> b a -> b",
                                         "a -> b -> a a -> b", "a -> b -> a -> b -> a"};
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn = DRAW_LAYERED(0, GRAPHS[i]);
        const int count = drawn.problem->edge_count;
        double *bulge = NEW(arena, double, count);
        for (int e = 0; e < count; e++) {
            const EdgeDrawing *edge = &drawn.drawing->edges[e];
            bulge[e] = bulge_of(arena, drawn, e);
            EXPECT(is_near(bulge[e], 0) ? is_straight(edge) : is_smooth(edge), GRAPHS[i]);
            EXPECT(turns_one_way(line_of(arena, drawn, e)), GRAPHS[i]);
        }
        qsort(bulge, (size_t)count, sizeof *bulge, compare_doubles);
        EXPECT(is_near(bulge[0], -bulge[count - 1]) && bulge[1] - bulge[0] > 10, GRAPHS[i]);
        for (int e = 2; e < count; e++)
            EXPECT(is_near(bulge[e] - bulge[e - 1], bulge[1] - bulge[0]), GRAPHS[i]);
    }
}

TEST(self_loops_are_round) {
    static const char *const GRAPHS[] = {"a -> a", "a -> a [label=again] a -> b",
                                         "a [shape=ellipse] a -> a", "rankdir=LR a -> a"};
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn = DRAW_LAYERED(0, GRAPHS[i]);
        const Path line = line_of(arena, drawn, drawn_edge(drawn, "a", "a"));
        EXPECT(is_smooth(edge_of(drawn, "a", "a")), GRAPHS[i]);
        EXPECT(turns_one_way(line) && total_turn(line) > 170 * DEGREE, GRAPHS[i]);
    }
}

TEST(a_label_stands_beside_its_edge_without_bending_it) {
    static const char *const GRAPHS[] = {
        "a -> b [label=\"some words\"]", "a -> b [label=yes] a -> c [label=no]",
        "edge [label=word] a -> {b c} -> d", "rankdir=LR edge [label=word] a -> {b c}",
        "a -> {b c} [headlabel=1 taillabel=2]"};
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn = DRAW_LAYERED(RULE_END_LABELS, GRAPHS[i]);
        for (int e = 0; e < drawn.problem->edge_count; e++)
            EXPECT(is_straight(&drawn.drawing->edges[e]), GRAPHS[i]);
    }
}

TEST(splines_line_false_and_polyline_draw_no_curve) {
    static const char *const VALUES[] = {"line", "false", "polyline"};
    for (int i = 0; i < COUNT_OF(VALUES); i++) {
        const Drawn net = DRAW_LAYERED(
            RULE_DOWNWARD,
            text_of(arena, "splines=%s node [shape=circle] {a b} -> {c d e} -> {f g}", VALUES[i]));
        for (int e = 0; e < net.problem->edge_count; e++)
            EXPECT(is_straight(&net.drawing->edges[e]), net.source);
        const Drawn blocked =
            DRAW_LAYERED(RULE_DOWNWARD, text_of(arena, "splines=%s " BLOCKED, VALUES[i]));
        const EdgeDrawing *edge = edge_of(blocked, "a", "d");
        EXPECT(!edge->curved && bends_of(edge->path) >= 1 && bends_of(edge->path) <= 2,
               blocked.source);
    }
}

TEST(splines_curved_spline_and_true_draw_curves) {
    static const char *const VALUES[] = {"curved", "spline", "true"};
    for (int i = 0; i < COUNT_OF(VALUES); i++) {
        const Drawn drawn =
            DRAW_LAYERED(RULE_DOWNWARD, text_of(arena, "splines=%s " BLOCKED, VALUES[i]));
        EXPECT(is_smooth(edge_of(drawn, "a", "d")) && is_straight(edge_of(drawn, "a", "b")),
               drawn.source);
    }
}

TEST(splines_ortho_keeps_right_angles) {
    const Drawn drawn = DRAW_LAYERED(RULES_OF_FLOW, "splines=ortho " BLOCKED " b -> {x y}");
    for (int e = 0; e < drawn.problem->edge_count; e++) {
        const Path path = drawn.drawing->edges[e].path;
        CU_ASSERT_FALSE(drawn.drawing->edges[e].curved);
        for (int i = 1; i < path.count; i++)
            CU_ASSERT(path.at[i - 1].x == path.at[i].x || path.at[i - 1].y == path.at[i].y);
    }
}

TEST(a_direct_line_ends_at_its_port) {
    const Drawn drawn = DRAW_LAYERED(0, "a:e -> b:n a:s -> c:w");
    const Path ab = drawn_path(drawn, "a", "b"), ac = drawn_path(drawn, "a", "c");
    EXPECT_NEAR(ab.at[0].x, box_of(drawn, 'a').high.x);
    EXPECT_NEAR(path_end(ab).y, box_of(drawn, 'b').low.y);
    EXPECT_NEAR(ac.at[0].y, box_of(drawn, 'a').high.y);
    EXPECT_NEAR(path_end(ac).x, box_of(drawn, 'c').low.x);

    const Drawn record =
        DRAW_LAYERED(0, "a [shape=record width=3 label=\"<l> 1|2|<r> 3\"] a:l -> b a:r -> c");
    CU_ASSERT(drawn_path(record, "a", "b").at[0].x < centre_of(record, 'a').x - 36);
    CU_ASSERT(drawn_path(record, "a", "c").at[0].x > centre_of(record, 'a').x + 36);
}

TEST(a_direct_line_curves_round_a_foreign_cluster) {
    const Drawn drawn =
        DRAW_LAYERED(RULE_DOWNWARD, "subgraph cluster { label=title margin=30 b c } " BLOCKED);
    const Path line = line_of(arena, drawn, drawn_edge(drawn, "a", "d"));
    CU_ASSERT(checker_distance(line, drawn.drawing->clusters[1].frame) > 1);
    CU_ASSERT(is_smooth(edge_of(drawn, "a", "d")));
}

TEST(a_direct_line_stops_at_the_frames_that_it_names) {
    const Drawn drawn = DRAW_LAYERED(
        RULE_FRAMES, "compound=true subgraph cluster1 { a b } subgraph cluster2 { c d } "
                     "a -> d [ltail=cluster1 lhead=cluster2]");
    const Path path = drawn_path(drawn, "a", "d");
    const End *ends = drawn.problem->edges[0].end;
    EXPECT_NEAR(path.at[0].y, drawn.drawing->clusters[ends[TAIL].frame].frame.high.y);
    EXPECT_NEAR(path_end(path).y, drawn.drawing->clusters[ends[HEAD].frame].frame.low.y);
}

TEST(direct_lines_keep_out_of_foreign_frames_among_nested_clusters) {
    DRAW_LAYERED(
        0, "subgraph cluster1 { subgraph cluster2 { subgraph cluster3 {} subgraph cluster4 {} "
           "subgraph cluster5 { a } subgraph cluster6 { b c } subgraph cluster7 { d e } } } "
           "e -> a f -> a b -> f g -> a a -> c a -> d [style=invis]");
    DRAW_LAYERED(
        0, "subgraph cluster1 { subgraph cluster2 { subgraph cluster3 { a [shape=point] b } "
           "subgraph cluster4 { c } subgraph cluster5 { d [shape=ellipse] e [shape=plain] f } } } "
           "subgraph cluster6 {} subgraph cluster7 { subgraph cluster8 { g } } "
           "g -> h i -> f i -> c b -> c i -> h j -> k l -> m e -> m [label=\"0..*\"] "
           "a -> m [minlen=2] { rank=min e h a }");
    DRAW_LAYERED(0, "subgraph cluster1 { subgraph cluster2 { subgraph cluster3 { a b } subgraph "
                    "cluster4 { c } } "
                    "subgraph cluster5 { d [shape=record] e [shape=ellipse] } } "
                    "e -> c c -> f:c a -> g:e c -> b:s f:w -> d g:sw -> c");
}

TEST(a_direct_line_to_a_corner_port_misses_the_title_of_its_cluster) {
    DRAW_LAYERED(0, "subgraph cluster1 { subgraph cluster2 { subgraph cluster3 {} } } "
                    "subgraph cluster4 { labelloc=b subgraph cluster5 {} "
                    "subgraph cluster6 { subgraph cluster7 {} subgraph cluster8 {} } "
                    "subgraph cluster9 { subgraph cluster10 { label=\"some words\" a } } } "
                    "b -> a:sw [headlabel=\"0..*\"]");
}

TEST(the_label_and_xlabel_of_a_level_line_stay_apart_on_a_narrow_page) {
    DRAW_LAYERED(0, "maxwidth=3 a -> b [label=\"some words\" xlabel=\"two\\nlines\"] "
                    "{ rank=same b c } { rank=min c a }");
}

TEST(curves_and_polylines_stay_within_maxwidth) {
    static const char *const VALUES[] = {"curved", "polyline"};
    for (int i = 0; i < COUNT_OF(VALUES); i++) {
        const char *wide =
            text_of(arena, "splines=%s " BLOCKED " b -> {e f g h i j} -> d", VALUES[i]);
        EXPECT(DRAW_LAYERED(0, wide).page.x > 4 * 72, wide);
        EXPECT(DRAW_LAYERED(0, text_of(arena, "maxwidth=4 %s", wide)).page.x <= 4 * 72, wide);
    }
}

TEST(curves_stay_within_maxheight) {
    const char *tall = "a -> b -> c -> d -> e -> f -> g -> h a -> c f -> h";
    CU_ASSERT(DRAW_LAYERED(0, tall).page.y > 5 * 72);
    CU_ASSERT(DRAW_LAYERED(0, text_of(arena, "maxheight=5 %s", tall)).page.y <= 5 * 72);
}

/* Reads so many pairs of numbers of the plain format, in points. */
static void read_points(const char *text, Point *points, int count) {
    for (int i = 0; i < 2 * count; i++) {
        char *rest = NULL;
        points[i / 2].on[i % 2] = 72 * strtod(text, &rest);
        text = rest;
    }
}

/* How far a point lies outside the outline of a node, on the ray from its centre. */
static double beyond_outline(Arena *arena, const char *plain, char node, bool is_diamond, Point p) {
    Point place[2]; /* the centre and the size */
    read_points(strstr(plain, text_of(arena, "node %c ", node)) + strlen("node a "), place, 2);
    const double x = 2 * (p.x - place[0].x) / place[1].x, y = 2 * (p.y - place[0].y) / place[1].y;
    return point_distance(p, place[0]) * (1 - 1 / (is_diamond ? fabs(x) + fabs(y) : hypot(x, y)));
}

TEST(written_splines_end_on_the_outlines_of_ellipses_and_diamonds) {
    for (int i = 0; i < 4; i++) {
        const bool is_diamond = i % 2;
        const char *source =
            text_of(arena,
                    "digraph { mode=layered splines=%s node [shape=%s] edge [dir=none] " BLOCKED
                    " b -> {e f g} e -> h e -> h c -> c }",
                    i < 2 ? "true" : "polyline", is_diamond ? "diamond" : "ellipse");
        const char *plain = render(arena, source, "plain", NULL);
        CU_ASSERT_EQUAL(count_text(plain, "\nedge "), 10);
        for (const char *line = plain; (line = strstr(line, "\nedge ")); line++) {
            const char *names = line + strlen("\nedge ");
            char *rest = NULL;
            const int count = (int)strtol(names + strlen("a b"), &rest, 10);
            Point *at = NEW(arena, Point, count);
            read_points(rest, at, count);
            const char *context = text_of(arena, "%.3s in %s", names, source);
            EXPECT(fabs(beyond_outline(arena, plain, names[0], is_diamond, at[0])) < 1.5, context);
            EXPECT(fabs(beyond_outline(arena, plain, names[2], is_diamond, at[count - 1])) < 1.5,
                   context);
        }
    }
}

/* Redraws the edge from a to d, whose path leaves the bottom of a flatly and passes beneath b. The
 * node c blocks the straight way. */
static int faults_of_flat_start(Arena *arena, const char *shape, double run) {
    const Problem *problem =
        DRAW(0, text_of(arena, "digraph { mode=layered node [shape=%s] a b c d a -> d }", shape))
            .problem;
    const Point centres[] = {xy(run, 20), xy(run - 72, 20), xy(run / 2, 105), xy(0, 180)};
    const Point corners[] = {xy(run, 38), xy(0, 58), xy(0, 162)};
    Drawing *drawing = drawing_new(arena, problem);
    for (int v = 0; v < COUNT_OF(centres); v++)
        drawing->nodes[v].centre = centres[v];
    for (int i = 0; i < COUNT_OF(corners); i++)
        path_extend(arena, &drawing->edges[0].path, corners[i]);
    drawing_measure(drawing, problem);
    direct_redraw(arena, drawing, problem, (Budget){1}, &(Diagnostics){.arena = arena});
    return checker_find_faults(arena, problem, drawing, 0).count;
}

TEST(a_line_that_passes_its_round_node_by_is_not_led_through_another) {
    CU_ASSERT_EQUAL(faults_of_flat_start(arena, "ellipse", 144), 0);
}

TEST(a_line_that_grazes_a_box_is_not_led_through_it) {
    CU_ASSERT_EQUAL(faults_of_flat_start(arena, "box", 2400), 0);
}
