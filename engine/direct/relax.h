/* Improves the course of one edge by local search, while all else stays. */
#pragma once

#include "direct/field.h"

static const double ROUNDNESSES[] = {4, 10, 22, 48, INFINITY};

/* Drops the waypoints that an edge can do without, never so that it passes a node on the other
 * side. Lines that are all pulled taut in this way cross no more often than they did before.
 * Returns whether any has gone. */
bool relax_pull_taut(Field *field, int edge);

/* Gives the course this roundness, if that costs less. */
void relax_round_off(Field *field, int edge, double roundness);

/* Also merges waypoints, moves its waypoints and aims, and bows a straight line out of the way.
 * Returns whether the course has changed. */
bool relax_fully(Field *field, int edge, bool may_start_afresh);
