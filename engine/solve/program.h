/* Linear programs, solved by lp_solve. Threads take turns, since lp_solve shares a global. */
#pragma once

#include "base/array.h"

typedef struct Program Program;

typedef struct {
    int variable;
    double factor;
} Term;

typedef LIST(Term) Terms;
typedef enum { AT_LEAST, EXACTLY, AT_MOST } Relation;

typedef struct {
    const double *values; /* NULL if no optimum was found */
    double cost;
} Solution;

/* False in a build that was configured --without-lp-solve. No program has a solution there. */
bool program_has_solver(void);

Program *program_new(Arena *arena);

/* Returns its number, from 0. Either bound may be infinite. */
int program_add_variable(Program *program, double low, double high, double cost);

void program_make_integer(Program *program, int variable);

/* Relates a sum of terms, each of another variable, to `bound`. */
void program_require(Program *program, const Term *terms, int count, Relation relation,
                     double bound);

/* Minimizes the cost. Gives up after a number of pivots in proportion to the program's size. */
Solution program_solve(const Program *program);
