/* Chooses the trunks that a reader cannot misread.
 *
 * A trunk takes all the ends of one fan, and they must look alike. A fan is pure if each far end
 * is alone on its own fan; then the trunk shows a tree, and nothing else. A large fan that is
 * mostly pure gets a trunk too, but no edge is put into two, since the reader could follow one into
 * the other. Only sides that are too short for their ends can force that later (sides.h). Where
 * some tails all have edges to the same heads and to no others, one bus joins them. Takes O(edges +
 * n log n) for n nodes. */
#pragma once

#include "layered/shape/port_plan.h"

/* Sets the plan's trunks and buses. */
void trunks_choose(Arena *arena, PortPlan *plan);

/* Whether a fan that could have a trunk reads well with one and without. */
bool trunk_is_optional(const PortPlan *plan, int fan);

/* Whether an edge of a fan is in a trunk at its other end. */
bool trunk_would_meet_another(const PortPlan *plan, int fan);
