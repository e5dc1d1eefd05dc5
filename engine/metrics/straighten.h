/* Saves bends after the flow stage has saved length. */
#pragma once

#include "metrics/model.h"

/* Slides ports along their sides where that makes a link straight, and pulls hard on links that are
 * nearly so. Needs a solved model, and leaves one. */
void straighten(Model *model);
