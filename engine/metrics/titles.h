/* Keeps the titles on the top and bottom of frames clear of the edges that pass there. */
#pragma once

#include "metrics/model.h"

/* Two lines that a title stands between. */
typedef struct {
    int left, right;
} Berth;

/* Picks a berth for each cluster's title from the model as solved, and asks for the room. */
Berth *titles_make_room(Model *model);

/* The x of each title's centre, from the model as solved at last. */
int *titles_place(Arena *arena, const Model *model, const Berth *berths);
