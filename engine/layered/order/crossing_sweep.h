/* What it costs an arc to pass one channel, from a place in one row to each gap of the next.
 *
 * An arc crosses exactly the segments that start on one side of it and end on the other. A cost map
 * holds the cheapest way to each gap of a window, so carrying it from row to row finds shortest
 * routes by dynamic programming. That step is a min-plus product with a table that all arcs share
 * until the channel changes.
 *
 * With windows of w gaps and s segments in the channel, a table takes O(s w) and a product O(w *
 * w), both in vector steps. Every map is padded to a whole vector. */
#pragma once

#include "layered/order/proper_graph.h"
#include "layered/order/window.h"

/* One step of an arc, out of `row` and away from its end at `level`. */
typedef struct {
    int arc, row;
    Level level;
    Window to;
} SweepStep;

typedef struct CrossingSweep CrossingSweep;

/* For windows of up to `widest` gaps. */
CrossingSweep *sweep_new(Arena *arena, const ProperGraph *graph, int widest);

/* The map for a step that starts at the arc's own end, cell `index` of the row. */
void sweep_from_vertex(CrossingSweep *sweep, const SweepStep *step, int index, int *map);

/* The map for a step from a dummy in `gap` to another dummy. `bends` gets a nonzero value for each
 * gap that is out of line. */
void sweep_from_gap(CrossingSweep *sweep, const SweepStep *step, int gap, int *map, int *bends);

/* The maps for a step from a dummy anywhere in `from`, with `before` paid already: `to_vertex` if
 * it ends at a vertex, `to_dummy` if it goes on. Either may be NULL. */
void sweep_from_map(CrossingSweep *sweep, const SweepStep *step, Window from, const int *before,
                    int *to_vertex, int *to_dummy);

/* A gap that a dummy in `gap` can reach in the next row without leaving its line. */
int sweep_project(const ProperGraph *graph, int row, Level level, int gap);
