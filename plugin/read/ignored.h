/* Tells of the attributes that dot's layout reads and ours does not. */
#pragma once

#include "base/diagnostics.h"
#include "read/input.h"

/* Gives a notice for each that the graph sets. It is a warning if dot would show what the attribute
 * asks for, and a detail for -v if that only permits something or tunes a search. */
void ignored_report(const Input *input, Diagnostics *diagnostics);
