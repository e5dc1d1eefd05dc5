/* Arranges the drawings of components on one page.
 *
 * They are set like words, in lines with a common top, so that they are read in the order of the
 * input. Beside a tall one, lower ones fill several lines. Some widths of page are tried. With
 * `packmode=array` the boxes stand in a table instead. */
#pragma once

#include "model/problem.h"

typedef struct {
    Size size;
    int sort_value; /* lower values come first */
    bool is_lone_node;
    bool wants_room; /* it keeps the roomy margin from its neighbours */
} PackedBox;

/* The low corner for each of `count` boxes, in whole points. A lone node ahead of components that
 * are all larger is their heading, and is centred above them. Outside a table, the first line lies
 * on the side that the packing's `align[Y]` names. Runs in O(n log n). */
Point *packing_arrange(Arena *arena, const PackedBox *boxes, int count, const Options *options);
