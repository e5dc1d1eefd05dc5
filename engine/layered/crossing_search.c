#include "layered/crossing_search.h"

#include "layered/order/search.h"
#include "layered/rank/ranks.h"

static RowSegment read_segment(const ProperGraph *graph, int row, int s) {
    const Channel *channel = &graph->channels[row];
    RowSegment segment = {.edge = graph->dag->arcs.at[cell_id(channel->owner[s])].edge};
    for (int level = UPPER; level <= LOWER; level++) {
        const Cell cell = graph->ordering.rows[row + level].at[channel->end[level][s]];
        segment.place[level] = channel->end[level][s];
        segment.node[level] = cell_is_dummy(cell) ? NONE : cell_id(cell);
    }
    return segment;
}

RowPairs crossing_search(Arena *arena, const Brief *brief) {
    const Dag *dag =
        dag_build(arena, brief, ranks_assign(arena, READING_SHORTEST, &brief->problem), NULL);
    const ProperGraph *graph =
        proper_graph_new(arena, dag, search_from_scratch(arena, dag).at[0].ordering);
    const RowPairs pairs = {dag->row_count - 1, NEW(arena, RowSegments, dag->row_count)};
    for (int row = 0; row < pairs.count; row++)
        for (int s = 0; s < graph->channels[row].count; s++)
            PUSH(arena, pairs.at[row], read_segment(graph, row, s));
    return pairs;
}
