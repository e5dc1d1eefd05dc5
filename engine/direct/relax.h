/* Improves the course of one edge by local search, while all else stays. */
#pragma once

#include "direct/field.h"

/* Drops the waypoints that an edge can do without, never so that it passes a node on the other
 * side. Lines that are all pulled taut in this way cross no more often than they did before.
 * Returns whether any has gone. */
bool relax_pull_taut(Field *field, int edge);

/* Makes the course as round as it can be for less cost. */
void relax_round_off(Field *field, int edge);

/* Drops and moves waypoints, moves the aims, and bows a straight line out of the way. The edge may
 * come to pass a node on the other side. Passes count from 0. Returns whether another is worth
 * while. */
bool relax_fully(Field *field, int edge, int pass);
