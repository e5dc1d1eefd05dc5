#include "driver/fit.h"

#include "driver/contest.h"
#include "layered/order/planarize.h"
#include "layered/unmet_notes.h"
#include "model/quality.h"
#include "page/fold.h"
#include "page/listing.h"
#include "page/price.h"
#include "prepare/label_boxes.h"

static const double FOLD_GROWTH = 1.18;   /* from one length of the bands to the next */
static const double LOOSE_GRID = 0.6;     /* the share of its cells that is filled */
static const double STACKING_SHARE = 0.5; /* of the budget */
static const double GRID_SHARE = 0.3;     /* likewise, between two bounds, where grids seldom win */

typedef struct {
    Arena *arena;
    const Task *task;
    const Brief *brief;
    const Problem *problem; /* the brief's */
    const int *rank;
    Size bound; /* INFINITY in place of a wish for the least size */
    LabelBoxes label_boxes;
    Candidates candidates;
    Candidate best;       /* the drawing in rows from which the cheapest candidate was made */
    double best_handicap; /* the factor on its cost, for what the quality model does not see */
    double price;         /* of that candidate */
    Size nearest;         /* of the unfolded candidate that needs the least shrinking */
} Fitting;

static bool is_met(const Fitting *fitting) {
    return page_shrinking(fitting->bound, fitting->nearest) == 1;
}

/* The width beyond which it is the width that makes a drawing of this height shrink. */
static double width_for(const Fitting *fitting, double height) {
    return floor(fitting->bound.x * fmax(1, height / fitting->bound.y));
}

static bool is_too_wide(const Fitting *fitting, Size size) {
    return size.x > width_for(fitting, size.y);
}

/* Returns the price. Tight gaps shorten edges, but no drawing reads better than the first. */
static double add_candidate(Fitting *fitting, Candidate candidate, double handicap) {
    const double least = fitting->candidates.count > 0 ? fitting->candidates.at[0].cost : 0;
    candidate.cost =
        handicap * fmax(least, fitting->task->inner_cost +
                                   page_cost(fitting->arena, fitting->brief, candidate.drawing));
    PUSH(fitting->arena, fitting->candidates, candidate);
    return page_price(page_shrinking(fitting->bound, candidate_size(candidate)), candidate.cost);
}

/* Adds a drawing as it is, and folded into bands of about the length that gives the page's shape.
 * Returns the least price. */
static double offer_with_folds(Fitting *fitting, Candidate flat, double handicap) {
    const Size bound = fitting->bound, size = candidate_size(flat);
    double price = add_candidate(fitting, flat, handicap);
    double shrinking = page_shrinking(bound, size);
    if (shrinking < page_shrinking(bound, fitting->nearest))
        fitting->nearest = size;

    Problem tight = *fitting->problem;
    tight.options.spacing = tight.options.tightest;
    double length = bound.y * fmax(1, sqrt(size.x * size.y / (bound.x * bound.y)));
    for (int left = budget_count(fitting->brief->budget, EXPENSE_FOLDS, 0);
         left > 0 && length < size.y; left--) {
        const Candidate folded = {drawing_copy(fitting->arena, flat.drawing, &tight),
                                  .notes = flat.notes};
        tight.options.bound.y = floor(length);
        fold_into_bands(fitting->arena, folded.drawing, &tight, fitting->task->is_nest);
        if (page_shrinking(bound, candidate_size(folded)) < shrinking) {
            shrinking = page_shrinking(bound, candidate_size(folded));
            price = fmin(price, add_candidate(fitting, folded, PAGE_FOLDED * handicap));
        }
        if (!is_too_wide(fitting, candidate_size(folded)))
            break;
        length *= FOLD_GROWTH;
    }
    return price;
}

/* The same drawing, with notes on the wishes of `problem` that it does not meet. */
static Candidate with_notes(const Task *task, const Problem *problem, Candidate drawn) {
    drawn.notes = task_new_notes(task);
    unmet_notes_add(problem, drawn.draft, &drawn.notes);
    return drawn;
}

static void offer(Fitting *fitting, Candidate drawn, double handicap) {
    if (drawn.draft->topology->problem->node_count > fitting->problem->node_count)
        label_boxes_undo(fitting->arena, fitting->problem, fitting->label_boxes, drawn.drawing);
    const double price =
        offer_with_folds(fitting, with_notes(fitting->task, fitting->problem, drawn), handicap);
    if (price < fitting->price) {
        fitting->price = price;
        fitting->best = drawn;
        fitting->best_handicap = handicap;
    }
}

/* A copy of `brief` for a drawing of this width, with a share of the whole budget. The gaps along
 * the flow close up if its length is bounded. */
static Brief *aimed_at(const Fitting *fitting, const Brief *brief, double width,
                       bool has_tight_edges, double share) {
    Brief *aimed = CLONE(fitting->arena, Brief, brief, 1);
    Options *options = &aimed->problem.options;
    *options = fitting->problem->options;
    const int rank_gap =
        isfinite(options->bound.y) ? options->tightest.rank : options->spacing.rank;
    options->spacing = has_tight_edges ? options->tightest : options->spacing;
    options->spacing.rank = rank_gap;
    options->has_firm_edge_gap |= has_tight_edges;
    options->bound.x = width;
    aimed->budget = budget_share(fitting->brief->budget, share);
    return aimed;
}

/* Keeps the order of the rows. Strict columns become fewer in proportion to the width. */
static Candidate redraw(const Fitting *fitting, Candidate old, const Brief *brief) {
    const double share = fmin(1, brief->problem.options.bound.x / candidate_size(old).x);
    const Allowance allowance = {CELLS_FOR_NONE, (int)(old.draft->columns->count * share)};
    return contest_draw_topology(fitting->arena,
                                 topology_under(fitting->arena, old.draft->topology, brief),
                                 allowance, fitting->task->diagnostics);
}

static const Brief *brief_of(Candidate drawn) { return drawn.draft->topology->brief; }

/* Boxes of unequal width waste room in strict columns. */
static bool gains_without_columns(const Problem *problem) {
    bool uneven = false;
    for (int v = 1; v < problem->node_count; v++)
        uneven |= problem->nodes[v].size.x != problem->nodes[0].size.x;
    return uneven && problem->options.column_width == COLUMNS_FIT;
}

/* Offers a drawing's order with tight edges, and then out of its columns, while it is too wide.
 * Returns the size that it comes to. */
static Size squeeze(Fitting *fitting, Candidate drawn, double handicap) {
    const double width = width_for(fitting, candidate_size(drawn).y);
    if (!is_met(fitting)) {
        drawn = redraw(fitting, drawn, aimed_at(fitting, brief_of(drawn), width, true, 0));
        offer(fitting, drawn, handicap * PAGE_TIGHT_EDGES);
    }
    if (!is_met(fitting) && is_too_wide(fitting, candidate_size(drawn)) &&
        gains_without_columns(fitting->problem)) {
        Brief *unbound = aimed_at(fitting, brief_of(drawn), width, true, 0);
        unbound->problem.options.column_width = COLUMNS_NONE;
        drawn = redraw(fitting, drawn, unbound);
        offer(fitting, drawn, handicap * PAGE_TIGHT_EDGES);
    }
    return candidate_size(drawn);
}

static void close_gaps(Fitting *fitting, Candidate first) {
    const double width = width_for(fitting, candidate_size(first).y);
    const Candidate drawn =
        redraw(fitting, first, aimed_at(fitting, brief_of(first), width, false, 0));
    offer(fitting, drawn, PAGE_CLOSE_GAPS);
    squeeze(fitting, drawn, PAGE_CLOSE_GAPS);
}

/* Searches anew for a width, which makes the engine stack leaves and stagger long rows. Each
 * further aim corrects the last by how far that missed the page's shape. */
static void stack_rows(Fitting *fitting) {
    double width = page_width_in_shape(fitting->bound, fitting->nearest);
    for (int left = budget_count(fitting->brief->budget, EXPENSE_STACKINGS, 0);
         left > 0 && !is_met(fitting); left--) {
        const Brief *brief = aimed_at(fitting, fitting->brief, width, false, STACKING_SHARE);
        const Candidate drawn = contest_draw(fitting->arena, &(Start){brief, fitting->rank}, 1,
                                             fitting->task->diagnostics);
        offer(fitting, drawn, PAGE_STACKED);
        const Size size = squeeze(fitting, drawn, PAGE_STACKED);
        const double miss = width_for(fitting, size.y) / size.x;
        if (fabs(miss - 1) < PAGE_NEAR_SHAPE && isfinite(fitting->bound.y))
            break;
        width = floor(width * (miss < 1 ? clamp(miss, 0.5, 0.8) : sqrt(miss)));
    }
}

static double median_width(Arena *arena, const Problem *problem) {
    int64_t *width = NEW(arena, int64_t, problem->node_count);
    for (int v = 0; v < problem->node_count; v++)
        width[v] = whole(problem->nodes[v].size.x);
    const int median = order_by_key(arena, problem->node_count, width)[problem->node_count / 2];
    return (double)width[median];
}

/* Searches on grids of ever fewer columns, while the result is too wide and gets narrower. */
static void deal_onto_grids(Fitting *fitting, const Brief *brief, const int *rank) {
    const Problem *problem = &brief->problem;
    Diagnostics *diagnostics = fitting->task->diagnostics;
    const double gap = problem->options.spacing.node;
    const double pitch = gap + median_width(fitting->arena, problem);
    double width = page_width_in_shape(fitting->bound, fitting->nearest), narrowest = INFINITY;
    int columns = clamp_int((int)((width + gap) / pitch), 1, problem->node_count);
    for (int left = budget_count(brief->budget, EXPENSE_GRIDS, 0); left > 0; left--) {
        diagnostics_stage(diagnostics, "topology");
        Brief *aimed =
            aimed_at(fitting, brief, width, true, isfinite(fitting->bound.y) ? GRID_SHARE : 1);
        aimed->problem.options.sketched = false; /* the bound comes first */
        const Grid *grid =
            grid_deal(fitting->arena, aimed, rank, columns, (int)lround(LOOSE_GRID * columns));
        if (grid->length > LONGEST_GRID)
            return;
        const Candidate drawn = contest_draw_topology(
            fitting->arena, planarize_on_grid(fitting->arena, grid), NARROWEST, diagnostics);
        const double handicap = grid->drops_ranks ? PAGE_DROPPED_RANKS : PAGE_GRID;
        offer(fitting, drawn, handicap);
        const Size size = gains_without_columns(problem) ? squeeze(fitting, drawn, handicap)
                                                         : candidate_size(drawn);
        if (!is_too_wide(fitting, size) || columns == 1 || size.x > PAGE_HOPELESS * narrowest)
            return;
        narrowest = fmin(narrowest, size.x);
        width = page_width_in_shape(fitting->bound, size);
        columns = clamp_int((int)(columns * width / size.x + 0.5), 1, columns - 1);
    }
}

static void offer_listings(Fitting *fitting) {
    for (int axis = X; axis <= Y; axis++) {
        Drawing *listing = isfinite(fitting->bound.on[axis]) && !is_met(fitting)
                               ? listing_draw(fitting->arena, fitting->problem, (Axis)axis)
                               : NULL;
        if (listing)
            offer_with_folds(fitting, (Candidate){listing}, PAGE_STACKED);
    }
}

/* Draws the best with the whole budget, and in all the width that its height leaves. */
static void polish_best(Fitting *fitting) {
    const Size size = candidate_size(fitting->best);
    Brief *brief = CLONE(fitting->arena, Brief, brief_of(fitting->best), 1);
    brief->budget = fitting->brief->budget;
    brief->problem.options.bound.x = fmax(ceil(size.x), width_for(fitting, size.y));
    offer(fitting, redraw(fitting, fitting->best, brief), fitting->best_handicap * PAGE_POLISHED);
}

/* For a wish for the least size, the drawing in the same order with the tightest gaps. */
static Candidate least_drawing(const Fitting *fitting, Candidate unbounded) {
    const Axis axis = fitting->problem->options.bound.x == 0 ? X : Y;
    const Candidate tight =
        redraw(fitting, unbounded,
               aimed_at(fitting, brief_of(unbounded), axis == X ? 0 : INFINITY, true, 0));
    return candidate_size(tight).on[axis] < candidate_size(unbounded).on[axis] ? tight : unbounded;
}

static bool wants_narrowing(const Fitting *fitting) {
    return !is_met(fitting) && is_too_wide(fitting, fitting->nearest);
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

static void rearrange(Fitting *fitting) {
    const Problem *problem = fitting->problem;
    if (wants_narrowing(fitting) && !problem->options.sketched &&
        problem->options.mode != MODE_ARGUMENT)
        stack_rows(fitting);
    offer_listings(fitting);
    if (wants_narrowing(fitting))
        deal_onto_grids(fitting, fitting->brief, fitting->rank);
    const LabelBoxes boxes = fitting->label_boxes =
        label_boxes_between_ranks(fitting->arena, problem, fitting->rank);
    if (wants_narrowing(fitting) && boxes.count > 0)
        deal_onto_grids(fitting, with_label_boxes(fitting->arena, fitting->brief, boxes),
                        label_boxes_rank(fitting->arena, problem, boxes, fitting->rank));
}

Candidates fit_candidates(Arena *arena, const Task *task, const Brief *brief, const int *rank,
                          Candidate unbounded) {
    const Size wish = brief->problem.options.bound;
    if (isinf(wish.x) && isinf(wish.y)) {
        unbounded.cost = 0;
        return candidates_of(arena, with_notes(task, &brief->problem, unbounded));
    }
    Fitting fitting = {arena,
                       task,
                       brief,
                       &brief->problem,
                       rank,
                       xy(wish.x > 0 ? wish.x : INFINITY, wish.y > 0 ? wish.y : INFINITY),
                       .price = INFINITY};
    const Candidate first =
        wish.x == 0 || wish.y == 0 ? least_drawing(&fitting, unbounded) : unbounded;
    fitting.nearest = candidate_size(first);
    offer(&fitting, first, 1);
    /* Between two bounds, a component that fits may still have to make room for others. */
    if (wish.x > 0 && (!is_met(&fitting) || isfinite(fitting.bound.x + fitting.bound.y))) {
        close_gaps(&fitting, first);
        rearrange(&fitting);
    }
    if (fitting.best.drawing != first.drawing)
        polish_best(&fitting);
    return fitting.candidates;
}
