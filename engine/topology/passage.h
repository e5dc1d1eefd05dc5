/* What it costs an arc to pass one channel, from a place in one row to each gap of the next.
 *
 * A cost map holds a cost for each gap of a window, padded to a whole vector. Passing from gap to
 * gap is a min-plus product with a table that all arcs share until the board changes. */
#pragma once

#include "topology/board.h"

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

typedef struct Passage Passage;

/* For windows of up to `widest` gaps. */
Passage *passage_new(Arena *arena, const Board *board, int widest);

/* The map for a step that starts at the arc's own end, cell `index` of the row. */
void passage_from_vertex(Passage *passage, const Step *step, int index, int *map);

/* The map for a step from a wire in `gap` to another wire. `bends` gets a nonzero value for each
 * gap that is out of line. */
void passage_from_gap(Passage *passage, const Step *step, int gap, int *map, int *bends);

/* The maps for a step from a wire anywhere in `from`, with `before` paid already: `to_vertex` if it
 * ends at a vertex, `to_wire` if it goes on. Either may be NULL. */
void passage_from_map(Passage *passage, const Step *step, Window from, const int *before,
                      int *to_vertex, int *to_wire);

/* A gap that a wire in `gap` can reach in the next row without leaving its line. */
int passage_project(const Board *board, int row, Level level, int gap);
