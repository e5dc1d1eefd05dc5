#include "base/arrangement.h"

#include <math.h>

enum { FINE = 256 }; /* keys per place, so that means keep their fractions */

/* An arc's weight is one over its length plus this many times the sizes of its ends, so that the
 * shortest arcs do not decide alone. */
static const double SOFTENING = 4;

/* A vertex moves this share of the way to its goal, so that neighbours do not just trade places. */
static const double DAMPING = 0.7;

/* One level of the coarsening. */
typedef struct {
    int count;
    IntList from, to;
    int *size;    /* how many of the graph's vertices each one stands for */
    int *coarser; /* what each is merged into */
} CoarseGraph;

/* Merges each vertex with a neighbour that is still single, or else joins it to any. */
static CoarseGraph coarsen(Arena *arena, CoarseGraph *fine, Random *random) {
    CoarseGraph coarse = {.size = NEW(arena, int, fine->count)};
    int *merged = fine->coarser = ints_filled(arena, fine->count, NONE);
    int *arcs = ints_counting(arena, fine->from.count);
    int64_t *joint_size = NEW(arena, int64_t, fine->from.count);
    for (int a = 0; a < fine->from.count; a++)
        joint_size[a] = fine->size[fine->from.at[a]] + fine->size[fine->to.at[a]];
    random_shuffle(random, arcs, fine->from.count);
    sort_by_key(arena, arcs, fine->from.count, joint_size);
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
static void line_up(Arena *arena, const CoarseGraph *level, int *order, int64_t *key) {
    sort_by_key(arena, order, level->count, key);
    for (int i = 0, used = 0; i < level->count; used += level->size[order[i++]])
        key[order[i]] = FINE / 2 * (2 * (int64_t)used + level->size[order[i]]);
}

/* Near neighbours weigh more than far ones, which shortens the sum of lengths, not of squares. */
static void relax(Arena *arena, const CoarseGraph *level, int64_t *key, int rounds) {
    Arena *scratch = arena_child(arena);
    double *sum = NEW(arena, double, level->count), *weight = NEW(arena, double, level->count);
    int *order = ints_counting(arena, level->count);
    for (int round = 0; round < rounds; round++) {
        for (int v = 0; v < level->count; v++)
            sum[v] = weight[v] = 0;
        for (int a = 0; a < level->from.count; a++) {
            const int u = level->from.at[a], v = level->to.at[a];
            const double apart = (double)(key[v] - key[u]);
            const double strength =
                1 / (fabs(apart) + SOFTENING * FINE * (level->size[u] + level->size[v]));
            sum[u] += strength * apart;
            sum[v] -= strength * apart;
            weight[u] += strength;
            weight[v] += strength;
        }
        for (int v = 0; v < level->count; v++)
            key[v] += weight[v] > 0 ? (int64_t)(DAMPING * sum[v] / weight[v]) : 0;
        line_up(scratch, level, order, key);
        arena_clear(scratch);
    }
}

int *arrangement_find(Arena *arena, const Digraph *graph, Random *random, int rounds) {
    Arena *scratch = arena_child(arena);
    CoarseGraph level = {graph->vertex_count, .size = ints_filled(scratch, graph->vertex_count, 1)};
    for (int a = 0; a < graph->arc_count; a++) {
        if (graph->from[a] != graph->to[a]) {
            PUSH(scratch, level.from, graph->from[a]);
            PUSH(scratch, level.to, graph->to[a]);
        }
    }
    LIST(CoarseGraph) finer = {0};
    while (level.from.count > 0) {
        PUSH(scratch, finer, level);
        level = coarsen(scratch, &finer.at[finer.count - 1], random);
    }
    int64_t *key = NEW(scratch, int64_t, level.count);
    line_up(scratch, &level, ints_counting(scratch, level.count), key);
    while (finer.count > 0) {
        const int64_t *coarse_key = key;
        level = finer.at[--finer.count];
        key = NEW(scratch, int64_t, level.count);
        for (int v = 0; v < level.count; v++)
            key[v] = coarse_key[level.coarser[v]] + random_below(random, FINE / 4);
        relax(scratch, &level, key, rounds);
    }
    const int *order = order_by_key(scratch, level.count, key);
    int *place = NEW(arena, int, level.count);
    for (int i = 0; i < level.count; i++)
        place[order[i]] = i;
    arena_clear(scratch);
    return place;
}
