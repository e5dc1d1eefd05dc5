#include "layered/shape/rows.h"

/* Line i of a row has the key 3i. A piece in the gap after it has 3i + 1 if it belongs to the node
 * on the left, and 3i + 2 if to that on the right. */
typedef struct {
    Arena *arena;
    Pieces pieces;
    LIST(int64_t) keys;
    int last_gap; /* that holds a piece of an earlier node */
} RowFiller;

static void add(RowFiller *filler, Piece piece, int key) {
    PUSH(filler->arena, filler->pieces, piece);
    PUSH(filler->arena, filler->keys, key);
}

/* Two neighbours cannot both pass the same line, since their edges would meet at the same height.
 */
static void add_node(RowFiller *filler, int node, int index, const Pieces *beside, Range extent) {
    const Pieces left = beside[2 * node], right = beside[2 * node + 1];
    for (int i = left.count - 1; i >= 0; i--)
        add(filler, left.at[i], 3 * max_int(filler->last_gap, index - 1 - left.at[i].passes) + 2);
    add(filler, (Piece){PIECE_BOX, node, -extent.low, extent.high, NONE, node}, 3 * index);
    FOR_EACH (piece, right) {
        filler->last_gap = index + piece->passes;
        add(filler, *piece, 3 * filler->last_gap + 1);
    }
}

Pieces *rows_fill(Arena *arena, const Topology *topology, const Pieces *beside,
                  const Range *extent) {
    const Problem *problem = topology->problem;
    Pieces *rows = NEW(arena, Pieces, topology->row_count);
    RowFiller filler = {arena, .last_gap = 0};
    for (int row = 0; row < topology->row_count; row++) {
        filler.pieces.count = filler.keys.count = filler.last_gap = 0;
        for (int i = 0; i < topology->rows[row].count; i++) {
            const int line = topology->rows[row].at[i];
            if (line_is_node(problem, line))
                add_node(&filler, line, i, beside, extent[line]);
            else
                add(&filler,
                    (Piece){line_is_wall(problem, line) ? PIECE_WALL : PIECE_VERTICAL, line,
                            .edge = topology->vertical_edge.at[line], .node = NONE},
                    3 * i);
        }
        const int count = filler.pieces.count, *order = order_by_key(arena, count, filler.keys.at);
        rows[row] = (Pieces){NEW(arena, Piece, count), count, count};
        for (int i = 0; i < count; i++)
            rows[row].at[i] = filler.pieces.at[order[i]];
    }
    return rows;
}
