/* Saves bends after the flow stage has saved length. */
#pragma once

#include "layered/coordinates/x_program.h"

/* Slides ports along their sides where that makes a link straight, and pulls hard on links that are
 * nearly so. Needs a solved program, and leaves one. */
void straighten(XProgram *program);
