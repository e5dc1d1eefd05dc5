/* Draws a component in ever more drastic ways, each aimed at the shape of the bounded page.
 *
 * The first ways keep the rows. The default gaps of the natural drawing close up. Then a new search
 * holds the nodes to their ranks if the drawing is too long, and stacks leaves and staggers long
 * rows if it is too wide. The narrow forms give the rows up (narrow_forms.h). A drawing that is too
 * long is also offered folded.
 *
 * The steps stop once a drawing fits unfolded. Where a quick drawing shows that rows will stay far
 * too wide, the narrow forms come first, and so the rows are seldom searched at all. Only the best
 * drawing is polished. */
#pragma once

#include "driver/contest.h"
#include "driver/task.h"

/* The briefs of the starts have no bound. The first candidate is their natural drawing, unless that
 * was never needed. A candidate's notes warn of the rank constraints and greatest gaps that it does
 * not honour. */
Candidates fit_candidates(Arena *arena, const Task *task, Start *starts, int count);
