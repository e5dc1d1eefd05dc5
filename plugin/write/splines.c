#include "write/splines.h"

#include "base/array.h"
#include "base/segments.h"

#include <string.h>

static const double ROUNDING = 0.01; /* in points */

static Point point_of(pointf p) { return xy(p.x, p.y); }

static bool is_straight_through(const pointf *cubic, pointf at) {
    const Segment chord = {point_of(cubic[0]), point_of(cubic[3])};
    return segment_distance(chord, point_of(at)) + segment_distance(chord, point_of(cubic[1])) +
               segment_distance(chord, point_of(cubic[2])) <
           ROUNDING;
}

static bool coincide(pointf a, pointf b) {
    return point_distance(point_of(a), point_of(b)) < ROUNDING;
}

/* The handles lie at the thirds, so that the line has a tangent at both ends. */
static void make_straight(pointf *cubic, pointf from, pointf to) {
    for (int i = 0; i <= 3; i++)
        cubic[i] = (pointf){from.x + (to.x - from.x) * i / 3, from.y + (to.y - from.y) * i / 3};
}

/* The first point of the piece that is to be cut, or NONE. */
static int find_piece(const bezier *curve, pointf at) {
    const int last = (int)curve->size - 1;
    if (coincide(at, curve->list[0]) || coincide(at, curve->list[last]))
        return NONE;
    for (int i = 0; i < last; i += 3)
        if (coincide(at, curve->list[i]) ||
            (is_straight_through(&curve->list[i], at) && !coincide(at, curve->list[i + 3])))
            return i;
    return NONE;
}

void splines_cut(edge_t *edge, pointf at) {
    const bezier whole = ED_spl(edge)->list[ED_spl(edge)->size - 1];
    const int piece = find_piece(&whole, at);
    if (piece == NONE)
        return;
    const GvCount rest = whole.size - (GvCount)piece;
    bezier *second = new_spline(edge, rest), *first = second - 1;
    memcpy(second->list, whole.list + piece, (size_t)rest * sizeof *whole.list);
    second->eflag = whole.eflag;
    second->ep = whole.ep;
    first->eflag = 0;
    first->size = (GvCount)piece + 1;
    if (coincide(at, whole.list[piece]))
        return;
    make_straight(second->list, at, second->list[3]);
    make_straight(first->list + piece, first->list[piece], at);
    first->size += 3;
}

void splines_copy(edge_t *edge, edge_t *original) {
    const splines *spline = ED_spl(original);
    for (const bezier *curve = spline->list; curve < spline->list + spline->size; curve++) {
        bezier *copy = new_spline(edge, curve->size);
        pointf *points = memcpy(copy->list, curve->list, (size_t)curve->size * sizeof *points);
        *copy = *curve;
        copy->list = points;
    }
}

void splines_reverse(edge_t *edge) {
    bezier *curve = ED_spl(edge)->list;
    const bezier before = *curve;
    curve->sflag = before.eflag;
    curve->eflag = before.sflag;
    curve->sp = before.ep;
    curve->ep = before.sp;
    for (pointf *low = curve->list, *high = low + curve->size - 1; low < high; low++, high--) {
        const pointf point = *low;
        *low = *high;
        *high = point;
    }
}
