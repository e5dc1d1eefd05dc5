#include "orthogonal/place/lattice_cost.h"

#include "model/quality.h"
#include "prepare/trunks.h"

#include <stdlib.h>

/* Ports lie on a finer lattice, with so many steps to a cell and to a node. */
enum { CELL_STEPS = 16, NODE_STEPS = 10 };

/* The best way to route an edge whose head lies in a given direction. */
typedef struct {
    double cost;
    Cell port[2]; /* by EndIndex: in fine steps from the middle of the cell */
} Course;

typedef struct {
    int tail, head;
    bool invisible;
    double per_cell[2];   /* by Axis */
    Course courses[3][3]; /* by the signs of the way from tail to head, each plus one */
    /* As the nodes stand now: */
    const Course *course;
    Cell from, to; /* in fine steps */
} Link;

typedef struct {
    Cell low, high;
} CellRange;

struct LatticeCost {
    const Problem *problem;
    const Cell *cells;
    LIST(Link) links;   /* the edges other than loops */
    bool *is_moved;     /* by node, all false between calls */
    CellRange *extents; /* by cluster */
    int64_t work;
};

static int sign_toward(Side side, const int way[2]) {
    return side_sign(side) * way[side_axis(side)];
}

/* The fewest bends of a route that sets out toward `first` and arrives heading for `last`. */
static int bends_between(Side first, Side last, const int way[2]) {
    const bool in_line = way[axis_across(side_axis(first))] == 0;
    if (first == last)
        return sign_toward(first, way) <= 0 ? 4 : in_line ? 0 : 2;
    if (first == side_opposite(last))
        return in_line ? 4 : 2;
    return sign_toward(first, way) > 0 && sign_toward(last, way) > 0 ? 1 : 3;
}

/* Between named ports, the nodes can often slide until a Z is straight. A U stays, and is long. */
static int bends_to_expect(const Edge *edge, Side out, Side in, const int way[2]) {
    const int bends = bends_between(out, side_opposite(in), way);
    if (bends != 2 || !(edge->end[TAIL].sides || edge->end[HEAD].sides))
        return bends;
    return out == in ? 3 : 1;
}

static bool may_use(const Edge *edge, EndIndex end, Side side) {
    if (edge->end[end].sides)
        return (edge->end[end].sides & side_bit(side)) != 0;
    return !edge->flows || side == side_facing(Y, end == TAIL);
}

/* An end without a named port counts as the middle of its node. */
static Cell port_on(const Problem *problem, const End *end, Side side) {
    if (!end->sides)
        return (Cell){0, 0};
    const Size size = problem->nodes[end->node].size;
    const Axis along = axis_across(side_axis(side));
    const Point at = point_on(side_axis(side), side_sign(side) / 2.0,
                              box_centre(end->area).on[along] / fmax(1, size.on[along]));
    return (Cell){(int)lround(NODE_STEPS * at.x), (int)lround(NODE_STEPS * at.y)};
}

/* Of the bends of an edge in a trunk, the first two are shared. */
static Course best_course(const Problem *problem, const Edge *edge, bool in_trunk,
                          const int way[2]) {
    Course best = {.cost = INFINITY};
    for (int i = 0; i < SIDE_COUNT * SIDE_COUNT; i++) {
        const Side out = (Side)(i / SIDE_COUNT), in = (Side)(i % SIDE_COUNT);
        const int bends = bends_to_expect(edge, out, in, way);
        const int shared = in_trunk ? min_int(bends, 2) : 0;
        const double cost = LATTICE_TRUNK_BEND * shared + LATTICE_BEND * (bends - shared);
        if (may_use(edge, TAIL, out) && may_use(edge, HEAD, in) && cost < best.cost)
            best = (Course){
                cost,
                {port_on(problem, &edge->end[TAIL], out), port_on(problem, &edge->end[HEAD], in)}};
    }
    best.cost += edge->flows && way[Y] <= 0 ? LATTICE_UPSTREAM : 0;
    return best;
}

/* The mean distance between neighbouring cells along each axis, scaled to a mean of one. */
static Size cell_proportions(const Problem *problem) {
    Size mean = xy(0, 0);
    for (int v = 0; v < problem->node_count; v++)
        mean = point_between(mean, problem->nodes[v].size, 1.0 / (v + 1));
    const double gap = problem->options.spacing.node + problem->options.spacing.rank + 1;
    const double unit = (mean.x + mean.y) / 2 + gap;
    return xy((mean.x + gap) / unit, (mean.y + gap) / unit);
}

LatticeCost *lattice_cost_new(Arena *arena, const Problem *problem, const Cell *cells) {
    LatticeCost *cost = NEW(arena, LatticeCost, 1);
    *cost = (LatticeCost){problem, cells, .is_moved = NEW(arena, bool, problem->node_count),
                          .extents = NEW(arena, CellRange, problem->cluster_count)};
    const int *trunk = trunks_find(arena, problem);
    const Size step = cell_proportions(problem);
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        if (edge_is_loop(edge))
            continue;
        const double weight = edge->invisible ? LATTICE_INVISIBLE_EDGE : 1;
        Link link = {
            edge->end[TAIL].node, edge->end[HEAD].node, edge->invisible,
            .per_cell = {weight * step.x, weight * (step.y + edge->flows * LATTICE_FLOW_ROW)}};
        for (int i = 0; i < 9 && !edge->invisible; i++)
            link.courses[i / 3][i % 3] =
                best_course(problem, edge, trunk[e] != NONE, (int[]){i / 3 - 1, i % 3 - 1});
        PUSH(arena, cost->links, link);
    }
    return cost;
}

/* Positive on one side of the line from a to b, negative on the other, and zero on it. */
static int turn(Cell a, Cell b, Cell c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static bool lies_between(Cell a, Cell b, Cell c) {
    return turn(a, b, c) == 0 && (c.x - a.x) * (c.x - b.x) + (c.y - a.y) * (c.y - b.y) < 0;
}

static bool cross(Cell a, Cell b, Cell c, Cell d) {
    return (int64_t)turn(a, b, c) * turn(a, b, d) < 0 && (int64_t)turn(c, d, a) * turn(c, d, b) < 0;
}

static void follow_nodes(Link *link, const Cell *cells) {
    const Cell a = cells[link->tail], b = cells[link->head];
    link->course = &link->courses[sign_int(b.x - a.x) + 1][sign_int(b.y - a.y) + 1];
    const Cell *port = link->course->port;
    link->from = (Cell){CELL_STEPS * a.x + port[TAIL].x, CELL_STEPS * a.y + port[TAIL].y};
    link->to = (Cell){CELL_STEPS * b.x + port[HEAD].x, CELL_STEPS * b.y + port[HEAD].y};
}

static bool has_moved(const LatticeCost *cost, const Link *link) {
    return cost->is_moved[link->tail] || cost->is_moved[link->head];
}

/* A crossing of two edges that have both moved counts for the later one. */
static double cost_of_link(LatticeCost *cost, const Link *link) {
    const Cell *cells = cost->cells, a = cells[link->tail], b = cells[link->head];
    const double sum = link->course->cost + (link->per_cell[X] * abs(link->to.x - link->from.x) +
                                             link->per_cell[Y] * abs(link->to.y - link->from.y)) /
                                                CELL_STEPS;
    if (link->invisible)
        return sum;
    int crossings = 0, blockers = 0;
    FOR_EACH (other, cost->links)
        crossings += cross(link->from, link->to, other->from, other->to) && !other->invisible &&
                     (other < link || !has_moved(cost, other));
    for (int v = 0; v < cost->problem->node_count; v++)
        blockers += lies_between(a, b, cells[v]);
    cost->work += cost->links.count + cost->problem->node_count;
    return sum + LATTICE_CROSSING * crossings + LATTICE_BLOCKED * blockers;
}

static CellRange joined(CellRange a, CellRange b) {
    return (CellRange){{min_int(a.low.x, b.low.x), min_int(a.low.y, b.low.y)},
                       {max_int(a.high.x, b.high.x), max_int(a.high.y, b.high.y)}};
}

static int shared_cells(CellRange a, CellRange b) {
    return max_int(0, min_int(a.high.x, b.high.x) - max_int(a.low.x, b.low.x) + 1) *
           max_int(0, min_int(a.high.y, b.high.y) - max_int(a.low.y, b.low.y) + 1);
}

static void measure_clusters(LatticeCost *cost) {
    const Problem *problem = cost->problem;
    for (int c = 0; c < problem->cluster_count; c++)
        cost->extents[c] = (CellRange){{INT32_MAX, INT32_MAX}, {0, 0}};
    for (int v = 0; v < problem->node_count; v++) {
        CellRange *extent = &cost->extents[problem->nodes[v].cluster];
        *extent = joined(*extent, (CellRange){cost->cells[v], cost->cells[v]});
    }
    for (int c = problem->cluster_count - 1; c > 0; c--) {
        CellRange *outer = &cost->extents[problem->clusters[c].parent];
        *outer = joined(*outer, cost->extents[c]);
    }
}

/* Whatever intrudes on a cluster makes two siblings overlap somewhere, so only those are compared.
 */
static double cost_of_clusters(LatticeCost *cost) {
    const Problem *problem = cost->problem;
    measure_clusters(cost);
    int extent = 0, intrusions = 0;
    for (int c = 0; c < problem->cluster_count; c++) {
        const CellRange own = cost->extents[c];
        const int parent = problem->clusters[c].parent;
        extent += own.high.x - own.low.x + own.high.y - own.low.y;
        for (int v = 0; v < problem->node_count && c != ROOT_CLUSTER; v++)
            if (problem->nodes[v].cluster == parent)
                intrusions += shared_cells(own, (CellRange){cost->cells[v], cost->cells[v]});
        for (int other = 1; other < c; other++)
            if (problem->clusters[other].parent == parent)
                intrusions += shared_cells(own, cost->extents[other]);
        cost->work += problem->node_count + c;
    }
    return LATTICE_EXTENT * extent + LATTICE_INTRUSION * intrusions;
}

double lattice_cost_around(LatticeCost *cost, IntList moved) {
    const Cell *cells = cost->cells;
    double sum = cost_of_clusters(cost);
    FOR_EACH (v, moved)
        cost->is_moved[*v] = true;
    FOR_EACH (link, cost->links)
        follow_nodes(link, cells);
    FOR_EACH (link, cost->links) {
        if (has_moved(cost, link))
            sum += cost_of_link(cost, link);
        else if (!link->invisible)
            FOR_EACH (v, moved)
                sum +=
                    LATTICE_BLOCKED * lies_between(cells[link->tail], cells[link->head], cells[*v]);
    }
    FOR_EACH (v, moved)
        cost->is_moved[*v] = false;
    cost->work += (int64_t)cost->links.count * (1 + moved.count);
    return sum;
}

int64_t lattice_cost_work(const LatticeCost *cost) { return cost->work; }
