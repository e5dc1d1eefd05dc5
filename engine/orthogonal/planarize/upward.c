#include "orthogonal/planarize/upward.h"

#include "base/arrangement.h"
#include "model/quality.h"

#include <assert.h>

enum { ABOVE, BELOW }; /* the two ends of a RowSegment */

enum { ARRANGEMENT_ROUNDS = 8 }; /* This limits the search for short free edges. */

/* A place for each vertex, so that the flow runs to later places and free edges are short. */
static int *order_vertices(Arena *arena, const MixedGraph *mixed, IntList subset, Random *random) {
    const int n = mixed->vertex_count;
    int *ends[2] = {NEW(arena, int, subset.count), NEW(arena, int, subset.count)};
    for (int i = 0; i < 2 * subset.count; i++)
        ends[i % 2][i / 2] = mixed->edges.at[subset.at[i / 2]].end[i % 2];
    int *place = arrangement_find(arena, &(Digraph){n, subset.count, ends[TAIL], .to = ends[HEAD]},
                                  random, ARRANGEMENT_ROUNDS);
    int *order = NEW(arena, int, n);
    for (int v = 0; v < n; v++)
        order[place[v]] = v;
    for (int i = 0; i < subset.count; i++)
        if (!mixed->edges.at[subset.at[i]].flows)
            ends[TAIL][i] = ends[HEAD][i] = NONE;
    const Digraph upstream = digraph_make(arena, n, subset.count, ends[HEAD], ends[TAIL]);
    order = digraph_postorder(arena, &upstream, order, n).at;
    for (int i = 0; i < n; i++)
        place[order[i]] = i;
    return place;
}

UpwardGraph *upward_direct(Arena *arena, const MixedGraph *mixed, IntList subset, Random *random) {
    const int *place = order_vertices(arena, mixed, subset, random);
    Node *nodes = NEW(arena, Node, mixed->vertex_count);
    Edge *edges = NEW(arena, Edge, subset.count);
    int *multiplicity = NEW(arena, int, subset.count);
    for (int v = 0; v < mixed->vertex_count; v++)
        nodes[v].rank_set = NONE;
    for (int i = 0; i < subset.count; i++) {
        const int *ends = mixed->edges.at[subset.at[i]].end;
        const bool turned = place[ends[TAIL]] > place[ends[HEAD]];
        edges[i] = (Edge){{{.node = ends[turned]}, {.node = ends[!turned]}},
                          .weight = mixed->edges.at[subset.at[i]].flows,
                          .minlen = 1,
                          .constraint = true};
        multiplicity[i] = mixed->edges.at[subset.at[i]].weight / PLANARIZE_FLOW_EDGE;
    }
    UpwardGraph *graph = CLONE(arena, UpwardGraph, (&(UpwardGraph){subset, multiplicity}), 1);
    Problem *problem = &graph->dag;
    *problem = (Problem){mixed->vertex_count,
                         subset.count,
                         1,
                         0,
                         nodes,
                         edges,
                         CLONE(arena, Cluster, &(Cluster){.parent = NONE}, 1),
                         .options = mixed->problem->options};
    problem->options.seed = random_next(random);
    problem->options.threads = 1;
    return graph;
}

typedef struct {
    Arena *arena;
    Embedding *embedding;
    const Problem *problem;
    const int *subset;
    int *open; /* by arc: the dart that waits for its lower vertex */
} EmbeddingSweep;

/* Starts the next piece of an arc, downward from a vertex. */
static void start_piece(EmbeddingSweep *sweep, int arc, int vertex) {
    const bool turned = sweep->embedding->mixed->edges.at[sweep->subset[arc]].end[TAIL] !=
                        sweep->problem->edges[arc].end[TAIL].node;
    const int dart = embedding_add_piece(sweep->embedding, sweep->subset[arc]) + turned;
    embedding_attach(sweep->embedding, dart, vertex, NONE);
    sweep->open[arc] = dart ^ 1;
}

static void cross(EmbeddingSweep *sweep, int left, int right) {
    const int crossing = embedding_add_crossing(sweep->embedding);
    embedding_attach(sweep->embedding, sweep->open[left], crossing, NONE);
    embedding_attach(sweep->embedding, sweep->open[right], crossing, NONE);
    start_piece(sweep, left, crossing);
    start_piece(sweep, right, crossing);
}

/* Sorts the segments from their upper order into their lower one. Each swap is a crossing. */
static void sweep_channel(EmbeddingSweep *sweep, RowSegments segments) {
    int64_t *key = NEW(sweep->arena, int64_t, segments.count);
    for (int s = 0; s < segments.count; s++)
        key[s] = key_pair(segments.at[s].place[ABOVE], segments.at[s].place[BELOW]);
    int *order = order_by_key(sweep->arena, segments.count, key);
    for (int i = segments.count - 1; i >= 0; i--) {
        const RowSegment *segment = &segments.at[order[i]];
        if (segment->node[ABOVE] != NONE)
            start_piece(sweep, segment->edge, segment->node[ABOVE]);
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
            embedding_attach(sweep->embedding, sweep->open[arc], segment->node[BELOW], NONE);
        if (sweep->embedding->top == NONE &&
            sweep->embedding->mixed->edges.at[sweep->subset[arc]].flows)
            sweep->embedding->top = sweep->problem->edges[arc].end[TAIL].node;
    }
}

void upward_embed(Arena *arena, Embedding *embedding, const UpwardGraph *graph) {
    assert(embedding->darts.count == 0);
    EmbeddingSweep sweep = {arena, embedding, &graph->dag, graph->subset.at,
                            NEW(arena, int, graph->subset.count)};
    for (int row = 0; row < graph->rows.count; row++)
        sweep_channel(&sweep, graph->rows.at[row]);
}
