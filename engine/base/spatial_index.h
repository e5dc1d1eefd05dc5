/* Finds the boxes near a place, through a uniform grid. Boxes are numbered as they are added. */
#pragma once

#include "base/array.h"
#include "base/geometry.h"

typedef struct SpatialIndex SpatialIndex;

/* For about `count` boxes, most of them within `bounds`. */
SpatialIndex *spatial_index_new(Arena *arena, Box bounds, int count);

void spatial_index_add(SpatialIndex *spatial_index, Box box);

Box spatial_index_box(const SpatialIndex *spatial_index, int number);

/* The boxes that touch `box`, until the next call. */
IntList spatial_index_find(SpatialIndex *spatial_index, Box box);

/* The first `most` of those, in a time that no heap of boxes can make long. */
IntList spatial_index_find_some(SpatialIndex *spatial_index, Box box, int most);

/* The side of a cell: a good length for one step of a search. */
double spatial_index_step(const SpatialIndex *spatial_index);
