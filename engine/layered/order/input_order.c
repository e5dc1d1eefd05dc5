#include "layered/order/input_order.h"

enum { WORK_PER_ITEM = 64 }; /* arc ends compared, for each vertex and arc */

/* Whether the input has said on which side of something an arc or its ends must stand. */
static bool has_handedness(const Dag *dag, const Arc *arc) {
    const Problem *problem = dag->problem;
    const End *ends = problem->edges[arc->edge].end;
    return ends[TAIL].sides || ends[HEAD].sides || problem->nodes[ends[TAIL].node].ordered[TAIL] ||
           problem->nodes[ends[HEAD].node].ordered[HEAD];
}

static bool reads_backward(const Dag *dag, Ordering ordering) {
    FOR_EACH (arc, dag->arcs)
        if (has_handedness(dag, arc))
            return false;
    int lean = 0;
    for (const IntList *row = ordering.rows; row < ordering.rows + ordering.row_count; row++) {
        for (int i = 0, previous = NONE; i < row->count; i++) {
            if (!cell_is_node(dag, row->at[i]))
                continue;
            lean += previous == NONE ? 0 : sign_int(cell_id(row->at[i]) - previous);
            previous = cell_id(row->at[i]);
        }
    }
    return lean < 0 && dag->pairs.count == 0;
}

static Cell mirrored(Cell cell) {
    if (!cell_is_wall(cell))
        return cell;
    return cell_make(cell_kind(cell) == CELL_LEFT_WALL ? CELL_RIGHT_WALL : CELL_LEFT_WALL,
                     cell_id(cell));
}

static void mirror(Ordering ordering) {
    for (const IntList *row = ordering.rows; row < ordering.rows + ordering.row_count; row++) {
        for (int i = 0, j = row->count - 1; i <= j; i++, j--) {
            const Cell first = row->at[i];
            row->at[i] = mirrored(row->at[j]);
            row->at[j] = mirrored(first);
        }
    }
}

/* Vertices, or arcs. Each stands in the place that another had at the start. */
typedef struct {
    int *place;
    int *partner;    /* in the swap at work, or NONE */
    IntList matched; /* those that have a partner: one of each two */
} SwappedItems;

typedef struct {
    Arena *arena;
    const Dag *dag;
    int *row, *index; /* by vertex, as at the start */
    SwappedItems vertices, arcs;
    int64_t work_left;
} PeerSwapper;

static void match(Arena *arena, SwappedItems *items, int a, int b) {
    items->partner[a] = b;
    items->partner[b] = a;
    PUSH(arena, items->matched, a);
}

static void end_swap(SwappedItems *items, bool succeeds) {
    while (items->matched.count > 0) {
        const int a = POP(items->matched), b = items->partner[a], place = items->place[a];
        items->place[a] = succeeds ? items->place[b] : place;
        items->place[b] = succeeds ? place : items->place[b];
        items->partner[a] = items->partner[b] = NONE;
    }
}

static bool may_trade(const PeerSwapper *swapper, int a, int b) {
    const Dag *dag = swapper->dag;
    const Vertex *first = &dag->vertices.at[a], *second = &dag->vertices.at[b];
    return first->peer[0] != NONE && second->peer[0] != NONE &&
           dag->brief->peers[a] == dag->brief->peers[b] &&
           swapper->row[swapper->vertices.place[a]] == swapper->row[swapper->vertices.place[b]] &&
           first->cluster == second->cluster && first->leader == NONE && second->leader == NONE &&
           bucket_size(dag->incident, a) == bucket_size(dag->incident, b) &&
           bucket_size(dag->paired, a) + bucket_size(dag->paired, b) == 0;
}

static bool is_loose(const Dag *dag, int arc) {
    const Edge *edge = &dag->problem->edges[dag->arcs.at[arc].edge];
    return !has_handedness(dag, &dag->arcs.at[arc]) &&
           !dag_is_turn(dag, dag->arcs.at[arc].end[UPPER]) &&
           !dag_is_turn(dag, dag->arcs.at[arc].end[LOWER]) && !edge->invisible && !edge->straight &&
           edge->weight == 1 && !edge_stops_at_frame(edge);
}

/* The arc end at `other` that matches `end`: best one to the same vertex, or else to a peer of it.
 */
static int find_match(PeerSwapper *swapper, int end, int other) {
    const Dag *dag = swapper->dag;
    const int far = dag_neighbour(dag, end), *partner = swapper->vertices.partner;
    int found = NONE;
    FOR_BUCKET (candidate, dag->incident, other) {
        const int there = dag_neighbour(dag, candidate);
        swapper->work_left--;
        if (candidate % 2 != end % 2 || swapper->arcs.partner[candidate / 2] != NONE ||
            !is_loose(dag, candidate / 2))
            continue;
        if (there == (partner[far] == NONE ? far : partner[far]))
            return candidate;
        if (found == NONE && partner[far] == NONE && partner[there] == NONE &&
            may_trade(swapper, far, there))
            found = candidate;
    }
    return found;
}

static bool match_arcs(PeerSwapper *swapper, int vertex) {
    const Dag *dag = swapper->dag;
    const int other = swapper->vertices.partner[vertex];
    FOR_BUCKET (end, dag->incident, vertex) {
        if (other == vertex || swapper->arcs.partner[end / 2] != NONE)
            continue;
        const int twin = is_loose(dag, end / 2) && swapper->work_left > 0
                             ? find_match(swapper, end, other)
                             : NONE;
        if (twin == NONE)
            return false;
        match(swapper->arena, &swapper->arcs, end / 2, twin / 2);
        if (swapper->vertices.partner[dag_neighbour(dag, end)] == NONE)
            match(swapper->arena, &swapper->vertices, dag_neighbour(dag, end),
                  dag_neighbour(dag, twin));
    }
    return true;
}

/* An earlier node has found its place already, so a swap that would move one is not made. */
static void try_swap(PeerSwapper *swapper, int a, int b) {
    bool succeeds = may_trade(swapper, a, b);
    match(swapper->arena, &swapper->vertices, a, b);
    for (int i = 0; succeeds && i < swapper->vertices.matched.count; i++) {
        const int vertex = swapper->vertices.matched.at[i],
                  other = swapper->vertices.partner[vertex];
        succeeds = (vertex == other || min_int(vertex, other) >= a) && match_arcs(swapper, vertex);
    }
    end_swap(&swapper->vertices, succeeds);
    end_swap(&swapper->arcs, succeeds);
}

static SwappedItems items_new(Arena *arena, int count) {
    return (SwappedItems){ints_counting(arena, count), ints_filled(arena, count, NONE), {0}};
}

static int *invert(Arena *arena, const int *place, int count) {
    int *item = NEW(arena, int, count);
    for (int i = 0; i < count; i++)
        item[place[i]] = i;
    return item;
}

static void sort_peers(Arena *arena, const Dag *dag, Ordering ordering) {
    const int n = dag->vertices.count;
    PeerSwapper swapper = {arena,
                           dag,
                           NEW(arena, int, n),
                           NEW(arena, int, n),
                           items_new(arena, n),
                           items_new(arena, dag->arcs.count),
                           (int64_t)WORK_PER_ITEM * (n + dag->arcs.count)};
    for (int row = 0; row < ordering.row_count; row++) {
        for (int i = 0; i < ordering.rows[row].count; i++) {
            if (cell_kind(ordering.rows[row].at[i]) == CELL_VERTEX) {
                swapper.row[cell_id(ordering.rows[row].at[i])] = row;
                swapper.index[cell_id(ordering.rows[row].at[i])] = i;
            }
        }
    }
    const int *place = swapper.vertices.place;
    for (int a = 0; a < dag->problem->node_count; a++)
        for (int b = dag->vertices.at[a].peer[1]; b > a && swapper.work_left-- > 0;
             b = dag->vertices.at[b].peer[1])
            if (swapper.index[place[b]] < swapper.index[place[a]])
                try_swap(&swapper, a, b);

    const int *vertex = invert(arena, place, n),
              *arc = invert(arena, swapper.arcs.place, dag->arcs.count);
    for (int row = 0; row < ordering.row_count; row++)
        FOR_EACH (cell, ordering.rows[row])
            if (!cell_is_wall(*cell))
                *cell = cell_make(cell_kind(*cell),
                                  (cell_is_dummy(*cell) ? arc : vertex)[cell_id(*cell)]);
}

void input_order_restore(Arena *arena, const Dag *dag, Ordering ordering) {
    if (reads_backward(dag, ordering))
        mirror(ordering);
    Arena *scratch = arena_child(arena);
    sort_peers(scratch, dag, ordering);
    arena_clear(scratch);
}
