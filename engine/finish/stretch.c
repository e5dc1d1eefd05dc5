#include "finish/stretch.h"

#include "model/clearances.h"

/* A strip that moves as one, by `shift`. */
typedef struct {
    double low, high, shift;
} Strip;

typedef struct {
    Arena *arena;
    Axis axis;
    LIST(Strip) strips;
    double rate; /* what a unit of length between strips gains */
} Stretcher;

static void hold(Stretcher *stretcher, Box box) {
    PUSH(stretcher->arena, stretcher->strips,
         (Strip){box.low.on[stretcher->axis], box.high.on[stretcher->axis], 0});
}

static void hold_contents(Stretcher *stretcher, const Drawing *drawing, const Problem *problem) {
    /* A node takes along the ports that rounding put off its corners, and a text its line. */
    enum { NEAR_NODE = 1, NEAR_TEXT = 5 };
    const BoxList boxes = drawing_boxes(stretcher->arena, drawing, problem);
    for (int i = 0; i < boxes.count; i++)
        hold(stretcher, box_grown(boxes.at[i], i < problem->node_count ? NEAR_NODE : NEAR_TEXT));
    for (int c = 1; c < problem->cluster_count; c++) {
        const Box frame = drawing->clusters[c].frame;
        const Box inner = box_grown(frame, -problem->clusters[c].margin);
        hold(stretcher, box_grown((Box){frame.low, inner.low}, 1));
        hold(stretcher, box_grown((Box){inner.high, frame.high}, 1));
    }
}

/* Sorts and merges the strips. The `shift` of each is the sum of the gaps before it, less `kept` of
 * each. */
static void merge_strips(Stretcher *stretcher, double kept) {
    const int count = stretcher->strips.count;
    const Strip *strips = CLONE(stretcher->arena, Strip, stretcher->strips.at, count);
    int64_t *key = NEW(stretcher->arena, int64_t, count);
    for (int i = 0; i < count; i++)
        key[i] = llround(strips[i].low * 16);
    const int *order = order_by_key(stretcher->arena, count, key);
    Strip *merged = stretcher->strips.at;
    *merged = strips[order[0]];
    for (int i = 1; i < count; i++) {
        const Strip next = strips[order[i]];
        if (next.low <= merged->high) {
            merged->high = fmax(merged->high, next.high);
        } else {
            merged[1] = (Strip){next.low, next.high,
                                merged->shift + fmax(0, next.low - merged->high - kept)};
            merged++;
        }
    }
    stretcher->strips.count = (int)(merged - stretcher->strips.at) + 1;
}

static void move(void *context, Point *p) {
    const Stretcher *stretcher = context;
    double *at = &p->on[stretcher->axis];
    int low = 0, high = stretcher->strips.count - 1;
    while (low < high) {
        const int middle = (low + high + 1) / 2;
        if (stretcher->strips.at[middle].low <= *at)
            low = middle;
        else
            high = middle - 1;
    }
    const Strip strip = stretcher->strips.at[low];
    const double beyond = low + 1 < stretcher->strips.count ? fmax(0, *at - strip.high) : 0;
    *at += round((strip.shift + beyond) * stretcher->rate);
}

static void stretch_along(Arena *arena, Drawing *drawing, const Problem *problem, Axis axis,
                          double gain) {
    Stretcher stretcher = {arena, axis, .rate = 0};
    hold_contents(&stretcher, drawing, problem);
    if (stretcher.strips.count == 0)
        return;
    merge_strips(&stretcher, 0);
    const double gaps = LAST(stretcher.strips).shift;
    stretcher.rate = gaps > 0 ? gain / gaps : 0;
    drawing_visit_all(drawing, problem, move, &stretcher);
}

static Size goal_for(const Options *options, Size size) {
    const double scale = fmin(options->page.x / size.x, options->page.y / size.y);
    const double page_aspect = options->page.x / options->page.y;
    switch (options->stretch) {
    case STRETCH_TO_ASPECT:
        return xy(size.y * options->aspect, size.x / options->aspect);
    case STRETCH_TO_FILL: /* a drawing too large for the page is scaled down to it later */
        return scale >= 1 ? options->page : xy(size.y * page_aspect, size.x / page_aspect);
    case STRETCH_TO_TOUCH:
        return xy(size.x * scale, size.y * scale);
    default:
        return size;
    }
}

void stretch_gaps(Arena *arena, Drawing *drawing, const Problem *problem) {
    const Size size = box_size(drawing_bounds(drawing));
    if (problem->options.stretch == STRETCH_NONE || size.x <= 0 || size.y <= 0)
        return;
    const Size wish = goal_for(&problem->options, size), bound = problem->options.bound;
    const Size goal = xy(fmin(wish.x, bound.x), fmin(wish.y, bound.y));
    for (int axis = X; axis <= Y; axis++)
        if (goal.on[axis] > size.on[axis] + 1)
            stretch_along(arena, drawing, problem, (Axis)axis, goal.on[axis] - size.on[axis]);
}

static Box extent_of(Path path) {
    Box extent = BOX_OF_NOTHING;
    FOR_EACH (corner, path)
        extent = box_union(extent, (Box){*corner, *corner});
    return extent;
}

/* Holds all that lies beside the edges that go round folds, such as the gaps between components. */
static void hold_beside_folds(Stretcher *stretcher, const Drawing *drawing,
                              const Problem *problem) {
    Stretcher spans = {stretcher->arena, X, .rate = 0};
    for (int e = 0; e < problem->edge_count; e++)
        if (drawing->edges[e].is_folded)
            hold(&spans, extent_of(drawing->edges[e].path));
    merge_strips(&spans, 0);
    double from = drawing_bounds(drawing).low.x;
    FOR_EACH (span, spans.strips) {
        hold(stretcher, box_spanning(xy(from, 0), xy(span->low, 0)));
        from = span->high;
    }
    hold(stretcher, box_spanning(xy(from, 0), drawing_bounds(drawing).high));
}

void stretch_close_folds(Arena *arena, Drawing *drawing, const Problem *problem) {
    if (!drawing_is_folded(drawing, problem))
        return;
    Stretcher stretcher = {arena, X, .rate = -1};
    hold_contents(&stretcher, drawing, problem);
    hold_beside_folds(&stretcher, drawing, problem);
    for (const EdgeDrawing *edge = drawing->edges; edge < drawing->edges + problem->edge_count;
         edge++)
        for (int i = 0; i < edge->path.count; i++)
            hold(&stretcher,
                 box_spanning(edge->path.at[i], edge->path.at[edge->is_folded ? i : 0]));
    merge_strips(&stretcher, max_int(problem->options.spacing.node, 2 * (STUB + SHAFT)));
    drawing_visit_all(drawing, problem, move, &stretcher);
}
