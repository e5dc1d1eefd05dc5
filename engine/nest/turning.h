/* Turns problems and drawings between the frames of two directions, in each of which the flow runs
 * down. A sideways frame is mirrored as well, so that x always grows in reading order. */
#pragma once

#include "model/drawing.h"

typedef struct {
    const Options *from, *to;
} Turning;

Point turning_point(Turning turning, Point p);
Side turning_side(Turning turning, Side side);

/* The options for a nest of that manner, in its frame. */
Options turning_options(const Options *parent, Manner manner);

/* The problem in the frame of `to`, and with those options. Stored routes are dropped. */
Problem turning_problem(Arena *arena, const Problem *problem, const Options *to);

/* Turns a drawing of that problem back. */
void turning_undo(Drawing *drawing, const Problem *turned, const Options *original);
