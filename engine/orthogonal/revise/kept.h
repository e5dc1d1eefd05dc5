/* The scene of all that an edit has left of a sketch: boxes, frames, routes, titles and labels.
 *
 * Each is kept if it still belongs where the sketch has it. A route keeps its sides and its trunk
 * with it. A spatial index tells what a route or text would touch, so the time is about linear. */
#pragma once

#include "orthogonal/scene/scene.h"

/* In points. */
enum {
    KEPT_TIP_PLAY = 3,   /* between the tip of an edge and its box, for the width of the pen */
    KEPT_FIELD_PLAY = 5, /* by which the ports in a crowded field may spread beyond it */
};

/* Every cluster must have a place, and keeps it unless it `is_new`. A node that must grow still has
 * its old size, and a node without a place has no valid box yet. */
Scene *kept_scene(Arena *arena, const Problem *problem, const bool *is_new);

/* The size that a sketch gives a placed node. That is its own, if the two all but agree. */
Size kept_size(const Node *node);

/* The box that a sketch gives a placed node, in whole points. */
Box kept_box(const Node *node);

/* Whether a node has the size that it has in the sketch, or was stretched to that. */
bool kept_size_suits(const Node *node);

/* The frame of a cluster in the sketch, in whole points. */
static inline Box kept_frame(const Cluster *cluster) {
    return (Box){point_rounded(cluster->place.low), point_rounded(cluster->place.high)};
}
