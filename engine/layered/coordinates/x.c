#include "layered/coordinates/x.h"

#include "layered/coordinates/straighten.h"
#include "layered/coordinates/titles.h"
#include "model/quality.h"

#include <stdlib.h>

enum {
    MOST_ROUNDS = 12,    /* of moving conflicting lines apart; then the doglegs stay */
    ROUND_DOUBLINGS = 4, /* of a conflict's weight, from one round to the next */
    MOST_DOUBLINGS = 24, /* which keeps that weight below WEIGHT_STRAIGHT */
};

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
    centring_solve(program->arena, program->separation, balances.at, balances.count, X_CENTRING);
    x_program_solve(program);
}

/* Moves two lines further apart in the order that they have. If that fails, later rounds try
 * harder, and try each order in turn. */
static void separate(XProgram *program, TrackConflict conflict, int round) {
    const int offset = program->x[conflict.line[LOWER]] - program->x[conflict.line[UPPER]];
    const bool upper_is_left = offset == 0 ? conflict.upper_leads_left : offset > 0;
    const bool swaps = round >= 2 && round % 2 == 0;
    const bool upper_left = upper_is_left != swaps;
    x_program_prefer(program, conflict.line[upper_left ? UPPER : LOWER],
                     conflict.line[upper_left ? LOWER : UPPER], conflict.gap,
                     (int64_t)X_TRACK_CONFLICT << min_int(ROUND_DOUBLINGS * round, MOST_DOUBLINGS));
}

static const Tracks *stack_without_conflicts(Arena *arena, XProgram *program) {
    Arena *attempt = arena_child(arena);
    for (int round = 0;; round++) {
        const Tracks *tracks = tracks_stack(attempt, program->shape, program->x);
        if (tracks->conflicts.count == 0 || round == MOST_ROUNDS)
            return tracks;
        for (int i = 0; i < tracks->conflicts.count; i++)
            separate(program, tracks->conflicts.at[i], round);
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
    xs->tracks = stack_without_conflicts(arena, program);
    xs->title_x = titles_place(arena, program, slots);
    xs->x = CLONE(arena, int, program->x, shape->line_count);
    arena_clear(scratch);
    return xs;
}
