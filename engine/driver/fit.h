/* Draws a component in ever more drastic ways, each aimed at the shape of the bounded page.
 *
 * First the default gaps close up while the rows keep their order. Then a new search stacks leaves
 * and staggers long rows, and a tree becomes a listing. Last, the nodes are dealt onto a grid of
 * few columns, where clusters follow each other and edge labels may take cells of their own. A
 * drawing that is too long is also offered folded. The steps stop once a drawing fits unfolded.
 * Their number is fixed, and only the best is polished, so together they take a small multiple of
 * the time of one drawing. */
#pragma once

#include "driver/task.h"

/* `unbounded` is the drawing of the brief from `rank`, without its bound. A candidate's notes warn
 * of the rank constraints and greatest gaps that it does not honour. */
Candidates fit_candidates(Arena *arena, const Task *task, const Brief *brief, const int *rank,
                          Candidate unbounded);
