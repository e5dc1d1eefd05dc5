#include "page/fold.h"

#include "model/quality.h"
#include "page/wrappers.h"

#include <assert.h>

enum {
    TURN = 18,             /* in points, from a band to its nearest track */
    APART = LABEL_PAD + 2, /* the least gap to cut in, so that no label is parted from its edge */
    LONGEST_BAND = 2000,   /* in slices; it keeps the choice of bands linear in a long drawing */
};

/* A stretch of y that cannot be cut. */
typedef struct {
    Box box;
    int passing; /* the edges that go on to the next slice */
    int band;
} Slice;

typedef struct {
    Box box;
    Point shift;
    LIST(double) exits; /* the x of the edges at its bottom, rising, each once */
} Band;

typedef struct {
    Arena *arena;
    Drawing *drawing;
    const Problem *problem;
    LIST(Slice) slices;
    LIST(Band) bands;
} Folding;

static void find_slices(Folding *folding) {
    BoxList solids = drawing_boxes(folding->arena, folding->drawing, folding->problem);
    for (int c = 1; c < folding->problem->cluster_count; c++)
        PUSH(folding->arena, solids, folding->drawing->clusters[c].frame);
    for (int e = 0; e < folding->problem->edge_count; e++) {
        const Path path = folding->drawing->edges[e].path;
        for (int i = 1; i < path.count; i++)
            if (path.at[i - 1].x != path.at[i].x)
                PUSH(folding->arena, solids, box_spanning(path.at[i - 1], path.at[i]));
    }
    int64_t *top = NEW(folding->arena, int64_t, solids.count);
    for (int i = 0; i < solids.count; i++)
        top[i] = llround(solids.at[i].low.y * 16);
    const int *order = order_by_key(folding->arena, solids.count, top);
    for (int i = 0; i < solids.count; i++) {
        const Box box = solids.at[order[i]];
        if (i == 0 || box.low.y > LAST(folding->slices).box.high.y + APART)
            PUSH(folding->arena, folding->slices, (Slice){.box = box});
        LAST(folding->slices).box = box_union(LAST(folding->slices).box, box);
    }
}

static Slice *slice_at(const Folding *folding, double y) {
    int low = 0, high = folding->slices.count - 1;
    while (low < high) {
        const int middle = (low + high + 1) / 2;
        if (folding->slices.at[middle].box.low.y <= y + 0.5)
            low = middle;
        else
            high = middle - 1;
    }
    return &folding->slices.at[low];
}

/* Calls `visit` for each gap between slices that an edge passes, with the slice above it. */
static void each_cut_edge(Folding *folding, void (*visit)(Folding *, Slice *, double x)) {
    for (int e = 0; e < folding->problem->edge_count; e++) {
        const Path path = folding->drawing->edges[e].path;
        for (int i = 1; i < path.count; i++) {
            const Box span = box_spanning(path.at[i - 1], path.at[i]);
            const Slice *last = slice_at(folding, span.high.y);
            for (Slice *slice = slice_at(folding, span.low.y); slice < last; slice++)
                visit(folding, slice, span.low.x);
        }
    }
}

static void count_cut_edge(Folding *folding, Slice *slice, double x) {
    (void)folding;
    slice->passing++;
    for (Slice *side = slice; side <= slice + 1; side++)
        side->box = box_union(side->box, box_around(xy(x, side->box.low.y), xy(0, 0)));
}

/* Joins the slices between which too many edges pass for a fold. */
static void join_across_cables(Folding *folding) {
    Slice *slices = folding->slices.at;
    int last = 0;
    for (int s = 1; s < folding->slices.count; s++) {
        if (slices[last].passing > FOLD_MOST_EDGES)
            slices[s].box = box_union(slices[s].box, slices[last].box);
        else
            last++;
        slices[last] = slices[s];
    }
    folding->slices.count = last + 1;
}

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
                           (first > 0 ? tracks_height(folding, slices[first - 1].passing) : 0);
        cost[first] = INFINITY;
        for (int last = first; last < min_int(count, first + LONGEST_BAND); last++) {
            const double height =
                slices[last].box.high.y + tracks_height(folding, slices[last].passing) - top;
            const double overflow = fmax(0, height - bound);
            const double total = cost[last + 1] +
                                 FOLD_OVERFLOW * overflow * (1 + overflow / FOLD_OVERFLOW_SCALE) +
                                 FOLD_BAND + FOLD_CUT_EDGE * slices[last].passing;
            if (total <= cost[first]) {
                cost[first] = total;
                next[first] = last + 1;
            }
        }
    }
    for (int first = 0; first < count; first = next[first]) {
        Band band = {.box = slices[first].box};
        for (int b = first; b < next[first]; b++) {
            band.box = box_union(band.box, slices[b].box);
            slices[b].band = folding->bands.count;
        }
        PUSH(folding->arena, folding->bands, band);
    }
}

static int exit_index(const Band *band, double x) {
    int index = 0;
    while (index < band->exits.count && band->exits.at[index] < x)
        index++;
    return index;
}

static void note_exit(Folding *folding, Slice *slice, double x) {
    Band *band = &folding->bands.at[slice->band];
    const int index = slice[1].band == slice->band ? NONE : exit_index(band, x);
    if (index == NONE || (index < band->exits.count && band->exits.at[index] == x))
        return;
    PUSH(folding->arena, band->exits, x);
    for (int i = band->exits.count - 1; i > index; i--)
        band->exits.at[i] = band->exits.at[i - 1];
    band->exits.at[index] = x;
}

/* The bands start level with each other, as far as the bound allows. */
static void place_bands(Folding *folding) {
    const Options *options = &folding->problem->options;
    double x = 0, indent = 0;
    for (int b = 0; b < folding->bands.count; b++)
        indent = fmax(indent, tracks_height(folding, folding->bands.at[b].exits.count));
    for (int b = 0; b < folding->bands.count; b++) {
        Band *band = &folding->bands.at[b];
        const double own = tracks_height(folding, band->exits.count);
        const double above = b > 0 ? tracks_height(folding, band[-1].exits.count) : 0;
        const double top =
            fmax(above, fmin(indent, options->bound.y - box_size(band->box).y - own));
        band->shift = xy(ceil(x - band->box.low.x), floor(top - band->box.low.y));
        x += box_size(band->box).x + fmax(options->spacing.node, own + TURN);
    }
}

/* The rightmost edge takes the innermost track below its band, and the outermost above the next. */
static void go_round(const Folding *folding, Path *path, const Band *band, double x,
                     bool backward) {
    const int index = exit_index(band, x);
    const double below = tracks_height(folding, band->exits.count - index);
    const double above = tracks_height(folding, index + 1);
    const Point out = point_add(band->box.high, point_add(band->shift, xy(below, below)));
    const double top = band[1].box.low.y + band[1].shift.y - above;
    const Point corners[] = {xy(x + band->shift.x, out.y), out, xy(out.x, top),
                             xy(x + band[1].shift.x, top)};
    for (int i = 0; i < COUNT_OF(corners); i++)
        path_extend(folding->arena, path, corners[backward ? COUNT_OF(corners) - 1 - i : i]);
}

static Path fold_path(const Folding *folding, Path path) {
    Path folded = {0};
    for (int i = 0, band = NONE; i < path.count; i++) {
        const int goal = slice_at(folding, path.at[i].y)->band;
        for (band = i == 0 ? goal : band; band != goal; band += sign_int(goal - band))
            go_round(folding, &folded, &folding->bands.at[band - (goal < band)], path.at[i].x,
                     goal < band);
        path_extend(folding->arena, &folded, point_add(path.at[i], folding->bands.at[band].shift));
    }
    return folded;
}

static void move_with_band(void *context, Point *point) {
    const Folding *folding = context;
    *point = point_add(*point, folding->bands.at[slice_at(folding, point->y)->band].shift);
}

static void fold(Arena *arena, Drawing *drawing, const Problem *problem) {
    Folding folding = {arena, drawing, .problem = problem};
    find_slices(&folding);
    assert(folding.slices.count > 0); /* a component has a node */
    each_cut_edge(&folding, count_cut_edge);
    join_across_cables(&folding);
    choose_bands(&folding);
    each_cut_edge(&folding, note_exit);
    place_bands(&folding);
    for (int e = 0; e < problem->edge_count; e++)
        drawing->edges[e].path = fold_path(&folding, drawing->edges[e].path);
    drawing_visit_places(drawing, problem, move_with_band, &folding);
    drawing_measure(drawing, problem);
}

void fold_into_bands(Arena *arena, Drawing *drawing, const Problem *problem) {
    const double bound = problem->options.bound.y;
    if (bound == 0 || box_size(drawing_bounds(drawing)).y <= bound)
        return;
    const Wrappers wrappers = wrappers_remove(arena, drawing, problem);
    fold(arena, drawing, &wrappers.bare);
    wrappers_restore(&wrappers, drawing, problem);
}
