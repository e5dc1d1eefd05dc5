/* The crossing search, as the orthogonal engine uses it to planarize a class diagram. This is the
 * only header of the layered engine that the orthogonal one includes. */
#pragma once

#include "model/problem.h"

/* The part of an edge that lies between one row and the next. Index 0 is for its upper end, and
 * index 1 for its lower one. */
typedef struct {
    int edge;
    int place[2]; /* in the row, from the left */
    int node[2];  /* NONE where the edge only passes the row */
} RowSegment;

typedef LIST(RowSegment) RowSegments;

typedef struct {
    int count;
    RowSegments *at; /* from the top; the segments of each are in no order */
} RowPairs;

/* An upward drawing with few crossings, for a problem that is a DAG without clusters, rank sets,
 * labels or ports. Two segments cross if their upper and lower places are in opposite orders. */
RowPairs crossing_search(Arena *arena, const Problem *problem);
