/* The spanning tree of the network simplex method, and the potentials that its arcs give the nodes.
 *
 * An exchange of arcs moves the potentials on one side of the tree. In a large network, few of
 * those are read before they move again. So where both sides are large, the tree forgets its
 * potentials, and learns again those that it is asked for. The *known* nodes always form a
 * connected piece of the tree. */
#pragma once

#include "base/array.h"

/* In nodes. A longer shift takes more time than it does to learn what the next pivots need. */
enum { LONGEST_SHIFT = 8192 };

/* Forward is toward the root in the tree, and from the first end to the second on an arc. */
typedef enum { FORWARD, BACKWARD } Direction;

/* The root is artificial, and so are the arcs into it: they stay empty, have no number, and never
 * return once they have left. */
typedef struct {
    int64_t room[2]; /* for more flow on the arc to the parent, by direction */
    int parent, arc, size;
    int rise; /* the node's potential less that of its parent */
} TreeNode;

typedef struct {
    int root; /* the last node */
    TreeNode *nodes;
    /* A circular tour, which enters each node at stop 2 * node, visits its subtree, and leaves it
     * at the stop with the next number. */
    int *next_stop, *previous_stop;
    int64_t *potential;
    int era;     /* how often the potentials have been forgotten */
    int *era_of; /* by node; it is known if this is the present one */
    int top;     /* the known node that is nearest to the root */
    bool knows_all;
    /* Set by forgetting. The user clears it on turning to other nodes, so that the known ones do
     * not pile up. */
    bool knows_few;
    int64_t work; /* in about the time that it takes to pass one stop */
} SpanningTree;

/* All nodes hang from the root, with `room` toward it. */
SpanningTree spanning_tree_new(Arena *arena, int node_count, int64_t room);

static inline void spanning_tree_link(SpanningTree *tree, int stop, int next) {
    tree->next_stop[stop] = next;
    tree->previous_stop[next] = stop;
}

/* Gives a node a new place, and takes its subtree along. The sizes of its ancestors and the
 * potentials are left to the caller. */
static inline void spanning_tree_move(SpanningTree *tree, int node, TreeNode place) {
    spanning_tree_link(tree, tree->previous_stop[2 * node], tree->next_stop[2 * node + 1]);
    tree->nodes[node] = place;
    spanning_tree_link(tree, 2 * node + 1, tree->next_stop[2 * place.parent]);
    spanning_tree_link(tree, 2 * place.parent, 2 * node);
}

/* Gives a known node, whose parent is known too, another rise. This may forget all other nodes. */
void spanning_tree_set_rise(SpanningTree *tree, int node, int rise);

static inline bool spanning_tree_knows(const SpanningTree *tree, int node) {
    return tree->era_of[node] == tree->era;
}

/* Takes time in proportion to the way from the node to the known ones. */
void spanning_tree_learn(SpanningTree *tree, int node);

void spanning_tree_learn_all(SpanningTree *tree);

/* Finds all sizes and potentials anew, after moves that have left them aside. */
void spanning_tree_refresh(SpanningTree *tree);
