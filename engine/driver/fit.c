#include "driver/fit.h"

#include "driver/narrow_forms.h"
#include "model/quality.h"
#include "page/price.h"

static const double SEARCH_SHARE = 0.5; /* of the budget, for each further search of the rows */

static void close_gaps(Fitting *fitting, Candidate first) {
    const double width = fitting_width_for(fitting, candidate_size(first).y);
    fitting_offer_and_squeeze(
        fitting,
        fitting_redraw(fitting, first,
                       fitting_aim(fitting, fitting_brief_of(first), width, false, 0)),
        PAGE_CLOSE_GAPS);
}

static Candidate search_anew(const Fitting *fitting, const Brief *brief) {
    return contest_draw(fitting->arena, &(Start){brief, fitting->rank}, 1,
                        fitting->task->diagnostics);
}

/* The search lengthens a drawing to save crossings, unless the nodes must keep their ranks. The
 * natural drawing is given up for that only if it saves more than closer gaps have. */
static void keep_ranks(Fitting *fitting) {
    Brief *brief = fitting_aim(fitting, fitting->brief, INFINITY, false, SEARCH_SHARE);
    brief->style.keeps_ranks = true;

    const Candidate drawn = search_anew(fitting, brief);
    if (candidate_size(drawn).y < fitting->nearest.y)
        fitting_offer_and_squeeze(fitting, drawn, PAGE_CLOSE_GAPS);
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
         left > 0 && !fitting_is_met(fitting); left--) {
        const Brief *brief = fitting_aim(fitting, fitting->brief, width, false, SEARCH_SHARE);
        const Size size = fitting_offer_and_squeeze(fitting, search_anew(fitting, brief),
                                                    handicap_of_stacking(fitting->problem));
        const double miss = fitting_width_for(fitting, size.y) / size.x;
        if (fitting_is_far_too_wide(fitting, size) || fitting_has_page_shape(fitting, size))
            break;
        width = floor(width * (miss < 1 ? clamp(miss, 0.5, 0.8) : sqrt(miss)));
    }
}

/* Draws the best with the whole budget, and in all the width that its height leaves, unless it has
 * had both. */
static void polish_best(Fitting *fitting) {
    const Size size = candidate_size(fitting->best);
    const double width = fmax(ceil(size.x), fitting_width_for(fitting, size.y));
    Brief *brief = CLONE(fitting->arena, Brief, fitting_brief_of(fitting->best), 1);
    if (brief->budget.effort == fitting->brief->budget.effort &&
        brief->problem.options.bound.x == width)
        return;
    brief->budget = fitting->brief->budget;
    brief->problem.options.bound.x = width;
    fitting_offer(fitting, fitting_redraw(fitting, fitting->best, brief),
                  fitting->best.handicap * PAGE_POLISHED);
}

/* For a wish for the least size, the drawing in the same order with the tightest gaps. */
static Candidate least_drawing(const Fitting *fitting, Candidate unbounded) {
    const Axis axis = fitting->problem->options.bound.x == 0 ? X : Y;
    const Candidate tight = fitting_redraw(
        fitting, unbounded,
        fitting_aim(fitting, fitting_brief_of(unbounded), axis == X ? 0 : INFINITY, true, 0));
    return candidate_size(tight).on[axis] < candidate_size(unbounded).on[axis] ? tight : unbounded;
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

/* Where one quick drawing shows rows to be far from a bound on the width alone, the narrow forms
 * come first. Says whether they have. */
static bool begin_narrow(Fitting *fitting) {
    if (!isinf(fitting->problem->options.bound.y) || !may_change_rows(fitting->problem) ||
        !has_too_wide_rank(fitting))
        return false;
    const Candidate quick =
        search_anew(fitting, fitting_aim(fitting, fitting->brief, fitting->bound.x, false, 0));
    if (!fitting_is_far_too_wide(fitting, candidate_size(quick)))
        return false;
    fitting_offer(fitting, quick, handicap_of_stacking(fitting->problem));
    narrow_forms_offer(fitting);
    return true;
}

/* After a narrow beginning, whose quick drawing in rows is the first candidate. */
static bool rows_may_still_win(const Fitting *fitting) {
    return !fitting_is_met(fitting) &&
           candidate_size(fitting->candidates.at[0]).x < PAGE_OUTCLASSED * fitting->nearest.x;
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
    fitting_offer(fitting, natural, 1);
    /* Between two bounds, a component that fits may still have to make room for others. */
    if (wish.x == 0 || (fitting_is_met(fitting) && isinf(fitting->bound.x + fitting->bound.y)))
        return;
    close_gaps(fitting, natural);
    if (fitting_is_met(fitting) || !may_change_rows(fitting->problem))
        return;
    if (fitting_wants_narrowing(fitting))
        stack_rows(fitting);
    else
        keep_ranks(fitting);
}

/* The natural drawing comes first, or the cheapest if there is none. */
static Candidates in_order(const Fitting *fitting) {
    Candidate *first = fitting->candidates.at, *leader = first + max_int(0, fitting->natural);
    FOR_EACH (candidate, fitting->candidates)
        if (fitting->natural == NONE &&
            fitting_price(fitting, *candidate) < fitting_price(fitting, *leader))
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
        return candidates_of(arena, fitting_with_notes(task, &starts->brief->problem, only));
    }
    Fitting fitting = {arena,
                       task,
                       .bound = xy(wish.x > 0 ? wish.x : INFINITY, wish.y > 0 ? wish.y : INFINITY),
                       .natural = NONE,
                       .price = INFINITY,
                       .shrinking = INFINITY};
    set_out_from(&fitting, starts[0]);
    const bool begins_narrow = begin_narrow(&fitting);
    if (!begins_narrow || rows_may_still_win(&fitting))
        try_rows(&fitting, starts, count);
    if (!begins_narrow && wish.x > 0)
        narrow_forms_offer(&fitting);
    if (fitting_is_far_too_wide(&fitting, candidate_size(fitting.best)))
        fitting_squeeze(&fitting, fitting.best, fitting.best.handicap);
    if (fitting.best.handicap > 1)
        polish_best(&fitting);
    return in_order(&fitting);
}
