/* Chooses the side of its node that each edge end uses.
 *
 * The first plan has only the sides that a pattern demands: those of named ports, flat edges and
 * self-loops, the leaves of a wrapped fan, back edges at a record's fields, the tips of a diamond,
 * and the sides of a node whose top or bottom is too short. Once that plan has been placed, it
 * shows which links bend. Their outermost ends then take the left or right side where that can save
 * a bend, cheapest first; under priority=crossings only those of back edges do. The spine keeps the
 * top and bottom, and the two outer ends of a centred fan leave as mirror images or not at all.
 * Each step takes O(n log n) for n lines and links. */
#pragma once

#include "layered/shape/side_exits.h"

/* `x` is a guess for each line; only its order matters. */
PortPlan *sides_plan(Arena *arena, const Fans *fans, const int *x);

/* The next plan, after one that has been placed. Ends whose side has saved nothing go back. Others
 * leave if boxes need not give way far. NULL if that changes nothing. */
PortPlan *sides_revise(Arena *arena, const PortPlan *placed);

/* An end whose link still bends after it has left by a side costs three bends, and so a long edge
 * may come to five. Counts those edges. */
int sides_count_overbent(const PortPlan *plan);

/* The plan in which they have left their sides, even if their fans then need a trunk. */
PortPlan *sides_limit_bends(Arena *arena, const PortPlan *plan);

/* Brings the ends of an exit back to their fan, unless that has no place for them; says which. */
bool sides_give_up(SideExits *exits, SideExit exit);

/* Whether a fan has more ends on its top or bottom side than fit there. */
bool fan_is_crowded(const PortPlan *plan, int fan);
