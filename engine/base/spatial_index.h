/* Finds the boxes near a place, through a uniform grid. Boxes are numbered from 0.
 *
 * There are about as many cells as boxes, and each box is listed in every cell that it touches. A
 * search takes time in proportion to the cells that it touches and the boxes listed there. */
#pragma once

#include "base/array.h"
#include "base/geometry.h"

typedef struct SpatialIndex SpatialIndex;

/* For about `count` boxes, most of them within `bounds`. */
SpatialIndex *spatial_index_new(Arena *arena, Box bounds, int count);

/* Returns the number of the box: that of a removed one, or else the next. */
int spatial_index_add(SpatialIndex *index, Box box);

/* The box must be in the index. */
void spatial_index_remove(SpatialIndex *index, int number);

Box spatial_index_box(const SpatialIndex *index, int number);

/* The boxes that touch `box`, until the next call. */
IntList spatial_index_find(SpatialIndex *index, Box box);

/* The first `most` of those, in a time that no heap of boxes can make long. */
IntList spatial_index_find_some(SpatialIndex *index, Box box, int most);

/* The side of a cell: a good length for one step of a search. */
double spatial_index_step(const SpatialIndex *index);

/* The cells, and the boxes listed there, that all searches and removals have come by. */
int64_t spatial_index_work(const SpatialIndex *index);
