#include "layered/order/zones.h"

#include "base/workers.h"

enum { RANKS_PER_ZONE = 80 };

typedef struct {
    const Inserter *inserter;
    const int *vertices;
    Buckets members; /* by zone: places in `vertices` */
    uint64_t seed;
    int64_t *work; /* by zone */
} Zones;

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

static void move_zone(Arena *arena, void *context, int zone) {
    const Zones *zones = context;
    Random random = random_stream(zones->seed, zone);
    Arena *scratch = arena_child(arena);
    Inserter *inserter = inserter_fork(arena, scratch, zones->inserter, &random);
    FOR_BUCKET (i, zones->members, zone)
        insert_vertex(inserter, zones->vertices[i]);
    zones->work[zone] = inserter_work(inserter);
    arena_clear(scratch);
}

void zones_move_vertices(Arena *arena, Inserter *inserter, const ProperGraph *graph, Random *random,
                         IntList *vertices) {
    const int height = RANKS_PER_ZONE * graph->dag->pitch, shift = random_below(random, height);
    const int count = (graph->dag->row_count + shift) / height + 1;
    Arena *scratch = arena_child(arena);
    int *zone = NEW(scratch, int, vertices->count);
    for (int i = 0; i < vertices->count; i++) {
        const Range rows = rows_in_reach(graph, vertices->at[i]);
        const int first = (rows.low + shift) / height;
        zone[i] = first == (rows.high + shift) / height ? first : NONE;
    }
    Zones zones = {inserter, vertices->at, buckets_by_key(scratch, count, zone, vertices->count),
                   random_next(random), NEW(scratch, int64_t, count)};
    workers_run(arena, graph->dag->problem->options.threads, count, move_zone, &zones);
    for (int b = 0; b < count; b++)
        inserter_add_work(inserter, zones.work[b]);
    int left = 0;
    for (int i = 0; i < vertices->count; i++)
        if (zone[i] == NONE)
            vertices->at[left++] = vertices->at[i];
    vertices->count = left;
    arena_clear(scratch);
}

bool zones_suit(const Dag *dag) {
    return !dag->grid && dag->row_count >= 2 * RANKS_PER_ZONE * dag->pitch;
}
