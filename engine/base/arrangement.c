#include "base/arrangement.h"

#include <math.h>

enum { FINE = 256 }; /* keys per place, so that means keep their fractions */

typedef struct {
    int count;
    IntList from, to;
    int *size;    /* how many of the graph's vertices each one stands for */
    int *coarser; /* what each is merged into */
} Layer;

/* Merges each vertex with a neighbour that is still single, or else joins it to any. */
static Layer coarsen(Arena *arena, Layer *fine, Random *random) {
    Layer coarse = {.size = NEW(arena, int, fine->count)};
    int *merged = fine->coarser = ints_filled(arena, fine->count, NONE);
    int *arcs = ints_counting(arena, fine->from.count);
    int64_t *bulk = NEW(arena, int64_t, fine->from.count);
    for (int a = 0; a < fine->from.count; a++)
        bulk[a] = fine->size[fine->from.at[a]] + fine->size[fine->to.at[a]];
    random_shuffle(random, arcs, fine->from.count);
    sort_by_key(arena, arcs, fine->from.count, bulk);
    for (int i = 0; i < fine->from.count; i++) {
        const int a = fine->from.at[arcs[i]], b = fine->to.at[arcs[i]];
        if (merged[a] == NONE && merged[b] == NONE)
            merged[a] = merged[b] = coarse.count++;
    }
    for (int i = 0; i < fine->from.count; i++) {
        const int a = fine->from.at[arcs[i]], b = fine->to.at[arcs[i]];
        if (merged[a] == NONE || merged[b] == NONE)
            merged[a] = merged[b] = max_int(merged[a], merged[b]);
    }
    for (int v = 0; v < fine->count; v++) {
        if (merged[v] == NONE)
            merged[v] = coarse.count++;
        coarse.size[merged[v]] += fine->size[v];
    }
    for (int a = 0; a < fine->from.count; a++) {
        if (merged[fine->from.at[a]] != merged[fine->to.at[a]]) {
            PUSH(arena, coarse.from, merged[fine->from.at[a]]);
            PUSH(arena, coarse.to, merged[fine->to.at[a]]);
        }
    }
    return coarse;
}

/* Replaces the keys by the middles of the vertices when lined up in that order. */
static void line_up(Arena *arena, const Layer *layer, int *order, int64_t *key) {
    sort_by_key(arena, order, layer->count, key);
    for (int i = 0, used = 0; i < layer->count; used += layer->size[order[i++]])
        key[order[i]] = FINE / 2 * (2 * (int64_t)used + layer->size[order[i]]);
}

/* Near neighbours weigh more than far ones, which shortens the sum of lengths, not of squares. */
static void relax(Arena *arena, const Layer *layer, int64_t *key, int rounds) {
    Arena *scratch = arena_child(arena);
    double *sum = NEW(arena, double, layer->count), *weight = NEW(arena, double, layer->count);
    int *order = ints_counting(arena, layer->count);
    for (int round = 0; round < rounds; round++) {
        for (int v = 0; v < layer->count; v++)
            sum[v] = weight[v] = 0;
        for (int a = 0; a < layer->from.count; a++) {
            const int u = layer->from.at[a], v = layer->to.at[a];
            const double apart = (double)(key[v] - key[u]);
            const double pull = 1 / (fabs(apart) + 4.0 * FINE * (layer->size[u] + layer->size[v]));
            sum[u] += pull * apart;
            sum[v] -= pull * apart;
            weight[u] += pull;
            weight[v] += pull;
        }
        for (int v = 0; v < layer->count; v++)
            key[v] += weight[v] > 0 ? (int64_t)(0.7 * sum[v] / weight[v]) : 0;
        line_up(scratch, layer, order, key);
        arena_clear(scratch);
    }
}

int *arrangement_find(Arena *arena, const Digraph *graph, Random *random, int rounds) {
    Arena *scratch = arena_child(arena);
    Layer layer = {graph->vertex_count, .size = ints_filled(scratch, graph->vertex_count, 1)};
    for (int a = 0; a < graph->arc_count; a++) {
        if (graph->from[a] != graph->to[a]) {
            PUSH(scratch, layer.from, graph->from[a]);
            PUSH(scratch, layer.to, graph->to[a]);
        }
    }
    LIST(Layer) finer = {0};
    while (layer.from.count > 0) {
        PUSH(scratch, finer, layer);
        layer = coarsen(scratch, &finer.at[finer.count - 1], random);
    }
    int64_t *key = NEW(scratch, int64_t, layer.count);
    line_up(scratch, &layer, ints_counting(scratch, layer.count), key);
    while (finer.count > 0) {
        const int64_t *coarse_key = key;
        layer = finer.at[--finer.count];
        key = NEW(scratch, int64_t, layer.count);
        for (int v = 0; v < layer.count; v++)
            key[v] = coarse_key[layer.coarser[v]] + random_below(random, FINE / 4);
        relax(scratch, &layer, key, rounds);
    }
    const int *order = order_by_key(scratch, layer.count, key);
    int *place = NEW(arena, int, layer.count);
    for (int i = 0; i < layer.count; i++)
        place[order[i]] = i;
    arena_clear(scratch);
    return place;
}
