#include "orthogonal/route/port_cost.h"

#include "model/quality.h"

#include <stdlib.h>

int port_cost(const Occupancy *occupancy, int end, int junction) {
    const Problem *problem = occupancy->scene->problem;
    const End *own = problem_end(problem, end);
    const Junction *port = &occupancy->graph->junctions.at[junction];
    const Side side = junction_port_side(port);
    const Axis along = axis_across(side_axis(side));
    const Box box = occupancy->scene->blocks.at[own->node].box;
    const Range range = scene_port_range(problem, own, side, box_size(box).on[along]);
    const int offset = port->at[along] - (int)box_centre(box).on[along];
    if ((own->sides && !(own->sides & side_bit(side))) || offset < range.low || offset > range.high)
        return NONE;
    const int trunk = occupancy->scene->trunk[end / 2];
    const int shared = trunk != NONE && trunk % 2 == end % 2 ? occupancy->trunk_port[trunk] : NONE;
    if (shared == junction)
        return 0;
    const Outline outline = problem->nodes[own->node].outline;
    const int load = occupancy->load[SIDE_COUNT * own->node + (int)side];
    const Spacing spacing =
        problem_fixes_places(problem) ? problem->options.tightest : problem->options.spacing;
    const int pitch = max_int(PORT_PITCH, spacing.bundle);
    const int room = outline == OUTLINE_DIAMOND ? 1 : 1 + (range.high - range.low) / pitch;
    int cost = 0;
    if (!own->sides) {
        cost += PORT_BUSY_SIDE * min_int(load, PORT_BUSY_COUNT) / PORT_BUSY_COUNT;
        cost += load >= room ? PORT_FULL_SIDE * min_int(load, PORT_MOST_SIDEFULS * room) / room : 0;
        if (!problem_fixes_places(problem) &&
            abs(offset) > quality_port_comfort(&problem->nodes[own->node], along))
            cost += PORT_AT_CORNER;
    }
    const int at_rim = outline == OUTLINE_BOX ? PORT_OFF_CENTRE_BOX : PORT_OFF_CENTRE_SHAPE;
    cost += at_rim * abs(2 * offset - range.low - range.high) / (range.high - range.low + 1);
    if (problem->edges[end / 2].flows && side != side_facing(Y, end % 2 == TAIL))
        cost += PORT_AGAINST_FLOW;
    if (occupancy->scene->shunned && occupancy->scene->shunned[end] & side_bit(side))
        cost += PORT_SHUNNED_SIDE;
    return cost + (shared != NONE ? PORT_OFF_TRUNK : 0);
}
