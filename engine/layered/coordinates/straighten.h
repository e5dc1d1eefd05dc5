/* Saves bends after the x program has saved length.
 *
 * A linear program cannot count bends. So this looks at its solution, finds the links that are
 * nearly straight, slides their ports or raises their weights, and solves again. No requirement
 * changes, so every gap still holds. It takes six linear passes, each with at most one solve from
 * the last result. */
#pragma once

#include "layered/coordinates/x_program.h"

/* Slides ports along their sides where that makes a link straight, and pulls hard on links that are
 * nearly so. Needs a solved program, and leaves one. */
void straighten(XProgram *program);
