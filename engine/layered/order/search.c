#include "layered/order/search.h"

#include "base/workers.h"
#include "layered/order/estimate.h"
#include "layered/order/gutters.h"
#include "layered/order/insertion.h"
#include "layered/order/seeds.h"
#include "layered/order/separators.h"
#include "layered/order/zones.h"
#include "model/quality.h"

/* Up to CAREFUL_SIZE, each vertex and arc counts as so many when the budget allots work. */
static const double CAREFUL_FACTOR = 3.5;

typedef struct {
    int passes, temperature; /* at the start */
    int leap;                /* see inserter_new */
    int64_t work;
} Schedule;

/* A run for few crossings starts hot enough to accept one or two. */
static const Schedule LONG_RUN = {22, ORDER_CROSSING * 9 / 5, LONGEST_LEAP};
/* Where the drawings decide among the results and no frames stand in the way, a short and cooler
 * run draws as well. It takes as long with free rows as with fixed ones, so that no thread waits.
 */
static const Schedule SHORT_RUN = {11, ORDER_CROSSING * 5 / 4, 1};
static const Schedule SHORT_RUN_IN_ROWS = {17, ORDER_CROSSING * 5 / 4, LONGEST_LEAP};
/* On a grid few places are free, so a node gains more from many short moves than from far ones. */
static const Schedule GRID_RUN = {28, ORDER_CROSSING * 9 / 5, 1};
static const Schedule COOL_RUN = {6, ORDER_CROSSING / 4, LONGEST_LEAP};

enum { COLDEST = ORDER_CROSSING * 3 / 20 }; /* where a run ends: just above the ties */

enum {
    VARIANTS = 4,          /* of the weights: see `vary` */
    WRITTEN_RUN = 2,       /* whose variant keeps the ranks */
    RUNS = 2,              /* for a large graph at effort 1 */
    MOST_THOROUGHNESS = 4, /* the factor on the runs of a very small graph */
    GRID_WORK = 2, /* the factor on the work of a run on a grid, whose edges are far longer */
    /* A run starts from the best of this many seeds. No move shifts a whole cluster, so with
     * clusters the seed matters more. */
    SEEDS = 3,
    SEEDS_WITH_CLUSTERS = 12,
    /* A move sees this many gaps of a row. It must see further to get past clusters or full
     * columns. */
    WINDOW = 32,
    WIDE_WINDOW = 192,
};

static int size_of(const Dag *dag) { return dag->vertices.count + dag->arcs.count; }
static bool has_clusters(const Dag *dag) { return dag->problem->cluster_count > 1; }

/* Small graphs are cheap to search, and each flaw in them is plain to see. Where the drawings
 * climb afterwards, one run for each variant is enough. */
static int thoroughness(const Dag *dag) {
    return clamp_int(THOROUGH_SIZE / size_of(dag), 1,
                     dag->brief->style.compares_orderings ? VARIANTS / RUNS : MOST_THOROUGHNESS);
}

static void reroute_arcs(Inserter *inserter, const Dag *dag, int64_t most_work) {
    for (int a = 0; a < dag->arcs.count && inserter_work(inserter) < most_work; a++)
        if (!dag_holds_arc(dag, a))
            insert_arc(inserter, a);
}

static void move_vertices(Arena *arena, Inserter *inserter, const ProperGraph *graph,
                          Random *random, IntList vertices, int64_t most_work) {
    if (zones_suit(graph->dag) && inserter_work(inserter) < most_work) {
        vertices.at = CLONE(arena, int, vertices.at, vertices.count);
        zones_move_vertices(arena, inserter, graph, random, &vertices);
    }
    for (int i = 0; i < vertices.count && inserter_work(inserter) < most_work; i++)
        insert_vertex(inserter, vertices.at[i]);
}

/* The temperature falls with the passes or with the work, whichever runs out first. */
static void anneal(Arena *arena, ProperGraph *graph, Random *random, Schedule schedule) {
    const Dag *dag = graph->dag;
    Inserter *inserter =
        inserter_new(arena, graph, estimate_new(arena, graph), random,
                     has_clusters(dag) || dag->grid ? WIDE_WINDOW : WINDOW, schedule.leap);
    IntList vertices = {0};
    for (int v = 0; v < dag->vertices.count; v++)
        if (graph->row[v] != NONE && !dag_holds_vertex(dag, v))
            PUSH(arena, vertices, v);
    reroute_arcs(inserter, dag, schedule.work);

    const int coldest = min_int(schedule.temperature, COLDEST);
    int64_t work_of_pass = 0;
    for (int pass = 0, cold_passes = 0; cold_passes <= thoroughness(dag); pass++) {
        const int64_t before = inserter_work(inserter);
        /* This looks two passes ahead, to leave room for the cold ones at the end. */
        const double done = fmax((pass + 2.0) / (schedule.passes + 1),
                                 (double)(before + 2 * work_of_pass) / (double)schedule.work);
        const bool cold = done >= 1 || cold_passes > 0;
        cold_passes += cold;
        inserter_begin_pass(
            inserter, cold ? 0 : (int)(coldest + (schedule.temperature - coldest) * (1 - done)));
        random_shuffle(random, vertices.at, vertices.count);
        move_vertices(arena, inserter, graph, random, vertices, 2 * schedule.work);
        /* A sketch holds most vertices still, so their arcs need moves of their own. */
        if (dag->problem->options.sketched)
            reroute_arcs(inserter, dag, schedule.work);
        work_of_pass = inserter_work(inserter) - before;
    }
}

static ScoredOrdering scored(Arena *arena, const ProperGraph *graph) {
    Score score = score_of(arena, graph);
    score.total += estimate_length_cost(estimate_new(arena, graph));
    if (graph->dag->grid)
        score.total += (int64_t)ORDER_GUTTER_WIDTH * gutters_measure(gutters_new(arena, graph));
    return (ScoredOrdering){graph->dag, graph->ordering, score};
}

static ScoredOrdering from_plan(Arena *arena, const Dag *dag, const Plan *plan) {
    return scored(arena, proper_graph_new(arena, dag, ordering_from_plan(arena, dag, plan)));
}

static ScoredOrdering better(ScoredOrdering a, ScoredOrdering b) {
    return b.score.total < a.score.total ? b : a;
}

static int64_t work_allowed(const Dag *dag, Budget budget, Expense expense) {
    const double items = fmax(CAREFUL_FACTOR * min_int(size_of(dag), CAREFUL_SIZE), size_of(dag));
    return (int64_t)budget_allows(budget, expense, items);
}

typedef struct {
    const Dag *dag;
    const Dag *variants[VARIANTS]; /* for the runs in turn */
    int seeds;                     /* of which each run takes the best */
    int count;
    Budget each;
    ScoredOrdering *results; /* those of the runs, and then the two in the order of the input */
} AnnealingRuns;

static Ordering draw_start(Arena *arena, const Dag *dag, Random *random, int seeds) {
    if (dag->grid)
        return separators_set_up(arena, dag);
    ScoredOrdering start = from_plan(arena, dag, seed_by_arrangement(arena, dag, random));
    for (int i = 1; i < seeds; i++)
        start = better(start, from_plan(arena, dag, seed_by_arrangement(arena, dag, random)));
    return start.ordering;
}

static Schedule schedule_of(const AnnealingRuns *runs, const Dag *variant) {
    const Dag *dag = runs->dag;
    const bool is_short = dag->brief->style.compares_orderings && !problem_is_huge(dag->problem) &&
                          !has_clusters(dag);
    const bool has_fixed_rows = variant->vertices.at != dag->vertices.at;
    Schedule schedule = dag->grid        ? GRID_RUN
                        : !is_short      ? LONG_RUN
                        : has_fixed_rows ? SHORT_RUN_IN_ROWS
                                         : SHORT_RUN;
    schedule.passes = (int)(runs->each.effort * schedule.passes);
    schedule.work = work_allowed(dag, runs->each, EXPENSE_SEARCH) * (dag->grid ? GRID_WORK : 1);
    return schedule;
}

static ScoredOrdering in_input_order(Arena *arena, const Dag *dag, int level) {
    return from_plan(arena, dag, seed_by_input(arena, dag, (Level)level));
}

static void run(Arena *arena, void *context, int index) {
    const AnnealingRuns *runs = context;
    if (index >= runs->count) {
        runs->results[index] = in_input_order(arena, runs->dag, index - runs->count);
        return;
    }
    const Dag *dag = runs->variants[index % VARIANTS];
    Random random = random_stream(dag->problem->options.seed, index);
    Schedule schedule = schedule_of(runs, dag);
    /* One run sets out from the written order, and is cool enough to keep most of it. */
    const bool is_as_written = index == WRITTEN_RUN && !dag->grid;
    ProperGraph *graph = proper_graph_new(
        arena, dag,
        is_as_written ? ordering_from_plan(arena, dag, seed_by_input(arena, dag, UPPER))
                      : draw_start(arena, dag, &random, runs->seeds));
    schedule.temperature /= is_as_written ? 2 : 1;
    anneal(arena, graph, &random, schedule);
    graph->dag = runs->dag;
    runs->results[index] = scored(arena, graph);
}

ScoredOrdering search_none(Arena *arena, const Dag *dag, Ordering ordering) {
    return scored(arena, proper_graph_new(arena, dag, ordering));
}

ScoredOrdering search_from(Arena *arena, const Dag *dag, Ordering start) {
    const Options *options = &dag->problem->options;
    Random random = random_stream(options->seed, NONE);
    ProperGraph *graph = proper_graph_new(arena, dag, start);
    Schedule schedule = COOL_RUN;
    schedule.work = work_allowed(dag, dag->brief->budget, EXPENSE_COOL_SEARCH);
    anneal(arena, graph, &random, schedule);
    return scored(arena, graph);
}

/* The search only estimates length, and cannot see how plain the tiers are. So some runs keep every
 * node on its rank, some count length for less, and the drawings decide among the results. */
static void vary(Arena *arena, const Dag *dag, const Dag *variants[VARIANTS]) {
    Dag *lenient = CLONE(arena, Dag, dag, 1);
    lenient->column_cost = dag->column_cost / ORDER_LENIENT_DIVISOR + 1;
    lenient->detour_cost = dag->detour_cost / ORDER_LENIENT_DIVISOR / 2 + 1;
    Dag *loose = CLONE(arena, Dag, dag, 1);
    loose->rank_cost = dag->rank_cost / ORDER_LOOSE_RANK_DIVISOR + 1;
    /* A large graph has only the first two runs, and direct lines gain most from few crossings. */
    const bool is_direct = dag->problem->options.lines != LINES_ORTHOGONAL;
    variants[is_direct ? 3 : 0] = dag_with_rows_fixed(arena, dag);
    variants[1] = thoroughness(dag) > 1 || is_direct ? dag : loose;
    variants[2] = dag_with_rows_fixed(arena, lenient);
    variants[is_direct ? 0 : 3] = lenient;
}

/* Effort goes into more runs and into longer ones. The orders of the input come first. */
static ScoredOrderings run_all(Arena *arena, const Dag *dag) {
    const Options *options = &dag->problem->options;
    const Budget budget = dag->brief->budget;
    const int breadth = max_int(1, (int)cbrt(budget.effort));
    const Budget each = budget_share(budget, 1.0 / breadth);
    const int count = budget_allows_retries(budget) ? RUNS * breadth * thoroughness(dag) : 1;
    const int seeds = has_clusters(dag) ? SEEDS_WITH_CLUSTERS : SEEDS;
    const int all = count + (dag->grid ? 0 : 2);
    AnnealingRuns runs = {dag,
                          {dag, dag, dag, dag},
                          clamp_int(whole(seeds * each.effort), 1, seeds),
                          count,
                          each,
                          NEW(arena, ScoredOrdering, all)};
    if (dag->brief->style.compares_orderings && !dag->grid && !problem_is_huge(dag->problem))
        vary(arena, dag, runs.variants);
    workers_run(arena, options->threads, all, run, &runs);
    ScoredOrderings found = {0};
    for (int i = 0; i < all; i++)
        PUSH(arena, found, runs.results[(count + i) % all]);
    return found;
}

static bool may_be_needless(const Dag *dag) {
    return !dag->grid && !has_clusters(dag) &&
           (dag->arcs.count < dag->vertices.count || !dag->brief->style.minds_detours);
}

bool search_is_needless(ScoredOrdering found) {
    return may_be_needless(found.dag) && found.score.flaws == 0;
}

/* A tree keeps its written order only if it is laid out from its root, which may be a sink. */
static Level level_of_roots(Arena *arena, const Dag *dag) {
    bool *has_arc = NEW(arena, bool, 2 * dag->vertices.count);
    int ends[2] = {0, 0};
    FOR_EACH (arc, dag->arcs) {
        for (int level = UPPER; level <= LOWER; level++) {
            ends[level] += !has_arc[2 * arc->end[level] + level];
            has_arc[2 * arc->end[level] + level] = true;
        }
    }
    return ends[UPPER] > ends[LOWER] ? LOWER : UPPER;
}

ScoredOrderings search_from_scratch(Arena *arena, const Dag *dag) {
    ScoredOrderings sorted = {0};
    for (int i = 0; i < 2 && may_be_needless(dag); i++) {
        const Level roots = level_of_roots(arena, dag);
        const ScoredOrdering seed =
            in_input_order(arena, dag, (int)(i == 0 ? roots : level_other(roots)));
        if (search_is_needless(seed)) {
            PUSH(arena, sorted, seed);
            return sorted;
        }
    }
    const ScoredOrderings found = run_all(arena, dag);
    int64_t *total = NEW(arena, int64_t, found.count);
    for (int i = 0; i < found.count; i++)
        total[i] = found.at[i].score.total;
    const int *order = order_by_key(arena, found.count, total);
    for (int i = 0; i < found.count; i++)
        if (i == 0 || total[order[i]] != total[order[i - 1]])
            PUSH(arena, sorted, found.at[order[i]]);
    return sorted;
}
