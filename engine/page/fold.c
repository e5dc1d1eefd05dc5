#include "page/fold.h"

#include "page/wrappers.h"

enum { TURN = 18, LONGEST_BAND = 2000 }; /* from a band to its nearest track; in slices */
enum { APART = LABEL_PAD + 2 };          /* so that no cut parts a label from its edge */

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
} Folder;

static void find_slices(Folder *folder) {
    BoxList solids = drawing_boxes(folder->arena, folder->drawing, folder->problem);
    for (int c = 1; c < folder->problem->cluster_count; c++)
        PUSH(folder->arena, solids, folder->drawing->clusters[c].frame);
    for (int e = 0; e < folder->problem->edge_count; e++) {
        const Path path = folder->drawing->edges[e].path;
        for (int i = 1; i < path.count; i++)
            if (path.at[i - 1].x != path.at[i].x)
                PUSH(folder->arena, solids, box_spanning(path.at[i - 1], path.at[i]));
    }
    int64_t *top = NEW(folder->arena, int64_t, solids.count);
    for (int i = 0; i < solids.count; i++)
        top[i] = llround(solids.at[i].low.y * 16);
    const int *order = order_by_key(folder->arena, solids.count, top);
    for (int i = 0; i < solids.count; i++) {
        const Box box = solids.at[order[i]];
        if (i == 0 || box.low.y > LAST(folder->slices).box.high.y + APART)
            PUSH(folder->arena, folder->slices, (Slice){.box = box});
        LAST(folder->slices).box = box_union(LAST(folder->slices).box, box);
    }
}

static Slice *slice_at(const Folder *folder, double y) {
    int low = 0, high = folder->slices.count - 1;
    while (low < high) {
        const int middle = (low + high + 1) / 2;
        if (folder->slices.at[middle].box.low.y <= y + 0.5)
            low = middle;
        else
            high = middle - 1;
    }
    return &folder->slices.at[low];
}

/* Calls `visit` for each gap between slices that an edge passes, with the slice above it. */
static void each_cut_edge(Folder *folder, void (*visit)(Folder *, Slice *, double x)) {
    for (int e = 0; e < folder->problem->edge_count; e++) {
        const Path path = folder->drawing->edges[e].path;
        for (int i = 1; i < path.count; i++) {
            const Box span = box_spanning(path.at[i - 1], path.at[i]);
            const Slice *last = slice_at(folder, span.high.y);
            for (Slice *slice = slice_at(folder, span.low.y); slice < last; slice++)
                visit(folder, slice, span.low.x);
        }
    }
}

static void count_cut_edge(Folder *folder, Slice *slice, double x) {
    (void)folder;
    slice->passing++;
    for (Slice *side = slice; side <= slice + 1; side++)
        side->box = box_union(side->box, box_around(xy(x, side->box.low.y), xy(0, 0)));
}

static double tracks_height(const Folder *folder, int count) {
    return count == 0 ? 0 : TURN + (count - 1) * folder->problem->options.spacing.edge;
}

/* The least overflow; then few bands with few cut edges, the last band the shortest. */
static void choose_bands(Folder *folder) {
    const int count = folder->slices.count;
    Slice *slices = folder->slices.at;
    double bound = folder->problem->options.bound.y;
    for (int b = 0; b < count; b++) /* no band need be lower than what cannot be cut */
        bound = fmax(bound, box_size(slices[b].box).y);
    double *cost = NEW(folder->arena, double, count + 1);
    int *next = NEW(folder->arena, int, count);
    for (int first = count - 1; first >= 0; first--) {
        const double top = slices[first].box.low.y -
                           (first > 0 ? tracks_height(folder, slices[first - 1].passing) : 0);
        cost[first] = INFINITY;
        for (int last = first; last < min_int(count, first + LONGEST_BAND); last++) {
            const double height =
                slices[last].box.high.y + tracks_height(folder, slices[last].passing) - top;
            const double overflow = fmax(0, height - bound);
            const double total =
                cost[last + 1] + 1000 * overflow * (1 + overflow / 10) + 10 + slices[last].passing;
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
            slices[b].band = folder->bands.count;
        }
        PUSH(folder->arena, folder->bands, band);
    }
}

static int exit_index(const Band *band, double x) {
    int index = 0;
    while (index < band->exits.count && band->exits.at[index] < x)
        index++;
    return index;
}

static void note_exit(Folder *folder, Slice *slice, double x) {
    Band *band = &folder->bands.at[slice->band];
    const int index = slice[1].band == slice->band ? NONE : exit_index(band, x);
    if (index == NONE || (index < band->exits.count && band->exits.at[index] == x))
        return;
    PUSH(folder->arena, band->exits, x);
    for (int i = band->exits.count - 1; i > index; i--)
        band->exits.at[i] = band->exits.at[i - 1];
    band->exits.at[index] = x;
}

/* The bands start level with each other, as far as the bound allows. */
static void place_bands(Folder *folder) {
    const Options *options = &folder->problem->options;
    double x = 0, indent = 0;
    for (int b = 0; b < folder->bands.count; b++)
        indent = fmax(indent, tracks_height(folder, folder->bands.at[b].exits.count));
    for (int b = 0; b < folder->bands.count; b++) {
        Band *band = &folder->bands.at[b];
        const double own = tracks_height(folder, band->exits.count);
        const double above = b > 0 ? tracks_height(folder, band[-1].exits.count) : 0;
        const double top =
            fmax(above, fmin(indent, options->bound.y - box_size(band->box).y - own));
        band->shift = xy(ceil(x - band->box.low.x), floor(top - band->box.low.y));
        x += box_size(band->box).x + fmax(options->spacing.node, own + TURN);
    }
}

/* The rightmost edge takes the innermost track below its band, and the outermost above the next. */
static void go_round(const Folder *folder, Path *path, const Band *band, double x, bool backward) {
    const int index = exit_index(band, x);
    const double below = tracks_height(folder, band->exits.count - index);
    const double above = tracks_height(folder, index + 1);
    const Point out = point_add(band->box.high, point_add(band->shift, xy(below, below)));
    const double top = band[1].box.low.y + band[1].shift.y - above;
    const Point corners[] = {xy(x + band->shift.x, out.y), out, xy(out.x, top),
                             xy(x + band[1].shift.x, top)};
    for (int i = 0; i < COUNT_OF(corners); i++)
        path_extend(folder->arena, path, corners[backward ? COUNT_OF(corners) - 1 - i : i]);
}

static Path fold_path(const Folder *folder, Path path) {
    Path folded = {0};
    for (int i = 0, band = NONE; i < path.count; i++) {
        const int goal = slice_at(folder, path.at[i].y)->band;
        for (band = i == 0 ? goal : band; band != goal; band += sign_int(goal - band))
            go_round(folder, &folded, &folder->bands.at[band - (goal < band)], path.at[i].x,
                     goal < band);
        path_extend(folder->arena, &folded, point_add(path.at[i], folder->bands.at[band].shift));
    }
    return folded;
}

static void move_with_band(void *context, Point *point) {
    const Folder *folder = context;
    *point = point_add(*point, folder->bands.at[slice_at(folder, point->y)->band].shift);
}

static void fold(Arena *arena, Drawing *drawing, const Problem *problem) {
    Folder folder = {arena, drawing, .problem = problem};
    find_slices(&folder);
    each_cut_edge(&folder, count_cut_edge);
    choose_bands(&folder);
    each_cut_edge(&folder, note_exit);
    place_bands(&folder);
    for (int e = 0; e < problem->edge_count; e++)
        drawing->edges[e].path = fold_path(&folder, drawing->edges[e].path);
    drawing_visit_places(drawing, problem, move_with_band, &folder);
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
