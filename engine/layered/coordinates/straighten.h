/* Saves bends after the x program has saved length.
 *
 * A linear program cannot count bends, so each bent link is put on trial, shortest step first. It
 * is pulled with the worth of its two bends, spread over the length of its step. If that makes it
 * straight, the boxes and ports have given way for less than the bends cost, and the link is held.
 * Otherwise the pull is withdrawn. No requirement changes, so every gap still holds. A large graph
 * tries many links at once, so there is a bounded number of solves, each from the last result. */
#pragma once

#include "layered/coordinates/x_program.h"

typedef struct Straightener Straightener;

/* The spine comes first, so that centring moves whole chains. Needs a solved program, and may leave
 * it unsolved. */
Straightener *straighten_spine(XProgram *program);

/* Needs a solved program, and leaves one. A step that stays is too long to look like a slip. */
void straighten_rest(Straightener *straightener);
