/* Changes the drawing in a sketch as little as an edit allows, whichever engine has made it. */
#pragma once

#include "driver/task.h"

/* Takes all components together. The candidate has no price, and no drawing if the edit is too
 * great. */
Candidate revision_draw(Arena *arena, const Problem *problem, Budget budget);
