#include "layered/shape/port_plan.h"

#include "model/quality.h"

PortPlan *port_plan_new(Arena *arena, const Fans *fans, const int *x) {
    const Problem *problem = fans->topology->problem;
    const int m = problem->edge_count;
    PortPlan *plan = NEW(arena, PortPlan, 1);
    *plan = (PortPlan){fans,
                       x,
                       NULL,
                       ints_filled(arena, 2 * m, NONE),
                       NEW(arena, int, 2 * m),
                       NEW(arena, bool, 2 * problem->node_count),
                       ints_filled(arena, m, NONE),
                       NEW(arena, bool, 2 * m),
                       NEW(arena, bool, m)};
    return plan;
}

PortPlan *port_plan_copy(Arena *arena, const PortPlan *plan) {
    const Topology *topology = plan->fans->topology;
    const int m = topology->problem->edge_count;
    PortPlan *copy = NEW(arena, PortPlan, 1);
    *copy = (PortPlan){plan->fans,
                       CLONE(arena, int, plan->x, topology->spans.count),
                       plan->bent ? CLONE(arena, bool, plan->bent, topology->links.count) : NULL,
                       CLONE(arena, int, plan->side, 2 * m),
                       CLONE(arena, int, plan->passes, 2 * m),
                       CLONE(arena, bool, plan->has_trunk, 2 * topology->problem->node_count),
                       CLONE(arena, int, plan->bus, m),
                       CLONE(arena, bool, plan->is_held, 2 * m),
                       CLONE(arena, bool, plan->label_swapped, m)};
    return copy;
}

int port_plan_heading(const PortPlan *plan, int end) {
    const Problem *problem = plan->fans->topology->problem;
    const int far = end_far_line(plan->fans->topology, end);
    const Point port = box_centre(problem_end(problem, end ^ 1)->area);
    return plan->x[far] + (line_is_node(problem, far) ? (int)port.x : 0) -
           plan->x[problem_end(problem, end)->node];
}

bool port_plan_is_bypass(const PortPlan *plan, int edge) {
    const Topology *topology = plan->fans->topology;
    const Problem *problem = topology->problem;
    const End *ends = problem->edges[edge].end;
    return problem_has_strict_columns(problem) && problem->options.mode != MODE_ARGUMENT &&
           topology->brief->style.has_side_exits &&
           topology->first_link[edge + 1] - topology->first_link[edge] == 2 &&
           plan->x[ends[TAIL].node] == plan->x[ends[HEAD].node] &&
           port_plan_heading(plan, 2 * edge) != 0;
}
