/* What the ways to fit a component share: the candidates so far, and how to add to them. */
#pragma once

#include "driver/task.h"
#include "layered/draft.h"
#include "prepare/label_boxes.h"

typedef struct {
    Arena *arena;
    const Task *task;
    const Brief *brief;
    const Problem *problem; /* the brief's */
    const int *rank;
    Size bound; /* INFINITY in place of a wish for the least size */
    LabelBoxes label_boxes;
    Candidates candidates;
    int natural;      /* the candidate that was drawn without the bound, or NONE */
    Candidate best;   /* the drawing in rows from which the cheapest candidate was made */
    double price;     /* of that candidate */
    Size nearest;     /* of the drawing in rows that needs the least shrinking */
    double shrinking; /* that it needs; or 1 if a listing has met the bound */
} Fitting;

static inline bool fitting_is_met(const Fitting *fitting) { return fitting->shrinking == 1; }

/* The width beyond which it is the width that makes a drawing of this height shrink. */
static inline double fitting_width_for(const Fitting *fitting, double height) {
    return floor(fitting->bound.x * fmax(1, height / fitting->bound.y));
}

static inline bool fitting_is_too_wide(const Fitting *fitting, Size size) {
    return size.x > fitting_width_for(fitting, size.y);
}

static inline bool fitting_wants_narrowing(const Fitting *fitting) {
    return !fitting_is_met(fitting) && fitting_is_too_wide(fitting, fitting->nearest);
}

static inline const Brief *fitting_brief_of(Candidate drawn) {
    return drawn.draft->topology->brief;
}

bool fitting_has_page_shape(const Fitting *fitting, Size size);

/* Whether no small change could make a drawing meet a bound on the width alone. */
bool fitting_is_far_too_wide(const Fitting *fitting, Size size);

double fitting_price(const Fitting *fitting, Candidate candidate);

/* Adds a drawing as it is, and folded into bands of about the length that gives the page's shape.
 * Returns the least price. */
double fitting_offer_with_folds(Fitting *fitting, Candidate flat, double handicap);

/* The same drawing, with notes on the wishes of `problem` that it does not meet. */
Candidate fitting_with_notes(const Task *task, const Problem *problem, Candidate drawn);

/* Adds a drawing in rows with its folds. It becomes the best if it gives the cheapest candidate. */
void fitting_offer(Fitting *fitting, Candidate drawn, double handicap);

/* A copy of `brief` for a drawing of this width, with a share of the whole budget. The gaps along
 * the flow close up if its length is bounded. */
Brief *fitting_aim(const Fitting *fitting, const Brief *brief, double width, bool is_tight,
                   double share);

/* Keeps the order of the rows. Strict columns become fewer in proportion to the width. */
Candidate fitting_redraw(const Fitting *fitting, Candidate old, const Brief *brief);

/* Offers a drawing's order with tight edges, and then out of its columns, while it is too wide.
 * Returns the size that it comes to. */
Size fitting_squeeze(Fitting *fitting, Candidate drawn, double handicap);

/* Offers a drawing, and squeezes it unless it is far too wide. Returns the size that it comes to.
 */
Size fitting_offer_and_squeeze(Fitting *fitting, Candidate drawn, double handicap);
