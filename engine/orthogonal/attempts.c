#include "orthogonal/attempts.h"

#include "base/workers.h"
#include "model/quality.h"
#include "orthogonal/compact/compaction.h"
#include "orthogonal/flow.h"
#include "orthogonal/kandinsky/kandinsky.h"
#include "orthogonal/place/labels.h"
#include "orthogonal/route/routing.h"
#include "orthogonal/scene_drawing.h"

/* Limits on work. The size of a problem is its number of nodes and edges. */
enum {
    ATTEMPTED = 1600,         /* At effort 1, the sizes of all attempts add up to about this. */
    MOST_ATTEMPTS = 12,       /* A small graph gets no more attempts than this at effort 1. */
    LARGEST_COMPACTED = 6000, /* In a larger problem, compaction moves no nodes. */
    COMPACTION_ROUNDS = 5,    /* A problem larger than ATTEMPTED gets two rounds, or one. */
    MOST_IMPROVEMENTS = 4,    /* An attempt is routed and compacted again at most so often, */
    IMPROVING_WORK = 1500000, /* and only until that has taken so many steps of the router. */
};

typedef struct {
    Scene *scene; /* NULL if the attempt failed */
    double cost;
} Candidate;

static int size_of(const Problem *problem) { return problem->node_count + problem->edge_count; }

bool attempts_can_move_nodes(const Problem *problem) {
    return size_of(problem) <= LARGEST_COMPACTED;
}

static int64_t compact_scene(Arena *arena, Scene *scene) {
    const int size = size_of(scene->problem);
    if (size > LARGEST_COMPACTED || problem_fixes_places(scene->problem))
        return compaction_run(arena, scene, MOVE_SEGMENTS, size > LARGEST_COMPACTED ? 1 : 2);
    return compaction_run(arena, scene, MOVE_ALL, size > ATTEMPTED ? 2 : COMPACTION_ROUNDS);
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
        problem_fixes_places(scene->problem) && size_of(scene->problem) > ATTEMPTED / 2;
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
                                  ATTEMPT_SHORTFALL * (double)shortfall +
                                  ATTEMPT_STRAY_LABEL * count_stray_end_labels(scene) +
                                  ATTEMPT_UPSTREAM * flow_count_upstream(scene->problem, drawing) +
                                  ATTEMPT_FAULT * scene_crowding(scene)};
}

/* Compaction has moved the nodes, so better routes may have opened for edges that bend or cross.
 * Edges that have labels or follow the flow keep their routes. */
static Candidate improved(Arena *arena, const Scene *old, int64_t *work) {
    const Problem *problem = old->problem;
    Scene *scene = scene_copy(arena, old);
    bool *again = NEW(arena, bool, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++)
        again[e] = !problem->edges[e].flows && !edge_has_labels(&problem->edges[e]);
    *work += routing_run(arena, scene, again);
    return priced(arena, scene, compact_scene(arena, scene));
}

typedef struct {
    const Problem *problem;
    const Attempt *kinds;
    int kind_count;
    Candidate *results;
} Attempts;

static void make_attempt(Arena *arena, void *context, int index) {
    const Attempts *attempts = context;
    const Problem *problem = attempts->problem;
    Arena *scratch = arena_child(arena);
    Random random = random_stream(problem->options.seed, index);
    Scene *scene = attempts->kinds[index % attempts->kind_count](scratch, problem, &random);
    Candidate best = scene ? priced(scratch, scene, attempts_complete(scratch, scene))
                           : (Candidate){NULL, INFINITY};
    const bool improves = scene && problem->options.effort > 0 && size_of(problem) <= ATTEMPTED;
    const double budget = fmax(1, problem->options.effort) * IMPROVING_WORK;
    int64_t work = 0;
    for (int i = 0; improves && i < MOST_IMPROVEMENTS && (double)work < budget; i++) {
        const Candidate next = improved(scratch, best.scene, &work);
        if (next.cost >= best.cost)
            break;
        best = next;
    }
    attempts->results[index] = (Candidate){scene ? scene_copy(arena, best.scene) : NULL, best.cost};
    arena_clear(scratch);
}

Scene *attempts_best_of(Arena *arena, const Problem *problem, const Attempt *kinds, int kind_count,
                        double share) {
    const int usual = clamp_int(ATTEMPTED / size_of(problem), 1, MOST_ATTEMPTS);
    const int count = max_int(problem->options.effort > 0 ? kind_count : 1,
                              (int)(problem->options.effort * share * usual));
    Attempts attempts = {problem, kinds, kind_count, NEW(arena, Candidate, count)};
    workers_run(arena, problem->options.threads, count, make_attempt, &attempts);
    Candidate best = attempts.results[0];
    for (int i = 1; i < count; i++)
        best = attempts.results[i].cost < best.cost ? attempts.results[i] : best;
    return best.scene;
}
