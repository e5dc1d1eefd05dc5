#include "orthogonal/attempts.h"

#include "base/workers.h"
#include "model/quality.h"
#include "orthogonal/compact/compaction.h"
#include "orthogonal/flow.h"
#include "orthogonal/kandinsky/kandinsky.h"
#include "orthogonal/place/labels.h"
#include "orthogonal/route/routing.h"
#include "orthogonal/scene_drawing.h"
#include "orthogonal/twins.h"

/* Limits on size. The size of a problem is its number of nodes and edges. */
enum {
    LARGEST_IMPROVED = 1600,  /* A larger problem is routed once, and compacted for two rounds. */
    LARGEST_COMPACTED = 6000, /* In a larger problem, compaction moves no nodes. */
    COMPACTION_ROUNDS = 5,
};

/* Limits on work at effort 1, in steps of the router. A lower effort only shrinks the first. */
enum {
    ALL_WORK = 12000000,        /* No further batch of attempts starts if it would exceed this. */
    IMPROVING_WORK = 3000000,   /* An attempt is routed again and again only within this. */
    FIRST_WORK = 20000000,      /* Its first routes may take this, */
    FIRST_WORK_AN_EDGE = 30000, /* and so much more for each edge. */
    COMPACTING_WORK = 600, /* For each node and edge, a compaction takes about as long as this. */
};

enum {
    BATCH = 2,             /* attempts that are made at once, however many threads there are */
    MOST_ATTEMPTS = 12,    /* at effort 1 */
    MOST_IN_VAIN = 6,      /* attempts in a row that gain nothing, at effort 1 */
    MOST_IMPROVEMENTS = 4, /* of one attempt */
};

typedef struct {
    Scene *scene; /* NULL if the attempt failed */
    double cost;
    int64_t work;
} Candidate;

static int size_of(const Problem *problem) { return problem->node_count + problem->edge_count; }

bool attempts_can_move_nodes(const Problem *problem) {
    return size_of(problem) <= LARGEST_COMPACTED;
}

static int64_t compact_scene(Arena *arena, Scene *scene) {
    const int size = size_of(scene->problem);
    if (size > LARGEST_COMPACTED || problem_fixes_places(scene->problem))
        return compaction_run(arena, scene, MOVE_SEGMENTS, size > LARGEST_COMPACTED ? 1 : 2);
    return compaction_run(arena, scene, MOVE_ALL, size > LARGEST_IMPROVED ? 2 : COMPACTION_ROUNDS);
}

int64_t attempts_route(Arena *arena, Scene *scene) {
    routing_run(arena, scene, NULL);
    return compact_scene(arena, scene);
}

int64_t attempts_label(Arena *arena, Scene *scene) {
    if (!labels_add_blocks(arena, scene))
        return NONE;
    int64_t shortfall = compact_scene(arena, scene);
    /* Where no box can give way, retries rarely help, and on a large graph they take long. */
    const bool hurries =
        problem_fixes_places(scene->problem) && size_of(scene->problem) > LARGEST_IMPROVED / 2;
    const int first_round = hurries ? LABEL_ROUNDS - 1 : 0;
    for (int round = first_round; labels_move_misplaced(arena, scene, round); round++)
        shortfall = compact_scene(arena, scene);
    return shortfall;
}

int64_t attempts_complete(Arena *arena, Scene *scene) {
    const int64_t routed = attempts_route(arena, scene), labelled = attempts_label(arena, scene);
    return labelled == NONE ? routed : labelled;
}

static int count_stray_end_labels(const Scene *scene) {
    int count = 0;
    FOR_EACH (block, scene->blocks) {
        if (block->kind != BLOCK_LABEL || block->label > LABEL_HEAD)
            continue;
        const Path route = scene->routes[block->owner];
        const Point tip = route.at[route_end_corner(route, (int)block->label)];
        count += box_gap(block->box, (Box){tip, tip}) > LABEL_END_MAKE_ROOM;
    }
    return count;
}

/* Plain graphs are priced as in the papers. Tables and packages are priced as the column mode's
 * drawings are, where a trunk is crossed once and not once for each of its edges. */
static Candidate priced(Arena *arena, Scene *scene, int64_t shortfall) {
    const Drawing *drawing = scene_drawing(arena, scene);
    Problem judged = *scene->problem;
    if (!kandinsky_takes(&judged))
        judged.options.mode = MODE_COLUMN;
    return (Candidate){scene, quality_cost(arena, &judged, drawing) +
                                  ATTEMPT_UNLIKE_TWINS * quality_step(&judged) *
                                      twins_count_unlike(arena, scene) +
                                  ATTEMPT_SHORTFALL * (double)shortfall +
                                  ATTEMPT_STRAY_LABEL * count_stray_end_labels(scene) +
                                  ATTEMPT_UPSTREAM * flow_count_upstream(scene->problem, drawing) +
                                  ATTEMPT_FAULT * scene_crowding(scene)};
}

/* A limit grows with the effort. */
static double scaled_up(const Problem *problem, double limit) {
    return fmax(1, problem->options.effort) * limit;
}

/* Compaction has moved the nodes, so better routes may have opened for edges that bend or cross.
 * Edges that have labels or follow the flow keep their routes. */
static Candidate improved(Arena *arena, const Scene *old, int64_t *work) {
    const Problem *problem = old->problem;
    Scene *scene = scene_copy(arena, old);
    bool *again = NEW(arena, bool, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++)
        again[e] = !problem->edges[e].flows && !edge_has_labels(&problem->edges[e]);
    const RoutingBudget budget = {scaled_up(problem, IMPROVING_WORK),
                                  scaled_up(problem, FIRST_WORK)};
    *work += routing_run_within(arena, scene, again, budget) + COMPACTING_WORK * size_of(problem);
    return priced(arena, scene, compact_scene(arena, scene));
}

/* Routes, labels and compacts a new scene, and improves it for as long as that pays. */
static Candidate completed(Arena *arena, Scene *scene) {
    const Problem *problem = scene->problem;
    const RoutingBudget budget = {
        scaled_up(problem, IMPROVING_WORK),
        scaled_up(problem, FIRST_WORK + (double)FIRST_WORK_AN_EDGE * problem->edge_count)};
    int64_t work =
        routing_run_within(arena, scene, NULL, budget) + COMPACTING_WORK * size_of(problem);
    const int64_t routed = compact_scene(arena, scene), labelled = attempts_label(arena, scene);
    Candidate best = priced(arena, scene, labelled == NONE ? routed : labelled);
    const bool improves = problem->options.effort > 0 && size_of(problem) <= LARGEST_IMPROVED;
    for (int i = 0; improves && i < MOST_IMPROVEMENTS && (double)work < budget.exact; i++) {
        const Candidate next = improved(arena, best.scene, &work);
        if (next.cost >= best.cost)
            break;
        best = next;
    }
    return (Candidate){best.scene, best.cost, work + scene->placing_work};
}

typedef struct {
    const Problem *problem;
    const Attempt *kinds;
    int kind_count;
    int first; /* the number of the batch's first attempt */
    Candidate results[BATCH];
} Batch;

static void make_attempt(Arena *arena, void *context, int index) {
    Batch *batch = context;
    const int number = batch->first + index;
    Arena *scratch = arena_child(arena);
    Random random = random_stream(batch->problem->options.seed, number);
    Scene *scene = batch->kinds[number % batch->kind_count](scratch, batch->problem, &random);
    Candidate result =
        scene ? completed(scratch, scene) : (Candidate){NULL, INFINITY, ALL_WORK / BATCH};
    result.scene = scene ? scene_copy(arena, result.scene) : NULL;
    batch->results[index] = result;
    arena_clear(scratch);
}

Scene *attempts_best_of(Arena *arena, const Problem *problem, const Attempt *kinds, int kind_count,
                        double share) {
    const double effort = problem->options.effort;
    const int usual = size_of(problem) > LARGEST_IMPROVED / BATCH ? 1 : MOST_ATTEMPTS;
    const int most = max_int(effort > 0 ? kind_count : 1, (int)(effort * share * usual));
    Batch batch = {problem, kinds, kind_count};
    Candidate best = {NULL, INFINITY};
    int64_t work = 0;
    for (int in_vain = 0; batch.first < most && in_vain < scaled_up(problem, MOST_IN_VAIN);) {
        const int count = min_int(BATCH, most - batch.first);
        workers_run(arena, problem->options.threads, count, make_attempt, &batch);
        for (int i = 0; i < count; i++) {
            in_vain = batch.results[i].cost < best.cost ? 0 : in_vain + 1;
            best = in_vain == 0 ? batch.results[i] : best;
            work += batch.results[i].work;
        }
        batch.first += count;
        if ((double)work / batch.first * (batch.first + BATCH) > effort * ALL_WORK)
            break;
    }
    return best.scene;
}
