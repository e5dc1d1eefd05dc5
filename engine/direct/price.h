/* What a course costs among all else that is drawn, by the weights in model/quality/direct.h. */
#pragma once

#include "direct/field.h"

/* Also moves the course's labels to their best places. The sum stops once it has passed `limit`. It
 * is infinite once the field's budget is spent. */
double price_course(Field *field, int edge, Course *course, double limit);
