#include "solve/separation.h"

#include "base/digraph.h"
#include "solve/circulation.h"

#include <limits.h>

/* The limits on work, in steps of the flow solver. They only guard against a hang: most drawings
 * take a twentieth as much, and the y of a very wide one a third. */
enum { FIRST_BUDGET = 1000000000, BUDGET_PER_TERM = 5000 /* in each solve */ };

typedef struct {
    int a, b, gap;
} Requirement;

struct Separation {
    Arena *arena;
    Circulation *flow;
    int count;
    int *x;
    LIST(Requirement) requirements;
    int64_t budget;
};

Separation *separation_new(Arena *arena, int variable_count) {
    Separation *separation = NEW(arena, Separation, 1);
    *separation = (Separation){.arena = arena,
                               .flow = circulation_new(arena, variable_count),
                               .count = variable_count,
                               .x = NEW(arena, int, variable_count),
                               .budget = FIRST_BUDGET};
    return separation;
}

void separation_require(Separation *separation, int a, int b, int gap) {
    PUSH(separation->arena, separation->requirements, (Requirement){a, b, gap});
    separation_prefer(separation, a, b, gap, CIRCULATION_UNLIMITED);
}

void separation_fix(Separation *separation, int a, int b, int offset) {
    PUSH(separation->arena, separation->requirements, (Requirement){a, b, offset});
    PUSH(separation->arena, separation->requirements, (Requirement){b, a, -offset});
    separation_pull(separation, a, b, offset, CIRCULATION_UNLIMITED);
}

int separation_prefer(Separation *separation, int a, int b, int gap, int64_t weight) {
    return circulation_add_arc(separation->flow, a, b, 0, weight, -gap);
}

int separation_pull(Separation *separation, int a, int b, int offset, int64_t weight) {
    return circulation_add_arc(separation->flow, a, b, -weight, weight, -offset);
}

Trial separation_try(Separation *separation, int a, int b, int offset, int64_t weight) {
    return (Trial){{separation_prefer(separation, a, b, offset, weight),
                    separation_prefer(separation, b, a, -offset, weight)}};
}

/* A gap that is met wherever the two stand costs nothing. */
void separation_withdraw(Separation *separation, Trial trial) {
    for (int i = 0; i < COUNT_OF(trial.terms); i++)
        separation_retarget(separation, trial.terms[i], -INT_MAX / 2);
}

void separation_retarget(Separation *separation, int term, int gap) {
    circulation_set_cost(separation->flow, term, -gap);
}

/* Pushes variables up until every requirement holds. The requirements form only short cycles, so in
 * reverse postorder a few rounds do. */
static void repair(Separation *separation) {
    Arena *scratch = arena_child(separation->arena);
    const Requirement *requirements = separation->requirements.at;
    const int n = separation->count, count = separation->requirements.count;
    int *from = NEW(scratch, int, count), *to = NEW(scratch, int, count), *x = separation->x;
    for (int r = 0; r < count; r++) {
        from[r] = requirements[r].a;
        to[r] = requirements[r].b;
    }
    const Digraph graph = digraph_make(scratch, n, count, from, to);
    const IntList order = digraph_postorder(scratch, &graph, ints_counting(scratch, n), n);
    bool moved = true;
    for (int round = 0; moved && round <= n; round++) {
        moved = false;
        for (int i = n - 1; i >= 0; i--) {
            FOR_BUCKET (r, graph.out, order.at[i]) {
                moved |= x[to[r]] < x[from[r]] + requirements[r].gap;
                x[to[r]] = max_int(x[to[r]], x[from[r]] + requirements[r].gap);
            }
        }
    }
    arena_clear(scratch);
}

int *separation_solve(Separation *separation) {
    separation->budget += (int64_t)BUDGET_PER_TERM * circulation_arc_count(separation->flow);
    const bool optimal = circulation_solve(separation->flow, separation->budget);
    for (int v = 0; v < separation->count; v++)
        separation->x[v] = (int)(circulation_potential(separation->flow, v) -
                                 circulation_potential(separation->flow, 0));
    if (!optimal) {
        repair(separation);
        for (int v = separation->count - 1; v >= 0; v--)
            separation->x[v] -= separation->x[0];
    }
    return separation->x;
}

void separation_centre(Separation *separation, const bool *marked) {
    int *x = separation->x;
    int *low = ints_filled(separation->arena, separation->count, INT_MIN);
    int *high = ints_filled(separation->arena, separation->count, INT_MAX);
    for (int i = 0; i < separation->requirements.count; i++) {
        const Requirement r = separation->requirements.at[i];
        const int slack = x[r.b] - x[r.a] - r.gap;
        const int share = marked[r.a] && marked[r.b] ? slack / 2 : slack;
        low[r.b] = max_int(low[r.b], x[r.b] - share);
        high[r.a] = min_int(high[r.a], x[r.a] + share);
    }
    for (int v = 0; v < separation->count; v++)
        if (marked[v] && low[v] > INT_MIN && high[v] < INT_MAX)
            x[v] = low[v] + (high[v] - low[v]) / 2;
}
