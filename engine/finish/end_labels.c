#include "finish/end_labels.h"

#include "base/spatial_index.h"
#include "model/measures.h"
#include "model/quality.h"

enum {
    STEP = 4,       /* in points, between the places that are tried near the end */
    THINNING = 32,  /* the step grows by a point in this many, so a long edge has few places */
    MOST_NEAR = 64, /* a place near this many obstacles counts as occupied without a test */
};

/* A line from a to b, or the box that they span. */
typedef struct {
    Point a, b;
    bool is_line;
    int edge; /* that it is part of, or NONE */
} Obstacle;

typedef struct {
    Arena *arena;
    Drawing *drawing;
    const Problem *problem;
    SpatialIndex *spatial_index;
    LIST(Obstacle) obstacles; /* by box of the spatial index */
} Surroundings;

static void add(Surroundings *surroundings, Obstacle obstacle) {
    spatial_index_add(surroundings->spatial_index, box_spanning(obstacle.a, obstacle.b));
    PUSH(surroundings->arena, surroundings->obstacles, obstacle);
}

static void add_box(Surroundings *surroundings, Box box, int edge) {
    add(surroundings, (Obstacle){box.low, box.high, false, edge});
}

static void add_frame(Surroundings *surroundings, Box frame) {
    const Point corners[] = {frame.low, xy(frame.high.x, frame.low.y), frame.high,
                             xy(frame.low.x, frame.high.y)};
    for (int i = 0; i < COUNT_OF(corners); i++)
        add(surroundings, (Obstacle){corners[i], corners[(i + 1) % COUNT_OF(corners)], true, NONE});
}

static Path path_from(const Surroundings *surroundings, int e, EndIndex end) {
    Path path = path_copy(surroundings->arena,
                          measures_polyline(surroundings->arena, &surroundings->drawing->edges[e]));
    if (end == HEAD)
        path_reverse(&path);
    return path;
}

static void add_edge(Surroundings *surroundings, int e) {
    for (int end = TAIL; end <= HEAD; end++) {
        const Path path = path_from(surroundings, e, (EndIndex)end);
        const Size arrow = surroundings->problem->edges[e].end[end].arrow;
        for (int i = 1; i < path.count && end == TAIL; i++)
            add(surroundings, (Obstacle){path.at[i - 1], path.at[i], true, e});
        if (path.count < 2)
            continue;
        const Side side = heading_between(path.at[0], path.at[1]);
        add_box(surroundings,
                box_around(point_stepped(path.at[0], side, arrow.y / 2),
                           point_on(side_axis(side), arrow.y, fmax(0, arrow.x - LABEL_PAD))),
                e);
    }
}

static Surroundings survey(Arena *arena, Drawing *drawing, const Problem *problem) {
    const BoxList boxes = drawing_boxes(arena, drawing, problem);
    Surroundings surroundings = {
        arena, drawing, problem,
        .spatial_index = spatial_index_new(arena, drawing_bounds(drawing), boxes.count)};
    FOR_EACH (box, boxes)
        add_box(&surroundings, *box, NONE);
    for (int c = 1; c < problem->cluster_count; c++)
        add_frame(&surroundings, drawing->clusters[c].frame);
    for (int e = 0; e < problem->edge_count; e++)
        add_edge(&surroundings, e);
    return surroundings;
}

static Point normal_of(Point a, Point b) {
    const double length = point_distance(a, b);
    return xy((b.y - a.y) / length, (a.x - b.x) / length);
}

static bool meets(const Obstacle *obstacle, Box box) {
    if (box_gap(box_spanning(obstacle->a, obstacle->b), box) >= 0)
        return false;
    if (!obstacle->is_line || point_distance(obstacle->a, obstacle->b) == 0)
        return true;
    const Point normal = normal_of(obstacle->a, obstacle->b);
    const Point off = point_subtract(box_centre(box), obstacle->a);
    const Size size = box_size(box);
    return 2 * fabs(off.x * normal.x + off.y * normal.y) <
           size.x * fabs(normal.x) + size.y * fabs(normal.y);
}

/* Whether a label of edge `e` may move to `box` from `old`, where it stands now. */
static bool is_free(const Surroundings *surroundings, Box box, int e, Box old) {
    const Box page = drawing_bounds(surroundings->drawing), roomy = box_grown(box, LABEL_PAD + 2);
    const IntList near = spatial_index_find_some(surroundings->spatial_index, roomy, MOST_NEAR);
    FOR_EACH (index, near) {
        const Obstacle *obstacle = &surroundings->obstacles.at[*index];
        const bool is_itself = point_distance(obstacle->a, old.low) == 0 && !obstacle->is_line;
        const bool is_rival = obstacle->is_line && obstacle->edge != e;
        if (!is_itself && meets(obstacle, is_rival ? roomy : box_grown(box, LABEL_PAD - 1)))
            return false;
    }
    return near.count < MOST_NEAR && box_holds(page, box.low) && box_holds(page, box.high);
}

/* The centre of a label whose side or corner nearly touches `p`, on the side of `normal`. */
static Point centre_beside(Point p, Point normal, Size size) {
    for (int axis = X; axis <= Y; axis++)
        if (fabs(normal.on[axis]) > 0.01)
            p.on[axis] += copysign(size.on[axis] / 2 + LABEL_PAD, normal.on[axis]);
    return p;
}

static void move_to_end(Surroundings *surroundings, int e, EndIndex end) {
    const Size size = surroundings->problem->edges[e].label[end];
    const Path path = path_from(surroundings, e, end);
    Point *label = &surroundings->drawing->edges[e].label[end];
    double passed = 0, at = 0;
    for (int i = 1; i < path.count; i++) {
        const Point a = path.at[i - 1], b = path.at[i], tip = path.at[0];
        const double length = point_distance(a, b), now = point_distance(*label, tip);
        while (at < passed + length) {
            const Point p = point_between(a, b, (at - passed) / length);
            if (point_distance(p, tip) > now)
                return;
            for (int left = 0; left < 2; left++) {
                const Point centre =
                    centre_beside(p, left ? normal_of(b, a) : normal_of(a, b), size);
                if (point_distance(centre, tip) + LABEL_LEAST_GAIN < now &&
                    is_free(surroundings, box_around(centre, size), e, box_around(*label, size))) {
                    *label = centre;
                    add_box(surroundings, box_around(centre, size), NONE);
                    return;
                }
            }
            at += STEP + at / THINNING;
        }
        passed += length;
    }
}

void end_labels_move_to_ends(Arena *arena, Drawing *drawing, const Problem *problem) {
    IntList ends = {0};
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (!size_is_empty(problem->edges[end / 2].label[end % 2]))
            PUSH(arena, ends, end);
    if (ends.count == 0)
        return;
    Surroundings surroundings = survey(arena, drawing, problem);
    FOR_EACH (end, ends)
        move_to_end(&surroundings, *end / 2, (EndIndex)(*end % 2));
    drawing_measure(drawing, problem);
}
