#include "layered/rank/flat_edges.h"

#include "base/digraph.h"

bool *flats_find_ordered(Arena *arena, const Problem *problem, const int *rank) {
    const int n = problem->node_count, m = problem->edge_count;
    bool *ordered = NEW(arena, bool, m);
    Arena *scratch = arena_child(arena);
    int *from = ints_filled(scratch, m, NONE), *to = ints_filled(scratch, m, NONE);
    IntList tails = {0};
    for (int e = 0; e < m; e++) {
        const End *ends = problem->edges[e].end;
        if (problem->edges[e].constraint && rank[ends[TAIL].node] == rank[ends[HEAD].node]) {
            from[e] = ends[TAIL].node;
            to[e] = ends[HEAD].node;
            PUSH(scratch, tails, from[e]);
        }
    }
    const Digraph flats = digraph_make(scratch, n, m, from, to);
    const IntList postorder = digraph_postorder(scratch, &flats, tails.at, tails.count);
    int *finish = NEW(scratch, int, n);
    for (int i = 0; i < postorder.count; i++)
        finish[postorder.at[i]] = i;
    for (int e = 0; e < m; e++)
        ordered[e] = from[e] != NONE && finish[from[e]] > finish[to[e]];
    arena_clear(scratch);
    return ordered;
}
