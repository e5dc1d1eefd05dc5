#include "driver/choice.h"

#include "finish/packing.h"
#include "model/quality.h"
#include "page/price.h"

enum { ALLOWANCES = 6 }; /* for shrinking, from none to nearly that of the unbounded page */

typedef struct {
    Arena *arena;
    const Options *options;
    Components components;
    const Candidates *candidates;
} Chooser;

typedef struct {
    const Candidate **chosen; /* by component */
    const Point *corners;
    double shrinking, price;
} Page;

/* The greatest `sortv` of a component's nodes and clusters, of which most have none. */
static int sort_value_of(const Problem *problem) {
    int value = 0;
    for (int v = 0; v < problem->node_count; v++)
        value = max_int(value, problem->nodes[v].sort_value);
    for (int c = 1; c < problem->cluster_count; c++)
        value = max_int(value, problem->clusters[c].sort_value);
    return value;
}

/* A drawing moves by whole points, so it ends up beyond its corner by a fraction of one. Gaps are
 * kept to half a point, as rounding allows, and the rest of that fraction needs room. */
static Size packed_size(const Candidate *candidate) {
    const Point low = drawing_bounds(candidate->drawing).low;
    Size size = candidate_size(*candidate);
    for (int axis = X; axis <= Y; axis++)
        size.on[axis] += fmax(0, low.on[axis] - floor(low.on[axis]) - 0.5);
    return size;
}

/* Packs for `bound`, and prices for the page's own. */
static Page pack(const Chooser *chooser, const Candidate **chosen, Size bound, bool is_roomy) {
    const int count = chooser->components.count;
    PackedBox *boxes = NEW(chooser->arena, PackedBox, count);
    double cost = 1;
    for (int i = 0; i < count; i++) {
        const Problem *part = &chooser->components.at[i].problem;
        boxes[i] = (PackedBox){packed_size(chosen[i]), sort_value_of(part),
                               part->node_count == 1 && part->edge_count == 0,
                               is_roomy && part->edge_count > 0};
        cost += chosen[i]->cost;
    }
    Options options = *chooser->options;
    options.bound = bound;
    const Point *corners = packing_arrange(chooser->arena, boxes, count, &options);
    Box extent = count > 0 ? BOX_OF_NOTHING : (Box){0};
    for (int i = 0; i < count; i++)
        extent =
            box_union(extent, (Box){corners[i], point_add(corners[i], candidate_size(*chosen[i]))});
    const double shrinking = page_shrinking(chooser->options->bound, box_size(extent));
    return (Page){chosen, corners, shrinking, page_price(shrinking, cost)};
}

/* Each component's cheapest candidate, if shrinking by `allowed` is free and by more than `most` is
 * out of the question. On a crowded page, a candidate also pays for the room that it takes. */
static const Candidate **pick(const Chooser *chooser, double allowed, double most,
                              bool is_crowded) {
    const Candidate **chosen = NEW(chooser->arena, const Candidate *, chooser->components.count);
    for (int i = 0; i < chooser->components.count; i++) {
        double least = INFINITY;
        chosen[i] = chooser->candidates[i].at;
        FOR_EACH (candidate, chooser->candidates[i]) {
            const Size size = candidate_size(*candidate);
            const double shrinking = page_shrinking(chooser->options->bound, size);
            const double price = page_price(fmax(allowed, shrinking), candidate->cost) *
                                 (is_crowded ? sqrt(size.x * size.y) : 1);
            if (shrinking <= most && price < least) {
                least = price;
                chosen[i] = candidate;
            }
        }
    }
    return chosen;
}

static Page choose(const Chooser *chooser) {
    const Size bound = chooser->options->bound;
    const Candidate **first = NEW(chooser->arena, const Candidate *, chooser->components.count);
    for (int i = 0; i < chooser->components.count; i++)
        first[i] = chooser->candidates[i].at;
    const bool wants_least = bound.x == 0 || bound.y == 0;
    Page best = pack(chooser, first, wants_least ? bound : xy(INFINITY, INFINITY), !wants_least);
    const double most = best.shrinking;
    for (int i = 0; i < 2 * ALLOWANCES && most > 1; i++) {
        const double allowed = pow(most, floor(i / 2.0) / ALLOWANCES);
        const Candidate **chosen = pick(chooser, allowed, most, i % 2);
        const Page roomy = pack(chooser, chosen, bound, true);
        const Page page = roomy.shrinking > 1 ? pack(chooser, chosen, bound, false) : roomy;
        if (page.shrinking <= most && page.price < best.price)
            best = page;
    }
    return best;
}

Candidate choice_fill_page(Arena *arena, const Problem *problem, Components components,
                           const Candidates *candidates, Diagnostics *diagnostics) {
    const Options *options = &problem->options;
    const Chooser chooser = {arena_child(arena), options, components, candidates};
    const Page page = choose(&chooser);
    Drawing **drawings = NEW(arena, Drawing *, components.count);
    double handicap = 1;
    for (int i = 0; i < components.count; i++) {
        drawings[i] = page.chosen[i]->drawing;
        handicap = fmax(handicap, page.chosen[i]->handicap);
        diagnostics_merge(diagnostics, &page.chosen[i]->notes);
        const Point by = point_subtract(page.corners[i], drawing_bounds(drawings[i]).low);
        if (options->mode != MODE_ROUTE) /* there the places are given */
            drawing_move(drawings[i], &components.at[i].problem, xy(ceil(by.x), ceil(by.y)));
    }
    arena_clear(chooser.arena);
    return (Candidate){components_join(arena, problem, components, drawings), .handicap = handicap};
}
