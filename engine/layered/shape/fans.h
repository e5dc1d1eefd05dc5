/* The edge ends that lead up from each node, and those that lead down, from left to right.
 *
 * These two groups are the node's fans. An end belongs to the fan toward its first link, even if
 * it later leaves by the left or right side. The ends of a fan are sorted by where they lead, so
 * that they need not cross next to the node. Takes O(k log k) for a fan of k ends. */
#pragma once

#include "layered/order/topology.h"

/* The upper fan of node v is 2v, and the lower one 2v + 1. */
typedef struct {
    const Topology *topology;
    Buckets ends; /* by fan */
    int *of_end;  /* NONE for an end without a link */
    /* By 2 * line, plus 1 for its bottom: the line that a vertical's link leads to from there; NONE
     * if that link turns back. */
    int *onward;
    bool *is_crossed; /* by link: another crosses it in its channel */
} Fans;

Fans *fans_find(Arena *arena, const Topology *topology);

/* The side of its node that a fan looks out of. */
static inline Side fan_side(int fan) { return fan % 2 ? SIDE_BOTTOM : SIDE_TOP; }

static inline const Link *end_link(const Topology *topology, int end) {
    return &topology->links.at[link_at_end(topology, end)];
}

/* The line that an end's link leads to. */
static inline int end_far_line(const Topology *topology, int end) {
    return end_link(topology, end)->line[1 - end % 2];
}

static inline bool link_turns_back(const Link *link) {
    return link->below[TAIL] == link->below[HEAD];
}

static inline int fan_degree(const Fans *fans, int end) {
    return bucket_size(fans->ends, fans->of_end[end]);
}

/* Whether an end is the first or the last of a fan that has others. */
bool end_is_outermost(const Fans *fans, int end);

/* How many ends of a fan lead to one that is alone on its own. A fan is pure if all do. */
int fan_count_lone_ends(const Fans *fans, int fan);

/* Whether a fan is small and its links cross others. On a trunk they would seem to join those. */
bool fan_is_entangled(const Fans *fans, int fan);

/* All fans, the largest first. */
int *fans_by_size(Arena *arena, const Fans *fans);
