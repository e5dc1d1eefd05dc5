#include "orthogonal/route/port_cost.h"

#include <stdlib.h>

enum { BEND = 100, PITCH = 9 };

int port_cost(const Traffic *traffic, int end, int junction) {
    const Problem *problem = traffic->scene->problem;
    const End *own = problem_end(problem, end);
    const Junction *port = &traffic->lattice->junctions.at[junction];
    const Side side = port_side(port);
    const Axis along = axis_across(side_axis(side));
    const Box box = traffic->scene->blocks.at[own->node].box;
    const Range range = scene_port_range(problem, own, side, box_size(box).on[along]);
    const int offset = port->at[along] - (int)box_centre(box).on[along];
    if ((own->sides && !(own->sides & side_bit(side))) || offset < range.low || offset > range.high)
        return NONE;
    const int trunk = traffic->scene->trunk[end / 2];
    const int shared = trunk != NONE && trunk % 2 == end % 2 ? traffic->trunk_port[trunk] : NONE;
    if (shared == junction)
        return 0;
    const Outline outline = problem->nodes[own->node].outline;
    const int load = traffic->load[SIDE_COUNT * own->node + (int)side];
    const int room = outline == OUTLINE_DIAMOND ? 1 : 1 + (range.high - range.low) / PITCH;
    int cost = own->sides ? 0 : min_int(load, 8) * BEND / 16 + (load >= room ? 3 * BEND : 0);
    cost += abs(2 * offset - range.low - range.high) * (outline == OUTLINE_BOX ? BEND / 5 : BEND) /
            (range.high - range.low + 1);
    if (problem->edges[end / 2].flows && side != side_facing(Y, end % 2 == TAIL))
        cost += 8 * BEND;
    return cost + (shared != NONE ? 8 * BEND : 0);
}
