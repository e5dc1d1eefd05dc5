/* What an argument map with clusters asks of its ranks.
 *
 * Without frames, any ranks allow symmetry, and boxes slide past rows until predecessors are level.
 * With frames, the ranks decide both, so the search keeps them. Wishes are granted one at a time,
 * as long as they do not contradict the edges or each other. First, frames stand one above the
 * other where an edge between them needs that for symmetry. Then predecessors join in groups that
 * share a rank (Betz et al. 2014, Algorithm 2). Each wish takes linear time at worst. */
#pragma once

#include "base/digraph.h"
#include "model/problem.h"

/* The levels are the nodes, under their own numbers, and then each cluster's top and bottom. */
typedef struct {
    int upper, lower;
    bool is_level; /* the two share a rank; otherwise `lower` is at least a rank further down */
} RankWish;

typedef LIST(RankWish) RankWishes;

static inline bool argument_ranks_apply(const Problem *problem) {
    return problem->options.mode == MODE_ARGUMENT && problem->cluster_count > 1 &&
           !problem->options.sketched;
}

/* Wishes that can all be met. `graph` is acyclic, and has the edges that rank nodes, between the
 * leaders of their rank sets. */
RankWishes argument_ranks_wish(Arena *arena, const Problem *problem, const Digraph *graph,
                               const int *leader);
