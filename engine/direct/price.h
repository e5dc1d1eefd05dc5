/* What a course costs among all else that is drawn, by the weights in model/quality/direct.h. */
#pragma once

#include "direct/field.h"

typedef struct {
    double total;
    /* The part of the total for crossing frames and unrelated edges, which a nudge hardly changes.
     */
    double crossings;
    /* The part that a nudge may mend, by the nearer end: all but those, the length and the turns.
     */
    double flaws[2];
} Price;

/* Also moves the course's labels to their best places. The total is infinite if it would reach
 * `limit`, or would reach `limit_without_crossings` without those, or if the field's budget is
 * spent. */
Price price_course(Field *field, int edge, Course *course, double limit,
                   double limit_without_crossings);

static inline double price_of_flaws(Price price) { return price.flaws[TAIL] + price.flaws[HEAD]; }
