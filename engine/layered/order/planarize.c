#include "layered/order/planarize.h"

#include "layered/order/buses.h"
#include "layered/order/detours.h"
#include "layered/order/input_order.h"
#include "layered/order/search.h"
#include "layered/order/seeds.h"
#include "layered/order/separators.h"
#include "layered/order/straight.h"
#include "layered/order/symmetry.h"
#include "layered/order/wrapping.h"
#include "layered/rank/ranks.h"
#include "model/quality.h"
#include "model/sizes.h"

#include <assert.h>
#include <stdlib.h>

static int count_extra_ranks(Arena *arena, const Dag *dag, Ordering ordering) {
    const int *row = ordering_to_plan(arena, dag, ordering)->row, *rank = dag->brief->authors_rank;
    int ranks = 0;
    for (int e = 0; e < dag->problem->edge_count && rank; e++) {
        const int tail = dag->problem->edges[e].end[TAIL].node,
                  head = dag->problem->edges[e].end[HEAD].node;
        if (row[tail] != NONE && row[head] != NONE)
            ranks += abs((row[head] - row[tail]) / dag->pitch - (rank[head] - rank[tail]));
    }
    return ranks;
}

static Topology *read_argument_map(Arena *arena, Arena *scratch, const Dag *dag, Ordering found) {
    if (!symmetry_is_possible(dag))
        return topology_from_ordering(arena, dag, found);
    const SymmetricOrdering symmetric = symmetry_impose(scratch, dag, found);
    assert(ordering_respects_clusters(dag, symmetric.ordering));
    Topology *topology = topology_from_ordering(arena, dag, symmetric.ordering);
    topology_set_medians(topology, symmetric.medians);
    FOR_EACH (node, symmetric.lopsided)
        PUSH(arena, topology->lopsided, *node);
    return topology;
}

Topology *planarize_complete(Arena *arena, ScoredOrdering found) {
    Arena *scratch = arena_child(arena);
    const Dag *dag = found.dag;
    Ordering ordering = ordering_copy(scratch, found.ordering);
    straight_clear_the_way(scratch, dag, ordering);
    ordering = wrapping_unfold(scratch, dag, ordering);
    const bool is_argument_map = dag->problem->options.mode == MODE_ARGUMENT;
    if (!is_argument_map)
        buses_span_spare_rows(scratch, dag, ordering);
    assert(ordering_respects_clusters(dag, ordering));
    Topology *topology = is_argument_map ? read_argument_map(arena, scratch, dag, ordering)
                                         : topology_from_ordering(arena, dag, ordering);
    topology->is_plain = found.score.crossings == 0;
    topology->extra_ranks = count_extra_ranks(scratch, dag, found.ordering);
    arena_clear(scratch);
    return topology;
}

/* The score rests on estimates of length, so the ordering with the fewest sure flaws may draw best.
 * It moves up to the second place. */
static void promote_flawless(ScoredOrderings found) {
    int best = 0;
    for (int i = 1; i < found.count; i++)
        best = found.at[i].score.flaws < found.at[best].score.flaws ? i : best;
    const ScoredOrdering promoted = found.at[best];
    for (int i = best; i > 1; i--)
        found.at[i] = found.at[i - 1];
    found.at[min_int(best, 1)] = promoted;
}

ScoredOrderings planarize(Arena *arena, const Brief *brief, const int *rank, int most,
                          Diagnostics *diagnostics) {
    const Problem *problem = &brief->problem;
    const Dag *dag = dag_build(arena, brief, rank, NULL);
    ScoredOrderings found = search_from_scratch(arena, dag);
    /* A regular network that cannot be rid of crossings reads best in its rows. */
    if (found.at[0].score.crossings > 0 && ranks_are_regular(arena, problem, rank))
        found = search_from_scratch(arena, dag_with_rows_fixed(arena, dag));
    if (problem->options.mode == MODE_ARGUMENT && !symmetry_is_possible(dag))
        diagnostics_note(diagnostics, NOTICE_DETAIL,
                         "the component with node %s has flat or invisible edges, so it is "
                         "symmetric only where they allow",
                         problem->nodes[0].name);
    promote_flawless(found);
    ScoredOrderings contenders = {0};
    for (int i = 0; i < found.count && contenders.count < most; i++) {
        if (i > 0 && !score_may_contend(found.at[i].score, found.at[0].score))
            continue;
        PUSH(arena, contenders, detours_avoid_clusters(arena, found.at[i]));
        input_order_restore(arena, LAST(contenders).dag, LAST(contenders).ordering);
    }
    return contenders;
}

/* Walls cannot stand among separators just anywhere, and each row needs a separator for each
 * column. */
static bool separators_can_hold_sketch(const Grid *grid) {
    int rows = 0;
    for (int v = 0; v < grid->brief.problem.node_count; v++)
        rows = max_int(rows, grid->rank[v] + 1);
    return grid->brief.problem.cluster_count == 1 &&
           (int64_t)rows * grid->columns <= MOST_SEPARATORS;
}

/* Starts from the order that a sketch has within each row, without holding nodes to columns. */
static ScoredOrdering follow_sketch_by_rows(Arena *arena, const Grid *grid) {
    const Dag *dag = dag_build(arena, &grid->brief, grid->rank, NULL);
    const Ordering start =
        ordering_from_plan(arena, dag, seed_by_columns(arena, dag, grid->column));
    return detours_avoid_clusters(arena, search_from(arena, dag, start));
}

Topology *planarize_on_grid(Arena *arena, const Grid *grid) {
    Arena *scratch = arena_child(arena);
    const Dag *dag = NULL;
    const int *column = grid->column;
    Ordering ordering;
    if (grid->vertical && !separators_can_hold_sketch(grid)) {
        const ScoredOrdering found = follow_sketch_by_rows(scratch, grid);
        dag = found.dag;
        ordering = found.ordering;
    } else {
        dag = dag_on_grid(scratch, grid);
        const ScoredOrdering found =
            grid->vertical ? search_from(scratch, dag, separators_set_up(scratch, dag))
                           : search_from_scratch(scratch, dag).at[0];
        ordering = found.score.trespassing ? separators_set_up(scratch, dag) : found.ordering;
        column = separators_remove(arena, dag, ordering);
    }
    straight_clear_the_way(scratch, dag, ordering);
    Topology *topology = topology_from_ordering(arena, dag, ordering);
    topology->column = column;
    arena_clear(scratch);
    return topology;
}
