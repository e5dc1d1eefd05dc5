/* Finds the kept direct lines of a revised drawing that no longer have their room. */
#pragma once

#include "model/drawing.h"

/* By edge: whether it is kept, and runs through a box, a text or a foreign cluster, or has a label
 * that touches something or has come loose. Nodes without a size are not there. Takes one query of
 * a spatial index for each label and each piece of a line. */
bool *strikes_find(Arena *arena, const Problem *problem, const Drawing *drawing);
