/* Finds the boxes near a place, through a uniform grid. Boxes are numbered as they are added. */
#pragma once

#include "base/array.h"
#include "base/geometry.h"

typedef struct Atlas Atlas;

/* For about `count` boxes, most of them within `bounds`. */
Atlas *atlas_new(Arena *arena, Box bounds, int count);

void atlas_add(Atlas *atlas, Box box);

Box atlas_box(const Atlas *atlas, int number);

/* The boxes that touch `box`, until the next call. */
IntList atlas_find(Atlas *atlas, Box box);

/* The first `most` of those, in a time that no heap of boxes can make long. */
IntList atlas_find_some(Atlas *atlas, Box box, int most);

/* The side of a cell: a good length for one step of a search. */
double atlas_step(const Atlas *atlas);
