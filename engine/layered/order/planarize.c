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
    const int *row = ordering_to_plan(arena, dag, ordering)->row;
    int rows = 0;
    FOR_EACH (arc, dag->arcs) {
        const int upper = arc->end[UPPER], lower = arc->end[LOWER];
        if (row[upper] != NONE && row[lower] != NONE)
            rows += abs(row[lower] - row[upper] -
                        (dag->vertices.at[lower].row - dag->vertices.at[upper].row));
    }
    return rows / dag->pitch;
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

static Topology *complete(Arena *arena, Arena *scratch, const Dag *dag, ScoredOrdering found) {
    dag = detours_avoid_clusters(scratch, dag, &found);
    input_order_restore(scratch, dag, found.ordering);
    straight_clear_the_way(scratch, dag, found.ordering);
    Ordering ordering = wrapping_unfold(scratch, dag, found.ordering);
    const bool is_argument_map = dag->problem->options.mode == MODE_ARGUMENT;
    if (!is_argument_map)
        buses_span_spare_rows(scratch, dag, ordering);
    assert(ordering_respects_clusters(dag, ordering));
    Topology *topology = is_argument_map ? read_argument_map(arena, scratch, dag, ordering)
                                         : topology_from_ordering(arena, dag, ordering);
    topology->is_plain = found.score.crossings == 0;
    topology->extra_ranks = count_extra_ranks(scratch, dag, found.ordering);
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

/* A drawing's cost does not show whether it has the order that the author dictates. */
static bool may_contend(Score score, Score best) {
    return !score.trespassing && score.swapped_pairs <= best.swapped_pairs;
}

Topologies planarize(Arena *arena, const Brief *brief, const int *rank, int most,
                     Diagnostics *diagnostics) {
    const Problem *problem = &brief->problem;
    Arena *scratch = arena_child(arena);
    const Dag *dag = dag_build(scratch, brief, rank, NULL);
    ScoredOrderings found = search_from_scratch(scratch, dag);
    /* A regular network that cannot be rid of crossings reads best in its rows. */
    if (found.at[0].score.crossings > 0 && ranks_are_regular(scratch, problem, rank)) {
        dag = dag_with_rows_fixed(scratch, dag);
        found = search_from_scratch(scratch, dag);
    }
    if (problem->options.mode == MODE_ARGUMENT && !symmetry_is_possible(dag))
        diagnostics_note(diagnostics, NOTICE_DETAIL,
                         "the component with node %s has flat or invisible edges, so it is "
                         "symmetric only where they allow",
                         problem->nodes[0].name);
    promote_flawless(found);
    Topologies topologies = {0};
    for (int i = 0; i < found.count && topologies.count < most; i++)
        if (i == 0 || may_contend(found.at[i].score, found.at[0].score))
            PUSH(arena, topologies, complete(arena, scratch, dag, found.at[i]));
    arena_clear(scratch);
    return topologies;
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
static ScoredOrdering follow_sketch_by_rows(Arena *arena, const Dag **dag, const Grid *grid) {
    *dag = dag_build(arena, &grid->brief, grid->rank, NULL);
    const Ordering start =
        ordering_from_plan(arena, *dag, seed_by_columns(arena, *dag, grid->column));
    ScoredOrdering found = search_from(arena, *dag, start);
    *dag = detours_avoid_clusters(arena, *dag, &found);
    return found;
}

Topology *planarize_on_grid(Arena *arena, const Grid *grid) {
    Arena *scratch = arena_child(arena);
    const Dag *dag = NULL;
    const int *column = grid->column;
    Ordering ordering;
    if (grid->vertical && !separators_can_hold_sketch(grid)) {
        ordering = follow_sketch_by_rows(scratch, &dag, grid).ordering;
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
