/* The driver's steps. Each is in the file of its name, and task.h says how they work together. */
#pragma once

#include "driver/task.h"

/* Revises the drawing that the problem has as its sketch. If that cannot take the edit, the problem
 * is drawn anew in the sketch's order, or without the sketch if that order would cost the bound. */
Candidates sketch_step(Arena *arena, const Task *task);

/* Makes the most of a bounded page: its clusters may be arranged as boxes. Then the edges that go
 * round folds or cross nests take what shortcuts they find. */
Candidates page_step(Arena *arena, const Task *task);

/* Draws each cluster that has a direction or mode of its own by itself, and then as a box in its
 * parent, to any depth. */
Candidates nests_step(Arena *arena, const Task *task);

/* Stands the unconnected members of a cluster in a table, if it asks for that. */
Candidates tables_step(Arena *arena, const Task *task);

/* Draws the connected components apart and at the same time, and packs them onto one page. */
Candidates components_step(Arena *arena, const Task *task);

/* Has a component drawn by the engine that its mode names. The first candidate is its drawing
 * without a bound. The drawings have corners for edges, and may lie anywhere in the plane. */
Candidates mode_step(Arena *arena, const Task *task);

/* Stretches the chosen drawing, redraws its direct lines, and brings its end labels home. */
void finish_step(Arena *arena, const Task *task, Drawing *drawing);
