#include "layered/order/prices.h"

#include "layered/order/costs.h"
#include "layered/order/separators.h"

#include <stdlib.h>

enum { LONGEST = 1 << 16 }; /* lengths are cut off here, so that no cost overflows */

/* A neighbour of the vertex on the move. */
typedef struct {
    int x, weight;
} Tether;

struct Pricer {
    Arena *arena;
    const ProperGraph *graph;
    const Dag *dag;
    Estimate *estimate;
    Gutters *gutters; /* NULL without a grid */
    bool cold;
    int drift; /* how far the nodes have moved from their first rows, on average */
    LIST(Tether) tethers;
    int goal_x;
    int *low, *high; /* by gap of a window */
};

Pricer *pricer_new(Arena *arena, const ProperGraph *graph, int widest) {
    Pricer *pricer = NEW(arena, Pricer, 1);
    *pricer = (Pricer){arena,
                       graph,
                       graph->dag,
                       estimate_new(arena, graph),
                       graph->dag->grid ? gutters_new(arena, graph) : NULL,
                       .low = NEW(arena, int, vector_padded(widest)),
                       .high = NEW(arena, int, vector_padded(widest))};
    return pricer;
}

void pricer_begin_pass(Pricer *pricer, bool cold) {
    const Dag *dag = pricer->dag;
    int64_t sum = 0, votes = 0;
    for (int v = 0; v < dag->problem->node_count; v++) {
        const Vertex *vertex = &dag->vertices.at[v];
        sum += pricer->graph->row[v] == NONE ? 0 : pricer->graph->row[v] - vertex->row;
        votes += vertex->rows.low == vertex->rows.high ? dag->problem->node_count : 1;
    }
    pricer->drift = dag->pitch * (int)lround((double)sum / (double)votes / dag->pitch);
    pricer->cold = cold;
    estimate_relax(pricer->estimate, 2);
    if (pricer->gutters)
        gutters_measure(pricer->gutters);
}

static int *vertex_x(const Pricer *pricer, int vertex) {
    return estimate_x(pricer->estimate, cell_make(CELL_VERTEX, vertex));
}

static void find_room(const Pricer *pricer, Places places, int reach) {
    estimate_room(pricer->estimate, places.row, places.window.first, places.window.count, reach,
                  pricer->low, pricer->high);
}

/* The cluster that each gap of a window lies in. */
static const int *find_clusters(const Pricer *pricer, Places places) {
    const Cell *cells = pricer->graph->ordering.rows[places.row].at;
    for (int gap = 0, cluster = ROOT_CLUSTER; gap < places.window.first + places.window.count;
         gap++) {
        if (gap > 0)
            cluster = cluster_after(pricer->dag->problem, cluster, cells[gap - 1]);
        if (gap >= places.window.first)
            pricer->low[gap - places.window.first] = cluster;
    }
    return pricer->low;
}

/* A dummy pays for running outside the span between its ends, and a little for being in line with
 * neither. Each of its rows bears a share. */
INLINE void price_detour(const Pricer *pricer, const Arc *arc, Places places) {
    const int a = *vertex_x(pricer, arc->end[UPPER]), b = *vertex_x(pricer, arc->end[LOWER]);
    const int rows = pricer->graph->row[arc->end[LOWER]] - pricer->graph->row[arc->end[UPPER]] - 1;
    const int rate = 3 * COST_COLUMN * 256 / COLUMN / rows, bend = COST_BENDS / rows;
    find_room(pricer, places, -COLUMN / 4);
    for (int block = 0; block < places.window.count; block += VECTOR) {
        const Vector low = VECTOR_AT(pricer->low + block), high = VECTOR_AT(pricer->high + block);
        const Vector right = low - max_int(a, b);
        const Vector left = min_int(a, b) - high;
        const Vector most = VECTOR_OF(LONGEST);
        Vector outside = (right & (right > 0)) + (left & (left > 0));
        vector_lower(&outside, &most);
        const Vector in_line = ((low <= a) & (high >= a)) | ((low <= b) & (high >= b));
        VECTOR_AT(places.cost + block) += (outside * rate >> 8) + (~in_line & bend);
    }
}

VECTORIZED void price_dummy(Pricer *pricer, int arc, Places places) {
    const Dag *dag = pricer->dag;
    const Arc *own = &dag->arcs.at[arc];
    if (dag->problem->cluster_count > 1) {
        const int *clusters = find_clusters(pricer, places);
        for (int i = 0; i < places.window.count; i++)
            places.cost[i] += arc_trespasses(dag, own, clusters[i]) ? cost_of_trespass(dag) : 0;
    }
    if (pricer->gutters)
        gutters_price(pricer->gutters, places, false);
    if (pricer->graph->row[own->end[UPPER]] != NONE && pricer->graph->row[own->end[LOWER]] != NONE)
        price_detour(pricer, own, places);
}

/* The vertex would like to stand at its neighbours' weighted mean. */
static void tether(Pricer *pricer, int vertex) {
    const Dag *dag = pricer->dag;
    int64_t sum = 0, weights = 0;
    pricer->tethers.count = 0;
    FOR_BUCKET (end, dag->incident, vertex) {
        const Tether tether = {*vertex_x(pricer, dag_neighbour(dag, end)),
                               clamp_int(dag->arcs.at[end / 2].weight, 1, 16)};
        if (pricer->graph->row[dag_neighbour(dag, end)] == NONE)
            continue;
        PUSH(pricer->arena, pricer->tethers, tether);
        sum += (int64_t)tether.weight * tether.x;
        weights += tether.weight;
    }
    pricer->goal_x = weights > 0 ? (int)(sum / weights) : *vertex_x(pricer, vertex);
}

/* The horizontal length of the arcs, and the width that the row would gain. */
INLINE void price_length(const Pricer *pricer, Places places) {
    const Vector most = VECTOR_OF(LONGEST), column = VECTOR_OF(COLUMN);
    find_room(pricer, places, COLUMN / 2);
    for (int block = 0; block < places.window.count; block += VECTOR) {
        const Vector low = VECTOR_AT(pricer->low + block), high = VECTOR_AT(pricer->high + block);
        Vector x = VECTOR_OF(pricer->goal_x), length = (low - high) & (low > high);
        vector_lower(&x, &high);
        x += (low - x) & (low > x);
        x -= length / 2;
        vector_lower(&length, &column);
        length /= 2;
        for (int t = 0; t < pricer->tethers.count; t++) {
            const Vector apart = x - pricer->tethers.at[t].x;
            length += ((apart ^ (apart < 0)) - (apart < 0)) * pricer->tethers.at[t].weight;
            vector_lower(&length, &most);
        }
        VECTOR_AT(places.cost + block) += length * COST_COLUMN / COLUMN;
    }
}

static void price_pairs(const Pricer *pricer, int vertex, Places places) {
    FOR_BUCKET (end, pricer->dag->paired, vertex) {
        const Pair pair = pricer->dag->pairs.at[end / 2];
        const int partner = proper_graph_index(pricer->graph, end % 2 ? pair.left : pair.right);
        for (int i = 0; i < places.window.count; i++) {
            const int beyond = places.window.first + i - partner;
            const bool swapped = pair.ordered && (beyond > 0) != (end % 2);
            places.cost[i] =
                min_int(COST_IMPOSSIBLE, places.cost[i] + (swapped ? COST_SWAPPED : 0) +
                                             COST_APART * (beyond > 0 ? beyond - 1 : -beyond));
        }
    }
}

/* A slight cost for each node nearby that would be out of input order, and for each rank that the
 * vertex would be away from its own. */
static void price_input_order(const Pricer *pricer, int vertex, Places places) {
    const Cell *cells = pricer->graph->ordering.rows[places.row].at;
    const int astray = abs(places.row - pricer->dag->vertices.at[vertex].row - pricer->drift);
    int *disorder = pricer->low, least = disorder[0] = 0;
    for (int i = 1; i < places.window.count; i++) {
        const Cell cell = cells[places.window.first + i - 1];
        const bool is_vertex = cell_kind(cell) == CELL_VERTEX;
        disorder[i] = disorder[i - 1] + (is_vertex ? sign_int(cell_id(cell) - vertex) : 0);
        least = min_int(least, disorder[i]);
    }
    for (int i = 0; i < places.window.count; i++)
        places.cost[i] +=
            min_int(disorder[i] - least, CROSSING / 8) + 2 * astray / pricer->dag->pitch;
}

static void forbid_other_clusters(const Pricer *pricer, int vertex, Places places) {
    const int *clusters = find_clusters(pricer, places);
    for (int i = 0; i < places.window.count; i++)
        if (clusters[i] != pricer->dag->vertices.at[vertex].cluster)
            places.cost[i] = COST_ILLEGAL;
}

VECTORIZED void price_vertex(Pricer *pricer, int vertex, Places *rows, int row_count) {
    tether(pricer, vertex);
    for (const Places *places = rows; places < rows + row_count; places++) {
        price_length(pricer, *places);
        price_pairs(pricer, vertex, *places);
        if (pricer->cold)
            price_input_order(pricer, vertex, *places);
        if (pricer->gutters)
            gutters_price(pricer->gutters, *places, !dag_is_turn(pricer->dag, vertex));
        if (pricer->dag->problem->cluster_count > 1)
            forbid_other_clusters(pricer, vertex, *places);
    }
}

/* The x in a gap that is nearest to `goal`. */
static int fitted_x(const Pricer *pricer, int row, int gap, int reach, int goal) {
    int low = 0, high = 0;
    estimate_room(pricer->estimate, row, gap, 1, reach, &low, &high);
    return low > high ? (low + high) / 2 : clamp_int(goal, low, high);
}

void pricer_place_vertex(Pricer *pricer, int vertex, int row, int gap) {
    *vertex_x(pricer, vertex) = fitted_x(pricer, row, gap, COLUMN / 2, pricer->goal_x);
}

void pricer_place_dummy(Pricer *pricer, const Step *step, int gap, bool first) {
    int *x = estimate_x(pricer->estimate, cell_make(CELL_DUMMY, step->arc));
    const int goal =
        first ? *vertex_x(pricer, pricer->dag->arcs.at[step->arc].end[step->level]) : *x;
    *x = fitted_x(pricer, step->row + level_step(step->level), gap, 0, goal);
}
