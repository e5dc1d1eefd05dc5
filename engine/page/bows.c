#include "page/bows.h"

#include "model/clearances.h"

typedef struct {
    const Drawing *drawing;
    const Problem *problem;
    IntList bows;
    Axis narrow, along;
} Margin;

static double level_of(const Margin *margin, int end) {
    return margin->drawing->nodes[problem_end(margin->problem, end)->node].centre.on[margin->along];
}

/* At one node, the bows that arrive lie above those that leave, and the shorter ones outermost. */
static bool lies_above(const Margin *margin, int end, int other) {
    if (end % 2 != other % 2)
        return end % 2 == HEAD;
    const double own = level_of(margin, end ^ 1), theirs = level_of(margin, other ^ 1);
    return own != theirs ? own > theirs : (end < other) == (end % 2 == HEAD);
}

/* Spreads the ends over the far side of their node. Fails if they would stand too close. */
static bool find_tip(const Margin *margin, int end, Point *tip) {
    const Problem *problem = margin->problem;
    const int v = problem_end(problem, end)->node;
    int others = 0, above = 0;
    FOR_EACH (e, margin->bows) {
        for (int other = 2 * *e; other <= 2 * *e + 1; other++) {
            const bool is_beside = other != end && problem_end(problem, other)->node == v;
            others += is_beside;
            above += is_beside && lies_above(margin, other, end);
        }
    }
    const NodeDrawing node = margin->drawing->nodes[v];
    const int reach = outline_reach(problem, v, margin->along, half(node.size.on[margin->along]));
    const int pitch = min_int(problem->options.spacing.bundle, 2 * reach / max_int(1, others));
    *tip = point_add(node.centre, point_on(margin->narrow, node.size.on[margin->narrow] / 2,
                                           floor(pitch * (above - others / 2.0))));
    return others == 0 || pitch >= problem->options.tightest.bundle;
}

bool bows_draw(Arena *arena, Drawing *drawing, const Problem *problem, IntList bows, Axis narrow) {
    const Axis along = axis_across(narrow);
    const Margin margin = {drawing, problem, bows, narrow, along};
    const int gap = problem->options.spacing.edge;
    int64_t *span = NEW(arena, int64_t, problem->edge_count);
    FOR_EACH (e, bows)
        span[*e] = whole(level_of(&margin, 2 * *e + HEAD) - level_of(&margin, 2 * *e + TAIL));
    sort_by_key(arena, bows.at, bows.count, span);
    BoxList taken = drawing_boxes(arena, drawing, problem);
    FOR_EACH (e, bows) {
        const End *ends = problem->edges[*e].end;
        Point from, to;
        if (!find_tip(&margin, 2 * *e + TAIL, &from) || !find_tip(&margin, 2 * *e + HEAD, &to))
            return false;
        double lane = SIDE_STUB + fmax(from.on[narrow] + ends[TAIL].arrow.y,
                                       to.on[narrow] + ends[HEAD].arrow.y);
        FOR_EACH (box, taken)
            if (box->high.on[along] + gap > from.on[along] &&
                box->low.on[along] - gap < to.on[along])
                lane = fmax(lane, box->high.on[narrow] + gap);
        const Point corners[] = {from, point_on(narrow, ceil(lane), from.on[along]),
                                 point_on(narrow, ceil(lane), to.on[along]), to};
        for (int i = 0; i < COUNT_OF(corners); i++)
            path_extend(arena, &drawing->edges[*e].path, corners[i]);
        PUSH(arena, taken, box_spanning(corners[1], corners[2]));
    }
    return true;
}
