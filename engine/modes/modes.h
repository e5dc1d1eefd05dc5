/* The pipelines. Each draws one component, with corners for edges, anywhere in the plane. */
#pragma once

#include "base/journal.h"
#include "drawing.h"

/* The column, argument and layered modes. */
Drawing *draw_with_flow(Arena *arena, const Problem *problem, Journal *journal);
