#include "solve/program.h"

#include <math.h>
#include <pthread.h>

#if defined(LP_LIB_HAS_NO_FOLDER)
#include <lp_lib.h>
#elif !defined(WITHOUT_LP_SOLVE)
#include <lpsolve/lp_lib.h>
#endif

/* A solve is given up after so many pivots, where an item is a variable or a row. Branch and bound
 * solves many programs, and so gets more. */
enum { LEAST_PIVOTS = 1000, PIVOTS_PER_ITEM = 10, PIVOTS_PER_INTEGER_ITEM = 1000 };

typedef struct {
    double low, high, cost;
    bool integer;
} ProgramVariable;

typedef struct {
    int first, count; /* of its terms */
    Relation relation;
    double bound;
} ProgramRow;

struct Program {
    Arena *arena;
    LIST(ProgramVariable) variables;
    LIST(ProgramRow) rows;
    IntList columns; /* of all terms, from 1 as lp_solve counts */
    LIST(double) factors;
    bool has_integers;
};

Program *program_new(Arena *arena) {
    Program *program = NEW(arena, Program, 1);
    program->arena = arena;
    return program;
}

int program_add_variable(Program *program, double low, double high, double cost) {
    PUSH(program->arena, program->variables, (ProgramVariable){low, high, cost, false});
    return program->variables.count - 1;
}

void program_make_integer(Program *program, int variable) {
    program->variables.at[variable].integer = program->has_integers = true;
}

void program_require(Program *program, const Term *terms, int count, Relation relation,
                     double bound) {
    PUSH(program->arena, program->rows,
         (ProgramRow){program->columns.count, count, relation, bound});
    for (int i = 0; i < count; i++) {
        PUSH(program->arena, program->columns, terms[i].variable + 1);
        PUSH(program->arena, program->factors, terms[i].factor);
    }
}

#ifdef WITHOUT_LP_SOLVE

bool program_has_solver(void) { return false; }

Solution program_solve(const Program *program) {
    (void)program;
    return (Solution){NULL, NAN};
}

#else

bool program_has_solver(void) { return true; }

static bool load(lprec *lp, const Program *program, double *costs) {
    static const int RELATIONS[] = {[AT_LEAST] = GE, [EXACTLY] = EQ, [AT_MOST] = LE};
    for (int v = 0; v < program->variables.count; v++)
        costs[v + 1] = program->variables.at[v].cost;
    bool loaded = set_add_rowmode(lp, TRUE) && set_obj_fn(lp, costs);
    for (int r = 0; r < program->rows.count && loaded; r++) {
        const ProgramRow row = program->rows.at[r];
        loaded =
            add_constraintex(lp, row.count, program->factors.at + row.first,
                             program->columns.at + row.first, RELATIONS[row.relation], row.bound);
    }
    set_add_rowmode(lp, FALSE);
    for (int v = 0; v < program->variables.count && loaded; v++) {
        const ProgramVariable variable = program->variables.at[v];
        loaded = set_bounds(lp, v + 1, fmax(variable.low, -get_infinite(lp)),
                            fmin(variable.high, get_infinite(lp))) &&
                 set_int(lp, v + 1, variable.integer);
    }
    return loaded;
}

static int __WINAPI has_stalled(lprec *lp, void *most_pivots) {
    return get_total_iter(lp) > *(const int *)most_pivots;
}

Solution program_solve(const Program *program) {
    static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
    const int count = program->variables.count;
    double *costs = NEW(program->arena, double, count + 1);
    double *values = NEW(program->arena, double, count);
    int most_pivots =
        LEAST_PIVOTS + (program->has_integers ? PIVOTS_PER_INTEGER_ITEM : PIVOTS_PER_ITEM) *
                           (count + program->rows.count);
    Solution solution = {NULL, NAN};
    pthread_mutex_lock(&turn);
    lprec *lp = make_lp(0, count);
    if (lp) {
        set_verbose(lp, NEUTRAL);
        set_scaling(lp, SCALE_NONE);
        set_anti_degen(lp, ANTIDEGEN_NONE); /* its perturbations are seeded from the clock */
        put_abortfunc(lp, has_stalled, &most_pivots);
        if (load(lp, program, costs) && solve(lp) == OPTIMAL && get_variables(lp, values))
            solution = (Solution){values, get_objective(lp)};
        delete_lp(lp);
    }
    pthread_mutex_unlock(&turn);
    return solution;
}

#endif
