#include "prepare/sketch.h"

#include "model/quality.h"

static IntList placed_in_order(Arena *arena, const Problem *problem, Axis axis) {
    IntList order = {0};
    int64_t *key = NEW(arena, int64_t, problem->node_count);
    for (int v = 0; v < problem->node_count; v++) {
        const Point place = point_rounded(problem->nodes[v].place);
        key[v] = key_pair((int)place.on[axis], (int)place.on[axis_across(axis)]);
        if (problem->nodes[v].placed)
            PUSH(arena, order, v);
    }
    sort_by_key(arena, order.at, order.count, key);
    return order;
}

SketchSteps sketch_steps_between_places(Arena *arena, const Problem *problem, Axis axis) {
    SketchSteps steps = {0};
    const IntList order = placed_in_order(arena, problem, axis);
    for (int i = 1; i < order.count; i++) {
        const int a = order.at[i - 1], b = order.at[i];
        PUSH(arena, steps,
             (SketchStep){
                 a, b,
                 (int)lround(problem->nodes[b].place.on[axis] - problem->nodes[a].place.on[axis])});
    }
    return steps;
}

SketchSteps sketch_steps(Arena *arena, const Problem *problem, Axis axis) {
    return problem->options.sketched ? sketch_steps_between_places(arena, problem, axis)
                                     : (SketchSteps){0};
}

void sketch_keep_order(Arena *arena, const Problem *problem, Axis axis, Separation *separation,
                       const int *variable, int64_t weight) {
    const SketchSteps steps = sketch_steps(arena, problem, axis);
    const int64_t distance_weight = problem->options.revises ? SKETCH_DISTANCE_WEIGHT : weight;
    FOR_EACH (step, steps) {
        const int a = variable[step->before], b = variable[step->after];
        if (a == b)
            continue;
        separation_prefer(separation, a, b, min_int(step->distance, SKETCH_STEP),
                          SKETCH_ORDER_WEIGHT);
        if (step->distance == 0 || problem->options.tidy_sketch)
            separation_pull(separation, a, b, step->distance,
                            step->distance == 0 ? SKETCH_ORDER_WEIGHT : distance_weight);
    }
}

/* Nodes this many points apart count as in line. In a tidy sketch that only covers the five digits
 * that Graphviz prints. In a rough one it grows with the node's size, up to a limit. */
static const double TIDY_TOLERANCE = 0.6, MOST_ROUGH_TOLERANCE = 18;

/* Gives one coordinate to each run of nodes that are nearly in line. */
static void snap(Arena *arena, const Problem *problem, Node *nodes, Axis axis) {
    const IntList order = placed_in_order(arena, problem, axis);
    const bool in_columns =
        axis == X && problem->options.mode < MODE_LAYERED && problem_has_strict_columns(problem);
    double first = -INFINITY;
    for (int i = 0; i < order.count; i++) {
        Node *node = &nodes[order.at[i]];
        const double rough =
            in_columns ? node->size.x * 2 / 3 : fmin(node->size.on[axis] / 3, MOST_ROUGH_TOLERANCE);
        const double tolerance = problem->options.tidy_sketch ? TIDY_TOLERANCE : rough;
        first = node->place.on[axis] - first > tolerance ? node->place.on[axis] : first;
        node->place.on[axis] = round(first);
    }
}

Problem *sketch_tidy_up(Arena *arena, const Problem *problem) {
    Problem *tidy = CLONE(arena, Problem, problem, 1);
    Node *nodes = CLONE(arena, Node, problem->nodes, problem->node_count);
    tidy->nodes = nodes;
    snap(arena, tidy, nodes, X);
    snap(arena, tidy, nodes, Y);
    const SketchSteps steps = sketch_steps(arena, tidy, X);
    FOR_EACH (step, steps)
        if (point_distance(nodes[step->before].place, nodes[step->after].place) == 0)
            nodes[step->after].placed = false;
    return tidy;
}

/* A place for the node at `end`, next to its neighbour: along the flow if the edge follows that,
 * and otherwise to the side. */
static Point place_beside(const Problem *problem, int end, Point neighbour) {
    const Edge *edge = &problem->edges[end / 2];
    const Size both = point_add(problem->nodes[edge->end[TAIL].node].size,
                                problem->nodes[edge->end[HEAD].node].size);
    const Axis axis = edge->flows || problem->options.mode < MODE_UML ? Y : X;
    return point_stepped(neighbour, side_facing(axis, end % 2 == HEAD),
                         both.on[axis] / 2 + problem->options.spacing.rank);
}

Point *sketch_complete(Arena *arena, const Problem *problem) {
    const Buckets ends = problem_ends_by_node(arena, problem);
    Point *places = NEW(arena, Point, problem->node_count), far = xy(0, 0);
    bool *known = NEW(arena, bool, problem->node_count);
    IntList queue = placed_in_order(arena, problem, X);
    for (int i = 0; i < queue.count; i++) {
        far = places[queue.at[i]] = problem->nodes[queue.at[i]].place;
        known[queue.at[i]] = true;
    }
    for (int i = 0, stray = 0; i < problem->node_count; i++) {
        if (i == queue.count) { /* a new component, right of all others */
            while (known[stray])
                stray++;
            far = places[stray] = point_stepped(
                far, SIDE_RIGHT, problem->nodes[stray].size.x + problem->options.spacing.node);
            known[stray] = true;
            PUSH(arena, queue, stray);
        }
        FOR_BUCKET (end, ends, queue.at[i]) {
            const int other = problem_end(problem, end ^ 1)->node;
            if (known[other])
                continue;
            places[other] = point_rounded(place_beside(problem, end ^ 1, places[queue.at[i]]));
            known[other] = true;
            PUSH(arena, queue, other);
        }
    }
    return places;
}

static bool is_at(Point p, Point place) {
    return fabs(p.x - place.x) < 1 && fabs(p.y - place.y) < 1;
}

bool sketch_is_unmoved(const Problem *problem, const Drawing *drawing) {
    bool is_unmoved = problem->options.revises;
    for (int v = 0; v < problem->node_count; v++)
        is_unmoved &=
            problem->nodes[v].placed && is_at(drawing->nodes[v].centre, problem->nodes[v].place);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const Edge *edge = &problem->edges[end / 2];
        const EdgeDrawing *drawn = &drawing->edges[end / 2];
        const TextPlace place = edge->label_place[end % 2];
        is_unmoved &= size_is_empty(edge->label[end % 2]) || drawn->repeats_label[end % 2] ||
                      (place.known && is_at(drawn->label[end % 2], place.centre));
    }
    return is_unmoved;
}

double sketch_distance(const Problem *problem, const Drawing *drawing) {
    Point shift = xy(0, 0);
    for (int v = 0, count = 0; v < problem->node_count; v++)
        if (problem->nodes[v].placed)
            shift = point_between(shift,
                                  point_subtract(drawing->nodes[v].centre, problem->nodes[v].place),
                                  1.0 / ++count);
    double sum = 0;
    for (int v = 0; v < problem->node_count; v++)
        if (problem->nodes[v].placed)
            sum +=
                point_distance(drawing->nodes[v].centre, point_add(problem->nodes[v].place, shift));
    return sum;
}
