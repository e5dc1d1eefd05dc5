#include "orthogonal/route/nudging.h"

#include "model/quality.h"
#include "orthogonal/compact/compaction.h"
#include "solve/program.h"

enum { WIDEST = 24 }; /* The distance in a channel grows to at most so many points. */

typedef struct {
    const System *system;
    int *part, *channel; /* disjoint sets of variables */
    int *column;         /* by variable: its number in the program at work */
    int *distance;       /* by channel: likewise, or NONE */
    int *x;
} Nudger;

static bool is_inner(const System *system, int variable) {
    return system->kind.at[variable] == VARIABLE_INNER;
}

/* Puts two variables into one part if both can move. Returns a variable of the part that a term on
 * them belongs to. */
static int join(const Nudger *nudger, int a, int b) {
    const bool a_moves = !system_is_fixed(nudger->system, a);
    if (a_moves && !system_is_fixed(nudger->system, b))
        set_join(nudger->part, a, b);
    return a_moves ? a : b;
}

/* Relates x[b] - x[a], plus up to two more terms, to `bound`. */
static void relate(const Nudger *nudger, Program *program, const int ends[2], const Term more[2],
                   Relation relation, double bound) {
    Term terms[4];
    int count = 0;
    for (int i = 0; i < 2; i++) {
        const int sign = i == 0 ? -1 : 1;
        if (system_is_fixed(nudger->system, ends[i]))
            bound -= sign * nudger->system->at.at[ends[i]];
        else
            terms[count++] = (Term){nudger->column[ends[i]], sign};
        if (more[i].factor != 0)
            terms[count++] = more[i];
    }
    program_require(program, terms, count, relation, bound);
}

static void add_gap(const Nudger *nudger, Program *program, Gap gap) {
    const System *system = nudger->system;
    const int reached = min_int(gap.roomy, system->at.at[gap.b] - system->at.at[gap.a]);
    relate(nudger, program, (int[]){gap.a, gap.b}, (Term[2]){{0}}, AT_LEAST, reached);
    if (gap.wanted <= 1 || !gap_is_spacing(gap) ||
        !(is_inner(system, gap.a) || is_inner(system, gap.b)))
        return;
    int *distance =
        &nudger->distance[set_find(nudger->channel, is_inner(system, gap.a) ? gap.a : gap.b)];
    if (*distance == NONE)
        *distance = program_add_variable(program, 0, WIDEST,
                                         system->freedom == MOVE_ALL ? -NUDGE_DISTANCE
                                                                     : -NUDGE_FIXED_DISTANCE);
    relate(nudger, program, (int[]){gap.a, gap.b}, (Term[2]){{*distance, -1}}, AT_LEAST, 0);
}

static void add_pull(const Nudger *nudger, Program *program, Pull pull) {
    const double cost = fmin((double)pull.weight, NUDGE_MOST_WEIGHT);
    const int over = program_add_variable(program, 0, INFINITY, cost);
    const int under = program_add_variable(program, 0, INFINITY, cost);
    relate(nudger, program, (int[]){pull.a, pull.b}, (Term[]){{over, -1}, {under, 1}}, EXACTLY,
           pull.offset);
}

/* The variables, gaps and pulls of each part. */
typedef struct {
    Buckets variables, gaps, pulls;
} NudgingParts;

static NudgingParts find_parts(Arena *arena, const Nudger *nudger) {
    const System *system = nudger->system;
    const int count = system->at.count;
    int *of_variable = NEW(arena, int, count);
    int *of_gap = NEW(arena, int, system->gaps.count);
    int *of_pull = NEW(arena, int, system->pulls.count);
    for (int round = 0; round < 2; round++) { /* the first joins, and the second finds */
        for (int i = 0; i < system->gaps.count; i++) {
            const Gap gap = system->gaps.at[i];
            of_gap[i] = set_find(nudger->part, join(nudger, gap.a, gap.b));
            if (is_inner(system, gap.a) && is_inner(system, gap.b) && gap.wanted > 1)
                set_join(nudger->channel, gap.a, gap.b);
        }
        for (int i = 0; i < system->pulls.count; i++)
            of_pull[i] =
                set_find(nudger->part, join(nudger, system->pulls.at[i].a, system->pulls.at[i].b));
    }
    for (int v = 0; v < count; v++)
        of_variable[v] = system_is_fixed(system, v) ? NONE : set_find(nudger->part, v);
    return (NudgingParts){buckets_by_key(arena, count, of_variable, count),
                          buckets_by_key(arena, count, of_gap, system->gaps.count),
                          buckets_by_key(arena, count, of_pull, system->pulls.count)};
}

static bool solve_part(Arena *arena, const Nudger *nudger, const NudgingParts *parts, int part) {
    const System *system = nudger->system;
    if (bucket_size(parts->gaps, part) + bucket_size(parts->pulls, part) > MOST_NUDGED_TERMS)
        return false;
    const Box bounds = box_grown(scene_bounds(system->scene), WIDEST);
    Program *program = program_new(arena);
    FOR_BUCKET (v, parts->variables, part)
        nudger->column[v] = program_add_variable(program, bounds.low.on[system->axis],
                                                 bounds.high.on[system->axis], 0);
    FOR_BUCKET (i, parts->gaps, part)
        add_gap(nudger, program, system->gaps.at[i]);
    FOR_BUCKET (i, parts->pulls, part)
        add_pull(nudger, program, system->pulls.at[i]);
    const double *values = program_solve(program).values;
    FOR_BUCKET (v, parts->variables, part)
        nudger->x[v] = values ? (int)floor(values[nudger->column[v]] + 0.499) : nudger->x[v];
    return values;
}

/* Returns how many parts keep their spacing. */
static int nudge_along(Arena *arena, Scene *scene, Axis axis, Freedom freedom) {
    Arena *scratch = arena_child(arena), *per_part = arena_child(arena);
    const System *system = compaction_system(scratch, scene, axis, freedom);
    const int count = system->at.count;
    const Nudger nudger = {system,
                           ints_counting(scratch, count),
                           ints_counting(scratch, count),
                           NEW(scratch, int, count),
                           ints_filled(scratch, count, NONE),
                           CLONE(scratch, int, system->at.at, count)};
    const NudgingParts parts = find_parts(scratch, &nudger);
    int left = 0;
    for (int part = 0; part < count; part++, arena_clear(per_part))
        left += bucket_size(parts.gaps, part) > 0 && !solve_part(per_part, &nudger, &parts, part);
    system_apply(arena, system, nudger.x, scene);
    arena_clear(scratch);
    return left;
}

void nudging_run(Arena *arena, Scene *scene, Freedom freedom, Diagnostics *diagnostics) {
    if (!program_has_solver()) {
        diagnostics_note(diagnostics, NOTICE_DETAIL,
                         "this build has no lp_solve, so the flow solver's spacing stays");
        return;
    }
    int left = nudge_along(arena, scene, X, freedom);
    left += nudge_along(arena, scene, Y, freedom);
    if (left > 0)
        diagnostics_note(
            diagnostics, NOTICE_DETAIL,
            "%d of the linear programs were too large for lp_solve, or failed; there the "
            "flow solver's spacing stays",
            left);
}
