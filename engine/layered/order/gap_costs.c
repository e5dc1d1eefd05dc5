#include "layered/order/gap_costs.h"

#include "layered/order/costs.h"
#include "layered/order/gutters.h"
#include "model/quality.h"

#include <stdlib.h>

enum {
    LONGEST = 1 << 16,   /* lengths are cut off here, so that no cost overflows */
    RATE_BITS = 8,       /* the fraction bits of a cost per unit of x */
    ROUNDS_PER_PASS = 2, /* of relaxing the estimate: one down and one up */
    DUMMY_SLACK =
        ESTIMATE_COLUMN / 4, /* how far the estimate may be off for a dummy to count as in line */
};

/* A neighbour of the vertex on the move. */
typedef struct {
    int x, weight;
} WeightedNeighbour;

struct GapCosts {
    Arena *arena;
    const ProperGraph *graph;
    const Dag *dag;
    Estimate *estimate;
    Gutters *gutters; /* NULL without a grid */
    int bend_cost;
    bool cold;
    int drift; /* how far the nodes have moved from their first rows, on average */
    LIST(WeightedNeighbour) neighbours;
    int goal_x;
    int lifted, lifted_row; /* the vertex on the move, if its arcs pay for detours meanwhile */
    int *low, *high;        /* by gap of a window */
};

GapCosts *gap_costs_new(Arena *arena, const ProperGraph *graph, Estimate *estimate, int widest) {
    GapCosts *costs = NEW(arena, GapCosts, 1);
    *costs = (GapCosts){arena,
                        graph,
                        graph->dag,
                        estimate,
                        graph->dag->grid ? gutters_new(arena, graph) : NULL,
                        graph->dag->brief->weights->order_bends,
                        .lifted = NONE,
                        .low = NEW(arena, int, vector_padded(widest)),
                        .high = NEW(arena, int, vector_padded(widest))};
    return costs;
}

GapCosts *gap_costs_fork(Arena *arena, const GapCosts *costs, int widest) {
    GapCosts *fork = CLONE(arena, GapCosts, costs, 1);
    fork->arena = arena;
    fork->neighbours.count = fork->neighbours.capacity = 0;
    fork->low = NEW(arena, int, vector_padded(widest));
    fork->high = NEW(arena, int, vector_padded(widest));
    return fork;
}

void gap_costs_begin_pass(GapCosts *costs, bool cold) {
    const Dag *dag = costs->dag;
    int64_t sum = 0, votes = 0;
    for (int v = 0; v < dag->problem->node_count; v++) {
        const Vertex *vertex = &dag->vertices.at[v];
        sum += costs->graph->row[v] == NONE ? 0 : costs->graph->row[v] - vertex->row;
        /* One node that cannot move outvotes all the others, and holds the drift near zero. */
        votes += vertex->rows.low == vertex->rows.high ? dag->problem->node_count : 1;
    }
    costs->drift = dag->pitch * (int)lround((double)sum / (double)votes / dag->pitch);
    costs->cold = cold;
    estimate_relax(costs->estimate, ROUNDS_PER_PASS);
    if (costs->gutters)
        gutters_measure(costs->gutters);
}

static int *vertex_x(const GapCosts *costs, int vertex) {
    return estimate_x(costs->estimate, cell_make(CELL_VERTEX, vertex));
}

static void find_room(const GapCosts *costs, CostWindow places, int reach) {
    estimate_room(costs->estimate, places.row, places.window.first, places.window.count, reach,
                  costs->low, costs->high);
}

/* The cluster that each gap of a window lies in. */
static const int *find_clusters(const GapCosts *costs, CostWindow places) {
    const Cell *cells = costs->graph->ordering.rows[places.row].at;
    for (int gap = 0, cluster = ROOT_CLUSTER; gap < places.window.first + places.window.count;
         gap++) {
        if (gap > 0)
            cluster = cluster_after(costs->dag->problem, cluster, cells[gap - 1]);
        if (gap >= places.window.first)
            costs->low[gap - places.window.first] = cluster;
    }
    return costs->low;
}

void gap_costs_lift_vertex(GapCosts *costs, int vertex, int row) {
    costs->lifted = costs->dag->brief->style.minds_detours ? vertex : NONE;
    costs->lifted_row = row;
}

/* The row of a vertex, or the one that it has just left; else NONE. */
static int known_row(const GapCosts *costs, int vertex) {
    const int row = costs->graph->row[vertex];
    return row == NONE && vertex == costs->lifted ? costs->lifted_row : row;
}

/* A dummy pays for running outside the span between its ends, and a little for being in line with
 * neither. Each of its rows bears a share. */
INLINE void add_detour_costs(const GapCosts *costs, const Arc *arc, CostWindow places) {
    const int a = *vertex_x(costs, arc->end[UPPER]), b = *vertex_x(costs, arc->end[LOWER]);
    const int rows =
        max_int(1, known_row(costs, arc->end[LOWER]) - known_row(costs, arc->end[UPPER]) - 1);
    const int rate = (costs->dag->detour_cost << RATE_BITS) / ESTIMATE_COLUMN / rows,
              bend = costs->bend_cost / rows;
    find_room(costs, places, -DUMMY_SLACK);
    for (int block = 0; block < places.window.count; block += VECTOR) {
        const Vector low = VECTOR_AT(costs->low + block), high = VECTOR_AT(costs->high + block);
        const Vector right = low - max_int(a, b);
        const Vector left = min_int(a, b) - high;
        const Vector most = VECTOR_OF(LONGEST);
        Vector outside = VECTOR_POSITIVE_PART(right) + VECTOR_POSITIVE_PART(left);
        vector_lower(&outside, &most);
        const Vector in_line = ((low <= a) & (high >= a)) | ((low <= b) & (high >= b));
        VECTOR_AT(places.cost + block) += (outside * rate >> RATE_BITS) + (~in_line & bend);
    }
}

VECTORIZED void gap_costs_add_for_dummy(GapCosts *costs, int arc, CostWindow places) {
    const Dag *dag = costs->dag;
    const Arc *own = &dag->arcs.at[arc];
    if (dag->problem->cluster_count > 1) {
        const int *clusters = find_clusters(costs, places);
        for (int i = 0; i < places.window.count; i++)
            places.cost[i] += dummy_trespasses(dag, own, clusters[i])
                                  ? cost_of_trespass(dag)
                                  : cost_of_lingering(dag, own, clusters[i]);
    }
    for (int i = 0; i < places.window.count && own->lean != 0; i++)
        places.cost[i] += abs(own->lean) * (own->lean > 0 ? i : places.window.count - 1 - i);
    if (costs->gutters)
        gutters_add_costs(costs->gutters, places, false);
    if (known_row(costs, own->end[UPPER]) != NONE && known_row(costs, own->end[LOWER]) != NONE)
        add_detour_costs(costs, own, places);
}

/* Lists the neighbours that are on the graph, and aims the vertex at their weighted mean. */
static void find_neighbours(GapCosts *costs, int vertex) {
    const Dag *dag = costs->dag;
    int64_t sum = 0, weights = 0;
    costs->neighbours.count = 0;
    FOR_BUCKET (end, dag->incident, vertex) {
        const WeightedNeighbour neighbour = {*vertex_x(costs, dag_neighbour(dag, end)),
                                             dag->arcs.at[end / 2].pull};
        if (costs->graph->row[dag_neighbour(dag, end)] == NONE)
            continue;
        PUSH(costs->arena, costs->neighbours, neighbour);
        sum += (int64_t)neighbour.weight * neighbour.x;
        weights += neighbour.weight;
    }
    costs->goal_x = weights > 0 ? (int)(sum / weights) : *vertex_x(costs, vertex);
}

/* The horizontal length of the arcs, the width that the row would gain, and the vertex's distance
 * from its peers. */
INLINE void add_length_costs(const GapCosts *costs, int vertex, CostWindow places) {
    const int reach = costs->dag->vertices.at[vertex].reach;
    const int straying = cost_of_straying(costs->graph, vertex, places.row);
    const Vector most = VECTOR_OF(LONGEST), column = VECTOR_OF(2 * reach);
    find_room(costs, places, reach);
    for (int block = 0; block < places.window.count; block += VECTOR) {
        const Vector low = VECTOR_AT(costs->low + block), high = VECTOR_AT(costs->high + block);
        /* The vertex stands as near its goal as the gap allows, or amid a gap that is too small. */
        Vector x = VECTOR_OF(costs->goal_x), shortfall = VECTOR_POSITIVE_PART(low - high);
        vector_lower(&x, &high);
        x += VECTOR_POSITIVE_PART(low - x);
        x -= shortfall / 2;
        vector_lower(&shortfall, &column);
        Vector length = shortfall / ORDER_WIDENING_DIVISOR;
        for (int n = 0; n < costs->neighbours.count; n++) {
            const WeightedNeighbour neighbour = costs->neighbours.at[n];
            length += VECTOR_ABS(x - neighbour.x) * neighbour.weight;
            vector_lower(&length, &most);
        }
        VECTOR_AT(places.cost + block) +=
            length * costs->dag->column_cost / ESTIMATE_COLUMN + straying;
    }
}

static void add_pair_costs(const GapCosts *costs, int vertex, CostWindow places) {
    FOR_BUCKET (end, costs->dag->paired, vertex) {
        const Pair pair = costs->dag->pairs.at[end / 2];
        const bool is_right = end % 2;
        const int partner = proper_graph_index(costs->graph, is_right ? pair.left : pair.right);
        for (int i = 0; i < places.window.count; i++) {
            const int beyond = places.window.first + i - partner;
            const int between = beyond > 0 ? beyond - 1 : -beyond;
            const bool swapped = pair.ordered && (beyond > 0) != is_right;
            const int cost = ORDER_PAIR_APART * between + (swapped ? ORDER_PAIR_SWAPPED : 0);
            places.cost[i] = min_int(COST_IMPOSSIBLE, places.cost[i] + cost);
        }
    }
}

/* A slight cost for each node nearby that would be out of input order, and for each rank that the
 * vertex would be away from its own. */
static void add_input_order_costs(const GapCosts *costs, int vertex, CostWindow places) {
    const Cell *cells = costs->graph->ordering.rows[places.row].at;
    const int astray = abs(places.row - costs->dag->vertices.at[vertex].row - costs->drift);
    int *disorder = costs->low, least = 0;
    disorder[0] = 0;
    for (int i = 1; i < places.window.count; i++) {
        const Cell cell = cells[places.window.first + i - 1];
        const bool is_vertex = cell_kind(cell) == CELL_VERTEX;
        disorder[i] = disorder[i - 1] + (is_vertex ? sign_int(cell_id(cell) - vertex) : 0);
        least = min_int(least, disorder[i]);
    }
    for (int i = 0; i < places.window.count; i++)
        places.cost[i] += min_int(ORDER_INVERSION * (disorder[i] - least), ORDER_INVERSIONS_MOST) +
                          ORDER_STRAY_RANK * astray / costs->dag->pitch;
}

static void forbid_other_clusters(const GapCosts *costs, int vertex, CostWindow places) {
    const int *clusters = find_clusters(costs, places);
    for (int i = 0; i < places.window.count; i++)
        if (clusters[i] != costs->dag->vertices.at[vertex].cluster)
            places.cost[i] = COST_ILLEGAL;
}

VECTORIZED void gap_costs_add_for_vertex(GapCosts *costs, int vertex, CostWindow *rows,
                                         int row_count) {
    find_neighbours(costs, vertex);
    for (const CostWindow *places = rows; places < rows + row_count; places++) {
        add_length_costs(costs, vertex, *places);
        add_pair_costs(costs, vertex, *places);
        if (costs->cold)
            add_input_order_costs(costs, vertex, *places);
        if (costs->gutters)
            gutters_add_costs(costs->gutters, *places, !dag_is_turn(costs->dag, vertex));
        if (costs->dag->problem->cluster_count > 1)
            forbid_other_clusters(costs, vertex, *places);
    }
}

/* The x in a gap that is nearest to `goal`. */
static int fitted_x(const GapCosts *costs, int row, int gap, int reach, int goal) {
    int low = 0, high = 0;
    estimate_room(costs->estimate, row, gap, 1, reach, &low, &high);
    return low > high ? (low + high) / 2 : clamp_int(goal, low, high);
}

void gap_costs_place_vertex(GapCosts *costs, int vertex, int row, int gap) {
    *vertex_x(costs, vertex) =
        fitted_x(costs, row, gap, costs->dag->vertices.at[vertex].reach, costs->goal_x);
}

void gap_costs_place_dummy(GapCosts *costs, const SweepStep *step, int gap, bool first) {
    int *x = estimate_x(costs->estimate, cell_make(CELL_DUMMY, step->arc));
    const int goal = first ? *vertex_x(costs, costs->dag->arcs.at[step->arc].end[step->level]) : *x;
    *x = fitted_x(costs, step->row + level_step(step->level), gap, 0, goal);
}
