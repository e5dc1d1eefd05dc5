#include "orthogonal/route/port_cost.h"

#include "model/quality.h"
#include "model/side_rules.h"

#include <stdlib.h>

/* Whether a port lies straight opposite the edge's other node, and that node is packed. A straight
 * edge would tie this node to the bundle there, which has no room to part and pass it. */
static bool faces_packed_node(const Occupancy *occupancy, int end, const Junction *port) {
    const Problem *problem = occupancy->scene->problem;
    const int other = problem_end(problem, end ^ 1)->node;
    if (!occupancy->is_packed[other] || occupancy->scene->boxes_stay)
        return false;
    const Box box = occupancy->scene->blocks.at[other].box;
    const Side side = junction_port_side(port);
    const Axis axis = side_axis(side), along = axis_across(axis);
    return port->at[along] >= box.low.on[along] && port->at[along] <= box.high.on[along] &&
           side_sign(side) * (box_centre(box).on[axis] - port->at[axis]) > 0;
}

/* How many of an edge's twins, at this node and at its other one, have a path that calls for
 * another side here. */
static int count_unlike_twins(const Occupancy *occupancy, int end, Side side) {
    int count = 0;
    for (int far = 0; far <= 1; far++) {
        const Twin twin = occupancy->twins[end ^ far];
        const GraphPath path = twin.end == NONE ? (GraphPath){0} : occupancy->paths[twin.end / 2];
        if (path.count == 0)
            continue;
        const Side taken =
            (twin.end ^ far) % 2 == TAIL ? path.at[0].heading : side_opposite(LAST(path).heading);
        count += side != twin_side(twin, taken);
    }
    return count;
}

int port_cost(const Occupancy *occupancy, int end, int junction) {
    const Problem *problem = occupancy->scene->problem;
    const End *own = problem_end(problem, end);
    const Junction *port = &occupancy->graph->junctions.at[junction];
    const Side side = junction_port_side(port);
    const Axis along = axis_across(side_axis(side));
    const Box box = occupancy->scene->blocks.at[own->node].box;
    const Range range = scene_port_range(occupancy->scene, own, side, box_size(box).on[along]);
    const int offset = port->at[along] - (int)box_centre(box).on[along];
    if ((own->sides && !(own->sides & side_bit(side))) || offset < range.low || offset > range.high)
        return NONE;
    const int trunk = occupancy->scene->trunk[end / 2];
    const int shared = trunk != NONE && trunk % 2 == end % 2 ? occupancy->trunk_port[trunk] : NONE;
    if (shared == junction)
        return 0;
    const Outline outline = problem->nodes[own->node].outline;
    const int load = occupancy->load[SIDE_COUNT * own->node + (int)side];
    const int room =
        side_capacity(problem, own->node, (range.high - range.low) / 2, port_pitch(problem, end));
    int cost = PORT_UNLIKE_TWIN * count_unlike_twins(occupancy, end, side);
    if (!own->sides) {
        cost += PORT_BUSY_SIDE * min_int(load, PORT_BUSY_COUNT) / PORT_BUSY_COUNT;
        cost += load >= room ? PORT_FULL_SIDE * min_int(load, PORT_MOST_SIDEFULS * room) / room : 0;
        if (!occupancy->scene->boxes_stay && abs(offset) > port_comfort(problem, own->node, side))
            cost += PORT_AT_CORNER;
    }
    const int at_rim = outline == OUTLINE_BOX ? PORT_OFF_CENTRE_BOX : PORT_OFF_CENTRE_SHAPE;
    cost += at_rim * abs(2 * offset - range.low - range.high) / (range.high - range.low + 1);
    if (occupancy->is_two_way_point[own->node] && (side_sign(side) > 0) != (end % 2 == TAIL))
        cost += PORT_TWO_WAY_LINE;
    if (faces_packed_node(occupancy, end, port))
        cost += PORT_FACING_PACKED;
    if (problem->edges[end / 2].flows && !edge_is_loop(&problem->edges[end / 2]) &&
        side != side_facing(Y, end % 2 == TAIL))
        cost += PORT_AGAINST_FLOW;
    if (occupancy->scene->shunned && occupancy->scene->shunned[end] & side_bit(side))
        cost += PORT_SHUNNED_SIDE;
    return cost + (shared != NONE ? PORT_OFF_TRUNK : 0);
}
