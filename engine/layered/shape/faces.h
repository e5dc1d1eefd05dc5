/* The edge ends that lead up from each node, and those that lead down, from left to right.
 *
 * These two groups are the node's faces. An end belongs to the face toward its first link, even if
 * it later leaves by the left or right side. The ends of a face are sorted by where they lead, so
 * that they need not cross next to the node. Takes O(k log k) for a face of k ends. */
#pragma once

#include "layered/order/topology.h"

/* The upper face of node v is 2v, and the lower one 2v + 1. */
typedef struct {
    const Topology *topology;
    Buckets ends; /* by face */
    int *of_end;  /* NONE for an end without a link */
    /* By 2 * line, plus 1 for its bottom: the line that a vertical's link leads to from there; NONE
     * if that link turns back. */
    int *onward;
} Faces;

Faces *faces_find(Arena *arena, const Topology *topology);

/* The side of its node that a face looks out of. */
static inline Side face_side(int face) { return face % 2 ? SIDE_BOTTOM : SIDE_TOP; }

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

static inline int face_degree(const Faces *faces, int end) {
    return bucket_size(faces->ends, faces->of_end[end]);
}

/* Whether an end is the first or the last of a face that has others. */
bool end_is_outermost(const Faces *faces, int end);

/* How many ends of a face lead to one that is alone on its own. A fan is pure if all do. */
int face_count_lone_ends(const Faces *faces, int face);
