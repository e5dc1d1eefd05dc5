/* Ports: compass points, record fields and HTML cells. */
#include "base/segments.h"
#include "read/input.h"

/* In points: a way to a cell that is longer than another by no more than this crosses no more text.
 * It covers borders and spacing, but not the narrowest cell. */
enum { SAME_DEPTH = 5 };

/* In points: a record's fields may miss its outline by this much, from rounding alone. */
static const double FIELD_ROUNDING = 1.5;

/* The sides that a direction in the engine's frame points to. */
static unsigned sides_toward(Point direction) {
    unsigned sides = 0;
    for (int axis = X; axis <= Y; axis++)
        if (fabs(direction.on[axis]) > 0.5)
            sides |= side_bit(side_facing((Axis)axis, direction.on[axis] > 0));
    return sides;
}

static unsigned both_sides(Axis axis) {
    return side_bit(side_facing(axis, false)) | side_bit(side_facing(axis, true));
}

/* How far a line runs through a table or record from one side, until it meets a cell. */
static double depth_of(Box cell, Box whole, Side side) {
    return fmax(0, side_sign(side) * (box_side(whole, side) - box_side(cell, side)));
}

static double least_depth(Box cell, Box whole) {
    double least = INFINITY;
    for (Side side = SIDE_TOP; side < SIDE_COUNT; side++)
        least = fmin(least, depth_of(cell, whole, side));
    return least;
}

/* The sides from which the way to a cell is shortest, and so strikes the least text. For a cell at
 * the rim, those are the sides that it lies against. */
static unsigned nearest_sides(Box cell, Box whole) {
    const double least = least_depth(cell, whole);
    unsigned sides = 0;
    for (Side side = SIDE_TOP; side < SIDE_COUNT; side++)
        if (depth_of(cell, whole, side) <= least + SAME_DEPTH)
            sides |= side_bit(side);
    return sides;
}

/* Whether no other cell fits between this one and some side of the whole. */
static bool is_at_rim(Box cell, Box whole) { return least_depth(cell, whole) <= SAME_DEPTH; }

/* Of its nearest sides, a cell keeps those that point it out best. A row of a table is met on the
 * left or right, and also above or below only if it is narrow. A field of a one-line record is met
 * above or below, and at the line's ends only along a sideways flow. A cell that is the whole node
 * needs no port. */
static unsigned sides_of_cell(Rankdir frame, Box cell, Box whole, bool is_table) {
    const Axis along_rows = frame_is_sideways(frame) ? Y : X;
    const unsigned near = nearest_sides(cell, whole);
    const unsigned at_ends = near & both_sides(along_rows), on_rim = near & ~at_ends;
    if (near == (both_sides(X) | both_sides(Y)))
        return is_at_rim(cell, whole) ? 0 : near;
    if (on_rim == both_sides(axis_across(along_rows)))
        return along_rows == Y ? near : on_rim;
    const bool is_narrow =
        box_size(cell).on[along_rows] <= (is_table ? 0.4 : 0.8) * box_size(whole).on[along_rows];
    return at_ends && !is_narrow ? at_ends : near;
}

/* A line stops at the side of its cell, unless only a table's frame lies before that. A field at
 * the rim of a record has the node's outline for its side. */
static Box stop_at(Box cell, Box whole, const Table *table) {
    Box stop = cell;
    for (Side side = SIDE_TOP; side < SIDE_COUNT; side++) {
        double *at = &(side_sign(side) < 0 ? &stop.low : &stop.high)->on[side_axis(side)];
        if (!table->exists && depth_of(cell, whole, side) <= FIELD_ROUNDING)
            *at = side_sign(side) * (double)INFINITY;
        else if (table->rim > 0 && depth_of(cell, whole, side) <= table->rim + 1)
            *at = box_side(whole, side);
    }
    return stop;
}

Box read_port(const Input *input, const port *given, double leeway, End *end) {
    if (!given->defined)
        return STOP_AT_OUTLINE;
    const Table *table = &input->tables[end->node];
    node_t *node = input->nodes[end->node];
    const Box whole = table->exists
                          ? table->paint
                          : box_around(xy(0, 0), xy(ND_lw(node) + ND_rw(node), ND_ht(node)));
    /* Graphviz gives the cells as if their table stood in the middle of the node. */
    const Point shift = given->bp ? table->centre : xy(0, 0);
    Box cell = whole;
    if (given->bp)
        cell = box_spanning(point_add(shift, frame_from_page(input->frame, given->bp->LL)),
                            point_add(shift, frame_from_page(input->frame, given->bp->UR)));
    if (given->constrained && !given->dyna) {
        Point at = point_add(shift, frame_from_layout(input->frame, given->p));
        at = table->has_margin ? box_nearest(table->hull, at) : at;
        end->area = (Box){at, at};
        end->sides = sides_toward(
            frame_from_layout(input->frame, (pointf){cos(given->theta), sin(given->theta)}));
        for (int along = X; along <= Y && given->bp; along++) {
            if (end->sides & both_sides((Axis)along))
                continue;
            const double reach = fmin(leeway, box_size(cell).on[along] / 2);
            end->area.low.on[along] -= reach;
            end->area.high.on[along] += reach;
        }
    } else if (given->bp) {
        end->sides = sides_of_cell(input->frame, cell, whole, table->exists);
        end->area = end->sides ? cell : (Box){0};
    }
    return given->bp && end->sides ? stop_at(cell, whole, table) : STOP_AT_OUTLINE;
}
