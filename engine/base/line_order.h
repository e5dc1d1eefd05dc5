/* A left-to-right order of lines that takes on constraints one at a time, and refuses any that
 * contradicts the earlier ones.
 *
 * The order is always a topological order of the constraints. A new constraint that points backward
 * starts a search among the lines between its two ends, and the lines that it reaches move right.
 * Each operation takes time linear in those lines and their constraints. */
#pragma once

#include "base/array.h"

typedef struct LineOrder LineOrder;

/* Starts from `lines`, a permutation, without constraints. */
LineOrder *line_order_new(Arena *arena, IntList lines);

/* Joined lines have one position. */
int line_order_position(const LineOrder *order, int line);

/* Whether the constraints hold one line left of another, directly or through others. */
bool line_order_forces(LineOrder *order, int left, int right);

/* Keeps one line left of another from now on. Returns false, and changes nothing, if it cannot. */
bool line_order_require(LineOrder *order, int left, int right);

/* Takes back the last constraint that was granted with `left` on its left. No join may have come
 * between. The lines stay where they are. */
void line_order_release(LineOrder *order, int left);

/* Makes one line of two, of which neither may be forced left of the other. */
void line_order_join(LineOrder *order, int a, int b);
