/* Chooses one candidate for each component, and packs them onto the page.
 *
 * Without a bound, or within it, the page is that of the first candidates. Otherwise a fixed number
 * of other pages compete with that one, at the price of page/price.h. Each allows for some
 * shrinking, which the largest components make unavoidable, so that the others need not be cramped
 * for nothing. A page that must shrink more than the first never wins. */
#pragma once

#include "driver/candidate.h"
#include "prepare/components.h"

/* `candidates` has a list for each component. Returns the chosen drawings, joined into one that has
 * their greatest handicap, and adds their notes to `diagnostics`. */
Candidate choice_fill_page(Arena *arena, const Problem *problem, Components components,
                           const Candidates *candidates, Diagnostics *diagnostics);
