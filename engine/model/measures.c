#include "model/measures.h"

typedef struct {
    Point a, b;
    int edge;
} Segment;

/* The point at `t` on the cubic with four control points, by de Casteljau's construction. */
static Point cubic_point(const Point *p, double t) {
    const Point first = point_between(p[0], p[1], t), middle = point_between(p[1], p[2], t);
    const Point last = point_between(p[2], p[3], t);
    return point_between(point_between(first, middle, t), point_between(middle, last, t), t);
}

Path measures_polyline(Arena *arena, const EdgeDrawing *edge) {
    enum { PIECES = 8 }; /* of each cubic: enough to find the crossings of its gentle curve */
    if (!edge->curved)
        return edge->path;
    Path polyline = {0};
    for (const Point *p = edge->path.at; p + 3 < edge->path.at + edge->path.count; p += 3) {
        for (int i = 0; i <= PIECES; i++) {
            const double t = (double)i / PIECES;
            path_extend(arena, &polyline, cubic_point(p, t));
        }
    }
    return polyline;
}

/* Twice the area of the triangle, signed by the side of a to b on which p lies. */
static double turn(Point a, Point b, Point p) {
    return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

static bool straddles(Segment s, Segment t) {
    return turn(s.a, s.b, t.a) * turn(s.a, s.b, t.b) < -1e-9;
}

/* Sweeps from left to right, over the segments that the sweep line meets. */
static int64_t count_crossings(Arena *arena, const Segment *segments, int count) {
    int64_t *left = NEW(arena, int64_t, count), crossings = 0;
    for (int s = 0; s < count; s++)
        left[s] = (int64_t)floor(fmin(segments[s].a.x, segments[s].b.x));
    const int *order = order_by_key(arena, count, left);
    for (int i = 0; i < count; i++) {
        const Segment s = segments[order[i]];
        const Box box = box_spanning(s.a, s.b);
        for (int j = i + 1; j < count && (double)left[order[j]] <= box.high.x; j++) {
            const Segment *t = &segments[order[j]];
            if ((t->a.y > box.low.y || t->b.y > box.low.y) &&
                (t->a.y < box.high.y || t->b.y < box.high.y))
                crossings += s.edge != t->edge && straddles(s, *t) && straddles(*t, s);
        }
    }
    return crossings;
}

Measures measures_of(Arena *arena, const Problem *problem, const Drawing *drawing) {
    Arena *scratch = arena_child(arena);
    Measures measures = {0};
    LIST(Segment) segments = {0};
    for (int e = 0; e < problem->edge_count; e++) {
        const Path path = measures_polyline(scratch, &drawing->edges[e]);
        measures.bends += drawing->edges[e].curved ? 0 : max_int(0, path.count - 2);
        for (int i = 1; i < path.count; i++) {
            PUSH(scratch, segments, (Segment){path.at[i - 1], path.at[i], e});
            measures.length += point_distance(path.at[i - 1], path.at[i]);
        }
    }
    measures.crossings = count_crossings(scratch, segments.at, segments.count);
    arena_clear(scratch);
    return measures;
}
