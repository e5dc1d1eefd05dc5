#include "driver/narrow_forms.h"

#include "driver/contest.h"
#include "layered/order/planarize.h"
#include "model/quality.h"
#include "page/listing.h"
#include "page/price.h"

static const double LOOSE_GRID = 0.5; /* the share of its cells that is filled */
static const double GRID_SHARE =
    0.6; /* of the budget, between two bounds, where grids seldom win */
static const double LANE_SHARE = 0.6; /* of the edges past a grid's rank, those that widen it */

static double median_width(Arena *arena, const Problem *problem) {
    int64_t *width = NEW(arena, int64_t, problem->node_count);
    for (int v = 0; v < problem->node_count; v++)
        width[v] = whole(problem->nodes[v].size.x);
    const int median = order_by_key(arena, problem->node_count, width)[problem->node_count / 2];
    return (double)width[median];
}

static const Grid *deal(const Fitting *fitting, const Brief *brief, const int *rank, int columns) {
    return grid_deal(fitting->arena, brief, rank, columns, (int)lround(LOOSE_GRID * columns));
}

/* The columns for which a width has room. A first deal shows how many edges must pass them. If
 * those leave too little, the bound is lost anyway, and fewer columns would only make the edges
 * longer. */
static int count_columns(const Fitting *fitting, const Brief *brief, const int *rank,
                         double width) {
    const Problem *problem = &brief->problem;
    const double gap = problem->options.spacing.node;
    const double pitch = gap + median_width(fitting->arena, problem);
    const int most = clamp_int((int)((width + gap) / pitch), 1, problem->node_count);
    const double lanes =
        LANE_SHARE * deal(fitting, brief, rank, most)->cut * problem->options.tightest.edge;
    return clamp_int((int)(fmax(width + gap - lanes, lanes / 2) / pitch), 1, most);
}

/* Searches on grids of fewer columns while the result is too wide and gets narrower, and of more
 * while it is too long but near the best. */
static void deal_onto_grids(Fitting *fitting, const Brief *brief, const int *rank) {
    Diagnostics *diagnostics = fitting->task->diagnostics;
    double width = page_width_in_shape(fitting->bound, fitting->nearest), narrowest = INFINITY;
    int columns = count_columns(fitting, brief, rank, width);
    Range untried = {1, brief->problem.node_count};
    for (int left = budget_count(brief->budget, EXPENSE_GRIDS, 0); left > 0; left--) {
        diagnostics_stage(diagnostics, "topology");
        Brief *aimed =
            fitting_aim(fitting, brief, width, true, isfinite(fitting->bound.y) ? GRID_SHARE : 1);
        aimed->problem.options.sketched = false; /* the bound comes first */
        const Grid *grid = deal(fitting, aimed, rank, columns);
        if (grid->length > LONGEST_GRID)
            return;
        const Candidate drawn = contest_draw_topology(
            fitting->arena, planarize_on_grid(fitting->arena, grid), NARROWEST, diagnostics);
        const double handicap = grid->drops_ranks ? PAGE_DROPPED_RANKS : PAGE_GRID;
        const Size size = fitting_offer_and_squeeze(fitting, drawn, handicap);
        if (fitting_is_too_wide(fitting, size))
            untried.high = size.x > PAGE_HOPELESS * narrowest ? 0 : columns - 1;
        else if (page_shrinking(fitting->bound, size) < PAGE_HOPELESS * fitting->shrinking)
            untried.low = columns + 1;
        else
            return;
        if (fitting_is_met(fitting) || fitting_has_page_shape(fitting, size) ||
            untried.low > untried.high)
            return;
        narrowest = fitting_is_too_wide(fitting, size) ? fmin(narrowest, size.x) : INFINITY;
        width = page_width_in_shape(fitting->bound, size);
        columns = clamp_int((int)(columns * width / size.x + 0.5), untried.low, untried.high);
    }
}

/* A listing can be very long, so it ends the search only if it is also the cheapest so far. */
static void offer_listings(Fitting *fitting) {
    for (int axis = X; axis <= Y && !fitting_is_met(fitting); axis++) {
        const Candidate listing = {isfinite(fitting->bound.on[axis])
                                       ? listing_draw(fitting->arena, fitting->problem, (Axis)axis)
                                       : NULL};
        if (listing.drawing &&
            fitting_offer_with_folds(fitting, listing, PAGE_STACKED) < fitting->price &&
            page_shrinking(fitting->bound, candidate_size(listing)) == 1)
            fitting->shrinking = 1;
    }
}

/* The brief in which the labels are boxes. Both halves of an edge are on the spine if it is. */
static const Brief *with_label_boxes(Arena *arena, const Brief *brief, LabelBoxes boxes) {
    const size_t n = (size_t)brief->problem.node_count, m = (size_t)brief->problem.edge_count;
    Brief *boxed = CLONE(arena, Brief, brief, 1);
    boxed->problem = *label_boxes_add(arena, &brief->problem, boxes);
    boxed->peers = arena_copy(arena, brief->peers, n, n + boxes.count, sizeof(int));
    bool *on_spine = arena_copy(arena, brief->on_spine, m, m + boxes.count, sizeof(bool));
    bool *at_nest = arena_copy(arena, brief->at_nest, 2 * m, 2 * (m + boxes.count), sizeof(bool));
    for (int k = 0; k < boxes.count; k++) {
        const int e = boxes.at[k].edge;
        on_spine[m + k] = on_spine[e];
        at_nest[2 * (m + k) + HEAD] = at_nest[2 * e + HEAD];
        at_nest[2 * e + HEAD] = false;
    }
    boxed->on_spine = on_spine;
    boxed->at_nest = at_nest;
    return boxed;
}

void narrow_forms_offer(Fitting *fitting) {
    const Problem *problem = fitting->problem;
    offer_listings(fitting);
    if (fitting_wants_narrowing(fitting))
        deal_onto_grids(fitting, fitting->brief, fitting->rank);
    const LabelBoxes boxes = fitting->label_boxes =
        label_boxes_between_ranks(fitting->arena, problem, fitting->rank);
    if (fitting_wants_narrowing(fitting) && boxes.count > 0)
        deal_onto_grids(fitting, with_label_boxes(fitting->arena, fitting->brief, boxes),
                        label_boxes_rank(fitting->arena, problem, boxes, fitting->rank));
}
