/* What stands in each row, from left to right. That settles which edges cross.
 *
 * An arc has a dummy node in each row that it passes, and a cluster has two walls in each of its
 * rows. The dummies of one arc, like the walls on one side of a cluster, form a straight line: such
 * lines never cross each other. That is why an edge bends four times at most. */
#pragma once

#include "layered/rank/cluster_order.h"
#include "layered/rank/dag.h"

typedef enum {
    CELL_VERTEX,
    CELL_PLACEHOLDER, /* keeps the room above or below a vertex free */
    CELL_DUMMY,
    CELL_JOG, /* a dummy that is out of line with the one above, to get round a cluster */
    CELL_LEFT_WALL,
    CELL_RIGHT_WALL,
    CELL_SEPARATOR, /* marks a column of a grid: see separators.h */
    CELL_KINDS = 8
} CellKind;

/* A kind, and the number of a vertex, arc or cluster. */
typedef int Cell;

static inline Cell cell_make(CellKind kind, int id) { return id * CELL_KINDS + (int)kind; }
static inline CellKind cell_kind(Cell cell) { return (CellKind)((unsigned)cell % CELL_KINDS); }
static inline int cell_id(Cell cell) { return (int)((unsigned)cell / CELL_KINDS); }

static inline bool cell_is_dummy(Cell cell) {
    return cell_kind(cell) == CELL_DUMMY || cell_kind(cell) == CELL_JOG;
}

static inline bool cell_is_wall(Cell cell) {
    return cell_kind(cell) == CELL_LEFT_WALL || cell_kind(cell) == CELL_RIGHT_WALL;
}

static inline bool cell_is_node(const Dag *dag, Cell cell) {
    return cell_kind(cell) == CELL_VERTEX && !dag_is_turn(dag, cell_id(cell));
}

/* The cluster right of a cell, given the cluster left of it. */
static inline int cluster_after(const Problem *problem, int cluster, Cell cell) {
    if (!cell_is_wall(cell))
        return cluster;
    return cell_kind(cell) == CELL_LEFT_WALL ? cell_id(cell)
                                             : problem->clusters[cell_id(cell)].parent;
}

typedef struct {
    int row_count;
    IntList *rows; /* of cells */
} Ordering;

/* An ordering without its dummies: a row for each vertex, and a rough x to sort siblings by. */
typedef struct {
    int *row; /* NONE leaves the vertex out */
    int64_t *vertex_key, *cluster_key;
} Plan;

Ordering ordering_new(Arena *arena, int row_count);
Ordering ordering_copy(Arena *arena, Ordering ordering);

/* A number that tells orderings apart, but not those that differ only in their empty rows. */
uint64_t ordering_hash(Ordering ordering);

/* Every vertex on its first row, but for those that a fan's leader stands in for; all keys zero. */
Plan *plan_new(Arena *arena, const Dag *dag);

/* The vertices and walls in the order of their keys. */
ClusterOrder plan_line_up(Arena *arena, const Dag *dag, const Plan *plan);

/* Cells that stand one below the other in some rows. */
typedef struct {
    LIST(Cell) cells;
    LIST(Range) rows;
    LIST(int64_t) keys;
} Stacks;

void stacks_add(Arena *arena, Stacks *stacks, Cell cell, Range rows, int64_t key);

/* Sorts the stacks from left to right by key. */
Ordering ordering_from_stacks(Arena *arena, const Stacks *stacks, int row_count);

/* Runs each dummy straight down beside one of its ends. */
Ordering ordering_from_plan(Arena *arena, const Dag *dag, const Plan *plan);

/* A plan that keeps the order of the vertices and walls. */
Plan *ordering_to_plan(Arena *arena, const Dag *dag, Ordering ordering);

/* Whether the walls in each row nest as the clusters do, with each vertex in its own cluster. */
bool ordering_respects_clusters(const Dag *dag, Ordering ordering);
