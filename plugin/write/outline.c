#include "write/outline.h"

#include "caption.h"
#include "frame.h"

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

static pointf meet_shape(node_t *node, pointf end, pointf direction) {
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
            return end;
    }
    while (inside - outside > precision) {
        const double middle = (outside + inside) / 2;
        *(ND_shape(node)->fns->insidefn(&context, along(start, direction, middle)) ? &inside
                                                                                   : &outside) =
            middle;
    }
    return along(end, direction, outside);
}

pointf outline_meet(node_t *node, double border, pointf before, pointf end) {
    const double length = hypot(end.x - before.x, end.y - before.y);
    if (length == 0 || !ND_shape(node)->fns->insidefn)
        return end;
    const pointf direction = {(end.x - before.x) / length, (end.y - before.y) / length};
    const Rankdir frame = frame_of(agraphof(node));
    const Point start =
        frame_from_layout(frame, (pointf){end.x - ND_coord(node).x, end.y - ND_coord(node).y});
    const Point heading = frame_from_layout(frame, direction);
    const Box box = box_around(xy(0, 0), xy(ND_lw(node) + ND_rw(node), ND_ht(node)));
    const double to_box = distance_to_box(start, heading, box_grown(box, border));
    const pointf tip =
        meet_shape(node, along(end, direction, isinf(to_box) ? 0 : fmax(0, to_box)), direction);
    const double to_caption = fmax(0, distance_to_box(start, heading, caption_box(node)));
    return to_caption < hypot(tip.x - end.x, tip.y - end.y) ? along(end, direction, to_caption)
                                                            : tip;
}

pointf outline_meet_table(node_t *node, Size table, pointf before, pointf end) {
    const pointf centre = ND_coord(node);
    if (fabs(end.x - before.x) > fabs(end.y - before.y))
        end.x = fmax(centre.x - table.x / 2, fmin(end.x, centre.x + table.x / 2));
    else
        end.y = fmax(centre.y - table.y / 2, fmin(end.y, centre.y + table.y / 2));
    return end;
}
