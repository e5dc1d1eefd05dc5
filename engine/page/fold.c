#include "page/fold.h"

#include "model/quality.h"
#include "page/slices.h"
#include "page/wrappers.h"

enum {
    TURN = 18,           /* in points, from a band to its nearest track */
    LONGEST_BAND = 2000, /* in slices; it keeps the choice of bands linear in a long drawing */
};

typedef struct {
    Box box;
    Point shift;
    const Slice *last; /* whose tracks lead on to the next band */
} Band;

typedef struct {
    Arena *arena;
    Drawing *drawing;
    const Problem *problem;
    Slices slices;
    LIST(Band) bands;
} Folding;

static double tracks_height(const Folding *folding, int count) {
    return count == 0 ? 0 : TURN + (count - 1) * folding->problem->options.spacing.edge;
}

/* Finds the cheapest cuts by dynamic programming: cost[i] is that of the slices from i on. Among
 * equals the earlier bands are the longer ones. */
static void choose_bands(Folding *folding) {
    const int count = folding->slices.count;
    Slice *slices = folding->slices.at;
    double bound = folding->problem->options.bound.y;
    for (int s = 0; s < count; s++) /* no band need be lower than what cannot be cut */
        bound = fmax(bound, box_size(slices[s].box).y);
    double *cost = NEW(folding->arena, double, count + 1);
    int *next = NEW(folding->arena, int, count);
    for (int first = count - 1; first >= 0; first--) {
        const double top = slices[first].box.low.y -
                           (first > 0 ? tracks_height(folding, slices[first - 1].tracks.count) : 0);
        cost[first] = INFINITY;
        for (int last = first; last < min_int(count, first + LONGEST_BAND); last++) {
            const double height =
                slices[last].box.high.y + tracks_height(folding, slices[last].tracks.count) - top;
            const double overflow = fmax(0, height - bound);
            const double total = cost[last + 1] +
                                 FOLD_OVERFLOW * overflow * (1 + overflow / FOLD_OVERFLOW_SCALE) +
                                 FOLD_BAND + FOLD_CUT_LINE * slices[last].tracks.count;
            if (total <= cost[first]) {
                cost[first] = total;
                next[first] = last + 1;
            }
        }
    }
    for (int first = 0; first < count; first = next[first]) {
        Band band = {slices[first].box, .last = &slices[next[first] - 1]};
        for (int b = first; b < next[first]; b++) {
            band.box = box_union(band.box, slices[b].box);
            slices[b].band = folding->bands.count;
        }
        PUSH(folding->arena, folding->bands, band);
    }
}

/* The bands start level with each other, as far as the bound allows. */
static void place_bands(Folding *folding) {
    const Options *options = &folding->problem->options;
    double x = 0, indent = 0;
    for (int b = 0; b < folding->bands.count; b++)
        indent = fmax(indent, tracks_height(folding, folding->bands.at[b].last->tracks.count));
    for (int b = 0; b < folding->bands.count; b++) {
        Band *band = &folding->bands.at[b];
        const double own = tracks_height(folding, band->last->tracks.count);
        const double above = b > 0 ? tracks_height(folding, band[-1].last->tracks.count) : 0;
        const double top =
            fmax(above, fmin(indent, options->bound.y - box_size(band->box).y - own));
        band->shift = xy(ceil(x - band->box.low.x), floor(top - band->box.low.y));
        x += box_size(band->box).x + fmax(options->spacing.node, own + TURN);
    }
}

/* The rightmost edge takes the innermost track below its band, and the outermost above the next. */
static void go_round(const Folding *folding, Path *path, const Band *band, Point from, Point to) {
    const bool backward = to.y < from.y;
    const int index = slice_track(band->last, from.x);
    const double below = tracks_height(folding, band->last->tracks.count - index);
    const double above = tracks_height(folding, index + 1);
    const Point out = point_add(band->box.high, point_add(band->shift, xy(below, below)));
    const double top = band[1].box.low.y + band[1].shift.y - above;
    const Point corners[] = {xy(from.x + band->shift.x, out.y), out, xy(out.x, top),
                             xy(from.x + band[1].shift.x, top)};
    for (int i = 0; i < COUNT_OF(corners); i++)
        path_extend(folding->arena, path, corners[backward ? COUNT_OF(corners) - 1 - i : i]);
}

static void fold_edge(const Folding *folding, EdgeDrawing *edge) {
    const Path path = edge->path;
    Path folded = {0};
    for (int i = 0, band = NONE; i < path.count; i++) {
        const int goal = slices_at(folding->slices, path.at[i].y)->band;
        for (band = i == 0 ? goal : band; band != goal; band += sign_int(goal - band)) {
            const Band *upper = &folding->bands.at[band - (goal < band)];
            go_round(folding, &folded, upper, path.at[i - 1], path.at[i]);
            edge->is_folded = true;
            edge->shares_fold |= slice_shares_track(upper->last, path.at[i].x);
        }
        path_extend(folding->arena, &folded, point_add(path.at[i], folding->bands.at[band].shift));
    }
    edge->path = folded;
}

static void move_with_band(void *context, Point *point) {
    const Folding *folding = context;
    *point = point_add(*point, folding->bands.at[slices_at(folding->slices, point->y)->band].shift);
}

static void fold(Arena *arena, Drawing *drawing, const Problem *problem) {
    Folding folding = {arena, drawing, problem, .slices = slices_find(arena, drawing, problem)};
    choose_bands(&folding);
    place_bands(&folding);
    for (EdgeDrawing *edge = drawing->edges; edge < drawing->edges + problem->edge_count; edge++)
        fold_edge(&folding, edge);
    drawing_visit_places(drawing, problem, move_with_band, &folding);
    drawing_measure(drawing, problem);
}

void fold_into_bands(Arena *arena, Drawing *drawing, const Problem *problem, bool is_nest) {
    const double bound = problem->options.bound.y;
    if (bound == 0 || box_size(drawing_bounds(drawing)).y <= bound)
        return;
    const Wrappers wrappers = wrappers_remove(arena, drawing, problem, is_nest);
    fold(arena, drawing, &wrappers.bare);
    wrappers_restore(&wrappers, drawing, problem);
}
