/* Counts the edges of a class diagram that should follow the flow, and those that fail to. */
#pragma once

#include "model/drawing.h"

int flow_count(const Problem *problem);

/* How many visible edges should follow the flow, but run upstream somewhere or gain no depth. */
int flow_count_upstream(const Problem *problem, const Drawing *drawing);
