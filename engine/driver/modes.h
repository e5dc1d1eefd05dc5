/* One function for each kind of drawing, among which mode_step chooses. Each is in the file of its
 * name, and takes one component. */
#pragma once

#include "driver/task.h"

/* The column, argument and layered modes. Under a bound, they offer further candidates. */
Candidates rows_draw(Arena *arena, const Task *task);

/* Where the orthogonal engine cannot draw the component, these two have the column mode do it. */
Candidates uml_draw(Arena *arena, const Task *task);
Candidates free_draw(Arena *arena, const Task *task);

/* The boxes stay where they are, so all of them count as one component. */
Candidates route_draw(Arena *arena, const Task *task);

/* Notes in each candidate that the column mode has stood in for the problem's own, and why.
 * `reason` names what the problem has. */
Candidates rows_stand_in(const Task *task, Candidates candidates, const char *reason);
