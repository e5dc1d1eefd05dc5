/* The flow stage against lp_solve, on the linear program of the paper. */
#include "layered/coordinates/gaps.h"
#include "layered/coordinates/x_program.h"
#include "layered/order/planarize.h"
#include "layered/rank/ranks.h"
#include "layered/shape/build.h"
#include "layered/shape/sides.h"
#include "solve/program.h"
#include "support/expect.h"

#include <stdlib.h>

static void keep_apart(Program *program, int a, int b, Relation relation, double gap) {
    program_require(program, (Term[]){{b, 1}, {a, -1}}, 2, relation, gap);
}

static void add_rows(Program *program, const Shape *shape) {
    const Problem *problem = shape->topology->problem;
    for (const Pieces *row = shape->rows; row < shape->rows + shape->topology->row_count; row++)
        for (const Piece *piece = row->at + 1; piece < row->at + row->count; piece++)
            keep_apart(program, piece[-1].line, piece->line, AT_LEAST,
                       piece[-1].right + gap_between(shape, piece - 1, piece) + piece->left);
    for (int p = 0; p < shape->topology->neighbours.count && problem->options.spacing.most > 0;
         p++) {
        const Pair pair = shape->topology->neighbours.at[p];
        keep_apart(program, pair.left, pair.right, AT_MOST,
                   problem->nodes[0].size.x + problem->options.spacing.most);
    }
    const int *column = shape->columns->of_node;
    for (int v = 0; v < problem->node_count; v++)
        for (int w = 0; w < problem->node_count; w++)
            if (v != w && column[v] != NONE && column[v] <= column[w])
                keep_apart(program, v, w, AT_LEAST,
                           column[v] == column[w] ? 0 : problem->nodes[v].size.x + STRIP_GAP);
}

/* The least length within `width`, or else the least width; with the ports where `x` has them. */
static Solution optimum(Arena *arena, const Shape *shape, const int *x, double width) {
    const Problem *problem = shape->topology->problem;
    const int right_wall = wall_line(problem, ROOT_CLUSTER, SIDE_RIGHT);
    Program *program = program_new(arena);
    for (int line = 0; line < shape->line_count; line++)
        program_add_variable(program, 0, width > 0 ? width : INFINITY,
                             width == 0 && line == right_wall);
    add_rows(program, shape);
    FOR_EACH (port, shape->ports)
        keep_apart(program, port->node, port->line, EXACTLY, x[port->line] - x[port->node]);
    for (const Link *link = shape->links; link < shape->links + shape->topology->links.count;
         link++) {
        const int length = program_add_variable(program, 0, link->rigid ? 0 : INFINITY,
                                                width > 0 ? problem->edges[link->edge].weight : 0);
        for (int sign = -1; sign <= 1; sign += 2)
            program_require(
                program, (Term[]){{length, 1}, {link->line[TAIL], sign}, {link->line[HEAD], -sign}},
                3, AT_LEAST, 0);
    }
    return program_solve(program);
}

typedef struct {
    const Shape *shape;
    const int *x;
    double width, length;
} Solved;

/* With `straight`, the first edge of a random DAG must be. Boxes are too wide to need trunks. */
static Solved solve_sample(Arena *arena, int seed, const char *attributes, double bound,
                           bool straight) {
    Problem *problem = CLONE(
        arena, Problem,
        draw(arena, sample_graph(arena, seed, 18, 0,
                                 text_of(arena, "effort=0 priority=crossings node [width=2] %s",
                                         attributes)))
            .problem,
        1);
    Edge *edges = CLONE(arena, Edge, problem->edges, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        edges[e].weight =
            100 * (1 + e % 3); /* these outweigh the page's width and all tie-breaks */
        edges[e].straight = straight && e == 0;
    }
    problem->edges = edges;
    problem->options.bound.x = bound;
    const Brief *brief =
        brief_new(arena, problem, problem->options.priority, (Budget){problem->options.effort});
    const Topology *topology = planarize_complete(
        arena, planarize(arena, brief, ranks_assign(arena, READING_AUTHORS, problem), 1,
                         &(Diagnostics){.arena = arena})
                   .at[0]);
    const Columns *columns = columns_assign(arena, topology, (Allowance){CELLS_FOR_NONE, 0});
    const PortPlan *plan = sides_plan(arena, fans_find(arena, topology), columns->rough_x);
    XProgram *program = x_program_new(arena, shape_build(arena, plan, columns));
    x_program_solve(program);
    Solved solved = {program->shape, program->x,
                     program->x[wall_line(problem, ROOT_CLUSTER, SIDE_RIGHT)], 0};
    for (const Link *link = program->shape->links;
         link < program->shape->links + topology->links.count; link++)
        solved.length += edges[link->edge].weight *
                         abs(program->x[link->line[TAIL]] - program->x[link->line[HEAD]]);
    return solved;
}

static const char *mode_of(int seed) { return seed % 2 ? "colwidth=auto" : "colwidth=fit"; }

TEST_IF(program_has_solver(), the_length_is_least) {
    FOR_SEEDS (40) {
        const Solved solved = solve_sample(arena, seed, mode_of(seed), INFINITY, false);
        EXPECT_NEAR(solved.length, optimum(arena, solved.shape, solved.x, INFINITY).cost);
    }
}

TEST_IF(program_has_solver(), the_narrowest_drawing_has_the_least_length_for_its_width) {
    FOR_SEEDS (40) {
        const Solved solved = solve_sample(arena, seed, mode_of(seed), 0, false);
        EXPECT_NEAR(solved.width, optimum(arena, solved.shape, solved.x, 0).cost);
        EXPECT_NEAR(solved.length, optimum(arena, solved.shape, solved.x, solved.width).cost);
    }
}

TEST_IF(program_has_solver(), the_length_is_least_within_a_bound) {
    FOR_SEEDS (40) {
        const double bound = solve_sample(arena, seed, mode_of(seed), 0, false).width + 20;
        const Solved solved = solve_sample(arena, seed, mode_of(seed), bound, false);
        CU_ASSERT(solved.width <= bound);
        EXPECT_NEAR(solved.length, optimum(arena, solved.shape, solved.x, bound).cost);
    }
}

TEST_IF(program_has_solver(), the_length_is_least_with_a_straight_edge_or_a_greatest_gap) {
    int feasible = 0;
    FOR_SEEDS (60) {
        const Solved solved =
            solve_sample(arena, seed, seed % 2 ? "colwidth=none maxsep=1" : "colwidth=none",
                         INFINITY, seed % 2 == 0);
        const Solution best = optimum(arena, solved.shape, solved.x, INFINITY);
        CU_ASSERT(best.values || seed % 2);
        if (best.values)
            EXPECT_NEAR(solved.length, best.cost);
        feasible += best.values != NULL;
    }
    CU_ASSERT(feasible > test_cases(45));
}
