#include "metrics/abscissas.h"

#include "metrics/straighten.h"
#include "metrics/titles.h"

#include <stdlib.h>

enum { UNCLASHING_ROUNDS = 12 };

/* Gutters differ in width, so a node in the middle column is not yet in the middle. */
static void balance(Model *model) {
    const Columns *columns = model->shape->columns;
    const int *rough = columns->rough_x;
    LIST(Balance) balances = {0};
    for (int i = 0; i < columns->balances.count; i++) {
        const Balance b = columns->balances.at[i];
        const bool unbound = columns->of_node[b.middle] == NONE;
        if (unbound || (b.widens && 2 * rough[b.middle] == rough[b.left] + rough[b.right]))
            PUSH(model->arena, balances,
                 (Balance){model->variable[b.left], model->variable[b.middle],
                           model->variable[b.right], b.widens});
    }
    centring_solve(model->arena, model->separation, balances.at, balances.count, 16 * PULL_UNIT);
    model_solve(model);
}

/* Parts two lines the way they lean. If that fails, later rounds try harder, each way in turn. */
static void part(Model *model, Clash clash, int round) {
    const int lean = model->x[clash.line[LOWER]] - model->x[clash.line[UPPER]];
    const bool upper_left =
        (lean == 0 ? clash.upper_leads_left : lean > 0) != (round >= 2 && round % 2 == 0);
    model_prefer(model, clash.line[upper_left ? UPPER : LOWER],
                 clash.line[upper_left ? LOWER : UPPER], clash.gap,
                 (int64_t)(64 * PULL_UNIT) << min_int(4 * round, 24));
}

static const Tracks *stack_without_clashes(Arena *arena, Model *model) {
    Arena *attempt = arena_child(arena);
    for (int round = 0;; round++) {
        const Tracks *tracks = tracks_stack(attempt, model->shape, model->x);
        if (tracks->clashes.count == 0 || round == UNCLASHING_ROUNDS)
            return tracks;
        for (int i = 0; i < tracks->clashes.count; i++)
            part(model, tracks->clashes.at[i], round);
        arena_clear(attempt);
        model_solve(model);
    }
}

Abscissas *abscissas_solve(Arena *arena, const Shape *shape) {
    Arena *scratch = arena_child(arena);
    Abscissas *abscissas = NEW(arena, Abscissas, 1);
    Model *model = model_new(scratch, shape);
    balance(model);
    const Berth *berths = titles_make_room(model);
    straighten(model);
    abscissas->tracks = stack_without_clashes(arena, model);
    abscissas->title_x = titles_place(arena, model, berths);
    abscissas->x = CLONE(arena, int, model->x, shape->line_count);
    arena_clear(scratch);
    return abscissas;
}
