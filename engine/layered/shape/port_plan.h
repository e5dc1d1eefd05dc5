/* The choices that give each edge its form: which side each end uses, and which ends share a trunk.
 *
 * A plan is small, and says nothing of room. The later stages turn it into a drawing, so several
 * plans for one topology can be drawn and compared. */
#pragma once

#include "layered/shape/fans.h"
#include "model/side_rules.h"

typedef struct {
    const Fans *fans;
    const int *x;     /* by line of the topology: where the last drawing had it, or a guess */
    const bool *bent; /* by link: whether it bent there; NULL for a guess */
    int *side;        /* by edge end: a Side, or NONE on an invisible edge */
    int *passes;      /* by edge end: the lines of its row that it crosses after leaving sideways */
    bool *has_trunk;  /* by fan: its ends that look alike share one port */
    int *bus;         /* by edge: the first edge of its bus, or NONE */
    bool *is_held;    /* by edge end: its link is straight, however far the boxes must move */
    bool *label_swapped; /* by edge: its labels take the other side of it than usual */
} PortPlan;

/* A plan in which no end has a side yet. */
PortPlan *port_plan_new(Arena *arena, const Fans *fans, const int *x);

PortPlan *port_plan_copy(Arena *arena, const PortPlan *plan);

/* How far right of its node's centre an end leads. */
int port_plan_heading(const PortPlan *plan, int end);

/* Whether an edge leaves a strict column to get past its boxes, and comes back to it. Such a bypass
 * is drawn from side to side, like a bracket. */
bool port_plan_is_bypass(const PortPlan *plan, int edge);

/* Whether an end that names no port leaves by the left or the right. */
static inline bool port_plan_is_sideways(const PortPlan *plan, int end) {
    return plan->fans->of_end[end] != NONE && side_axis((Side)plan->side[end]) == X &&
           !problem_end(plan->fans->topology->problem, end)->sides;
}
