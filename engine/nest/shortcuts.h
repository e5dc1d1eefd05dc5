/* Routes the edges that cross the frames of nests or go round folds once more, with both sides in
 * view.
 *
 * A gate is fixed before the parent has its final drawing, so an edge may reach it by a detour or
 * step aside at it. A fold likewise sends every edge round the ends of its bands. The joined
 * drawing therefore serves as its own sketch, without the routes of such edges, and a revision that
 * costs less takes its place. The edges are tried all together, first with a comb for each pure
 * fan, and then one by one, the most bent first, for as long as the work allows. */
#pragma once

#include "base/diagnostics.h"
#include "model/drawing.h"

/* Revises the drawing that a problem has as its sketch. NULL if it cannot. */
typedef Drawing *(*Reviser)(Arena *arena, const Problem *sketched, Diagnostics *diagnostics);

/* Whether a problem's edges can take shortcuts, and it can afford enough revisions to find them. */
bool shortcuts_are_likely(const Problem *problem);

Drawing *shortcuts_take(Arena *arena, const Problem *problem, Drawing *drawing, Reviser revise);
