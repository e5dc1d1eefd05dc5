#include "layered/zigzag.h"

enum { SEVERAL = -2 };

/* By row: its only node, NONE or SEVERAL. */
static const int *find_lone_nodes(Arena *arena, const Topology *topology) {
    int *lone = ints_filled(arena, topology->row_count, NONE);
    for (int v = 0; v < topology->problem->node_count; v++)
        lone[topology->node_row[v]] = lone[topology->node_row[v]] == NONE ? v : SEVERAL;
    return lone;
}

/* A box may stand anywhere above or below one that is far wider. */
static bool steps_aside(const Drawing *drawing, int upper, int lower) {
    const NodeDrawing a = drawing->nodes[upper], b = drawing->nodes[lower];
    const double step = fabs(a.centre.x - b.centre.x);
    const bool is_spanned = fmax(a.size.x, b.size.x) > 2 * fmin(a.size.x, b.size.x) &&
                            step < fabs(a.size.x - b.size.x) / 2;
    return step > 1 && step < (a.size.x + b.size.x) / 2 && !is_spanned;
}

double zigzag_share(Arena *arena, const Draft *draft) {
    const int *lone = find_lone_nodes(arena, draft->topology);
    int count = 0;
    for (int row = 0; row < draft->topology->row_count; row++) {
        int length = 0;
        bool is_broken = false;
        for (int above = NONE; row < draft->topology->row_count && lone[row] != SEVERAL; row++) {
            if (lone[row] == NONE)
                continue;
            is_broken |= above != NONE && steps_aside(draft->drawing, above, lone[row]);
            above = lone[row];
            length++;
        }
        count += is_broken && length > 2 ? length : 0;
    }
    return (double)count / draft->topology->problem->node_count;
}
