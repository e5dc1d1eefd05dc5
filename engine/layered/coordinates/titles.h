/* Keeps the titles on the top and bottom of frames clear of the edges that pass there.
 *
 * The verticals that cross a frame's border divide it into slots. A title takes the slot that is
 * nearest to its wanted place and needs the least widening, and the x program then holds that slot
 * open. This takes one pass over a row for each cluster, and one more solve. */
#pragma once

#include "layered/coordinates/x_program.h"

/* Two lines that a title stands between. */
typedef struct {
    int left, right;
} TitleSlot;

/* Picks a slot for each cluster's title from the program as solved, and asks for the room. */
TitleSlot *titles_make_room(XProgram *program);

/* The x of each title's centre, from the program as solved at last. */
int *titles_place(Arena *arena, const XProgram *program, const TitleSlot *slots);
