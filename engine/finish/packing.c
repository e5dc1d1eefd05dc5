#include "finish/packing.h"

#include "model/quality.h"

/* Boxes on the page as the reader sees it, each with the margin on its right and bottom. */
typedef struct {
    Arena *arena;
    int count;
    const Size *sizes;
    const int *order;
    bool has_heading;
} Boxes;

/* The lower outline of the boxes so far is a staircase that rises to the right. */
typedef struct {
    Point *steps; /* the lower right corner of each */
    int count;
    double top; /* of the current line */
    double
        floor; /* how low that line may reach: the bottom of the tall box that it starts beside */
} Staircase;

/* The corner of the next box: at the end of the current line, or else at the start of a new one. A
 * new line starts beside the last step that is tall enough to hold the box, or below all. */
static Point next_corner(Staircase *stairs, Size size, double page_width) {
    while (stairs->count > 0) {
        const Point last = stairs->steps[stairs->count - 1];
        if (last.x + size.x <= page_width && stairs->top + size.y <= stairs->floor)
            return xy(last.x, stairs->top);
        stairs->count--;
        stairs->top = last.y;
        stairs->floor = stairs->count > 0 ? stairs->steps[stairs->count - 1].y : INFINITY;
    }
    return xy(0, stairs->top);
}

/* Sets the boxes in lines of at most `page_width`. Returns the size of the whole. */
static Size fill_page(const Boxes *boxes, double page_width, Point *steps, Point *corners) {
    const Size heading = boxes->has_heading ? boxes->sizes[boxes->order[0]] : xy(0, 0);
    Staircase stairs = {steps, 0, heading.y, INFINITY};
    Size extent = xy(0, heading.y);
    for (int i = boxes->has_heading; i < boxes->count; i++) {
        const int box = boxes->order[i];
        corners[box] = next_corner(&stairs, boxes->sizes[box], page_width);
        const Point far = point_add(corners[box], boxes->sizes[box]);
        while (stairs.count > 0 && steps[stairs.count - 1].y <= far.y)
            stairs.count--;
        steps[stairs.count++] = far;
        extent = xy(fmax(extent.x, far.x), fmax(extent.y, far.y));
    }
    const double indent = floor((extent.x - heading.x) / 2);
    for (int i = 1; i < boxes->count && indent < 0; i++)
        corners[boxes->order[i]].x -= indent;
    if (boxes->has_heading)
        corners[boxes->order[0]] = xy(fmax(0, indent), 0);
    return xy(fmax(extent.x, heading.x), extent.y);
}

/* Tries some widths for the page. Of those that need the least shrinking to meet the bound, it
 * keeps the one that shows largest in a frame of `aspect`. Returns that shrinking. */
static double pack_in_lines(const Boxes *boxes, double aspect, Size bound, Point *corners) {
    enum { TRIES = 32 }; /* widths, from well under the ideal one to some four times that */
    Point *steps = NEW(boxes->arena, Point, boxes->count);
    double area = 0, widest = 0;
    for (int i = 0; i < boxes->count; i++) {
        area += boxes->sizes[i].x * boxes->sizes[i].y;
        widest = fmax(widest, boxes->sizes[i].x);
    }
    double best = 0, least_shrinking = INFINITY, least_waste = INFINITY;
    for (int i = 0; i < TRIES + (isfinite(bound.x) ? 1 : 0); i++) {
        const double natural =
            fmax(widest, sqrt(area * aspect) * 0.8) * (1 + i / 32.0 + i * i / 256.0);
        const double width = i < TRIES ? natural : fmax(widest, bound.x);
        const Size extent = fill_page(boxes, width, steps, corners);
        const double shrinking = fmax(1, fmax(extent.x / bound.x, extent.y / bound.y));
        const double waste = fmax(extent.x, extent.y * aspect) * sqrt(extent.x * extent.y);
        if (shrinking < least_shrinking || (shrinking == least_shrinking && waste < least_waste)) {
            least_shrinking = shrinking;
            least_waste = waste;
            best = width;
        }
    }
    fill_page(boxes, best, steps, corners);
    return least_shrinking;
}

/* A bound comes before the order: the tallest go first if that needs clearly less shrinking. */
static void pack_within(const Boxes *boxes, double aspect, Size bound, Point *corners) {
    aspect = isfinite(bound.x + bound.y) ? bound.x / bound.y : aspect;
    const double in_order = pack_in_lines(boxes, aspect, bound, corners);
    if (in_order == 1)
        return;
    int64_t *key = NEW(boxes->arena, int64_t, boxes->count);
    for (int i = 0; i < boxes->count; i++)
        key[i] = -(int64_t)boxes->sizes[i].y;
    const Boxes by_height = {boxes->arena, boxes->count, boxes->sizes,
                             order_by_key(boxes->arena, boxes->count, key), false};
    if (pack_in_lines(&by_height, aspect, bound, corners) >
        fmax(1, PACKING_REORDER_SHARE * in_order))
        pack_in_lines(boxes, aspect, bound, corners);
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

static Point transposed_if(bool sideways, Point p) { return sideways ? xy(p.y, p.x) : p; }

/* Boxes fill the page in lines that run to the right, unless only its height is bounded. */
static bool fills_along_y(const Options *options) {
    const Size bound = options->bound;
    return isfinite(bound.x) == isfinite(bound.y) ? options->sideways : isfinite(bound.y);
}

static bool starts_with_heading(const PackedBox *boxes, int count, const int *order) {
    for (int i = 1; i < count; i++)
        if (boxes[order[i]].is_lone_node)
            return false;
    return count > 1 && boxes[order[0]].is_lone_node;
}

/* By box. A margin lies behind its box, so it also serves the next one. The cells of a table all
 * have the same. */
static const int *find_margins(Arena *arena, const PackedBox *boxes, int count, const int *order,
                               const Packing *packing) {
    int *margins = ints_filled(arena, count, packing->margin);
    for (int i = 0; i < count; i++) {
        if (!boxes[order[i]].wants_room)
            continue;
        if (packing->as_array)
            return ints_filled(arena, count, packing->roomy_margin);
        margins[order[i]] = margins[order[max_int(0, i - 1)]] = packing->roomy_margin;
    }
    return margins;
}

Point *packing_arrange(Arena *arena, const PackedBox *boxes, int count, const Options *options) {
    const Packing *packing = &options->packing;
    const bool turned = fills_along_y(options);
    const bool bounded = isfinite(fmin(options->bound.x, options->bound.y));
    const bool as_array = packing->as_array && !bounded;
    int64_t *key = NEW(arena, int64_t, count);
    for (int i = 0; i < count; i++)
        key[i] = as_array && !packing->in_input_order
                     ? -(int64_t)(ceil(boxes[i].size.x) + ceil(boxes[i].size.y))
                     : boxes[i].sort_value;
    const int *order = order_by_key(arena, count, key);
    const int *margins = find_margins(arena, boxes, count, order, packing);
    Size *seen = NEW(arena, Size, count);
    int least = packing->roomy_margin;
    for (int i = 0; i < count; i++) {
        seen[i] = transposed_if(
            turned, xy(ceil(boxes[i].size.x) + margins[i], ceil(boxes[i].size.y) + margins[i]));
        least = min_int(least, margins[i]);
    }
    const Boxes page = {arena, count, seen, order,
                        turned == options->sideways && starts_with_heading(boxes, count, order)};
    Point *corners = NEW(arena, Point, count);
    const Size room = point_add(options->bound, xy(least, least));
    if (as_array)
        pack_as_array(&page, packing, corners);
    else
        pack_within(&page, turned ? 1 / options->aspect : options->aspect,
                    transposed_if(turned, xy(fmax(1, room.x), fmax(1, room.y))), corners);
    for (int i = 0; i < count; i++) {
        corners[i] = transposed_if(turned, corners[i]);
        if (!packing->as_array && packing->align[Y] > 0)
            corners[i].y = -corners[i].y - ceil(boxes[i].size.y);
    }
    return corners;
}
