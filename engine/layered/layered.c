#include "layered/layered.h"

#include "base/workers.h"
#include "layered/argument_notes.h"
#include "layered/order/planarize.h"
#include "layered/polish.h"
#include "model/quality.h"

/* The number of drafts at effort 1. Each flaw shows in a small graph and few in a large one, so the
 * number falls with the square of the nodes and edges, and is one at these sizes. */
enum {
    CONTENDING_SIZE = 140,
    MOST_CONTENDERS = 8,
    MOST_COMPARED_EDGES = 300, /* up to which there are two contenders at least */
    POLISHING_SIZE = 300,
    BARE_POLISHING_SIZE = 170,
    MOST_POLISHING_DRAFTS = 48,
};

static int count_allowed(const Problem *problem, int size_for_one, int most) {
    const double ratio = (double)size_for_one / (problem->node_count + problem->edge_count);
    return (int)(problem->options.effort * fmin(most, ratio * ratio));
}

static bool is_polished(const Problem *problem) {
    return quality_weights(problem)->has_side_exits && problem->options.lines == LINES_ORTHOGONAL &&
           problem->options.mode != MODE_ARGUMENT;
}

static bool is_bare(const Problem *problem) {
    for (int e = 0; e < problem->edge_count; e++)
        if (edge_has_labels(&problem->edges[e]))
            return false;
    return problem->cluster_count == 1;
}

/* Polish has little to gain without edge labels and clusters. */
static int count_polishing_drafts(const Problem *problem) {
    return is_bare(problem) ? count_allowed(problem, BARE_POLISHING_SIZE, MOST_POLISHING_DRAFTS)
                            : 1 + count_allowed(problem, POLISHING_SIZE, MOST_POLISHING_DRAFTS);
}

static Draft improve(Arena *arena, Draft draft, Diagnostics *diagnostics) {
    const Problem *problem = draft.plan->faces->topology->problem;
    const bool fits = box_size(drawing_bounds(draft.drawing)).x <= problem->options.bound.x;
    diagnostics_stage(diagnostics, "polish");
    if (!fits || problem->edge_count > MOST_PRICED_EDGES)
        return draft;
    const PortPlan *revised = draft_revise(arena, &draft);
    polish(arena, &draft, revised,
           is_polished(problem) ? count_polishing_drafts(problem) : revised != NULL);
    return draft;
}

static LayeredDrawing hand_over(Draft draft) {
    return (LayeredDrawing){draft.drawing, draft.columns->count, draft.plan->faces->topology};
}

LayeredDrawing layered_draw_topology(Arena *arena, const Topology *topology, Allowance allowance,
                                     Diagnostics *diagnostics) {
    return hand_over(
        improve(arena, draft_first(arena, topology, allowance, diagnostics), diagnostics));
}

static bool is_plain(Draft draft) { return draft.plan->faces->topology->is_plain; }

/* Polish can save more than a crossing costs, above all where labels change sides. So the cheapest
 * draft without crossings is polished too, before it loses to one with them. */
static Draft choose(Arena *arena, Draft *drafts, int count, Diagnostics *diagnostics) {
    const bool polishes = is_polished(drafts[0].plan->faces->topology->problem);
    Draft *best[2] = {NULL, NULL}; /* of the others, and of the plain ones */
    for (int i = 0; i < count; i++) {
        Draft **rival = &best[polishes && is_plain(drafts[i])];
        if (*rival)
            draft_keep_better(*rival, drafts[i]);
        else
            *rival = &drafts[i];
    }
    if (!best[0] || !best[1])
        return improve(arena, best[0] ? *best[0] : *best[1], diagnostics);
    const bool plain_leads = best[1]->cost <= best[0]->cost;
    Draft winner = improve(arena, *best[1], diagnostics);
    draft_keep_better(&winner, plain_leads ? *best[0] : improve(arena, *best[0], diagnostics));
    return winner;
}

/* In strict columns, each topology is drawn twice: long edges often look better with a cell each.
 */
typedef struct {
    Topologies topologies;
    int variants;
    Draft *drafts;
} Contest;

static void draw_contender(Arena *arena, void *context, int index) {
    const Contest *contest = context;
    const Allowance allowance = {.cells =
                                     index % contest->variants ? CELLS_FOR_ALL : CELLS_FOR_SOME};
    Diagnostics unread = {.arena = arena};
    contest->drafts[index] =
        draft_first(arena, contest->topologies.at[index / contest->variants], allowance, &unread);
}

LayeredDrawing layered_draw(Arena *arena, const Problem *problem, const int *rank,
                            Diagnostics *diagnostics) {
    diagnostics_stage(diagnostics, "topology");
    if (problem->options.sketched)
        return layered_draw_topology(
            arena, planarize_on_grid(arena, grid_from_sketch(arena, problem, rank)), NARROWEST,
            diagnostics);
    const int allowed = count_allowed(problem, CONTENDING_SIZE, MOST_CONTENDERS);
    const bool has_rivals =
        problem->options.effort > 0 && problem->edge_count <= MOST_COMPARED_EDGES;
    const int most =
        quality_weights(problem)->has_true_lengths && has_rivals ? max_int(2, allowed) : 1;
    Contest contest = {planarize(arena, problem, rank, most, diagnostics),
                       problem_has_strict_columns(problem) && has_rivals ? 2 : 1, NULL};
    diagnostics_stage(diagnostics, "drafts");
    const int count = contest.variants * contest.topologies.count;
    contest.drafts = NEW(arena, Draft, count);
    workers_run(arena, problem->options.threads, count, draw_contender, &contest);
    const Draft best = choose(arena, contest.drafts, count, diagnostics);
    if (problem->options.mode == MODE_ARGUMENT)
        argument_notes_add(arena, best.plan->faces->topology, best.drawing, diagnostics);
    return hand_over(best);
}
