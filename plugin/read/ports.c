/* Ports: compass points, record fields and HTML cells. */
#include "read/input.h"

enum { BORDER = 12 }; /* the padding and margin that may surround the outer cells */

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

/* The sides of the node along one axis that a cell lies against. */
static unsigned sides_touched(Box cell, Size node, Axis axis) {
    unsigned sides = 0;
    for (int high = 0; high < 2; high++) {
        const Side side = side_facing(axis, high);
        if (side_sign(side) * box_side(cell, side) > node.on[axis] / 2 - BORDER)
            sides |= side_bit(side);
    }
    return sides;
}

/* An edge can point out a cell along an axis on which the cell is smaller than its node: it meets
 * a table's row on the left or right, and a field of a one-line record above or below. A narrow
 * cell at the rim may also be met from there, and so may a line's first or last field along a
 * sideways flow. */
static unsigned sides_of_cell(Rankdir frame, Box cell, Size node, bool is_table) {
    const Axis along_rows = frame_is_sideways(frame) ? Y : X, down_page = axis_across(along_rows);
    const Size size = box_size(cell);
    const bool is_row = size.on[down_page] < node.on[down_page] - 1.5 * BORDER ||
                        size.on[down_page] < 0.55 * node.on[down_page];
    if (!is_row && size.on[along_rows] >= 0.8 * node.on[along_rows])
        return 0;
    if (!is_row)
        return both_sides(down_page) | (along_rows == Y ? sides_touched(cell, node, Y) : 0);
    const bool is_narrow = size.on[along_rows] <= (is_table ? 0.35 : 0.8) * node.on[along_rows];
    const unsigned rim = is_narrow ? sides_touched(cell, node, down_page) : 0;
    /* From the far side, an edge would seem to belong to the field that lies there. */
    const unsigned near = is_narrow ? sides_touched(cell, node, along_rows) : 0;
    return rim | (near || (rim && !is_table) ? near : both_sides(along_rows));
}

void read_port(const Input *input, const port *given, End *end) {
    if (!given->defined)
        return;
    const Size node = input->problem.nodes[end->node].size;
    if (given->constrained && !given->dyna) {
        const Point at = frame_from_layout(input->frame, given->p);
        end->area = (Box){at, at};
        end->sides = sides_toward(
            frame_from_layout(input->frame, (pointf){cos(given->theta), sin(given->theta)}));
    } else if (given->bp) {
        end->area = box_spanning(frame_from_page(input->frame, given->bp->LL),
                                 frame_from_page(input->frame, given->bp->UR));
        end->sides = sides_of_cell(input->frame, end->area, node,
                                   shapeOf(input->nodes[end->node]) != SH_RECORD);
    }
    if (!end->sides)
        end->area = (Box){0};
}
