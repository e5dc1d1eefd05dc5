/* The flow solver and the separation problems on it, with lp_solve as the oracle. */
#include "base/random.h"
#include "solve/circulation.h"
#include "solve/program.h"
#include "solve/separation.h"
#include "solve/spanning_tree.h"
#include "support/expect.h"

#include <stdlib.h>

static int between(Random *random, int low, int high) {
    return low + random_below(random, high - low + 1);
}

TEST_IF(program_has_solver(), a_circulation_costs_what_lp_solve_finds) {
    FOR_SEEDS (150) {
        Random random = random_stream(seed, 0);
        const int nodes = between(&random, 2, 14), arcs = between(&random, 1, 40);
        Circulation *flow = circulation_new(arena, nodes);
        Program *program = program_new(arena);
        Terms *balance = NEW(arena, Terms, nodes);
        int *cost = NEW(arena, int, arcs);
        for (int a = 0; a < arcs; a++) {
            const int from = random_below(&random, nodes);
            const int to = (from + between(&random, 1, nodes - 1)) % nodes;
            const int lower = -random_below(&random, 3), upper = random_below(&random, 9);
            cost[a] = between(&random, -9, 9);
            circulation_add_arc(flow, from, to, lower, upper, cost[a]);
            program_add_variable(program, lower, upper, cost[a]);
            PUSH(arena, balance[from], (Term){a, -1});
            PUSH(arena, balance[to], (Term){a, 1});
        }
        for (int v = 0; v < nodes; v++)
            program_require(program, balance[v].at, balance[v].count, EXACTLY, 0);
        CU_ASSERT(circulation_solve(flow, INT64_MAX));
        int64_t total = 0;
        for (int a = 0; a < arcs; a++)
            total += cost[a] * circulation_on_arc(flow, a);
        CU_ASSERT_DOUBLE_EQUAL(total, program_solve(program).cost, 1e-6);
    }
}

typedef struct {
    int a, b, gap, weight;
} RandomTerm;

/* The cost of `x`; and the same objective terms, added to a program whose first variables are the
 * x. */
static int64_t add_objective(Program *program, const RandomTerm *objective, int count,
                             const int *x) {
    int64_t cost = 0;
    for (const RandomTerm *p = objective; p < objective + count; p++) {
        const int stretch = program_add_variable(program, 0, INFINITY, p->weight);
        program_require(program, (Term[]){{stretch, 1}, {p->b, -1}, {p->a, 1}}, 3, AT_LEAST,
                        -p->gap);
        program_require(program, (Term[]){{stretch, 1}, {p->b, 1}, {p->a, -1}}, 3, AT_LEAST,
                        p->gap);
        cost += (int64_t)p->weight * abs(x[p->b] - x[p->a] - p->gap);
    }
    return cost;
}

TEST_IF(program_has_solver(), a_separation_stays_optimal_when_its_terms_change) {
    FOR_SEEDS (100) {
        Random random = random_stream(seed, 0);
        const int n = between(&random, 2, 15);
        Separation *separation = separation_new(arena, n);
        Program *program = program_new(arena);
        RandomTerm *objective = NEW(arena, RandomTerm, 2 * n);
        int *terms = NEW(arena, int, 2 * n);
        for (int v = 0; v < n; v++)
            program_add_variable(program, 0, INFINITY, 0);
        for (int i = 0; i < 2 * n; i++) {
            const int a = random_below(&random, n - 1);
            const int b = between(&random, a + 1, n - 1);
            const int gap = between(&random, -5, 30);
            if (i % 2) {
                separation_require(separation, a, b, gap);
                program_require(program, (Term[]){{b, 1}, {a, -1}}, 2, AT_LEAST, gap);
            }
            objective[i] =
                (RandomTerm){b, (b + between(&random, 1, n - 1)) % n, gap, between(&random, 1, 5)};
            terms[i] = separation_pull(separation, objective[i].a, objective[i].b, gap,
                                       objective[i].weight);
        }
        separation_solve(separation);
        for (int i = 0; i < 2 * n; i += 3)
            separation_retarget(separation, terms[i], objective[i].gap = between(&random, -20, 20));
        const int64_t cost = add_objective(program, objective, 2 * n, separation_solve(separation));
        CU_ASSERT_DOUBLE_EQUAL(cost, program_solve(program).cost, 1e-6);
    }
}

TEST_IF(program_has_solver(), an_impossible_program_has_no_solution) {
    Program *program = program_new(arena);
    program_require(program, &(Term){program_add_variable(program, 0, 1, 1), 1}, 1, AT_LEAST, 2);
    CU_ASSERT_PTR_NULL(program_solve(program).values);
}

TEST(a_term_between_a_variable_and_itself_does_not_stall_the_solver) {
    Circulation *flow = circulation_new(arena, 1);
    circulation_add_arc(flow, 0, 0, -5, 5, 1);
    CU_ASSERT(circulation_solve(flow, 100));
}

typedef struct {
    int from, to, lower, upper, cost;
} RandomArc;

/* A strip with a hub at its first node, and now and then a long arc. */
static RandomArc arc_of_strip(Random *random, int nodes) {
    const int from = between(random, 1, nodes - 1), kind = random_below(random, 50);
    const int to = kind < 3 ? 0 : (from + between(random, 1, kind == 3 ? nodes - 1 : 12)) % nodes;
    return (RandomArc){from, to, -random_below(random, 3), random_below(random, 9),
                       between(random, -9, 9)};
}

/* A circulation is optimal if it has potentials under which no arc gains by a change. */
static void expect_optimal(Arena *arena, const Circulation *flow, const RandomArc *arcs, int count,
                           int nodes) {
    int64_t *excess = NEW(arena, int64_t, nodes);
    int flaws = 0;
    for (int a = 0; a < count; a++) {
        const int64_t amount = circulation_on_arc(flow, a);
        const int64_t reduced = arcs[a].cost + circulation_potential(flow, arcs[a].to) -
                                circulation_potential(flow, arcs[a].from);
        flaws += amount < arcs[a].lower || amount > arcs[a].upper;
        flaws += (reduced < 0 && amount < arcs[a].upper) || (reduced > 0 && amount > arcs[a].lower);
        excess[arcs[a].from] -= amount;
        excess[arcs[a].to] += amount;
    }
    for (int v = 0; v < nodes; v++)
        flaws += excess[v] != 0;
    CU_ASSERT_EQUAL(flaws, 0);
}

TEST(a_large_network_is_optimal_after_each_solve_by_windows) {
    FOR_SEEDS (5) {
        Random random = random_stream(seed, 0);
        const int nodes = between(&random, 1500, 3000);
        Circulation *flow = circulation_new(arena, nodes);
        RandomArc *arcs = NEW(arena, RandomArc, 4 * nodes);
        for (int a = 0; a < 4 * nodes; a++) {
            const RandomArc arc = arcs[a] = arc_of_strip(&random, nodes);
            circulation_add_arc(flow, arc.from, arc.to, arc.lower, arc.upper, arc.cost);
            if (a + 1 == 3 * nodes || a + 1 == 4 * nodes) {
                CU_ASSERT(circulation_solve(flow, INT64_MAX));
                expect_optimal(arena, flow, arcs, a + 1, nodes);
            }
        }
    }
}

/* A long chain of heavy arcs keeps the tree deep, so that pivots have large subtrees on both sides.
 */
TEST(a_network_that_forgets_potentials_is_optimal_after_its_costs_change) {
    FOR_SEEDS (2) {
        Random random = random_stream(seed, 0);
        const int nodes = 4 * LONGEST_SHIFT, count = 2 * nodes;
        Circulation *flow = circulation_new(arena, nodes);
        RandomArc *arcs = NEW(arena, RandomArc, count);
        for (int a = 0; a < count; a++) {
            const int from = a / 2,
                      to = min_int(from + 1 + a % 2 * random_below(&random, 9), nodes - 1);
            const int room = from == to ? 0 : between(&random, 1, a % 2 ? 5 : 20);
            arcs[a] = (RandomArc){from, to, -room, room, between(&random, -9, 9)};
            circulation_add_arc(flow, from, to, -room, room, arcs[a].cost);
        }
        /* One of the seeds changes costs before the first solve too. */
        for (int round = 0; round < 3; round++) {
            for (int i = 0; i < count / 20 && round + seed % 2 > 0; i++) {
                const int a = random_below(&random, count);
                circulation_set_cost(flow, a, arcs[a].cost = between(&random, -9, 9));
            }
            CU_ASSERT(circulation_solve(flow, INT64_MAX));
            expect_optimal(arena, flow, arcs, count, nodes);
        }
    }
}

TEST(a_tree_learns_the_potentials_that_it_has_forgotten) {
    const int count = 3 * LONGEST_SHIFT, middle = count / 2;
    SpanningTree tree = spanning_tree_new(arena, count, 0);
    for (int node = 1; node < count; node++)
        spanning_tree_move(&tree, node, (TreeNode){.parent = node - 1, .size = count - node});
    tree.nodes[0].size = count;
    spanning_tree_set_rise(&tree, middle, 7);
    CU_ASSERT_FALSE(spanning_tree_knows(&tree, 0));
    spanning_tree_learn(&tree, middle - 9);
    spanning_tree_learn(&tree, middle + 9);
    spanning_tree_set_rise(&tree, middle + 1, 5);
    CU_ASSERT_EQUAL(tree.potential[middle + 9] - tree.potential[middle - 9], 12);
    CU_ASSERT(tree.work < LONGEST_SHIFT);
    spanning_tree_learn_all(&tree);
    CU_ASSERT_EQUAL(tree.potential[count - 1] - tree.potential[0], 12);
}
