#include "driver/climb.h"

#include "base/workers.h"
#include "driver/polish.h"
#include "layered/order/planarize.h"
#include "layered/order/rearrange.h"
#include "model/quality.h"

enum {
    BATCH = 4,           /* moves that are drawn at once, however many threads there are */
    PROPOSALS = 8,       /* that one job makes before it gives up */
    COMPARED = 2,        /* by their score, to choose the one that is drawn */
    RELAXING_ROUNDS = 2, /* in which the estimated x adapts to a move, before that is scored */
    IDLE_BATCHES = 2,    /* in which no job finds anything to draw, after which the climb ends */
};

typedef struct {
    Contenders alive;     /* the best first */
    LIST(uint64_t) drawn; /* the hashes of the orderings so far */
    int number;           /* of the batch's first move */
    Contender results[BATCH];
} Climb;

void contender_draw(Arena *arena, Contender *contender) {
    Arena *home = contender->home = contender->home ? contender->home : arena_child(arena);
    contender->drawn = polish_first_draft(home, planarize_complete(home, contender->order),
                                          contender->allowance, &(Diagnostics){.arena = home});
}

/* The edges, each as many times as it has flaws, and once more. */
static IntList list_targets(Arena *arena, const Contender *contender) {
    enum { PER_CROSSING = 4 };
    const Draft *draft = contender->drawn.draft;
    const Topology *topology = draft->topology;
    const int *first_arc = contender->order.dag->first_arc;
    IntList targets = {0};
    for (int e = 0; e < topology->problem->edge_count; e++) {
        int flaws = max_int(0, draft->drawing->edges[e].path.count - 2);
        for (int l = topology->first_link[e]; l < topology->first_link[e + 1]; l++)
            flaws += PER_CROSSING * draft->plan->fans->is_crossed[l];
        for (int i = 0; i <= flaws && first_arc[e + 1] > first_arc[e]; i++)
            PUSH(arena, targets, e);
    }
    return targets;
}

static bool is_new(const Climb *climb, Ordering ordering) {
    const uint64_t hash = ordering_hash(ordering);
    FOR_EACH (known, climb->drawn)
        if (*known == hash)
            return false;
    return true;
}

/* The new ordering with the best score among a few moves, or one without a dag. */
static ScoredOrdering propose(Arena *arena, const Climb *climb, const Contender *parent,
                              Random *random) {
    const IntList targets = list_targets(arena, parent);
    const Dag *dag = parent->order.dag;
    const ProperGraph *graph = proper_graph_new(arena, dag, parent->order.ordering);
    const Estimate *estimate = estimate_new(arena, graph);
    ScoredOrdering best = {0};
    for (int i = 0, found = 0; i < PROPOSALS && targets.count > 0 && found < COMPARED; i++) {
        const Ordering moved = rearrange(arena, graph, estimate,
                                         targets.at[random_below(random, targets.count)], random);
        if (!is_new(climb, moved))
            continue;
        const ProperGraph *proper = proper_graph_new(arena, dag, moved);
        Score score = score_of(arena, proper);
        if (!score_may_contend(score, parent->order.score) ||
            score.crossings > parent->order.score.crossings)
            continue;
        Estimate *relaxed = estimate_copy(arena, estimate, proper);
        estimate_relax(relaxed, RELAXING_ROUNDS);
        score.total += estimate_length_cost(relaxed);
        if (found++ == 0 || score.total < best.score.total)
            best = (ScoredOrdering){dag, moved, score};
    }
    return best;
}

static Contender *parent_of(const Climb *climb, int index) {
    return &climb->alive.at[index % climb->alive.count];
}

static void try_move(Arena *arena, void *context, int index) {
    Climb *climb = context;
    const Contender *parent = parent_of(climb, index);
    Random random = random_stream(~parent->order.dag->problem->options.seed, climb->number + index);
    Contender *result = &climb->results[index];
    *result = (Contender){.allowance = parent->allowance, .home = arena_child(arena)};
    result->order = propose(result->home, climb, parent, &random);
    if (result->order.dag)
        contender_draw(arena, result);
}

/* Sorts the contenders by their price, and frees all but the first `count`. */
static void keep_best(Contenders *contenders, int count) {
    for (int i = 1; i < contenders->count; i++) {
        const Contender own = contenders->at[i];
        int k = i;
        for (; k > 0 && own.drawn.cost < contenders->at[k - 1].drawn.cost; k--)
            contenders->at[k] = contenders->at[k - 1];
        contenders->at[k] = own;
    }
    while (contenders->count > count)
        arena_clear(POP(*contenders).home);
}

/* Returns whether any move was drawn. */
static bool run_batch(Arena *arena, Climb *climb) {
    workers_run(arena, climb->alive.at[0].order.dag->problem->options.threads, BATCH, try_move,
                climb);
    const int known = climb->drawn.count;
    for (int i = 0; i < BATCH; i++) {
        Contender *parent = parent_of(climb, i), result = climb->results[i];
        if (result.order.dag)
            PUSH(arena, climb->drawn, ordering_hash(result.order.ordering));
        const bool gains = result.order.dag && result.drawn.cost < parent->drawn.cost;
        arena_clear(gains ? parent->home : result.home);
        *parent = gains ? result : *parent;
    }
    return climb->drawn.count > known;
}

Contender climb(Arena *arena, Contenders contenders, int drawings) {
    Climb climb = {.alive = contenders};
    FOR_EACH (contender, contenders)
        PUSH(arena, climb.drawn, ordering_hash(contender->order.ordering));
    for (int idle = 0; climb.number + BATCH <= drawings && idle < IDLE_BATCHES;
         climb.number += BATCH) {
        /* The field is halved after each of the first two quarters of the drawings. */
        keep_best(&climb.alive, max_int(1, BATCH >> (4 * climb.number / drawings)));
        idle = run_batch(arena, &climb) ? 0 : idle + 1;
    }
    keep_best(&climb.alive, 1);
    return climb.alive.at[0];
}
