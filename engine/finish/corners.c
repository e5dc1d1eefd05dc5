#include "finish/corners.h"

#include "base/segments.h"
#include "base/spatial_index.h"

enum {
    STRAIGHT_SHAFT = 3, /* in points, between an arrowhead and the nearest arc */
    SLOPE_RUN = 4,      /* a slope starts so many times its step before that */
    MOST_NEAR = 64,     /* the things in one bend that are looked at */
};

typedef struct {
    Point at;
    Point inward; /* along each axis, 1 or -1: the way to the centre of its arc */
    int spread;
    double least, *radius;
} Corner;

typedef LIST(Corner) Corners;

/* How much of the segment before point i of a path one corner may take. Graphviz shortens an
 * arrowhead that would take over nine tenths of its straight stretch. */
static double spare_length(const Edge *edge, Path path, int i) {
    const double length = point_distance(path.at[i - 1], path.at[i]);
    const double arrow = i == 1                ? edge->end[TAIL].arrow.y
                         : i == path.count - 1 ? edge->end[HEAD].arrow.y
                                               : 0;
    return fmin(length / 2,
                arrow > 0 ? length - fmax(arrow + STRAIGHT_SHAFT, arrow / 0.9) : length);
}

static void add_corners(Arena *arena, const Edge *edge, Path path, double *radii,
                        Corners *corners) {
    for (int i = 1; i + 1 < path.count; i++) {
        const Point before = point_subtract(path.at[i - 1], path.at[i]);
        const Point after = point_subtract(path.at[i + 1], path.at[i]);
        const double shorter = fmin(vector_length(before), vector_length(after));
        radii[i] =
            fmin(edge->radius, fmin(spare_length(edge, path, i), spare_length(edge, path, i + 1)));
        PUSH(arena, *corners,
             (Corner){path.at[i],
                      xy(copysign(1, before.x + after.x), copysign(1, before.y + after.y)),
                      edge->spread, edge->radius > 0 ? fmin(CORNER_LEAST_RADIUS, shorter / 2) : 0,
                      &radii[i]});
    }
}

/* How far a point lies inside a corner's bend along each axis. */
static Point depth_in(const Corner *corner, Point p) {
    return xy((p.x - corner->at.x) * corner->inward.x, (p.y - corner->at.y) * corner->inward.y);
}

/* The square between a corner and the centre of its arc. */
static Box bend_of(const Corner *corner) {
    const double reach = fmax(0, *corner->radius);
    return box_spanning(corner->at, point_along(corner->at, corner->inward, reach));
}

/* The largest radius at which the arc keeps half of the gap that the straight lines have from a
 * point so deep in the bend. The circle of radius r that touches both lines passes through (x, y)
 * when r = x + y + sqrt(2xy). */
static double radius_past(const Corner *corner, Point depth) {
    const double gap = fmin(depth.x, depth.y), kept = fmin(gap, (gap + corner->spread) / 2);
    const double x = depth.x - kept, y = depth.y - kept;
    return gap > 0 ? x + y + sqrt(2 * x * y) : INFINITY;
}

static void clear_boxes(Arena *arena, const Drawing *drawing, const Problem *problem,
                        Corners corners) {
    BoxList boxes = drawing_boxes(arena, drawing, problem);
    for (int c = 1; c < problem->cluster_count; c++)
        PUSH(arena, boxes, drawing->clusters[c].frame);
    SpatialIndex *index = spatial_index_new(arena, drawing_bounds(drawing), boxes.count);
    FOR_EACH (box, boxes)
        spatial_index_add(index, *box);
    FOR_EACH (corner, corners) {
        const IntList near = spatial_index_find_some(index, bend_of(corner), MOST_NEAR);
        FOR_EACH (b, near) {
            const Point low = depth_in(corner, boxes.at[*b].low),
                        high = depth_in(corner, boxes.at[*b].high);
            *corner->radius = fmin(
                *corner->radius, radius_past(corner, xy(fmin(low.x, high.x), fmin(low.y, high.y))));
        }
    }
}

/* An arc may be concentric with one that is nested in it, so the inner corners come first. */
static void clear_inner_corners(Arena *arena, const Drawing *drawing, Corners corners) {
    SpatialIndex *index = spatial_index_new(arena, drawing_bounds(drawing), corners.count);
    int64_t *key = NEW(arena, int64_t, corners.count);
    for (int i = 0; i < corners.count; i++) {
        const Point origin = depth_in(&corners.at[i], xy(0, 0));
        key[i] = llround(origin.x + origin.y);
        spatial_index_add(index, (Box){corners.at[i].at, corners.at[i].at});
    }
    const int *order = order_by_key(arena, corners.count, key);
    for (int i = 0; i < corners.count; i++) {
        const Corner *outer = &corners.at[order[i]];
        const IntList near = spatial_index_find_some(index, bend_of(outer), MOST_NEAR);
        FOR_EACH (k, near) {
            const Corner *inner = &corners.at[*k];
            const Point depth = depth_in(outer, inner->at);
            const double concentric = point_distance(inner->inward, outer->inward) == 0
                                          ? *inner->radius + fmin(depth.x, depth.y)
                                          : 0;
            *outer->radius = fmin(*outer->radius, fmax(concentric, radius_past(outer, depth)));
        }
    }
}

/* Gives the corners in one place the least of their radii. That is a multiple of half a point,
 * which Graphviz can print exactly. */
static void unify(Arena *arena, Corners corners) {
    int64_t *key = NEW(arena, int64_t, corners.count);
    for (int i = 0; i < corners.count; i++)
        key[i] = key_pair((int)lround(corners.at[i].at.x), (int)lround(corners.at[i].at.y));
    const int *order = order_by_key(arena, corners.count, key);
    for (int first = 0, end = 0; first < corners.count; first = end) {
        double least = INFINITY;
        for (; end < corners.count && key[order[end]] == key[order[first]]; end++)
            least = fmin(least, *corners.at[order[end]].radius);
        for (int i = first; i < end; i++)
            *corners.at[order[i]].radius = fmax(corners.at[order[i]].least, floor(2 * least) / 2);
    }
}

/* A stripe on the inside of an arc turns over if it lies further out than the radius. A step aside
 * that is too short for such arcs becomes a slope. */
static void ease_steps(const Edge *edge, Path path, double *radii) {
    for (int i = 1; i + 2 < path.count && edge->stripe_reach > 0; i++) {
        const double step = point_distance(path.at[i], path.at[i + 1]);
        const bool goes_on = heading_between(path.at[i - 1], path.at[i]) ==
                             heading_between(path.at[i + 1], path.at[i + 2]);
        const double room = fmin(spare_length(edge, path, i), spare_length(edge, path, i + 2));
        const double run = floor(2 * fmin(room, SLOPE_RUN * step)) / 2;
        if (goes_on && step / 2 <= edge->stripe_reach && run > step / 2) {
            radii[i] = radii[i + 1] = run;
            i++;
        }
    }
}

bool corners_start_slope(Path path, const double *radii, int corner) {
    return corner + 2 < path.count &&
           2 * radii[corner] > point_distance(path.at[corner], path.at[corner + 1]);
}

double **corners_find_radii(Arena *arena, const Drawing *drawing, const Problem *problem) {
    double **radii = NEW(arena, double *, problem->edge_count);
    Corners corners = {0};
    for (int e = 0; e < problem->edge_count; e++) {
        const Path path = drawing->edges[e].path;
        radii[e] = NEW(arena, double, path.count);
        if (problem->edges[e].lines == LINES_ORTHOGONAL)
            add_corners(arena, &problem->edges[e], path, radii[e], &corners);
    }
    if (corners.count == 0)
        return radii;
    clear_boxes(arena, drawing, problem, corners);
    unify(arena, corners);
    clear_inner_corners(arena, drawing, corners);
    unify(arena, corners);
    for (int e = 0; e < problem->edge_count; e++)
        if (problem->edges[e].lines == LINES_ORTHOGONAL)
            ease_steps(&problem->edges[e], drawing->edges[e].path, radii[e]);
    return radii;
}
