#include "layered/coordinates/x.h"

#include "layered/coordinates/straighten.h"
#include "layered/coordinates/tidy.h"
#include "layered/coordinates/titles.h"
#include "model/quality.h"

#include <stdlib.h>

enum {
    MOST_ROUNDS = 12,    /* of moving conflicting lines apart; then the doglegs stay */
    ROUND_DOUBLINGS = 4, /* of a conflict's weight, from one round to the next */
    MOST_DOUBLINGS = 24, /* which keeps that weight below WEIGHT_STRAIGHT */
};

static int fan_of(const Shape *shape, Balance balance) {
    const int *row = shape->topology->node_row;
    return 2 * balance.middle + (row[balance.left] > row[balance.middle]);
}

static int count_children(const Shape *shape, Balance balance) {
    return bucket_size(shape->plan->fans->ends, fan_of(shape, balance));
}

/* Where an odd fan has no trunk, the edge in its middle should be straight rather than the parent
 * in the exact middle. Returns the node there, or NONE, as for an edge from a diamond's side. */
static int find_middle_child(const Shape *shape, Balance balance) {
    const int fan = fan_of(shape, balance);
    const Buckets ends = shape->plan->fans->ends;
    if (bucket_size(ends, fan) % 2 == 0 || shape->plan->has_trunk[fan])
        return NONE;
    const int end = bucket_items(ends, fan)[bucket_size(ends, fan) / 2];
    const Problem *problem = shape->topology->problem;
    const bool is_at_tip = problem->nodes[balance.middle].outline == OUTLINE_DIAMOND &&
                           port_plan_is_sideways(shape->plan, end);
    return is_at_tip ? NONE : problem_end(problem, end ^ 1)->node;
}

/* Centres the nodes of some balances, and returns those with which that has worked. */
static Balances centre(XProgram *program, Balances balances) {
    centring_solve(program->arena, program->separation, balances.at, balances.count,
                   program->shape->topology->is_plain ? X_CENTRING : X_TANGLED_CENTRING);
    x_program_solve(program);
    const int *x = program->x;
    Balances met = {0};
    FOR_EACH (b, balances)
        if (abs(2 * x[b->middle] - x[b->left] - x[b->right]) <= 1)
            PUSH(program->arena, met, *b);
    return met;
}

/* Straight edges may have spread a fan since its node was centred. */
static void centre_again(XProgram *program, Balances met) {
    const int *x = program->x;
    Balances spread = {0};
    FOR_EACH (b, met)
        if (abs(2 * x[b->middle] - x[b->left] - x[b->right]) > 1)
            PUSH(program->arena, spread, *b);
    if (spread.count > 0)
        centre(program, spread);
}

/* Gutters differ in width, so a node in the middle column is not yet in the middle. */
static Balances balance(XProgram *program) {
    const Columns *columns = program->shape->columns;
    const int *rough = columns->rough_x;
    Balances balances = {0};
    for (int i = 0; i < columns->balances.count; i++) {
        const Balance b = columns->balances.at[i];
        const bool unbound = columns->of_node[b.middle] == NONE;
        /* Otherwise it would be cheaper to push an outer child away than to move the parent. */
        if (unbound)
            x_program_pull(program, b.left, b.right, 0,
                           X_FAN_WIDTH * count_children(program->shape, b));
        const int middle_child = unbound ? find_middle_child(program->shape, b) : NONE;
        if (middle_child != NONE)
            x_program_pull(program, b.middle, middle_child, 0, X_CENTRING);
        else if (unbound || (b.widens && 2 * rough[b.middle] == rough[b.left] + rough[b.right]))
            PUSH(program->arena, balances,
                 (Balance){program->variable[b.left], program->variable[b.middle],
                           program->variable[b.right], b.widens});
    }
    return centre(program, balances);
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
    Arena *scratch = arena_child(arena);
    for (int round = 0;; round++) {
        const Tracks *tracks = tracks_stack(scratch, program->shape, program->x);
        if (tracks->conflicts.count == 0 || round == MOST_ROUNDS)
            return tracks;
        for (int i = 0; i < tracks->conflicts.count; i++)
            separate(program, tracks->conflicts.at[i], round);
        arena_clear(scratch);
        x_program_solve(program);
    }
}

/* Straightening one edge could shift all that lies below it, which takes the solver long and shows
 * no gain. So the page keeps its width, and one node in each stretch of rows that a reader takes in
 * keeps its place. */
static void pin(XProgram *program) {
    const Topology *topology = program->shape->topology;
    const int left = wall_line(topology->problem, ROOT_CLUSTER, SIDE_LEFT);
    const int right = wall_line(topology->problem, ROOT_CLUSTER, SIDE_RIGHT);
    x_program_pull(program, left, right, program->x[right], X_HELD_PAGE);
    bool *is_pinned = NEW(program->arena, bool, topology->row_count / ROWS_IN_VIEW + 1);
    for (int v = 0; v < topology->problem->node_count; v++) {
        bool *done = &is_pinned[topology->node_row[v] / ROWS_IN_VIEW];
        if (!*done)
            x_program_pull(program, left, v, program->x[v], X_PIN);
        *done = true;
    }
}

/* The program, solved for the least length. */
static XProgram *start(Arena *arena, const Shape *shape) {
    XProgram *program = x_program_new(arena, shape);
    x_program_solve(program);
    if (problem_is_huge(shape->topology->problem))
        pin(program);
    return program;
}

int *x_rough(Arena *arena, const Shape *shape) {
    Arena *scratch = arena_child(arena);
    XProgram *program = start(scratch, shape);
    Straightener *straightener = straighten_spine(program);
    balance(program);
    straighten_rest(straightener);
    int *x = CLONE(arena, int, program->x, shape->line_count);
    arena_clear(scratch);
    return x;
}

XCoordinates *x_solve(Arena *arena, const Shape *shape) {
    Arena *scratch = arena_child(arena);
    XCoordinates *xs = NEW(arena, XCoordinates, 1);
    XProgram *program = start(scratch, shape);
    Straightener *straightener = straighten_spine(program);
    const Balances centred = balance(program);
    const TitleSlot *slots = titles_make_room(program);
    straighten_rest(straightener);
    centre_again(program, centred);
    if (shape->topology->problem->options.column_width == COLUMNS_AUTO)
        tidy_columns(program);
    tidy_frames(program);
    tidy_gaps(program);
    xs->tracks = stack_without_conflicts(arena, program);
    xs->title_x = titles_place(arena, program, slots);
    xs->x = CLONE(arena, int, program->x, shape->line_count);
    arena_clear(scratch);
    return xs;
}
