#include "driver/fit.h"

#include "layered/order/planarize.h"
#include "layered/unmet_notes.h"
#include "model/quality.h"
#include "page/fold.h"
#include "page/listing.h"
#include "page/price.h"
#include "prepare/label_boxes.h"

static const double FOLD_GROWTH = 1.18;   /* from one length of the bands to the next */
static const double LOOSE_GRID = 0.5;     /* the share of its cells that is filled */
static const double STACKING_SHARE = 0.5; /* of the budget */
static const double GRID_SHARE = 0.6;     /* likewise, between two bounds, where grids seldom win */
static const double LANE_SHARE = 0.6;     /* of the edges past a grid's rank, those that widen it */

typedef struct {
    Arena *arena;
    const Task *task;
    const Brief *brief;
    const Problem *problem; /* the brief's */
    const int *rank;
    Size bound; /* INFINITY in place of a wish for the least size */
    LabelBoxes label_boxes;
    Candidates candidates;
    int natural;    /* the candidate that was drawn without the bound, or NONE */
    Candidate best; /* the drawing in rows from which the cheapest candidate was made */

    double price;     /* of that candidate */
    Size nearest;     /* of the unfolded candidate that needs the least shrinking */
    double shrinking; /* that it needs */
} Fitting;

static bool is_met(const Fitting *fitting) { return fitting->shrinking == 1; }

/* The width beyond which it is the width that makes a drawing of this height shrink. */
static double width_for(const Fitting *fitting, double height) {
    return floor(fitting->bound.x * fmax(1, height / fitting->bound.y));
}

static bool is_too_wide(const Fitting *fitting, Size size) {
    return size.x > width_for(fitting, size.y);
}

static bool has_page_shape(const Fitting *fitting, Size size) {
    return isfinite(fitting->bound.y) &&
           fabs(width_for(fitting, size.y) / size.x - 1) < PAGE_NEAR_SHAPE;
}

static bool is_far_too_wide(const Fitting *fitting, Size size) {
    return isinf(fitting->bound.y) && size.x > PAGE_FAR_OFF * fitting->bound.x;
}

static double price_of(const Fitting *fitting, Candidate candidate) {
    return page_price(page_shrinking(fitting->bound, candidate_size(candidate)), candidate.cost);
}

/* Returns the price. Tight gaps shorten edges, but no drawing reads better than the natural one. */
static double add_candidate(Fitting *fitting, Candidate candidate, double handicap) {
    const int natural = fitting->natural;
    const bool has_natural = natural != NONE && natural < fitting->candidates.count;
    const double least = has_natural ? fitting->candidates.at[natural].cost : 0;
    candidate.handicap = handicap;
    candidate.cost =
        handicap * fmax(least, fitting->task->inner_cost +
                                   page_cost(fitting->arena, fitting->brief, candidate.drawing));
    PUSH(fitting->arena, fitting->candidates, candidate);
    return price_of(fitting, candidate);
}

/* Adds a drawing as it is, and folded into bands of about the length that gives the page's shape.
 * Returns the least price. */
static double offer_with_folds(Fitting *fitting, Candidate flat, double handicap) {
    const Size bound = fitting->bound, size = candidate_size(flat);
    double price = add_candidate(fitting, flat, handicap);
    double shrinking = page_shrinking(bound, size);
    if (shrinking < fitting->shrinking) {
        fitting->shrinking = shrinking;
        fitting->nearest = size;
    }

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
        fitting->best.handicap = handicap;
    }
}

/* A copy of `brief` for a drawing of this width, with a share of the whole budget. The gaps along
 * the flow close up if its length is bounded. */
static Brief *aimed_at(const Fitting *fitting, const Brief *brief, double width, bool is_tight,
                       double share) {
    Brief *aimed = CLONE(fitting->arena, Brief, brief, 1);
    Options *options = &aimed->problem.options;
    *options = fitting->problem->options;
    const int rank_gap =
        isfinite(options->bound.y) ? options->tightest.rank : options->spacing.rank;
    options->spacing = is_tight ? options->tightest : options->spacing;
    options->spacing.rank = rank_gap;
    options->has_firm_edge_gap |= is_tight;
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

static bool has_tight_edges(Candidate drawn) {
    const Options *options = &brief_of(drawn)->problem.options;
    return options->spacing.edge == options->tightest.edge &&
           options->spacing.node == options->tightest.node;
}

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
    if (!is_met(fitting) && !has_tight_edges(drawn)) {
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

/* Tight edges save too little for a drawing that is far too wide. Returns the size at the end. */
static Size offer_and_squeeze(Fitting *fitting, Candidate drawn, double handicap) {
    offer(fitting, drawn, handicap);
    return is_far_too_wide(fitting, candidate_size(drawn)) &&
                   !gains_without_columns(fitting->problem)
               ? candidate_size(drawn)
               : squeeze(fitting, drawn, handicap);
}

static void close_gaps(Fitting *fitting, Candidate first) {
    const double width = width_for(fitting, candidate_size(first).y);
    offer_and_squeeze(fitting,
                      redraw(fitting, first, aimed_at(fitting, brief_of(first), width, false, 0)),
                      PAGE_CLOSE_GAPS);
}

static Candidate search_anew(const Fitting *fitting, const Brief *brief) {
    return contest_draw(fitting->arena, &(Start){brief, fitting->rank}, 1,
                        fitting->task->diagnostics);
}

/* The search lengthens a drawing to save crossings, unless the nodes must keep their ranks. */
static void keep_ranks(Fitting *fitting) {
    Brief *brief = aimed_at(fitting, fitting->brief, INFINITY, false, STACKING_SHARE);
    brief->style.keeps_ranks = true;

    offer_and_squeeze(fitting, search_anew(fitting, brief), PAGE_CLOSE_GAPS);
}

/* Stacking pulls the members of a cluster apart, unless one frame holds all nodes alike. */
static double handicap_of_stacking(const Problem *problem) {
    for (int v = 1; v < problem->node_count; v++)
        if (problem->nodes[v].cluster != problem->nodes[0].cluster)
            return PAGE_TORN;
    return PAGE_STACKED;
}

/* Searches anew for a width, which makes the engine stack leaves and stagger long rows. Each
 * further aim corrects the last by how far that missed the page's shape. */
static void stack_rows(Fitting *fitting) {
    double width = page_width_in_shape(fitting->bound, fitting->nearest);
    for (int left = budget_count(fitting->brief->budget, EXPENSE_STACKINGS, 0);
         left > 0 && !is_met(fitting); left--) {
        const Brief *brief = aimed_at(fitting, fitting->brief, width, false, STACKING_SHARE);
        const Size size = offer_and_squeeze(fitting, search_anew(fitting, brief),
                                            handicap_of_stacking(fitting->problem));
        const double miss = width_for(fitting, size.y) / size.x;
        if (is_far_too_wide(fitting, size) || has_page_shape(fitting, size))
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

static const Grid *deal(const Fitting *fitting, const Brief *brief, const int *rank, int columns) {
    return grid_deal(fitting->arena, brief, rank, columns, (int)lround(LOOSE_GRID * columns));
}

/* The columns for which a width has room. A first deal shows how many edges must pass them. */
static int count_columns(const Fitting *fitting, const Brief *brief, const int *rank,
                         double width) {
    const Problem *problem = &brief->problem;
    const double gap = problem->options.spacing.node;
    const double pitch = gap + median_width(fitting->arena, problem);
    const int most = clamp_int((int)((width + gap) / pitch), 1, problem->node_count);
    const double lanes = LANE_SHARE * deal(fitting, brief, rank, most)->cut;
    return clamp_int((int)((width + gap - lanes * problem->options.tightest.edge) / pitch), 1,
                     most);
}

/* Searches on grids of fewer columns while the result is too wide and gets narrower, and of more
 * while it is too long. */
static void deal_onto_grids(Fitting *fitting, const Brief *brief, const int *rank) {
    Diagnostics *diagnostics = fitting->task->diagnostics;
    double width = page_width_in_shape(fitting->bound, fitting->nearest), narrowest = INFINITY;
    int columns = count_columns(fitting, brief, rank, width);
    Range untried = {1, brief->problem.node_count};
    for (int left = budget_count(brief->budget, EXPENSE_GRIDS, 0); left > 0; left--) {
        diagnostics_stage(diagnostics, "topology");
        Brief *aimed =
            aimed_at(fitting, brief, width, true, isfinite(fitting->bound.y) ? GRID_SHARE : 1);
        aimed->problem.options.sketched = false; /* the bound comes first */
        const Grid *grid = deal(fitting, aimed, rank, columns);
        if (grid->length > LONGEST_GRID)
            return;
        const Candidate drawn = contest_draw_topology(
            fitting->arena, planarize_on_grid(fitting->arena, grid), NARROWEST, diagnostics);
        const double handicap = grid->drops_ranks ? PAGE_DROPPED_RANKS : PAGE_GRID;
        const Size size = offer_and_squeeze(fitting, drawn, handicap);
        if (is_too_wide(fitting, size))
            untried.high = size.x > PAGE_HOPELESS * narrowest ? 0 : columns - 1;
        else
            untried.low = columns + 1;
        if (is_met(fitting) || has_page_shape(fitting, size) || untried.low > untried.high)
            return;
        narrowest = is_too_wide(fitting, size) ? fmin(narrowest, size.x) : INFINITY;
        width = page_width_in_shape(fitting->bound, size);
        columns = clamp_int((int)(columns * width / size.x + 0.5), untried.low, untried.high);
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

/* Draws the best with the whole budget, and in all the width that its height leaves, unless it has
 * had both. */
static void polish_best(Fitting *fitting) {
    const Size size = candidate_size(fitting->best);
    const double width = fmax(ceil(size.x), width_for(fitting, size.y));
    Brief *brief = CLONE(fitting->arena, Brief, brief_of(fitting->best), 1);
    if (brief->budget.effort == fitting->brief->budget.effort &&
        brief->problem.options.bound.x == width)
        return;
    brief->budget = fitting->brief->budget;
    brief->problem.options.bound.x = width;
    offer(fitting, redraw(fitting, fitting->best, brief), fitting->best.handicap * PAGE_POLISHED);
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

static void try_narrow_forms(Fitting *fitting) {
    const Problem *problem = fitting->problem;
    offer_listings(fitting);
    if (wants_narrowing(fitting))
        deal_onto_grids(fitting, fitting->brief, fitting->rank);
    const LabelBoxes boxes = fitting->label_boxes =
        label_boxes_between_ranks(fitting->arena, problem, fitting->rank);
    if (wants_narrowing(fitting) && boxes.count > 0)
        deal_onto_grids(fitting, with_label_boxes(fitting->arena, fitting->brief, boxes),
                        label_boxes_rank(fitting->arena, problem, boxes, fitting->rank));
}

static bool may_change_rows(const Problem *problem) {
    return !problem->options.sketched && problem->options.mode != MODE_ARGUMENT;
}

static bool has_too_wide_rank(const Fitting *fitting) {
    const Problem *problem = fitting->problem;
    int last = 0;
    for (int v = 0; v < problem->node_count; v++)
        last = max_int(last, fitting->rank[v]);
    double *width = NEW(fitting->arena, double, last + 1);
    for (int v = 0; v < problem->node_count; v++) {
        width[fitting->rank[v]] += problem->nodes[v].size.x + problem->options.spacing.node;
        if (width[fitting->rank[v]] > fitting->bound.x)
            return true;
    }
    return false;
}

/* Says whether rows are far from meeting a bound on the width alone, by one quick drawing. */
static bool rows_are_hopeless(Fitting *fitting) {
    if (!isinf(fitting->problem->options.bound.y) || !may_change_rows(fitting->problem) ||
        !has_too_wide_rank(fitting))
        return false;
    const Candidate quick =
        search_anew(fitting, aimed_at(fitting, fitting->brief, fitting->bound.x, false, 0));
    if (!is_far_too_wide(fitting, candidate_size(quick)))
        return false;
    offer(fitting, quick, handicap_of_stacking(fitting->problem));
    return true;
}

static void set_out_from(Fitting *fitting, Start start) {
    Brief *brief = CLONE(fitting->arena, Brief, start.brief, 1);
    brief->problem.options = fitting->task->problem.options;
    fitting->brief = brief;
    fitting->problem = &brief->problem;
    fitting->rank = start.rank;
}

/* Offers the natural drawing, and then the same rows closed up, shortened or stacked. */
static void try_rows(Fitting *fitting, Start *starts, int count) {
    const Size wish = fitting->problem->options.bound;
    Candidate natural = contest_draw(fitting->arena, starts, count, fitting->task->diagnostics);
    set_out_from(fitting, starts[0]);
    if (wish.x == 0 || wish.y == 0)
        natural = least_drawing(fitting, natural);
    fitting->natural = fitting->candidates.count;
    offer(fitting, natural, 1);
    /* Between two bounds, a component that fits may still have to make room for others. */
    if (wish.x == 0 || (is_met(fitting) && isinf(fitting->bound.x + fitting->bound.y)))
        return;
    close_gaps(fitting, natural);
    if (is_met(fitting) || !may_change_rows(fitting->problem))
        return;
    if (wants_narrowing(fitting))
        stack_rows(fitting);
    else
        keep_ranks(fitting);
}

/* The natural drawing comes first, or the cheapest if there is none. */
static Candidates in_order(const Fitting *fitting) {
    Candidate *first = fitting->candidates.at, *leader = first + max_int(0, fitting->natural);
    FOR_EACH (candidate, fitting->candidates)
        if (fitting->natural == NONE && price_of(fitting, *candidate) < price_of(fitting, *leader))
            leader = candidate;
    const Candidate displaced = *first;
    *first = *leader;
    *leader = displaced;
    return fitting->candidates;
}

Candidates fit_candidates(Arena *arena, const Task *task, Start *starts, int count) {
    const Size wish = task->problem.options.bound;
    if (isinf(wish.x) && isinf(wish.y)) {
        Candidate only = contest_draw(arena, starts, count, task->diagnostics);
        only.cost = 0;
        return candidates_of(arena, with_notes(task, &starts->brief->problem, only));
    }
    Fitting fitting = {arena,
                       task,
                       .bound = xy(wish.x > 0 ? wish.x : INFINITY, wish.y > 0 ? wish.y : INFINITY),
                       .natural = NONE,
                       .price = INFINITY,
                       .shrinking = INFINITY};
    set_out_from(&fitting, starts[0]);
    const bool begins_narrow = rows_are_hopeless(&fitting);
    if (begins_narrow)
        try_narrow_forms(&fitting);
    if (!is_met(&fitting))
        try_rows(&fitting, starts, count);
    if (!begins_narrow && wish.x > 0)
        try_narrow_forms(&fitting);
    if (is_far_too_wide(&fitting, candidate_size(fitting.best)) &&
        !gains_without_columns(fitting.problem))
        squeeze(&fitting, fitting.best, fitting.best.handicap);
    if (fitting.best.handicap > 1)
        polish_best(&fitting);
    return in_order(&fitting);
}
