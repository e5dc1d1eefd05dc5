/* The linear program for x, which stays open to further terms.
 *
 * Its requirements keep the pieces of each row apart, boxes in their columns and ports on their
 * sides. Its costs are the horizontal lengths of links and the widths of frames. Lines that must
 * coincide share a variable. Its size is linear in the pieces, links and ports. */
#pragma once

#include "layered/shape/shape.h"

typedef struct {
    Arena *arena;
    const Shape *shape;
    const Link
        *links; /* the shape's; but a direct line is aimed at its node, and not at a free port */
    Separation *separation;
    int *variable; /* by line; the boxes of a column share one, as do the verticals of a trunk */
    int *x;        /* by line, as last solved */
} XProgram;

/* `x` has no values until the first solve. */
XProgram *x_program_new(Arena *arena, const Shape *shape);

void x_program_solve(XProgram *program);

/* As separation_prefer and separation_pull, but between lines. */
void x_program_prefer(XProgram *program, int a, int b, int gap, int64_t weight);
void x_program_pull(XProgram *program, int a, int b, int offset, int64_t weight);
