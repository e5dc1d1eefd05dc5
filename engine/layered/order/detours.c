#include "layered/order/detours.h"

#include <assert.h>

enum { SEARCHING_ROUNDS = 3 }; /* a search may block other edges, so later rounds do without */

/* The ranks that the nodes have reached; a fan's leaves go with their leader. */
static int *ranks_in(Arena *arena, const Dag *dag, const Plan *plan) {
    int *rank = NEW(arena, int, dag->problem->node_count), first = dag->row_count;
    for (int v = 0; v < dag->problem->node_count; v++) {
        rank[v] = plan->row[dag_is_follower(dag, v) ? dag->vertices.at[v].leader : v];
        first = min_int(first, rank[v]);
    }
    for (int v = 0; v < dag->problem->node_count; v++)
        rank[v] = (rank[v] - first) / dag->pitch;
    return rank;
}

/* The same order of nodes and clusters, for a dag with other turns. */
static Plan *carry_over(Arena *arena, const Dag *dag, const Plan *old) {
    Plan *plan = plan_new(arena, dag);
    plan->cluster_key = old->cluster_key;
    for (int v = 0; v < dag->vertices.count; v++)
        plan->vertex_key[v] = old->vertex_key[dag->vertices.at[v].node];
    return plan;
}

typedef struct {
    Dag *dag;
    ClusterOrder line;
    IntList *entering; /* by row: the clusters that reach into it from the row above */
} Obstacles;

static bool is_blocked(const Obstacles *obstacles, const Arc *arc, Range places, int row) {
    FOR_EACH (cluster, obstacles->entering[row])
        if (obstacles->line.right_wall[*cluster] > places.low &&
            obstacles->line.left_wall[*cluster] < places.high &&
            dummy_trespasses(obstacles->dag, arc, *cluster))
            return true;
    return false;
}

/* Brings the lowest turn of a detour up, as far as its way across is free. */
static void raise_turn(const Obstacles *obstacles, int edge, Plan *plan) {
    Dag *dag = obstacles->dag;
    const Arc *down = &dag->arcs.at[dag->first_arc[edge]];
    down += !down->downward; /* past the turn behind a port that faces up */
    const int turn = down->end[LOWER], lowest = plan->row[turn], *place = obstacles->line.place;
    Range places = {place[turn], place[turn]};
    int row = 0;
    for (const Arc *arc = down; arc <= down + 1; arc++) {
        const int upper = arc->end[UPPER];
        places = range_union(places, (Range){place[upper], place[upper]});
        row = max_int(row, dag->vertices.at[upper].row + arc->minlen);
        for (int end = TAIL; end <= HEAD; end++) /* a label needs a row outside the frame */
            if (arc->avoided[end] != ROOT_CLUSTER)
                row = max_int(row, dag->cluster_rows[arc->avoided[end]].high + arc->minlen);
    }
    while (row < lowest && is_blocked(obstacles, down, places, row))
        row++;
    plan->row[turn] = dag->vertices.at[turn].row = min_int(row, lowest);
}

static void raise_turns(Arena *arena, Dag *dag, const bool *detour, Plan *plan) {
    const Obstacles obstacles = {dag, plan_line_up(arena, dag, plan),
                                 NEW(arena, IntList, dag->row_count)};
    for (int c = 1; c < dag->problem->cluster_count; c++)
        for (int row = dag->cluster_rows[c].low + 1; row <= dag->cluster_rows[c].high; row++)
            PUSH(arena, obstacles.entering[row], c);
    for (int e = 0; e < dag->problem->edge_count; e++)
        if (detour[e])
            raise_turn(&obstacles, e, plan);
}

ScoredOrdering detours_avoid_clusters(Arena *arena, ScoredOrdering found) {
    const Dag *dag = found.dag;
    const Problem *problem = dag->problem;
    bool *detour = NEW(arena, bool, problem->edge_count);
    for (int round = 0; found.score.trespassing; round++) {
        for (int e = 0; e < problem->edge_count; e++)
            detour[e] |= found.score.trespassing[e];
        const Plan *old = ordering_to_plan(arena, dag, found.ordering);
        Dag *with_turns = dag_build(arena, dag->brief, ranks_in(arena, dag, old), detour);
        Plan *plan = carry_over(arena, with_turns, old);
        raise_turns(arena, with_turns, detour, plan);
        dag = with_turns;
        found = (round < SEARCHING_ROUNDS ? search_from : search_none)(
            arena, dag, ordering_from_plan(arena, dag, plan));
    }
    assert(ordering_respects_clusters(dag, found.ordering));
    return found;
}
