#include "layered/order/rearrange.h"

#include "layered/order/estimate.h"
#include "layered/order/input_order.h"
#include "layered/order/insertion.h"
#include "model/quality.h"

enum { WHOLE_ROW = 1024 }; /* gaps that a move sees */

typedef struct {
    Arena *arena;
    Random *random;
    const Dag *dag; /* with the weights for this move */
    const ProperGraph *from;
    const Estimate *estimate; /* of that */
    int arc;
    Level level;       /* of the end that moves */
    int vertex, other; /* at that end of the arc, and at the other */
} Mover;

static Inserter *start_inserting(const Mover *mover, ProperGraph *graph, int temperature) {
    Inserter *inserter =
        inserter_new(mover->arena, graph, estimate_copy(mover->arena, mover->estimate, graph),
                     mover->random, WHOLE_ROW, 1);
    inserter_begin_pass(inserter, temperature);
    return inserter;
}

static Ordering lead_outside(const Mover *mover) {
    Dag *leaning = CLONE(mover->arena, Dag, mover->dag, 1);
    leaning->arcs.at = CLONE(mover->arena, Arc, leaning->arcs.at, leaning->arcs.count);
    leaning->arcs.at[mover->arc].lean = mover->level == UPPER ? ORDER_LEAN : -ORDER_LEAN;
    leaning->detour_cost = 0;
    ProperGraph *graph =
        proper_graph_new(mover->arena, leaning, ordering_copy(mover->arena, mover->from->ordering));
    insert_arc(start_inserting(mover, graph, 0), mover->arc);
    return graph->ordering;
}

static Ordering reinsert(const Mover *mover) {
    ProperGraph *graph = proper_graph_new(mover->arena, mover->dag,
                                          ordering_copy(mover->arena, mover->from->ordering));
    Inserter *inserter = start_inserting(mover, graph, 4 * ORDER_CROSSING);
    insert_vertex(inserter, mover->vertex);
    inserter_begin_pass(inserter, ORDER_CROSSING / 8);
    FOR_BUCKET (end, mover->dag->incident, mover->vertex)
        if (graph->row[dag_neighbour(mover->dag, end)] != NONE &&
            random_below(mover->random, 3) > 0)
            insert_vertex(inserter, dag_neighbour(mover->dag, end));
    return graph->ordering;
}

/* A plan whose keys are the estimated x, so that they can be mirrored. */
static Plan *plan_by_estimate(const Mover *mover) {
    const Estimate *estimate = mover->estimate;
    Plan *plan = plan_new(mover->arena, mover->dag);
    plan->row = mover->from->row;
    for (int v = 0; v < mover->dag->vertices.count; v++)
        plan->vertex_key[v] = 2 * (int64_t)*estimate_x(estimate, cell_make(CELL_VERTEX, v));
    for (int c = 1; c < mover->dag->problem->cluster_count; c++)
        plan->cluster_key[c] = *estimate_x(estimate, cell_make(CELL_LEFT_WALL, c)) +
                               *estimate_x(estimate, cell_make(CELL_RIGHT_WALL, c));
    return plan;
}

static Ordering lay_arcs(const Mover *mover, const Plan *plan) {
    ProperGraph *graph = proper_graph_new(mover->arena, mover->dag,
                                          ordering_from_plan(mover->arena, mover->dag, plan));
    Inserter *inserter = start_inserting(mover, graph, 0);
    for (int turn = mover->dag->problem->node_count; turn < mover->dag->vertices.count; turn++)
        insert_vertex(inserter, turn);

    for (int a = 0; a < mover->dag->arcs.count; a++)
        insert_arc(inserter, a);
    return graph->ordering;
}

/* The vertex, and all beyond it whose arcs on the near side come from the branch alone. */
static IntList find_branch(const Mover *mover) {
    const Dag *dag = mover->dag;
    int *outside = NEW(mover->arena, int, dag->vertices.count);
    FOR_EACH (arc, dag->arcs)
        outside[arc->end[mover->level]]++;
    IntList branch = {0};
    PUSH(mover->arena, branch, mover->vertex);
    for (int i = 0; i < branch.count; i++)
        FOR_BUCKET (end, dag->incident, branch.at[i])
            if (end % 2 != (int)mover->level && --outside[dag_neighbour(dag, end)] == 0)
                PUSH(mover->arena, branch, dag_neighbour(dag, end));
    return branch;
}

/* Mirrors the branch in the line of `axis`. What stands on that line goes to one side of it. */
static Ordering reflect_branch(const Mover *mover, int axis) {
    Plan *plan = plan_by_estimate(mover);
    const int64_t twice =
        2 * plan->vertex_key[axis] + (random_below(mover->random, 3) - 1) * 2 * ESTIMATE_COLUMN;
    const IntList branch = find_branch(mover);
    FOR_EACH (v, branch)
        plan->vertex_key[*v] = twice - plan->vertex_key[*v];
    return lay_arcs(mover, plan);
}

static Ordering mirror_branch(const Mover *mover) { return reflect_branch(mover, mover->vertex); }

static Ordering swing_branch(const Mover *mover) { return reflect_branch(mover, mover->other); }

/* The drawing decides on length, so a move counts it for less than the search does, or not at all.
 */
static const Dag *with_lighter_lengths(Arena *arena, const Dag *dag, int divisor) {
    Dag *lighter = CLONE(arena, Dag, dag, 1);
    lighter->column_cost = dag->column_cost / divisor + 1;
    lighter->detour_cost = dag->detour_cost / divisor / divisor + 1;
    return lighter;
}

Ordering rearrange(Arena *arena, const ProperGraph *from, const Estimate *estimate, int edge,
                   Random *random) {
    static Ordering (*const MOVES[])(const Mover *) = {lead_outside, reinsert,      reinsert,
                                                       reinsert,     mirror_branch, swing_branch};
    const Dag *dag = from->dag;
    const int arc = dag->first_arc[edge] +
                    random_below(random, dag->first_arc[edge + 1] - dag->first_arc[edge]);
    const Level level = (Level)random_below(random, 2);
    const int *ends = dag->arcs.at[arc].end;
    if (dag_is_follower(dag, ends[UPPER]) || dag_is_follower(dag, ends[LOWER]))
        return from->ordering;
    const Mover mover = {
        arena, random,      with_lighter_lengths(arena, dag, 1 << random_below(random, 4)),
        from,  estimate,    arc,
        level, ends[level], ends[level_other(level)]};
    const Ordering moved = MOVES[random_below(random, COUNT_OF(MOVES))](&mover);
    input_order_restore(arena, dag, moved);
    return moved;
}
