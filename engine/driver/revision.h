/* Changes a drawing as little as an edit allows, whichever engine has made it. */
#pragma once

#include "driver/task.h"
#include "orthogonal/revise/edit.h"

/* Takes all components together. The candidate has no price, and no drawing if the edit is too
 * great. */
Candidate revision_draw(Arena *arena, Edit edit, Budget budget);
