#include "driver/fitting.h"

#include "driver/contest.h"
#include "layered/unmet_notes.h"
#include "model/quality.h"
#include "page/fold.h"
#include "page/price.h"

#include <string.h>

static const double FOLD_GROWTH = 1.18; /* from one length of the bands to the next */

/* Boxes of unequal width waste room in strict columns. */
static bool gains_without_columns(const Problem *problem) {
    bool uneven = false;
    for (int v = 1; v < problem->node_count; v++)
        uneven |= problem->nodes[v].size.x != problem->nodes[0].size.x;
    return uneven && problem->options.column_width == COLUMNS_FIT;
}

bool fitting_has_page_shape(const Fitting *fitting, Size size) {
    return isfinite(fitting->bound.y) &&
           fabs(fitting_width_for(fitting, size.y) / size.x - 1) < PAGE_NEAR_SHAPE;
}

bool fitting_is_far_too_wide(const Fitting *fitting, Size size) {
    return isinf(fitting->bound.y) && size.x > PAGE_FAR_OFF * fitting->bound.x &&
           !gains_without_columns(fitting->problem);
}

double fitting_price(const Fitting *fitting, Candidate candidate) {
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
    return fitting_price(fitting, candidate);
}

double fitting_offer_with_folds(Fitting *fitting, Candidate flat, double handicap) {
    const Size bound = fitting->bound, size = candidate_size(flat);
    double price = add_candidate(fitting, flat, handicap);
    double shrinking = page_shrinking(bound, size);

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
        if (!fitting_is_too_wide(fitting, candidate_size(folded)))
            break;
        length *= FOLD_GROWTH;
    }
    return price;
}

Candidate fitting_with_notes(const Task *task, const Problem *problem, Candidate drawn) {
    drawn.notes = task_new_notes(task);
    unmet_notes_add(problem, drawn.draft, &drawn.notes);
    return drawn;
}

void fitting_offer(Fitting *fitting, Candidate drawn, double handicap) {
    if (drawn.draft->topology->problem->node_count > fitting->problem->node_count)
        label_boxes_undo(fitting->arena, fitting->problem, fitting->label_boxes, drawn.drawing);
    const double shrinking = page_shrinking(fitting->bound, candidate_size(drawn));
    if (shrinking < fitting->shrinking) {
        fitting->shrinking = shrinking;
        fitting->nearest = candidate_size(drawn);
    }
    const double price = fitting_offer_with_folds(
        fitting, fitting_with_notes(fitting->task, fitting->problem, drawn), handicap);
    if (price < fitting->price) {
        fitting->price = price;
        fitting->best = drawn;
        fitting->best.handicap = handicap;
    }
}

Brief *fitting_aim(const Fitting *fitting, const Brief *brief, double width, bool is_tight,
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

Candidate fitting_redraw(const Fitting *fitting, Candidate old, const Brief *brief) {
    const double share = fmin(1, brief->problem.options.bound.x / candidate_size(old).x);
    const Allowance allowance = {CELLS_FOR_NONE, (int)(old.draft->columns->count * share)};
    return contest_draw_topology(fitting->arena,
                                 topology_under(fitting->arena, old.draft->topology, brief),
                                 allowance, fitting->task->diagnostics);
}

static bool has_tight_edges(Candidate drawn) {
    const Options *options = &fitting_brief_of(drawn)->problem.options;
    Spacing across = options->spacing;
    across.rank = options->tightest.rank;
    return memcmp(&across, &options->tightest, sizeof across) == 0;
}

Size fitting_squeeze(Fitting *fitting, Candidate drawn, double handicap) {
    const double width = fitting_width_for(fitting, candidate_size(drawn).y);
    if (!fitting_is_met(fitting) && !has_tight_edges(drawn)) {
        drawn = fitting_redraw(fitting, drawn,
                               fitting_aim(fitting, fitting_brief_of(drawn), width, true, 0));
        fitting_offer(fitting, drawn, handicap * PAGE_TIGHT_EDGES);
    }
    if (!fitting_is_met(fitting) && fitting_is_too_wide(fitting, candidate_size(drawn)) &&
        gains_without_columns(fitting->problem)) {
        Brief *unbound = fitting_aim(fitting, fitting_brief_of(drawn), width, true, 0);
        unbound->problem.options.column_width = COLUMNS_NONE;
        drawn = fitting_redraw(fitting, drawn, unbound);
        fitting_offer(fitting, drawn, handicap * PAGE_TIGHT_EDGES);
    }
    return candidate_size(drawn);
}

Size fitting_offer_and_squeeze(Fitting *fitting, Candidate drawn, double handicap) {
    fitting_offer(fitting, drawn, handicap);
    const Size size = candidate_size(drawn);
    return fitting_is_far_too_wide(fitting, size) ? size
                                                  : fitting_squeeze(fitting, drawn, handicap);
}
