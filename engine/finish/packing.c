#include "finish/packing.h"

#include "model/quality.h"

/* Boxes on the page as the reader sees it, each with the margin on its right and bottom. */
typedef struct {
    Arena *arena;
    int count;
    const Size *sizes;
    const int *order;
} Boxes;

/* A stretch of the page's lower outline, up to the next one. */
typedef struct {
    double from, depth;
} ContourStep;

typedef LIST(ContourStep) Contour;

/* The highest place for a box of this width, leftmost among equals. */
static Point highest_place(Contour contour, double width, double page_width) {
    Point best = xy(0, INFINITY);
    for (int i = 0; i < contour.count && (i == 0 || contour.at[i].from + width <= page_width);
         i++) {
        double depth = 0;
        for (int j = i; j < contour.count && contour.at[j].from < contour.at[i].from + width; j++)
            depth = fmax(depth, contour.at[j].depth);
        if (depth < best.y)
            best = xy(contour.at[i].from, depth);
    }
    return best;
}

static void add_step(Arena *arena, Contour *contour, ContourStep step) {
    if (contour->count == 0 || contour->at[contour->count - 1].depth != step.depth)
        PUSH(arena, *contour, step);
}

static void cover(Arena *arena, Contour old, Contour *contour, Point corner, Size size) {
    contour->count = 0;
    int i = 0;
    for (; old.at[i].from < corner.x; i++)
        add_step(arena, contour, old.at[i]);
    add_step(arena, contour, (ContourStep){corner.x, corner.y + size.y});
    while (i < old.count && old.at[i].from <= corner.x + size.x)
        i++;
    add_step(arena, contour, (ContourStep){corner.x + size.x, old.at[i - 1].depth});
    for (; i < old.count; i++)
        add_step(arena, contour, old.at[i]);
}

/* Lets each box rise as far as it can within `page_width`. Returns the size of the whole. */
static Size fill_page(const Boxes *boxes, double page_width, Point *corners) {
    Contour contour[2] = {0};
    Size extent = xy(0, 0);
    PUSH(boxes->arena, contour[0], (ContourStep){0, 0});
    for (int i = 0; i < boxes->count; i++) {
        const Size size = boxes->sizes[boxes->order[i]];
        const Point corner = corners[boxes->order[i]] =
            highest_place(contour[i % 2], size.x, page_width);
        cover(boxes->arena, contour[i % 2], &contour[1 - i % 2], corner, size);
        extent = xy(fmax(extent.x, corner.x + size.x), fmax(extent.y, corner.y + size.y));
    }
    return extent;
}

/* Tries some widths for the page, and keeps the one that shows largest in a frame of `aspect`. */
static void pack_tightly(const Boxes *boxes, double aspect, Size bound, Point *corners) {
    enum { TRIES = 8 }; /* widths, from just under the ideal one to over twice that */
    double area = 0, widest = 0;
    for (int i = 0; i < boxes->count; i++) {
        area += boxes->sizes[i].x * boxes->sizes[i].y;
        widest = fmax(widest, boxes->sizes[i].x);
    }
    double best = 0, least = INFINITY;
    for (int i = 0; i < TRIES; i++) {
        const double natural = fmax(widest, sqrt(area * aspect) * 0.9) * (1 + i * i / 32.0);
        const double width = fmax(widest, fmin(natural, bound.x));
        const Size extent = fill_page(boxes, width, corners);
        const double overflow = fmax(0, extent.y - bound.y);
        const double waste = (1 + PACKING_OVERFLOW * overflow) * fmax(extent.x, extent.y * aspect) *
                             sqrt(extent.x * extent.y);
        if (waste < least) {
            least = waste;
            best = width;
        }
    }
    fill_page(boxes, best, corners);
}

static void pack_as_array(const Boxes *boxes, const Packing *packing, Point *corners) {
    const int length = packing->line_length > 0 ? min_int(packing->line_length, boxes->count)
                                                : whole(sqrt(boxes->count));
    for (int axis = X; axis <= Y; axis++) {
        const bool along_line = (axis == Y) == packing->by_columns;
        double *start = NEW(boxes->arena, double, boxes->count + 1);
        for (int i = 0; i < boxes->count; i++) {
            double *extent = &start[1 + (along_line ? i % length : i / length)];
            *extent = fmax(*extent, boxes->sizes[boxes->order[i]].on[axis]);
        }
        for (int cell = 0; cell < boxes->count; cell++)
            start[cell + 1] += start[cell];
        for (int i = 0; i < boxes->count; i++) {
            const double *cell = &start[along_line ? i % length : i / length];
            const double spare = cell[1] - cell[0] - boxes->sizes[boxes->order[i]].on[axis];
            corners[boxes->order[i]].on[axis] =
                cell[0] + floor(spare * (packing->align[axis] + 1) / 2);
        }
    }
}

/* If most boxes have one size, the others grow to multiples of it, so that all keep to a grid. */
static void round_to_common_size(Size *sizes, int count) {
    Size common = xy(0, 0);
    int lead = 0, votes = 0;
    for (int i = 0; i < count; i++) { /* Boyer and Moore's majority vote */
        common = lead == 0 ? sizes[i] : common;
        lead += point_distance(common, sizes[i]) == 0 ? 1 : -1;
    }
    for (int i = 0; i < count; i++)
        votes += point_distance(common, sizes[i]) == 0;
    const bool is_common = votes > 3 && 2 * votes > count && common.x * common.y > 0;
    for (int i = 0; i < count && is_common; i++)
        sizes[i] =
            xy(common.x * ceil(sizes[i].x / common.x), common.y * ceil(sizes[i].y / common.y));
}

static Point transposed_if(bool sideways, Point p) { return sideways ? xy(p.y, p.x) : p; }

/* Boxes fill the page in lines that run to the right, unless only its height is bounded. */
static bool fills_along_y(const Options *options) {
    const Size bound = options->bound;
    return isfinite(bound.x) == isfinite(bound.y) ? options->sideways : isfinite(bound.y);
}

Point *packing_arrange(Arena *arena, const Size *sizes, int count, const Options *options) {
    const Packing *packing = &options->packing;
    const bool turned = fills_along_y(options);
    const bool bounded = isfinite(fmin(options->bound.x, options->bound.y));
    const bool as_array = packing->as_array && !bounded;
    const Size margin = xy(packing->margin, packing->margin);
    Size *seen = NEW(arena, Size, count);
    int64_t *key = NEW(arena, int64_t, count);
    for (int i = 0; i < count; i++) {
        seen[i] = transposed_if(turned, point_add(xy(ceil(sizes[i].x), ceil(sizes[i].y)), margin));
        key[i] =
            packing->in_input_order ? 0 : -(int64_t)(as_array ? seen[i].x + seen[i].y : seen[i].y);
    }
    if (!as_array && !bounded)
        round_to_common_size(seen, count);
    const Boxes boxes = {arena, count, seen, order_by_key(arena, count, key)};
    Point *corners = NEW(arena, Point, count);
    if (as_array)
        pack_as_array(&boxes, packing, corners);
    else
        pack_tightly(&boxes, turned ? 1 / options->aspect : options->aspect,
                     transposed_if(turned, point_add(options->bound, margin)), corners);
    for (int i = 0; i < count; i++)
        corners[i] = transposed_if(turned, corners[i]);
    return corners;
}
