#include "layered/coordinates/x.h"

#include "layered/coordinates/straighten.h"
#include "layered/coordinates/titles.h"

#include <stdlib.h>

enum { UNCLASHING_ROUNDS = 12 };

/* Gutters differ in width, so a node in the middle column is not yet in the middle. */
static void balance(XProgram *program) {
    const Columns *columns = program->shape->columns;
    const int *rough = columns->rough_x;
    LIST(Balance) balances = {0};
    for (int i = 0; i < columns->balances.count; i++) {
        const Balance b = columns->balances.at[i];
        const bool unbound = columns->of_node[b.middle] == NONE;
        if (unbound || (b.widens && 2 * rough[b.middle] == rough[b.left] + rough[b.right]))
            PUSH(program->arena, balances,
                 (Balance){program->variable[b.left], program->variable[b.middle],
                           program->variable[b.right], b.widens});
    }
    centring_solve(program->arena, program->separation, balances.at, balances.count,
                   16 * WEIGHT_EDGE);
    x_program_solve(program);
}

/* Parts two lines the way they lean. If that fails, later rounds try harder, each way in turn. */
static void part(XProgram *program, Clash clash, int round) {
    const int lean = program->x[clash.line[LOWER]] - program->x[clash.line[UPPER]];
    const bool upper_left =
        (lean == 0 ? clash.upper_leads_left : lean > 0) != (round >= 2 && round % 2 == 0);
    x_program_prefer(program, clash.line[upper_left ? UPPER : LOWER],
                     clash.line[upper_left ? LOWER : UPPER], clash.gap,
                     (int64_t)(64 * WEIGHT_EDGE) << min_int(4 * round, 24));
}

static const Tracks *stack_without_clashes(Arena *arena, XProgram *program) {
    Arena *attempt = arena_child(arena);
    for (int round = 0;; round++) {
        const Tracks *tracks = tracks_stack(attempt, program->shape, program->x);
        if (tracks->clashes.count == 0 || round == UNCLASHING_ROUNDS)
            return tracks;
        for (int i = 0; i < tracks->clashes.count; i++)
            part(program, tracks->clashes.at[i], round);
        arena_clear(attempt);
        x_program_solve(program);
    }
}

XCoordinates *x_solve(Arena *arena, const Shape *shape) {
    Arena *scratch = arena_child(arena);
    XCoordinates *xs = NEW(arena, XCoordinates, 1);
    XProgram *program = x_program_new(scratch, shape);
    balance(program);
    const TitleSlot *slots = titles_make_room(program);
    straighten(program);
    xs->tracks = stack_without_clashes(arena, program);
    xs->title_x = titles_place(arena, program, slots);
    xs->x = CLONE(arena, int, program->x, shape->line_count);
    arena_clear(scratch);
    return xs;
}
