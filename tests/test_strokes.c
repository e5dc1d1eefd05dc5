/* How lines are painted where they share a trunk, take a short step, or stand for two edges. */
#include "base/segments.h"
#include "support/expect.h"
#include "support/sketches.h"

static const char *const MODES[] = {"column", "uml", "free", "argument", "layered splines=ortho",
                                    "layered"};

/* An edge as Graphviz has it. */
typedef struct {
    LIST(Path) curves; /* their control points */
    bool has_arrow[2];
} Stroke;

typedef LIST(Stroke) Strokes;

static Strokes strokes_of(Arena *arena, const char *source) {
    Strokes strokes = {0};
    DRAW(0, source);
    graph_t *graph = agmemread(source);
    gvLayout(drawn_context(), graph, "column");
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        for (edge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            const bezier *first = ED_spl(edge)->list, *last = first + ED_spl(edge)->size - 1;
            Stroke stroke = {.has_arrow = {first->sflag, last->eflag}};
            for (const bezier *curve = first; curve <= last; curve++) {
                Path controls = {0};
                for (int i = 0; i < (int)curve->size; i++)
                    PUSH(arena, controls, xy(curve->list[i].x, curve->list[i].y));
                CU_ASSERT(curve == first ||
                          (!curve->sflag && !curve[-1].eflag &&
                           point_distance(controls.at[0], LAST(LAST(stroke.curves))) < 0.01));
                PUSH(arena, stroke.curves, controls);
            }
            PUSH(arena, strokes, stroke);
        }
    }
    gvFreeLayout(drawn_context(), graph);
    agclose(graph);
    return strokes;
}

/* A straight piece, and how far its curve has come before it. */
typedef struct {
    Segment segment;
    double travelled;
} Piece;

typedef LIST(Piece) Pieces;

static Pieces straight_pieces(Arena *arena, Strokes strokes) {
    enum { SAMPLES = 16 };
    Pieces pieces = {0};
    FOR_EACH (stroke, strokes) {
        FOR_EACH (curve, stroke->curves) {
            double travelled = 0;
            for (const Point *p = curve->at; p + 3 < curve->at + curve->count; p += 3) {
                if (fmin(fabs(p[0].x - p[3].x), fabs(p[0].y - p[3].y)) < 0.01)
                    PUSH(arena, pieces, (Piece){{p[0], p[3]}, travelled});
                for (int i = 0; i < SAMPLES; i++)
                    travelled += point_distance(cubic_point(p, (double)i / SAMPLES),
                                                cubic_point(p, (i + 1.0) / SAMPLES));
            }
        }
    }
    return pieces;
}

/* Counts the pairs of pieces that lie on each other, and expects their dashes to be in step. */
static int count_pieces_in_step(Arena *arena, const char *source) {
    const Pieces pieces = straight_pieces(arena, strokes_of(arena, source));
    enum { SHORTEST_DASH = 2 };
    int count = 0, out_of_step = 0;
    FOR_EACH (a, pieces) {
        const Point middle = point_between(a->segment.a, a->segment.b, 0.5);
        const Point heading = direction_between(a->segment.a, a->segment.b);
        FOR_EACH (b, pieces) {
            if (a == b || segment_length(a->segment) < SHORTEST_DASH ||
                segment_distance(b->segment, middle) > 0.01 ||
                fabs(vector_dot(heading, direction_between(b->segment.a, b->segment.b))) < 0.5)
                continue;
            count++;
            out_of_step += fabs(a->travelled + point_distance(a->segment.a, middle) - b->travelled -
                                point_distance(b->segment.a, middle)) > 0.1;
        }
    }
    EXPECT(out_of_step == 0, source);
    return count;
}

TEST(the_dashes_of_edges_on_one_trunk_are_in_step) {
    static const char *const BODIES[] = {"{a b c d e f g h} -> hub",
                                         "{a b wider_than_the_rest d} -> hub [samehead=1]",
                                         "hub -> {a b c d e}",
                                         "concentrate=true a -> b -> a",
                                         "{a b c} -> {x y z}",
                                         "rankdir=LR radius=0 {a b c d e} -> hub:w",
                                         "{a b c d e} -> hub [arrowhead=empty]"};
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        int shared = 0;
        for (int b = 0; b < COUNT_OF(BODIES); b++)
            shared += count_pieces_in_step(
                arena, text_of(arena, "digraph { mode=%s node [shape=box] edge [style=%s] %s }",
                               MODES[m], b % 2 ? "dotted" : "dashed", BODIES[b]));
        EXPECT(shared > 0 || strcmp(MODES[m], "layered") == 0, MODES[m]);
    }
}

TEST(a_line_is_cut_only_where_dashed_edges_join) {
    const Strokes strokes =
        strokes_of(arena, "digraph { {a b c d} -> hub; hub -> {w x y z} [style=dashed] }");
    FOR_EACH (stroke, strokes)
        CU_ASSERT_EQUAL(stroke->curves.count, 1);
}

TEST(dashed_lines_that_are_cut_or_joined_take_hops_and_stay_in_step) {
    const char *source = "digraph { concentrate=true node [shape=box] edge [style=dashed] "
                         "a -> {e f g h} b -> {e g h} c -> {f h e} d -> {e f h g} e -> i -> e }";
    const char *hopping = with_attributes(arena, source, "hops=true");
    CU_ASSERT(count_pieces_in_step(arena, hopping) > 0);
    const Strokes plain = strokes_of(arena, source), strokes = strokes_of(arena, hopping);
    int cut_with_hops = 0;
    for (int e = 0; e < strokes.count; e++) {
        const Stroke own = strokes.at[e];
        CU_ASSERT_EQUAL_FATAL(own.curves.count, plain.at[e].curves.count);
        for (int k = 0; k < own.curves.count && own.curves.count > 1; k++)
            cut_with_hops += own.curves.at[k].count > plain.at[e].curves.at[k].count;
    }
    CU_ASSERT(cut_with_hops > 0);
}

static const char STEP_OF_TWO[] =
    "digraph { mode=route node [shape=box] a [pos=\"0,0\"] b [pos=\"200,38\"] "
    "a:ne -> b:sw [color=\"black:red:black\"] }";

TEST(a_striped_edge_takes_a_short_step_as_a_slope) {
    const Path curve = strokes_of(arena, STEP_OF_TWO).at[0].curves.at[0];
    CU_ASSERT_DOUBLE_EQUAL(LAST(curve).y - curve.at[0].y, 2, 0.01);
    for (int i = 1; i < curve.count; i++)
        CU_ASSERT(curve.at[i].x - curve.at[i - 1].x > 2 * fabs(curve.at[i].y - curve.at[i - 1].y));
}

TEST(a_striped_edge_runs_straight_between_cells_that_are_nearly_level) {
    const Drawn drawn =
        DRAW(0, "graph { rankdir=LR node [shape=record] edge [color=\"black:red:black\"] "
                "a [label=\"<p>1|<q>2\" height=0.8] b [label=\"<p>1|<q>2\" height=0.9] a:p:e -- "
                "b:p:w a:q:e -- b:q:w }");
    CU_ASSERT(drawn.drawing->edges[0].path.count == 2 && drawn.drawing->edges[1].path.count == 2);
}

TEST(concentrate_joins_opposite_edges_into_one_line_with_two_heads) {
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        const char *source = text_of(
            arena, "digraph { mode=%s concentrate=true a -> b a -> b a -> c b -> a }", MODES[m]);
        const Stroke *at = strokes_of(arena, source).at;
        const int joined[] = {0, 1, 3};
        for (int i = 0; i < COUNT_OF(joined); i++) {
            const Stroke own = at[joined[i]];
            EXPECT(
                own.has_arrow[TAIL] && own.has_arrow[HEAD] &&
                    point_distance(joined[i] == 3 ? LAST(own.curves.at[0]) : own.curves.at[0].at[0],
                                   at[0].curves.at[0].at[0]) == 0,
                source);
        }
        /* Of the parallel edges, the engine draws only the one that the others follow. */
        const EdgeDrawing *edges = DRAW(0, source).drawing->edges;
        const Path line = edges[edges[0].path.count > 0 ? 0 : 1].path;
        EXPECT(!at[2].has_arrow[TAIL] && point_distance(edges[2].path.at[0], line.at[0]) > 3,
               source);
    }
}

TEST(opposite_edges_stay_apart_if_one_line_would_hide_something) {
    static const char *const OTHERS[] = {"label=back", "color=red", "arrowhead=dot", "headport=w"};
    for (int i = 0; i < COUNT_OF(OTHERS); i++) {
        const Strokes strokes = strokes_of(
            arena, text_of(arena, "digraph { concentrate=true a -> b b -> a [%s] }", OTHERS[i]));
        EXPECT(!strokes.at[0].has_arrow[TAIL] && !strokes.at[1].has_arrow[TAIL], OTHERS[i]);
    }
}

TEST(cut_lines_slopes_and_joined_edges_serve_as_a_sketch) {
    static const char *const SOURCES[] = {
        "digraph { {a b c d e} -> hub [style=dashed] }",
        "digraph { concentrate=true a -> {b c} -> a }",
        "digraph { mode=layered concentrate=true a -> {b c} -> a }",
        "digraph { node [shape=box] edge [color=\"black:red:black\"] a [width=1] b [width=1.05] "
        "a:se -> b:ne a:sw -> b:nw }"};
    for (int i = 0; i < COUNT_OF(SOURCES); i++) {
        const Drawn before = DRAW(0, SOURCES[i]), after = draw_after_edit(arena, SOURCES[i], "");
        EXPECT(after.problem->options.revises && !*after.messages &&
                   fabs(after.measures.length - before.measures.length) < 1,
               SOURCES[i]);
    }
    EXPECT(draw_after_edit(arena, STEP_OF_TWO, "").problem->edges[0].route.count == 4, STEP_OF_TWO);
}
