/* Puts hops into the splines that Graphviz has, once it has made room for the arrowheads. */
#pragma once

#include "model/drawing.h"
#include "read/input.h"

void write_hops(const Input *input, const Drawing *drawing);
