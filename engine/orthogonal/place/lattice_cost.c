#include "orthogonal/place/lattice_cost.h"

#include "base/vector.h"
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
    double cost;          /* of its length and bends, as the nodes stand now */
} Link;

/* Points by Axis and then by number, padded to whole vectors. */
typedef struct {
    int *on[2];
} Points;

typedef struct {
    Cell low, high;
} CellRange;

struct LatticeCost {
    const Problem *problem;
    const Cell *cells;
    LIST(Link) links; /* the edges other than loops */
    Buckets ends;     /* by node: 2 * link + EndIndex */
    Points nodes;     /* their cells */
    int *cluster;     /* by node; NONE in the padding */
    /* By EndIndex, the two ends of each link: in cells, and at its ports in fine steps. Those of an
     * invisible link stay at zero, where they meet nothing. */
    Points cell[2], port[2];
    int *is_priced;     /* by link, as a mask; all zero between calls */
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

static Points points_new(Arena *arena, int count) {
    return (Points){{NEW(arena, int, vector_padded(count)), NEW(arena, int, vector_padded(count))}};
}

static Cell points_get(Points points, int i) { return (Cell){points.on[X][i], points.on[Y][i]}; }

static void points_put(Points points, int i, Cell cell) {
    points.on[X][i] = cell.x;
    points.on[Y][i] = cell.y;
}

static void follow_nodes(LatticeCost *cost, int l) {
    Link *link = &cost->links.at[l];
    const Cell cell[2] = {cost->cells[link->tail], cost->cells[link->head]};
    const Course *course = &link->courses[sign_int(cell[HEAD].x - cell[TAIL].x) + 1]
                                         [sign_int(cell[HEAD].y - cell[TAIL].y) + 1];
    Cell port[2];
    for (int end = TAIL; end <= HEAD; end++) {
        port[end] = (Cell){CELL_STEPS * cell[end].x + course->port[end].x,
                           CELL_STEPS * cell[end].y + course->port[end].y};
        if (!link->invisible) {
            points_put(cost->cell[end], l, cell[end]);
            points_put(cost->port[end], l, port[end]);
        }
    }
    link->cost = course->cost + (link->per_cell[X] * abs(port[HEAD].x - port[TAIL].x) +
                                 link->per_cell[Y] * abs(port[HEAD].y - port[TAIL].y)) /
                                    CELL_STEPS;
}

void lattice_cost_follow(LatticeCost *cost, int node) {
    points_put(cost->nodes, node, cost->cells[node]);
    FOR_BUCKET (end, cost->ends, node)
        follow_nodes(cost, end / 2);
}

LatticeCost *lattice_cost_new(Arena *arena, const Problem *problem, const Cell *cells) {
    LatticeCost *cost = NEW(arena, LatticeCost, 1);
    *cost = (LatticeCost){problem, cells, .nodes = points_new(arena, problem->node_count),
                          .cluster = ints_filled(arena, vector_padded(problem->node_count), NONE),
                          .extents = NEW(arena, CellRange, problem->cluster_count)};
    const int *trunk = trunks_find(arena, problem);
    const Size step = cell_proportions(problem);
    IntList end_nodes = {0};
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
        PUSH(arena, end_nodes, link.tail);
        PUSH(arena, end_nodes, link.head);
    }
    cost->ends = buckets_by_key(arena, problem->node_count, end_nodes.at, end_nodes.count);
    cost->is_priced = NEW(arena, int, vector_padded(cost->links.count));
    for (int end = TAIL; end <= HEAD; end++) {
        cost->cell[end] = points_new(arena, cost->links.count);
        cost->port[end] = points_new(arena, cost->links.count);
    }
    for (int v = 0; v < problem->node_count; v++) {
        cost->cluster[v] = problem->nodes[v].cluster;
        lattice_cost_follow(cost, v);
    }
    return cost;
}

/* A vector of points. The tests below take these or cells, and give -1 in each lane where they
 * hold. */
typedef struct {
    Vector x, y;
} Lanes;

#define LANES_FROM(points, i) \
    ((Lanes){VECTOR_AT((points).on[X] + (i)), VECTOR_AT((points).on[Y] + (i))})

/* Positive where c is on one side of the line from a to b, negative on the other, and zero on it.
 */
#define TURN(a, b, c) (((b).x - (a).x) * ((c).y - (a).y) - ((b).y - (a).y) * ((c).x - (a).x))
#define HAVE_OPPOSITE_SIGNS(s, t) ((((s) ^ (t)) < 0) & ((s) != 0) & ((t) != 0))
#define LIES_BETWEEN(a, b, c) \
    ((TURN(a, b, c) == 0) & \
     (((c).x - (a).x) * ((c).x - (b).x) + ((c).y - (a).y) * ((c).y - (b).y) < 0))

INLINE int sum_of_lanes(const Vector *vector) {
    int sum = 0;
    for (int lane = 0; lane < VECTOR; lane++)
        sum += (*vector)[lane];
    return sum;
}

/* A crossing of two links that have both moved counts for the one that is priced first. */
INLINE double cost_of_link(LatticeCost *cost, int l) {
    const int n = cost->problem->node_count;
    cost->is_priced[l] = mask_if(true);
    if (cost->links.at[l].invisible)
        return cost->links.at[l].cost;
    Vector crossings = VECTOR_OF(0), blockers = VECTOR_OF(0);
    const Cell a = points_get(cost->port[TAIL], l), b = points_get(cost->port[HEAD], l);
    for (int i = 0; i < cost->links.count; i += VECTOR) {
        const Lanes c = LANES_FROM(cost->port[TAIL], i), d = LANES_FROM(cost->port[HEAD], i);
        crossings -= HAVE_OPPOSITE_SIGNS(TURN(a, b, c), TURN(a, b, d)) &
                     HAVE_OPPOSITE_SIGNS(TURN(c, d, a), TURN(c, d, b)) &
                     ~VECTOR_AT(cost->is_priced + i);
    }
    const Cell tail = points_get(cost->cell[TAIL], l), head = points_get(cost->cell[HEAD], l);
    for (int v = 0; v < n; v += VECTOR) {
        const Lanes node = LANES_FROM(cost->nodes, v);
        blockers -= LIES_BETWEEN(tail, head, node) & (VECTOR_LANES + v < n);
    }
    cost->work += cost->links.count + n;
    return cost->links.at[l].cost + LATTICE_CROSSING * sum_of_lanes(&crossings) +
           LATTICE_BLOCKED * sum_of_lanes(&blockers);
}

/* The links that a node stands in the way of, apart from those that are priced. */
INLINE int count_blocked(const LatticeCost *cost, int v) {
    Vector blocked = VECTOR_OF(0);
    const Cell node = points_get(cost->nodes, v);
    for (int i = 0; i < cost->links.count; i += VECTOR) {
        const Lanes tail = LANES_FROM(cost->cell[TAIL], i), head = LANES_FROM(cost->cell[HEAD], i);
        blocked -= LIES_BETWEEN(tail, head, node) & ~VECTOR_AT(cost->is_priced + i);
    }
    return sum_of_lanes(&blocked);
}

/* The nodes that belong right into `cluster`, and stand within a range. */
INLINE int count_members_within(const LatticeCost *cost, int cluster, CellRange range) {
    Vector members = VECTOR_OF(0);
    for (int v = 0; v < cost->problem->node_count; v += VECTOR) {
        const Lanes node = LANES_FROM(cost->nodes, v);
        members -= (VECTOR_AT(cost->cluster + v) == cluster) & (node.x >= range.low.x) &
                   (node.x <= range.high.x) & (node.y >= range.low.y) & (node.y <= range.high.y);
    }
    return sum_of_lanes(&members);
}

static CellRange joined(CellRange a, CellRange b) {
    return (CellRange){{min_int(a.low.x, b.low.x), min_int(a.low.y, b.low.y)},
                       {max_int(a.high.x, b.high.x), max_int(a.high.y, b.high.y)}};
}

static int shared_cells(CellRange a, CellRange b) {
    return max_int(0, min_int(a.high.x, b.high.x) - max_int(a.low.x, b.low.x) + 1) *
           max_int(0, min_int(a.high.y, b.high.y) - max_int(a.low.y, b.low.y) + 1);
}

/* The nodes of a cluster mostly follow each other, so its extent is kept at hand while they do. */
INLINE void measure_clusters(LatticeCost *cost) {
    const Problem *problem = cost->problem;
    for (int c = 0; c < problem->cluster_count; c++)
        cost->extents[c] = (CellRange){{INT32_MAX, INT32_MAX}, {0, 0}};
    for (int v = 0; v < problem->node_count;) {
        const int c = cost->cluster[v];
        CellRange extent = cost->extents[c];
        for (; v < problem->node_count && cost->cluster[v] == c; v++)
            extent = joined(extent, (CellRange){cost->cells[v], cost->cells[v]});
        cost->extents[c] = extent;
    }
    for (int c = problem->cluster_count - 1; c > 0; c--) {
        CellRange *outer = &cost->extents[problem->clusters[c].parent];
        *outer = joined(*outer, cost->extents[c]);
    }
}

/* Whatever intrudes on a cluster makes two siblings overlap somewhere, so only those are compared.
 */
INLINE double cost_of_clusters(LatticeCost *cost) {
    const Problem *problem = cost->problem;
    measure_clusters(cost);
    int extent = 0, intrusions = 0;
    for (int c = 0; c < problem->cluster_count; c++) {
        const CellRange own = cost->extents[c];
        const int parent = problem->clusters[c].parent;
        extent += own.high.x - own.low.x + own.high.y - own.low.y;
        if (c != ROOT_CLUSTER)
            intrusions += count_members_within(cost, parent, own);
        for (int other = 1; other < c; other++)
            if (problem->clusters[other].parent == parent)
                intrusions += shared_cells(own, cost->extents[other]);
        cost->work += problem->node_count + c;
    }
    return LATTICE_EXTENT * extent + LATTICE_INTRUSION * intrusions;
}

VECTORIZED double lattice_cost_around(LatticeCost *cost, IntList moved) {
    double sum = cost_of_clusters(cost);
    FOR_EACH (v, moved)
        FOR_BUCKET (end, cost->ends, *v)
            if (!cost->is_priced[end / 2])
                sum += cost_of_link(cost, end / 2);
    FOR_EACH (v, moved)
        sum += LATTICE_BLOCKED * count_blocked(cost, *v);
    FOR_EACH (v, moved)
        FOR_BUCKET (end, cost->ends, *v)
            cost->is_priced[end / 2] = 0;
    cost->work += (int64_t)cost->links.count * (1 + moved.count);
    return sum;
}

int64_t lattice_cost_work(const LatticeCost *cost) { return cost->work; }
