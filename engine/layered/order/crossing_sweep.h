/* What it costs an arc to pass one channel, from a place in one row to each gap of the next.
 *
 * A cost map holds a cost for each gap of a window, padded to a whole vector. Passing from gap to
 * gap is a min-plus product with a table that all arcs share until the graph changes. */
#pragma once

#include "layered/order/proper_graph.h"

/* Some neighbouring gaps of a row. */
typedef struct {
    int first, count;
} Window;

static inline bool window_equal(Window a, Window b) {
    return a.first == b.first && a.count == b.count;
}

/* One step of an arc, out of `row` and away from its end at `level`. */
typedef struct {
    int arc, row;
    Level level;
    Window to;
} Step;

typedef struct CrossingSweep CrossingSweep;

/* For windows of up to `widest` gaps. */
CrossingSweep *sweep_new(Arena *arena, const ProperGraph *graph, int widest);

/* The map for a step that starts at the arc's own end, cell `index` of the row. */
void sweep_from_vertex(CrossingSweep *sweep, const Step *step, int index, int *map);

/* The map for a step from a dummy in `gap` to another dummy. `bends` gets a nonzero value for each
 * gap that is out of line. */
void sweep_from_gap(CrossingSweep *sweep, const Step *step, int gap, int *map, int *bends);

/* The maps for a step from a dummy anywhere in `from`, with `before` paid already: `to_vertex` if
 * it ends at a vertex, `to_dummy` if it goes on. Either may be NULL. */
void sweep_from_map(CrossingSweep *sweep, const Step *step, Window from, const int *before,
                    int *to_vertex, int *to_dummy);

/* A gap that a dummy in `gap` can reach in the next row without leaving its line. */
int sweep_project(const ProperGraph *graph, int row, Level level, int gap);
