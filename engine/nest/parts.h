/* Divides a problem at the frames of its outermost nests, in linear time.
 *
 * A nest is a cluster with a direction or mode of its own. Part 0 is all that lies outside the
 * nests, where each of them is one node, its box. Every other part is one nest: its cluster is
 * number 1 there. An edge that crosses a nest's frame, or loops on it, belongs to part 0. */
#pragma once

#include "model/problem.h"

enum { OUTER_PART = 0, NEST_CLUSTER = 1 };

typedef struct {
    LIST(Node) nodes;
    LIST(Edge) edges;
    LIST(Cluster) clusters;
    LIST(RankSet) rank_sets;
    Options options; /* in its own frame */
    int box;         /* its node in the outer part */
    IntList gates; /* the ends of the whole's visible edges that run on inside it from its frame */
} NestPart;

/* Where an item of the whole has gone. */
typedef struct {
    int part, index;
} Whereabouts;

typedef struct {
    const Problem *whole;
    LIST(NestPart) parts;
    Whereabouts *nodes, *edges, *clusters;
} Nesting;

Nesting nesting_divide(Arena *arena, const Problem *whole);

/* An end of the whole, as its node's part knows it. */
End nesting_inner_end(const Nesting *nesting, int end);

/* By edge end of the outer part: whether its node is the box of a nest. */
bool *nesting_ends_at_boxes(Arena *arena, const Nesting *nesting);

/* A part as it stands, in the whole's frame and with its options. */
Problem nesting_problem(const Nesting *nesting, const NestPart *part);
