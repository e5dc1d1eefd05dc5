#include "orthogonal/planarize/upward.h"

#include "base/arrangement.h"
#include "layered/crossing_search.h"

enum { ABOVE, BELOW }; /* the two ends of a RowSegment */

/* A place for each vertex, so that the flow runs to later places and free strands are short. */
static int *order_vertices(Arena *arena, const Mixed *mixed, IntList strands, Random *random) {
    const int n = mixed->vertex_count;
    int *ends[2] = {NEW(arena, int, strands.count), NEW(arena, int, strands.count)};
    for (int i = 0; i < 2 * strands.count; i++)
        ends[i % 2][i / 2] = mixed->strands.at[strands.at[i / 2]].end[i % 2];
    int *place = arrangement_find(arena, &(Digraph){n, strands.count, ends[TAIL], .to = ends[HEAD]},
                                  random, 8);
    int *order = NEW(arena, int, n);
    for (int v = 0; v < n; v++)
        order[place[v]] = v;
    for (int i = 0; i < strands.count; i++)
        if (!mixed->strands.at[strands.at[i]].flows)
            ends[TAIL][i] = ends[HEAD][i] = NONE;
    const Digraph upstream = digraph_make(arena, n, strands.count, ends[HEAD], ends[TAIL]);
    order = digraph_postorder(arena, &upstream, order, n).at;
    for (int i = 0; i < n; i++)
        place[order[i]] = i;
    return place;
}

/* A plain DAG, in which edge i is strands[i] or its reverse. */
static Problem *as_problem(Arena *arena, const Mixed *mixed, IntList strands, Random *random) {
    const int *place = order_vertices(arena, mixed, strands, random);
    Node *nodes = NEW(arena, Node, mixed->vertex_count);
    Edge *edges = NEW(arena, Edge, strands.count);
    for (int v = 0; v < mixed->vertex_count; v++)
        nodes[v].rank_set = NONE;
    for (int i = 0; i < strands.count; i++) {
        const int *ends = mixed->strands.at[strands.at[i]].end;
        const bool turned = place[ends[TAIL]] > place[ends[HEAD]];
        edges[i] = (Edge){{{.node = ends[turned]}, {.node = ends[!turned]}},
                          .weight = mixed->strands.at[strands.at[i]].flows,
                          .minlen = 1,
                          .multiplicity = mixed->strands.at[strands.at[i]].weight / FLOW_WEIGHT,
                          .constraint = true};
    }
    Problem *problem = NEW(arena, Problem, 1);
    *problem = (Problem){mixed->vertex_count,
                         strands.count,
                         1,
                         0,
                         nodes,
                         edges,
                         CLONE(arena, Cluster, &(Cluster){.parent = NONE}, 1),
                         .options = mixed->problem->options};
    problem->options.seed = random_next(random);
    problem->options.threads = 1;
    return problem;
}

typedef struct {
    Arena *arena;
    Map *map;
    const Problem *problem;
    const int *strands;
    int *open; /* by arc: the dart that waits for its lower vertex */
} Sweep;

/* Starts the next piece of an arc, downward from a vertex. */
static void set_out(Sweep *sweep, int arc, int vertex) {
    const bool turned = sweep->map->mixed->strands.at[sweep->strands[arc]].end[TAIL] !=
                        sweep->problem->edges[arc].end[TAIL].node;
    const int dart = map_add_piece(sweep->map, sweep->strands[arc]) + turned;
    map_attach(sweep->map, dart, vertex, NONE);
    sweep->open[arc] = dart ^ 1;
}

static void cross(Sweep *sweep, int left, int right) {
    const int crossing = map_add_crossing(sweep->map);
    map_attach(sweep->map, sweep->open[left], crossing, NONE);
    map_attach(sweep->map, sweep->open[right], crossing, NONE);
    set_out(sweep, left, crossing);
    set_out(sweep, right, crossing);
}

/* Sorts the segments from their upper order into their lower one. Each swap is a crossing. */
static void sweep_channel(Sweep *sweep, RowSegments segments) {
    int64_t *key = NEW(sweep->arena, int64_t, segments.count);
    for (int s = 0; s < segments.count; s++)
        key[s] = key_pair(segments.at[s].place[ABOVE], segments.at[s].place[BELOW]);
    int *order = order_by_key(sweep->arena, segments.count, key);
    for (int i = segments.count - 1; i >= 0; i--) {
        const RowSegment *segment = &segments.at[order[i]];
        if (segment->node[ABOVE] != NONE)
            set_out(sweep, segment->edge, segment->node[ABOVE]);
    }
    for (int i = 1; i < segments.count; i++) {
        const int s = order[i];
        int at = i;
        for (; at > 0 && segments.at[order[at - 1]].place[BELOW] > segments.at[s].place[BELOW];
             at--) {
            cross(sweep, segments.at[order[at - 1]].edge, segments.at[s].edge);
            order[at] = order[at - 1];
        }
        order[at] = s;
    }
    for (int i = 0; i < segments.count; i++) {
        const RowSegment *segment = &segments.at[order[i]];
        const int arc = segment->edge;
        if (segment->node[BELOW] != NONE)
            map_attach(sweep->map, sweep->open[arc], segment->node[BELOW], NONE);
        if (sweep->map->top == NONE && sweep->map->mixed->strands.at[sweep->strands[arc]].flows)
            sweep->map->top = sweep->problem->edges[arc].end[TAIL].node;
    }
}

void upward_embed(Arena *arena, Map *map, IntList strands, Random *random) {
    const Problem *problem = as_problem(arena, map->mixed, strands, random);
    const RowPairs pairs = crossing_search(arena, problem);
    Sweep sweep = {arena, map, problem, strands.at, NEW(arena, int, strands.count)};
    for (int row = 0; row < pairs.count; row++)
        sweep_channel(&sweep, pairs.at[row]);
}
