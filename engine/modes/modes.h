/* The pipelines. Each draws one component, with corners for edges, anywhere in the plane. */
#pragma once

#include "base/journal.h"
#include "drawing.h"

/* The column, argument and layered modes. */
Drawing *draw_with_flow(Arena *arena, const Problem *problem, Journal *journal);

/* The column mode in place of the problem's own. `reason` names what the problem has. */
Drawing *draw_in_columns_instead(Arena *arena, const Problem *problem, const char *reason,
                                 Journal *journal);

Drawing *draw_class_diagram(Arena *arena, const Problem *problem, Journal *journal);

Drawing *draw_freely(Arena *arena, const Problem *problem, Journal *journal);

/* The route mode. It draws all components together, where they are. */
Drawing *draw_in_place(Arena *arena, const Problem *problem, Journal *journal);
