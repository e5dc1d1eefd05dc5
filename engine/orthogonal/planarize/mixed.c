#include "orthogonal/planarize/mixed.h"

#include "model/quality.h"
#include "prepare/cycles.h"
#include "prepare/trunks.h"

static void add_edges(Arena *arena, MixedGraph *mixed) {
    const Problem *problem = mixed->problem;
    int *from = ints_filled(arena, problem->edge_count, NONE);
    int *to = ints_filled(arena, problem->edge_count, NONE);
    for (int e = 0; e < problem->edge_count; e++) {
        if (problem->edges[e].flows && !edge_is_loop(&problem->edges[e])) {
            from[e] = problem->edges[e].end[TAIL].node;
            to[e] = problem->edges[e].end[HEAD].node;
        }
    }
    Digraph graph = digraph_make(arena, problem->node_count, problem->edge_count, from, to);
    graph.weight = cycles_weigh_edges(arena, problem);
    const bool *reversed = cycles_break(arena, &graph, CYCLES_FEWEST_REVERSED);
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        const bool flows = from[e] != NONE && !reversed[e];
        const int factor = clamp_int(edge->weight, 1, PLANARIZE_MOST_EDGE_WEIGHT);
        const int if_visible = factor * (flows ? PLANARIZE_FLOW_EDGE : PLANARIZE_FREE_EDGE);
        PUSH(arena, mixed->edges,
             (MixedEdge){{edge->end[TAIL].node, edge->end[HEAD].node},
                         flows,
                         edge->invisible ? PLANARIZE_INVISIBLE_EDGE : if_visible});
    }
}

/* The ends must be on one node, and name one trunk. */
static void add_hub(Arena *arena, MixedGraph *mixed, const int *ends, int count) {
    const EndIndex which = (EndIndex)(ends[0] % 2);
    MixedEdge trunk = {.flows = true};
    trunk.end[which] = problem_end(mixed->problem, ends[0])->node;
    trunk.end[end_other(which)] = mixed->vertex_count;
    for (int i = 0; i < count; i++) {
        mixed->edges.at[ends[i] / 2].end[which] = mixed->vertex_count;
        mixed->trunk[ends[i] / 2] = mixed->edges.count;
        trunk.weight += mixed->edges.at[ends[i] / 2].weight;
    }
    PUSH(arena, mixed->edges, trunk);
    mixed->vertex_count++;
}

MixedGraph *mixed_build(Arena *arena, const Problem *problem) {
    MixedGraph *mixed = NEW(arena, MixedGraph, 1);
    *mixed = (MixedGraph){problem, problem->node_count,
                          .trunk = ints_filled(arena, problem->edge_count, NONE)};
    add_edges(arena, mixed);
    const int *trunk = trunks_find(arena, problem);
    int *key = ints_filled(arena, 2 * problem->edge_count, NONE);
    for (int e = 0; e < problem->edge_count; e++)
        if (trunk[e] != NONE && mixed->edges.at[e].flows && !problem->edges[e].invisible)
            key[2 * e + trunk[e] % 2] = trunk[e];
    const Buckets members =
        buckets_by_key(arena, 2 * problem->edge_count, key, 2 * problem->edge_count);
    for (int t = 0; t < 2 * problem->edge_count; t++)
        if (bucket_size(members, t) > 1)
            add_hub(arena, mixed, bucket_items(members, t), bucket_size(members, t));
    return mixed;
}
