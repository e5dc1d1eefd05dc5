#include "write/outline.h"

#include "frame.h"

#include <math.h>
#include <string.h>

static pointf along(pointf start, pointf direction, double distance) {
    return (pointf){start.x + direction.x * distance, start.y + direction.y * distance};
}

pointf outline_meet(node_t *node, pointf before, pointf end) {
    enum { PROBES = 24 };
    const double length = hypot(end.x - before.x, end.y - before.y), precision = 0.05;
    if (length == 0 || !ND_shape(node)->fns->insidefn)
        return end;
    const pointf direction = {(end.x - before.x) / length, (end.y - before.y) / length};
    const pointf start = {end.x - ND_coord(node).x, end.y - ND_coord(node).y};
    const double depth =
        fabs(direction.x) * (ND_lw(node) + ND_rw(node)) + fabs(direction.y) * ND_ht(node);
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

pointf outline_meet_table(node_t *node, pointf before, pointf end) {
    const Size table = frame_label_size(frame_of(agraphof(node)), ND_label(node));
    const pointf centre = ND_coord(node);
    if (fabs(end.x - before.x) > fabs(end.y - before.y))
        end.x = fmax(centre.x - table.x / 2, fmin(end.x, centre.x + table.x / 2));
    else
        end.y = fmax(centre.y - table.y / 2, fmin(end.y, centre.y + table.y / 2));
    return end;
}
