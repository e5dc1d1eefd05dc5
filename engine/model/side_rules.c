#include "model/side_rules.h"

#include "model/quality.h"

#include <stdlib.h>

int port_pitch(const Problem *problem, int end) {
    const int bundle = problem->options.spacing.bundle;
    return max_int(bundle + 2 * problem->edges[end / 2].spread,
                   whole(problem_end(problem, end)->arrow.x) + min_int(ARROWS_APART, bundle / 2));
}

int port_pitch_amid(const Problem *problem, int end) {
    const int pitch = port_pitch(problem, end),
              label = whole(problem->edges[end / 2].label[end % 2].x);
    return label > 0 ? clamp_int(label + 3 * LABEL_PAD, pitch, 2 * pitch) : pitch;
}

bool port_is_at_point(const Problem *problem, int end) {
    return problem->nodes[problem_end(problem, end)->node].size.x < NARROWEST_SIDE;
}

/* On the left and right of a round node, the rim begins sooner than on its flatter top. */
int port_reach(const Problem *problem, int node, Side side) {
    const Node *own = &problem->nodes[node];
    const Axis along = axis_across(side_axis(side));
    const int reach = outline_reach(problem, node, along, (int)(own->size.on[along] / 2));
    return along == Y && own->outline == OUTLINE_ROUND ? reach * 3 / 4 : reach;
}

int port_comfort(const Problem *problem, int node, Side side) {
    const int comfort =
        (int)quality_port_comfort(&problem->nodes[node], axis_across(side_axis(side)));
    return min_int(comfort, port_reach(problem, node, side));
}

int side_capacity(const Problem *problem, int node, int reach, int pitch) {
    return problem->nodes[node].outline == OUTLINE_DIAMOND ? 1 : 1 + 2 * reach / pitch;
}

bool sides_are_mirrored(int left, int right, bool is_pure) {
    return (is_pure && left > 0 && right > 0) || abs(left - right) <= SIDE_MIRROR_SLACK;
}
