/* What a course costs among all else that is drawn, by the weights in model/quality/direct.h. */
#pragma once

#include "direct/field.h"

typedef struct {
    double total;
    double curves;    /* the part of it for not being straight */
    double crossings; /* for crossing frames and unrelated edges, which a nudge hardly changes */
    double flaws[2];  /* for what a nudge may mend, shared between the ends by their nearness */
    int crossed;      /* how often it crosses other lines */
} Price;

/* Also moves the course's labels to their best places. The total is infinite if it would reach
 * `limit`, or once the field's budget is spent. Against that limit, the crossings count for at
 * least `expected_crossings` from the start, which ends the sum sooner. */
Price price_course(Field *field, int edge, Course *course, double limit, double expected_crossings);

static inline double price_of_flaws(Price price) { return price.flaws[TAIL] + price.flaws[HEAD]; }
