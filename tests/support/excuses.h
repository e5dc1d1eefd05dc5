/* The faults that the engine may have, because it owns up to them or has no choice.
 *
 * A warning covers only the objects that it names. docs/testing.md lists the excuses. */
#pragma once

#include "base/diagnostics.h"
#include "support/checker.h"

/* The faults that are left. Under a bound, this may draw the problem once more without it. */
Faults excuses_leave(Arena *arena, const Problem *problem, const Drawing *drawing,
                     const Diagnostics *diagnostics, unsigned rules);
