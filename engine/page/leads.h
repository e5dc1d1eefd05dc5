/* Lets a nest fold inside its frame, although its leads reach out of that.
 *
 * The leads are cut back to the contents before the fold, and drawn out again afterwards. Those
 * above the frame then enter the first band, and those below it leave the last. Takes linear time,
 * plus the square of the leads that pass a title. */
#pragma once

#include "model/drawing.h"

/* Whether every lead starts above `frame` or ends below it, so that no band will be in its way. */
bool leads_follow_flow(const Drawing *drawing, const Problem *problem, Box frame);

/* Cuts them off level with the first or last thing that is drawn within the rows of `frame`, and
 * measures the drawing. The frames and titles round everything must have been removed. */
void leads_retract(Drawing *drawing, const Problem *problem, Box frame);

/* Draws them out through the outermost frame, and moves the titles of the first `count` clusters
 * out of their way. */
void leads_extend(Drawing *drawing, const Problem *problem, int count);
