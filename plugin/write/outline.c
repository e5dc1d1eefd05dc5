#include "write/outline.h"

#include "caption.h"
#include "frame.h"

#include "base/segments.h"
#include <math.h>
#include <string.h>

static pointf along(pointf start, pointf direction, double distance) {
    return (pointf){start.x + direction.x * distance, start.y + direction.y * distance};
}

/* How far a ray that runs along an axis goes from `start` until it meets a box. The result is
 * negative if it starts beyond that side, and infinite if it passes the box or slants. */
static double distance_to_box(Point start, Point direction, Box box) {
    const Axis axis = direction.x == 0 ? Y : X, across = axis_across(axis);
    const double rounding = 0.51; /* of a port on a corner, to whole points */
    if (direction.on[across] != 0 || start.on[across] < box.low.on[across] - rounding ||
        start.on[across] > box.high.on[across] + rounding)
        return INFINITY;
    return (box_side(box, side_facing(axis, direction.on[axis] < 0)) - start.on[axis]) *
           direction.on[axis];
}

/* How far a ray goes from `end`, on the node's box, until it meets the outline; or INFINITY. */
static double distance_to_shape(node_t *node, pointf end, pointf direction) {
    enum { PROBES = 24 };
    const double precision = 0.05;
    const pointf start = {end.x - ND_coord(node).x, end.y - ND_coord(node).y};
    /* The longest way that a ray of this direction can go within the box. */
    const double depth =
        1 / fmax(fabs(direction.x) / (ND_lw(node) + ND_rw(node)), fabs(direction.y) / ND_ht(node));
    inside_t context;
    memset(&context, 0, sizeof context);
    context.s.n = node;

    double outside = 0, inside = precision;
    while (!ND_shape(node)->fns->insidefn(&context, along(start, direction, inside))) {
        outside = inside;
        inside += depth / PROBES + precision;
        if (inside > depth)
            return INFINITY;
    }
    while (inside - outside > precision) {
        const double middle = (outside + inside) / 2;
        *(ND_shape(node)->fns->insidefn(&context, along(start, direction, middle)) ? &inside
                                                                                   : &outside) =
            middle;
    }
    return outside;
}

/* Likewise for a ray of any direction, but never negative. */
static double distance_to_table(Point start, Point direction, Box table) {
    const double rounding = 1.5; /* of a port on a corner, and of the margin, to whole points */
    const Size slack = xy(direction.x == 0 ? rounding : 0, direction.y == 0 ? rounding : 0);
    const double reach = point_distance(start, box_centre(table)) + vector_length(box_size(table));
    return reach *
           segment_entry((Segment){start, point_along(start, direction, reach)},
                         (Box){point_subtract(table.low, slack), point_add(table.high, slack)});
}

pointf outline_meet(node_t *node, const Table *table, double border, pointf before, pointf end) {
    const double length = hypot(end.x - before.x, end.y - before.y);
    if (length == 0 || !ND_shape(node)->fns->insidefn)
        return end;
    const pointf direction = {(end.x - before.x) / length, (end.y - before.y) / length};
    const Rankdir frame = frame_of(agraphof(node));
    const Point start =
        frame_from_layout(frame, (pointf){end.x - ND_coord(node).x, end.y - ND_coord(node).y});
    const Point heading = frame_from_layout(frame, direction);
    const double to_caption = table->exists
                                  ? distance_to_table(start, heading, table->paint)
                                  : fmax(0, distance_to_box(start, heading, caption_box(node)));
    const Box box = box_around(xy(0, 0), xy(ND_lw(node) + ND_rw(node), ND_ht(node)));
    const double to_box = distance_to_box(start, heading, box_grown(box, border));
    const double entry = isinf(to_box) ? 0 : fmax(0, to_box);
    const double to_shape =
        table->is_bare ? INFINITY
                       : entry + distance_to_shape(node, along(end, direction, entry), direction);
    const double to_paint = fmin(to_shape, to_caption);
    /* A slanted line that would pass the table turns a little toward it. */
    if (isinf(to_paint) && table->has_margin && heading.x != 0 && heading.y != 0) {
        const pointf corner = frame_to_layout(frame, box_nearest(table->paint, start));
        return (pointf){ND_coord(node).x + corner.x, ND_coord(node).y + corner.y};
    }
    return along(end, direction, isinf(to_paint) ? entry : to_paint);
}
