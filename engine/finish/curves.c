#include "finish/curves.h"

static const double RADIUS = 8; /* in points, of a corner that has the room */
static const double ARC = 0.45; /* the controls of a quarter circle, as a share from its corner */

static void add_cubic(Arena *arena, Path *curve, Point first, Point second, Point end) {
    PUSH(arena, *curve, first);
    PUSH(arena, *curve, second);
    PUSH(arena, *curve, end);
}

static void add_line(Arena *arena, Path *curve, Point end) {
    const Point start = curve->at[curve->count - 1];
    if (point_distance(start, end) > 0)
        add_cubic(arena, curve, start, end, end);
}

static bool slants(Point a, Point b) { return a.x != b.x && a.y != b.y; }

static Point toward(Point from, Point to, double distance) {
    return point_between(from, to, distance / point_distance(from, to));
}

/* How much of the segment from corner i - 1 to corner i one rounded corner may take. */
static double spare_length(const Edge *edge, Path path, int i) {
    const double arrows = (i == 1 ? edge->end[TAIL].arrow.y : 0) +
                          (i == path.count - 1 ? edge->end[HEAD].arrow.y : 0);
    return fmax(0, point_distance(path.at[i - 1], path.at[i]) - arrows) / 2;
}

static Path smooth(Arena *arena, const Edge *edge, Path path) {
    Path curve = {0};
    PUSH(arena, curve, path.at[0]);
    for (int i = 1; i < path.count; i++) {
        const Point a = path.at[i - 1], b = path.at[i];
        const bool is_last = i == path.count - 1;
        if (slants(a, b) && i > 1 && !is_last) {
            add_cubic(arena, &curve, xy(a.x, (a.y + b.y) / 2), xy(b.x, (a.y + b.y) / 2), b);
        } else if (is_last || slants(a, b) || slants(b, path.at[i + 1])) {
            add_line(arena, &curve, b);
        } else {
            const double radius =
                fmin(RADIUS, fmin(spare_length(edge, path, i), spare_length(edge, path, i + 1)));
            const Point c = path.at[i + 1];
            add_line(arena, &curve, toward(b, a, radius));
            add_cubic(arena, &curve, toward(b, a, ARC * radius), toward(b, c, ARC * radius),
                      toward(b, c, radius));
        }
    }
    return curve;
}

void curves_smooth(Arena *arena, Drawing *drawing, const Problem *problem) {
    for (int e = 0; e < problem->edge_count; e++) {
        EdgeDrawing *edge = &drawing->edges[e];
        edge->curved = edge->path.count > 1;
        if (edge->curved)
            edge->path = smooth(arena, &problem->edges[e], edge->path);
    }
}
