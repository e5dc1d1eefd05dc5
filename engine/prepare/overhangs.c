#include "prepare/overhangs.h"

#include "base/spatial_index.h"

static Size with_overhang(Size size, Size overhang) {
    return point_add(size, point_add(overhang, overhang));
}

/* The grown box, and a margin in which an edge can still leave it. */
static Box claim_of(const Node *node) {
    enum { MARGIN = 2 };
    return box_grown(box_around(node->place, with_overhang(node->size, node->overhang)), MARGIN);
}

static void give_up_where_crowded(Arena *arena, const Problem *problem, Node *nodes) {
    Box bounds = claim_of(&nodes[0]);
    for (int v = 0; v < problem->node_count; v++)
        bounds = box_union(bounds, claim_of(&nodes[v]));
    SpatialIndex *claims = spatial_index_new(arena, bounds, problem->node_count);
    for (int v = 0; v < problem->node_count; v++)
        if (nodes[v].placed)
            spatial_index_add(claims, claim_of(&nodes[v]));
    for (int v = 0; v < problem->node_count; v++)
        if (nodes[v].placed && !size_is_empty(nodes[v].overhang) &&
            spatial_index_find_some(claims, claim_of(&nodes[v]), 2).count > 1)
            nodes[v].overhang = xy(0, 0);
}

void overhangs_include(Arena *arena, const Problem *problem, Node *nodes) {
    if (problem_fixes_places(problem) && problem->node_count > 0)
        give_up_where_crowded(arena, problem, nodes);
    for (int v = 0; v < problem->node_count; v++) {
        nodes[v].size = with_overhang(nodes[v].size, nodes[v].overhang);
        nodes[v].placed_size = with_overhang(nodes[v].placed_size, nodes[v].overhang);
    }
}
