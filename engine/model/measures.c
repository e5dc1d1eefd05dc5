#include "model/measures.h"

#include "base/segments.h"
#include "model/clearances.h"

enum { PLAIN_SWERVE = 56 }; /* in points: out of a side, past a box and back in */

typedef LIST(int64_t) PlaceKeys;

typedef struct {
    Point a, b;
    int edge;
} EdgePiece;

Path measures_polyline(Arena *arena, const EdgeDrawing *edge) {
    /* A long cubic gets more pieces, since its chords would cut the corner by a label's gap. */
    enum { LEAST_PIECES = 8, MOST_PIECES = 64, LONGEST_PIECE = 32 };
    if (!edge->curved)
        return edge->path;
    Path polyline = {0};
    for (const Point *p = edge->path.at; p + 3 < edge->path.at + edge->path.count; p += 3) {
        const double length =
            point_distance(p[0], p[1]) + point_distance(p[1], p[2]) + point_distance(p[2], p[3]);
        const int pieces = (int)clamp(length / LONGEST_PIECE, LEAST_PIECES, MOST_PIECES);
        for (int i = 0; i <= pieces; i++)
            path_extend(arena, &polyline, cubic_point(p, (double)i / pieces));
    }
    return polyline;
}

static bool straddles(EdgePiece s, EdgePiece t) {
    const Segment line = {s.a, s.b};
    return segment_side(line, t.a) * segment_side(line, t.b) < -1e-9;
}

static int64_t place_key(Point p) { return key_pair((int)lround(p.x), (int)lround(p.y)); }

/* Counts the places that occur once, and those that occur more often. */
static void count_places(Arena *arena, PlaceKeys keys, int64_t *single, int64_t *shared) {
    const int *order = order_by_key(arena, keys.count, keys.at);
    for (int first = 0, end = 0; first < keys.count; first = end) {
        while (end < keys.count && keys.at[order[end]] == keys.at[order[first]])
            end++;
        ++*(end - first == 1 ? single : shared);
    }
}

static Axis longer_axis(const EdgePiece *segments, int count) {
    Box all = BOX_OF_NOTHING;
    for (int s = 0; s < count; s++)
        all = box_union(all, box_spanning(segments[s].a, segments[s].b));
    return box_size(all).x > box_size(all).y ? X : Y;
}

/* Sweeps along the drawing's longer axis, over the segments that the sweep line meets. */
static void count_crossings(Arena *arena, const EdgePiece *segments, int count,
                            Measures *measures) {
    enum { MOST_PLACES = 1000000 }; /* further crossings are taken to lie apart */
    const Axis along = longer_axis(segments, count), across = axis_across(along);
    int64_t *start = NEW(arena, int64_t, count);
    for (int s = 0; s < count; s++)
        start[s] = (int64_t)floor(fmin(segments[s].a.on[along], segments[s].b.on[along]));
    const int *order = order_by_key(arena, count, start);
    PlaceKeys places = {0};
    for (int i = 0; i < count; i++) {
        const EdgePiece s = segments[order[i]];
        const Box box = box_spanning(s.a, s.b);
        for (int j = i + 1; j < count && (double)start[order[j]] <= box.high.on[along]; j++) {
            const EdgePiece *t = &segments[order[j]];
            if (greater(t->a.on[across], t->b.on[across]) <= box.low.on[across] ||
                lesser(t->a.on[across], t->b.on[across]) >= box.high.on[across] ||
                s.edge == t->edge || !straddles(s, *t) || !straddles(*t, s))
                continue;
            const Segment other = {t->a, t->b};
            const double before = segment_side(other, s.a), after = segment_side(other, s.b);
            if (measures->crossings++ < MOST_PLACES)
                PUSH(arena, places, place_key(point_between(s.a, s.b, before / (before - after))));
        }
    }
    measures->seen_crossings = measures->crossings - places.count;
    count_places(arena, places, &measures->seen_crossings, &measures->seen_crossings);
}

/* The length that segments along an axis have in common with earlier ones on their line. */
static double shared_length(Arena *arena, const EdgePiece *segments, int count, Axis axis) {
    const Axis across = axis_across(axis);
    IntList parallel = {0};
    int64_t *key = NEW(arena, int64_t, count);
    for (int s = 0; s < count; s++) {
        const Box box = box_spanning(segments[s].a, segments[s].b);
        key[s] = place_key(xy(box.low.on[across], box.low.on[axis]));
        if (box.low.on[across] == box.high.on[across])
            PUSH(arena, parallel, s);
    }
    sort_by_key(arena, parallel.at, parallel.count, key);
    double shared = 0, line = NAN, end = 0;
    FOR_EACH (s, parallel) {
        const Box box = box_spanning(segments[*s].a, segments[*s].b);
        if (box.low.on[across] != line)
            end = -INFINITY;
        line = box.low.on[across];
        shared += fmax(0, fmin(end, box.high.on[axis]) - box.low.on[axis]);
        end = fmax(end, box.high.on[axis]);
    }
    return shared;
}

static bool is_jog(const Point *p) {
    const Point before = point_subtract(p[1], p[0]), after = point_subtract(p[3], p[2]);
    return point_distance(p[1], p[2]) < SHORTEST_STEP &&
           before.x * after.x + before.y * after.y > 0;
}

Measures measures_of(Arena *arena, const Problem *problem, const Drawing *drawing) {
    Arena *scratch = arena_child(arena);
    Measures measures = {0};
    LIST(EdgePiece) segments = {0};
    PlaceKeys corners = {0};
    for (int e = 0; e < problem->edge_count; e++) {
        const Path path = measures_polyline(scratch, &drawing->edges[e]);
        double length = 0;
        for (int i = 1; i < path.count; i++) {
            PUSH(scratch, segments, (EdgePiece){path.at[i - 1], path.at[i], e});
            const double piece = point_distance(path.at[i - 1], path.at[i]);
            measures.length += piece;
            length += piece;
        }
        for (int i = 1; i + 1 < path.count && !drawing->edges[e].curved; i++) {
            PUSH(scratch, corners, place_key(path.at[i]));
            measures.jogs += i + 2 < path.count && is_jog(&path.at[i - 1]);
        }
        if (path.count > 0) {
            const Size span = box_size(box_spanning(path.at[0], LAST(path)));
            measures.detour += fmax(0, length - span.x - span.y - PLAIN_SWERVE);
        }
    }
    int64_t junctions = 0;
    count_places(scratch, corners, &measures.corners, &junctions);
    measures.corners += junctions / 2;
    measures.bends = corners.count;
    measures.ink = measures.length - shared_length(scratch, segments.at, segments.count, X) -
                   shared_length(scratch, segments.at, segments.count, Y);
    count_crossings(scratch, segments.at, segments.count, &measures);
    arena_clear(scratch);
    return measures;
}
