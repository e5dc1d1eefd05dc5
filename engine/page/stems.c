#include "page/stems.h"

#include "model/clearances.h"

enum { STEM_INSET = 14 }; /* in points, from a box's corner to its stem */

/* The middle of a port on that side, or of the side itself. */
static Point point_at(const Problem *problem, const End *end, Side side) {
    const Axis axis = side_axis(side);
    return point_on(axis,
                    side_sign(side) * size_made_even(problem->nodes[end->node].size).on[axis] / 2,
                    end->sides ? round(box_centre(end->area).on[axis_across(axis)]) : 0);
}

/* Where a stem stands that no port places: near the corner of a box, and in the middle of another
 * shape. */
static double usual_stem(const Node *node, Axis narrow) {
    const double inset = node->outline == OUTLINE_BOX           ? STEM_INSET
                         : node->outline == OUTLINE_ROUNDED_BOX ? STEM_INSET + ROUNDED_CORNER / 2.0
                                                                : INFINITY;
    return fmin(0, inset - size_made_even(node->size).on[narrow] / 2 + node->overhang.on[narrow]);
}

/* The way round from the far side keeps outside those of `inner` other ports. */
static Path exit_of(Arena *arena, const Problem *problem, const End *end, Axis narrow, int inner) {
    const Axis along = axis_across(narrow);
    const Side under = side_facing(along, true);
    const double stem = usual_stem(&problem->nodes[end->node], narrow);
    const Point below = point_at(problem, end, under);
    Path exit = {0};
    if (end_allows(end, under)) {
        path_extend(arena, &exit, end->sides ? below : point_on(narrow, stem, below.on[along]));
        return exit;
    }
    const int gap = problem->options.spacing.edge;
    const Point port = point_at(problem, end, side_facing(narrow, true));
    const double out = port.on[narrow] + whole(end->arrow.y) + STUB + inner * gap;
    const double level = below.on[along] + (inner + 1) * gap;
    path_extend(arena, &exit, port);
    path_extend(arena, &exit, point_on(narrow, out, port.on[along]));
    path_extend(arena, &exit, point_on(narrow, out, level));
    path_extend(arena, &exit, point_on(narrow, stem + inner * gap, level));
    return exit;
}

/* It is empty if the port is out of reach. From above, it has room for the label beside it. */
static Path entry_of(Arena *arena, const Problem *problem, const Edge *edge, Axis narrow) {
    const End *end = &edge->end[HEAD];
    const Side near = side_facing(narrow, false), top = side_facing(axis_across(narrow), false);
    Path entry = {0};
    if (end_allows(end, near)) {
        path_extend(arena, &entry, point_at(problem, end, near));
    } else if (end_allows(end, top)) {
        const Point port = point_at(problem, end, top);
        const int for_label = whole(edge->label[LABEL_HEAD].on[side_axis(top)]) + LABEL_PAD;
        path_extend(arena, &entry,
                    point_stepped(port, top, max_int(for_label, whole(end->arrow.y) + STUB)));
        path_extend(arena, &entry, port);
    }
    return entry;
}

/* Stems side by side leave no room for a label, and may part the children in a cluster. */
static bool may_follow(const Problem *problem, const End *end, const End *other, Side under) {
    if (ends_name_same_port(end, other))
        return end->look == other->look && end->trunk == other->trunk;
    const Axis along_side =
        end_allows(end, under) ? axis_across(side_axis(under)) : side_axis(under);
    const Point apart = point_subtract(box_centre(end->area), box_centre(other->area));
    return end->sides && other->sides && end_allows(end, under) == end_allows(other, under) &&
           fabs(apart.on[along_side]) >= problem->options.spacing.bundle && !end->label_text &&
           !other->label_text && problem->cluster_count == 1;
}

const Joints *stems_plan(Arena *arena, const Problem *problem, const Hierarchy *hierarchy,
                         Axis narrow) {
    const Side under = side_facing(axis_across(narrow), true), far = side_facing(narrow, true);
    Joints *joints = NEW(arena, Joints, problem->edge_count);
    for (int v = 0; v < problem->node_count; v++) {
        const End *later = NULL;
        for (int i = bucket_size(hierarchy->branches, v) - 1, inner = 0; i >= 0; i--) {
            const int e = bucket_items(hierarchy->branches, v)[i];
            const End *end = &problem->edges[e].end[TAIL];
            inner += later && !ends_name_same_port(end, later);
            joints[e] = (Joints){exit_of(arena, problem, end, narrow, inner),
                                 entry_of(arena, problem, &problem->edges[e], narrow)};
            if (joints[e].entry.count == 0 || !(end_allows(end, under) || end_allows(end, far)) ||
                (later && !may_follow(problem, end, later, under)))
                return NULL;
            later = end;
        }
    }
    return joints;
}
