/* What a reader takes the lines of a drawing to say. */
#pragma once

#include "model/problem.h"

/* Whether an edge leads from one node to the other. One without arrowheads leads both ways. */
bool links_exist(const Problem *problem, int from, int to);

/* By node, whether a reader can get there from node `from`. The reader sets out along an edge, and
 * wherever another runs on the same line in the same direction, may go on along either. A direct
 * line leads only to its own head. `paths` is by edge. */
bool *links_read(Arena *arena, const Problem *problem, const Path *paths, int from);
