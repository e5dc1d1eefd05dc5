#include "layered/order/bands.h"

#include "base/workers.h"

enum { RANKS_PER_BAND = 80 };

typedef struct {
    const Inserter *inserter;
    const int *vertices;
    Buckets members; /* by band: places in `vertices` */
    uint64_t seed;
    int64_t *work; /* by band */
} Bands;

static Range with_row_of(const ProperGraph *graph, Range rows, int vertex) {
    const int row = vertex == NONE ? NONE : graph->row[vertex];
    return row == NONE ? rows : range_union(rows, (Range){row, row});
}

/* The rows that a move of the vertex can read or change, even after its neighbours have moved. */
static Range rows_in_reach(const ProperGraph *graph, int vertex) {
    const Dag *dag = graph->dag;
    Range rows = {graph->row[vertex], graph->row[vertex]};
    FOR_BUCKET (end, dag->incident, vertex)
        rows = with_row_of(graph, rows, dag_neighbour(dag, end));
    for (int i = 0; i < 2; i++)
        rows = with_row_of(graph, rows, dag->vertices.at[vertex].peer[i]);
    const int margin = LONGEST_LEAP * dag->pitch + 1;
    return (Range){max_int(0, rows.low - margin), min_int(dag->row_count - 1, rows.high + margin)};
}

static void move_band(Arena *arena, void *context, int band) {
    const Bands *bands = context;
    Random random = random_stream(bands->seed, band);
    Arena *scratch = arena_child(arena);
    Inserter *inserter = inserter_fork(arena, scratch, bands->inserter, &random);
    FOR_BUCKET (i, bands->members, band)
        insert_vertex(inserter, bands->vertices[i]);
    bands->work[band] = inserter_work(inserter);
    arena_clear(scratch);
}

void bands_move_vertices(Arena *arena, Inserter *inserter, const ProperGraph *graph, Random *random,
                         IntList *vertices) {
    const int height = RANKS_PER_BAND * graph->dag->pitch, shift = random_below(random, height);
    const int count = (graph->dag->row_count + shift) / height + 1;
    Arena *scratch = arena_child(arena);
    int *band = NEW(scratch, int, vertices->count);
    for (int i = 0; i < vertices->count; i++) {
        const Range rows = rows_in_reach(graph, vertices->at[i]);
        const int first = (rows.low + shift) / height;
        band[i] = first == (rows.high + shift) / height ? first : NONE;
    }
    Bands bands = {inserter, vertices->at, buckets_by_key(scratch, count, band, vertices->count),
                   random_next(random), NEW(scratch, int64_t, count)};
    workers_run(arena, graph->dag->problem->options.threads, count, move_band, &bands);
    for (int b = 0; b < count; b++)
        inserter_add_work(inserter, bands.work[b]);
    int left = 0;
    for (int i = 0; i < vertices->count; i++)
        if (band[i] == NONE)
            vertices->at[left++] = vertices->at[i];
    vertices->count = left;
    arena_clear(scratch);
}

bool bands_suit(const Dag *dag) {
    return !dag->grid && dag->row_count >= 2 * RANKS_PER_BAND * dag->pitch;
}
