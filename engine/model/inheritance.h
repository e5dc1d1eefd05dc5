/* The edges of a class diagram that should follow the flow, and how well a drawing shows them. */
#pragma once

#include "model/drawing.h"

int inheritance_count(const Problem *problem);

/* How many visible edges should follow the flow, but run upstream somewhere or gain no depth. */
int inheritance_count_upstream(const Problem *problem, const Drawing *drawing);

/* What a drawing pays on top of quality_cost for the flaws that blur a hierarchy; 0 without
 * inheritance. Takes as long as quality_cost. */
double inheritance_cost(Arena *arena, const Problem *problem, const Drawing *drawing);
