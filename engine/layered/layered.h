/* The engine with rows, which draws the column, argument and layered modes.
 *
 * Its stages follow the folders. `rank/` gives each node a first row. `order/` searches for the
 * rows, and the order within them, that make edges short and crossings few. `shape/` chooses
 * columns, sides, ports and the places of labels. `coordinates/` finds x and then y. */
#pragma once

#include "base/diagnostics.h"
#include "layered/shape/columns.h"
#include "model/drawing.h"

/* A drawing, with what it takes to draw it again in less width. */
typedef struct {
    Drawing *drawing;
    int column_count;
    const Topology *topology;
} LayeredDrawing;

/* As few columns as the order of the rows allows. */
#define NARROWEST ((Allowance){CELLS_FOR_NONE, 0})

/* Runs all stages after the ranking, which gave `rank`. */
LayeredDrawing layered_draw(Arena *arena, const Problem *problem, const int *rank,
                            Diagnostics *diagnostics);

/* Runs the stages after the search. */
LayeredDrawing layered_draw_topology(Arena *arena, const Topology *topology, Allowance allowance,
                                     Diagnostics *diagnostics);
