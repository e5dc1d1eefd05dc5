#include "page/fit.h"

#include "layered/order/planarize.h"
#include "model/quality.h"
#include "page/fold.h"
#include "page/outline.h"
#include "page/zigzag.h"
#include "prepare/label_boxes.h"

enum {
    /* The most ranks that the edges of a grid may span together. The search needs memory for each.
     */
    LONGEST_GRID = 10000000,
    MOST_STACKINGS = 2,
    MOST_GRIDS = 4,
    FOLD_LENGTHS = 4, /* of bands, each FOLD_GROWTH times the last */
};
static const double FOLD_GROWTH = 1.18;
static const double LOOSE_GRID = 0.6;      /* the share of its cells that is filled */
static const double STACKING_EFFORT = 0.5; /* as a share of the user's */
static const double GRID_EFFORT = 0.3; /* likewise, between two bounds, where grids seldom win */

/* A drawing in rows that may be drawn again. */
typedef struct {
    LayeredDrawing drawn;
    double handicap;        /* the factor on its cost, for what the quality model does not see */
    Subjects dropped_ranks; /* the first node of each rank set that it does not obey */
} Attempt;

typedef struct {
    Arena *arena;
    const Problem *problem;
    const int *rank;
    Diagnostics *diagnostics;
    Size bound; /* INFINITY in place of a wish for the least size */
    LabelBoxes label_boxes;
    Candidates candidates;
    Attempt best;         /* from which the cheapest candidate in rows was made */
    double price;         /* of that candidate */
    double outline_price; /* of the cheapest outline */
    Size nearest;         /* of the unfolded candidate that needs the least shrinking */
} Fitting;

Problem *fit_without_bound(Arena *arena, const Problem *problem) {
    Problem *unbounded = CLONE(arena, Problem, problem, 1);
    unbounded->options.bound = xy(INFINITY, INFINITY);
    return unbounded;
}

static Size size_of(LayeredDrawing drawn) { return box_size(drawing_bounds(drawn.drawing)); }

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

static void note_unmet_wishes(Attempt attempt, Diagnostics *notes) {
    const Topology *topology = attempt.drawn.topology;
    const Node *nodes = topology->problem->nodes;
    diagnostics_warn_of(notes, attempt.dropped_ranks,
                        "the bound on the page leaves no room for the rank constraints on %s");
    FOR_EACH (pair, topology->neighbours) {
        const int most = gaps_in_row(topology->problem, pair->left, pair->right).high;
        const double gap = drawing_node_box(attempt.drawn.drawing, pair->right).low.x -
                           drawing_node_box(attempt.drawn.drawing, pair->left).high.x;
        if (most > 0 && gap > most + 2) {
            diagnostics_note(notes, NOTICE_WARNING,
                             "maxsep=%.3g is not met: what lies between %s and %s needs %.3g",
                             most / 72.0, nodes[pair->left].name, nodes[pair->right].name,
                             gap / 72);
            return;
        }
    }
}

/* Returns the price. Tight gaps shorten edges, but no drawing reads better than the first. */
static double add_candidate(Fitting *fitting, Candidate candidate, double handicap) {
    const double least = fitting->candidates.count > 0 ? fitting->candidates.at[0].cost : 0;
    candidate.cost =
        handicap * fmax(least, candidate_cost(fitting->arena, fitting->problem, candidate.drawing));
    PUSH(fitting->arena, fitting->candidates, candidate);
    return page_price(page_shrinking(fitting->bound, candidate.size), candidate.cost);
}

/* Adds a drawing as it is, and folded into bands of about the length that gives the page's shape.
 * Returns the least price. */
static double offer_drawing(Fitting *fitting, Candidate flat, double handicap) {
    const Size bound = fitting->bound;
    double price = add_candidate(fitting, flat, handicap);
    double shrinking = page_shrinking(bound, flat.size);
    if (shrinking < page_shrinking(bound, fitting->nearest))
        fitting->nearest = flat.size;
    Problem folded = *fitting->problem;
    folded.options.spacing = folded.options.tightest;
    double length = bound.y * fmax(1, sqrt(flat.size.x * flat.size.y / (bound.x * bound.y)));
    for (int i = 0; i < FOLD_LENGTHS && length < flat.size.y; i++) {
        Drawing *drawing = drawing_copy(fitting->arena, flat.drawing, &folded);
        folded.options.bound.y = floor(length);
        fold_into_bands(fitting->arena, drawing, &folded);
        Candidate candidate = candidate_of(fitting->arena, drawing);
        candidate.notes = flat.notes;
        if (page_shrinking(bound, candidate.size) < shrinking) {
            shrinking = page_shrinking(bound, candidate.size);
            price = fmin(price, add_candidate(fitting, candidate, PAGE_FOLDED * handicap));
        }
        if (!is_too_wide(fitting, candidate.size))
            break;
        length *= FOLD_GROWTH;
    }
    return price;
}

static void offer(Fitting *fitting, Attempt attempt) {
    Drawing *drawing = attempt.drawn.drawing;
    if (attempt.drawn.topology->problem->node_count > fitting->problem->node_count)
        label_boxes_undo(fitting->arena, fitting->problem, fitting->label_boxes, drawing);
    Candidate candidate = candidate_of(fitting->arena, drawing);
    note_unmet_wishes(attempt, &candidate.notes);
    const double price = offer_drawing(fitting, candidate, attempt.handicap);
    if (price < fitting->price) {
        fitting->price = price;
        fitting->best = attempt;
    }
}

/* The options for a rough drawing of this width, with the gaps along the flow closed up if its
 * length is bounded. */
static Options aimed_at(const Fitting *fitting, double width, bool has_tight_edges) {
    Options options = fitting->problem->options;
    const int rank_gap = isfinite(options.bound.y) ? options.tightest.rank : options.spacing.rank;
    options.spacing = has_tight_edges ? options.tightest : options.spacing;
    options.spacing.rank = rank_gap;
    options.bound.x = width;
    options.effort = 0;
    return options;
}

static Problem *with_options(const Fitting *fitting, const Problem *problem, Options options) {
    Problem *copy = CLONE(fitting->arena, Problem, problem, 1);
    copy->options = options;
    return copy;
}

/* Keeps the order of the rows. Strict columns become fewer in proportion to the width. */
static LayeredDrawing redraw(const Fitting *fitting, LayeredDrawing old, Options options) {
    Topology *topology = CLONE(fitting->arena, Topology, old.topology, 1);
    topology->problem = with_options(fitting, topology->problem, options);
    const double share = fmin(1, options.bound.x / size_of(old).x);
    const Allowance allowance = {CELLS_FOR_NONE, (int)(old.column_count * share)};
    return layered_draw_topology(fitting->arena, topology, allowance, fitting->diagnostics);
}

/* Boxes of unequal width waste room in strict columns. */
static bool gains_without_columns(const Problem *problem) {
    bool uneven = false;
    for (int v = 1; v < problem->node_count; v++)
        uneven |= problem->nodes[v].size.x != problem->nodes[0].size.x;
    return uneven && problem->options.column_width == COLUMNS_FIT;
}

/* Offers an attempt's order with tight edges, and then out of its columns, while it is too wide. */
static LayeredDrawing squeeze(Fitting *fitting, Attempt attempt) {
    const double width = width_for(fitting, size_of(attempt.drawn).y);
    Options options = aimed_at(fitting, width, true);
    if (!is_met(fitting)) {
        attempt.drawn = redraw(fitting, attempt.drawn, options);
        attempt.handicap *= PAGE_TIGHT_EDGES;
        offer(fitting, attempt);
    }
    if (!is_met(fitting) && is_too_wide(fitting, size_of(attempt.drawn)) &&
        gains_without_columns(fitting->problem)) {
        options.column_width = COLUMNS_NONE;
        attempt.drawn = redraw(fitting, attempt.drawn, options);
        offer(fitting, attempt);
    }
    return attempt.drawn;
}

static void close_gaps(Fitting *fitting, LayeredDrawing first) {
    const Options options = aimed_at(fitting, width_for(fitting, size_of(first).y), false);
    const Attempt attempt = {redraw(fitting, first, options), .handicap = PAGE_CLOSE_GAPS};
    offer(fitting, attempt);
    squeeze(fitting, attempt);
}

/* Searches anew for a width, which makes the engine stack leaves and stagger long rows. The second
 * aim corrects the first by how far that missed the page's shape. */
static void stack_rows(Fitting *fitting) {
    double width = page_width_in_shape(fitting->bound, fitting->nearest);
    for (int i = 0; i < MOST_STACKINGS && !is_met(fitting); i++) {
        Options options = aimed_at(fitting, width, false);
        options.effort = STACKING_EFFORT * fitting->problem->options.effort;
        const Attempt attempt = {layered_draw(fitting->arena,
                                              with_options(fitting, fitting->problem, options),
                                              fitting->rank, fitting->diagnostics),
                                 .handicap = PAGE_STACKED};
        offer(fitting, attempt);
        const Size size = size_of(squeeze(fitting, attempt));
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

/* The first node of each rank set that a grid has dissolved, or freed from the first or last row.
 */
static Subjects dropped_ranks(Arena *arena, const Problem *problem, const Grid *grid) {
    Subjects dropped = {0};
    bool *is_seen = NEW(arena, bool, problem->rank_set_count);
    for (int v = 0; v < problem->node_count; v++) {
        const int set = problem->nodes[v].rank_set;
        if (set == NONE || is_seen[set])
            continue;
        is_seen[set] = true;
        if (grid->problem.nodes[v].rank_set == NONE || problem->rank_sets[set].kind != RANK_SAME)
            PUSH(arena, dropped, (Subject){.node = problem->nodes[v].name});
    }
    return dropped;
}

/* Searches on grids of ever fewer columns, while the result is too wide and gets narrower. */
static void deal_onto_grids(Fitting *fitting, const Problem *problem, const int *rank,
                            double fill) {
    const double gap = problem->options.spacing.node;
    const double pitch = gap + median_width(fitting->arena, problem);
    double width = page_width_in_shape(fitting->bound, fitting->nearest), narrowest = INFINITY;
    int columns = clamp_int((int)((width + gap) / pitch), 1, problem->node_count);
    for (int i = 0; i < MOST_GRIDS; i++) {
        diagnostics_stage(fitting->diagnostics, "topology");
        Options options = aimed_at(fitting, width, true);
        options.effort = problem->options.effort * (isfinite(fitting->bound.y) ? GRID_EFFORT : 1);
        options.sketched = false; /* the bound comes first */
        const Grid *grid = grid_deal(fitting->arena, with_options(fitting, problem, options), rank,
                                     columns, (int)lround(fill * columns));
        if (grid->length > LONGEST_GRID)
            return;
        Attempt attempt = {layered_draw_topology(fitting->arena,
                                                 planarize_on_grid(fitting->arena, grid), NARROWEST,
                                                 fitting->diagnostics),
                           grid->drops_ranks ? PAGE_DROPPED_RANKS : PAGE_GRID,
                           dropped_ranks(fitting->arena, problem, grid)};
        offer(fitting, attempt);
        const Size size =
            size_of(gains_without_columns(problem) ? squeeze(fitting, attempt) : attempt.drawn);
        if (!is_too_wide(fitting, size) || columns == 1 || size.x > PAGE_HOPELESS * narrowest)
            return;
        narrowest = fmin(narrowest, size.x);
        width = page_width_in_shape(fitting->bound, size);
        columns = clamp_int((int)(columns * width / size.x + 0.5), 1, columns - 1);
    }
}

static void offer_outlines(Fitting *fitting) {
    for (int axis = X; axis <= Y; axis++) {
        Drawing *outline = isfinite(fitting->bound.on[axis]) && !is_met(fitting)
                               ? outline_draw(fitting->arena, fitting->problem, (Axis)axis)
                               : NULL;
        if (outline)
            fitting->outline_price =
                fmin(fitting->outline_price,
                     offer_drawing(fitting, candidate_of(fitting->arena, outline), PAGE_STACKED));
    }
}

/* Draws the best attempt with the user's effort, and in all the width that its height leaves. */
static void polish_best(Fitting *fitting) {
    Attempt attempt = fitting->best;
    const Size size = size_of(attempt.drawn);
    Options options = attempt.drawn.topology->problem->options;
    options.effort = fitting->problem->options.effort;
    options.bound.x = fmax(ceil(size.x), width_for(fitting, size.y));
    attempt.drawn = redraw(fitting, attempt.drawn, options);
    attempt.handicap *= PAGE_POLISHED;
    offer(fitting, attempt);
}

/* Offers a topology in as few strict columns as it allows, with roomy and with tight edges. It
 * does not compete if it misses a width that the attempt which it would replace has met. */
static void offer_in_columns(Fitting *fitting, Attempt replaced, const Topology *found) {
    const Size size = size_of(replaced.drawn);
    for (int tight = false; tight <= true; tight++) {
        Options options = aimed_at(fitting, fmax(ceil(size.x), width_for(fitting, size.y)), tight);
        options.column_width = COLUMNS_FIT;
        options.effort = fitting->problem->options.effort;
        Topology *topology = CLONE(fitting->arena, Topology, found, 1);
        topology->problem = with_options(fitting, found->problem, options);
        Attempt attempt = replaced;
        attempt.handicap *= tight ? PAGE_TIGHT_EDGES : 1;
        attempt.drawn =
            layered_draw_topology(fitting->arena, topology, NARROWEST, fitting->diagnostics);
        if (size.x > fitting->bound.x || size_of(attempt.drawn).x <= fitting->bound.x)
            offer(fitting, attempt);
    }
}

/* Strict columns cannot zigzag, and win against an attempt that does even at a higher cost. If that
 * has just one column, an order that is sought for one competes too. */
static void straighten_best(Fitting *fitting) {
    Attempt attempt = fitting->best;
    const double share = zigzag_share(fitting->arena, attempt.drawn);
    if (share < PAGE_LEAST_ZIGZAG || fitting->outline_price < fitting->price ||
        fitting->problem->options.column_width != COLUMNS_AUTO)
        return;
    attempt.handicap /= 1 + PAGE_ZIGZAG * share;
    Topology topology = *attempt.drawn.topology;
    if (share == 1)
        topology.column = NEW(fitting->arena, int, topology.problem->node_count);
    offer_in_columns(fitting, attempt, &topology);
    if (share < 1)
        return;
    const Problem *problem = with_options(fitting, fitting->problem, topology.problem->options);
    const Grid *grid = grid_deal(fitting->arena, problem, fitting->rank, 1, 1);
    if (grid->length <= LONGEST_GRID &&
        dropped_ranks(fitting->arena, problem, grid).count == attempt.dropped_ranks.count)
        offer_in_columns(fitting, attempt, planarize_on_grid(fitting->arena, grid));
}

/* For a wish for the least size, the drawing in the same order with the tightest gaps. */
static LayeredDrawing least_drawing(const Fitting *fitting, LayeredDrawing unbounded) {
    const Size wish = fitting->problem->options.bound;
    const Axis axis = wish.x == 0 ? X : Y;
    const LayeredDrawing tight =
        redraw(fitting, unbounded, aimed_at(fitting, wish.x == 0 ? 0 : INFINITY, true));
    return size_of(tight).on[axis] < size_of(unbounded).on[axis] ? tight : unbounded;
}

static bool wants_narrowing(const Fitting *fitting) {
    return !is_met(fitting) && is_too_wide(fitting, fitting->nearest);
}

static void rearrange(Fitting *fitting) {
    const Problem *problem = fitting->problem;
    if (wants_narrowing(fitting) && !problem->options.sketched &&
        problem->options.mode != MODE_ARGUMENT)
        stack_rows(fitting);
    offer_outlines(fitting);
    if (wants_narrowing(fitting)) {
        deal_onto_grids(fitting, problem, fitting->rank, LOOSE_GRID);
        if (problem->cluster_count > 1) /* a frame shows the empty cells */
            deal_onto_grids(fitting, problem, fitting->rank, 1);
    }
    const LabelBoxes boxes = fitting->label_boxes =
        label_boxes_between_ranks(fitting->arena, problem, fitting->rank);
    if (wants_narrowing(fitting) && boxes.count > 0)
        deal_onto_grids(fitting, label_boxes_add(fitting->arena, problem, boxes),
                        label_boxes_rank(fitting->arena, problem, boxes, fitting->rank),
                        LOOSE_GRID);
}

Candidates fit_candidates(Arena *arena, const Problem *problem, const int *rank,
                          LayeredDrawing unbounded, Diagnostics *diagnostics) {
    const Size wish = problem->options.bound;
    if (isinf(wish.x) && isinf(wish.y)) {
        Candidates only = candidates_of_one(arena, unbounded.drawing);
        note_unmet_wishes((Attempt){.drawn = unbounded}, &only.at[0].notes);
        return only;
    }
    Fitting fitting = {arena,
                       problem,
                       rank,
                       diagnostics,
                       xy(wish.x > 0 ? wish.x : INFINITY, wish.y > 0 ? wish.y : INFINITY),
                       .price = INFINITY,
                       .outline_price = INFINITY};
    const LayeredDrawing first =
        wish.x == 0 || wish.y == 0 ? least_drawing(&fitting, unbounded) : unbounded;
    fitting.nearest = size_of(first);
    offer(&fitting, (Attempt){first, .handicap = 1});
    /* Between two bounds, a component that fits may still have to make room for others. */
    if (wish.x > 0 && (!is_met(&fitting) || isfinite(fitting.bound.x + fitting.bound.y))) {
        close_gaps(&fitting, first);
        rearrange(&fitting);
    }
    if (fitting.best.drawn.drawing != first.drawing) {
        polish_best(&fitting);
        straighten_best(&fitting);
    }
    return fitting.candidates;
}
