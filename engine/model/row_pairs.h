/* An upward drawing as its crossings alone need it: the order in which edges pass each row. The
 * layered engine's search finds one, and the orthogonal engine reads an embedding off it. */
#pragma once

#include "base/array.h"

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
