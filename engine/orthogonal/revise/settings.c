#include "orthogonal/revise/settings.h"

#include "orthogonal/revise/kept.h"

enum { PLAY = 2 }; /* in points, that rounding may take from a gap */

typedef struct {
    int cases, breaches;
} Tally;

static void tally_add(Tally *tally, bool is_breach) {
    tally->cases++;
    tally->breaches += is_breach;
}

static bool is_often_broken(Tally tally) { return 3 * tally.breaches > tally.cases; }

/* Whether two nodes are placed, and the page's own rows and gaps hold between them. */
static bool are_comparable(const Problem *problem, int a, int b) {
    int cluster = problem->nodes[a].cluster;
    if (a == b || !problem->nodes[a].placed || !problem->nodes[b].placed ||
        cluster != problem->nodes[b].cluster)
        return false;
    while (cluster != ROOT_CLUSTER && !problem->clusters[cluster].own)
        cluster = problem->clusters[cluster].parent;
    return cluster == ROOT_CLUSTER;
}

/* Between the boxes of two nodes along each axis; negative where they overlap. */
static Size gaps_between(const Problem *problem, int a, int b) {
    const Box first = kept_box(&problem->nodes[a]), second = kept_box(&problem->nodes[b]);
    return xy(fmax(first.low.x - second.high.x, second.low.x - first.high.x),
              fmax(first.low.y - second.high.y, second.low.y - first.high.y));
}

/* Nodes with a common neighbour tend to stand side by side. */
static bool has_narrow_rows(Arena *arena, const Problem *problem) {
    const Buckets ends = problem_ends_by_node(arena, problem);
    Tally tally = {0};
    for (int v = 0; v < problem->node_count; v++) {
        int last = v;
        FOR_BUCKET (end, ends, v) {
            const int next = problem_end(problem, end ^ 1)->node;
            const Size gaps = gaps_between(problem, last, next);
            if (are_comparable(problem, last, next) && gaps.y < 0 &&
                problem->nodes[next].rank_set == NONE)
                tally_add(&tally, gaps.x + PLAY < problem->options.tightest.node);
            last = next;
        }
    }
    return is_often_broken(tally);
}

const char *settings_find_unmet(Arena *arena, const Problem *problem) {
    const Options *options = &problem->options;
    Tally lines = {0}, ranks = {0}, columns = {0};
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        const int tail = edge->end[TAIL].node, head = edge->end[HEAD].node;
        if (edge->line.count > 0 && edge->route.count != 2 && tail != head)
            tally_add(&lines, edge->route.count > 2);
        if (options->mode >= MODE_UML || !are_comparable(problem, tail, head))
            continue;
        const Size gaps = gaps_between(problem, tail, head);
        if (gaps.y > 0 && edge->constraint)
            tally_add(&ranks, gaps.y + PLAY < options->tightest.rank);
        if (gaps.x < 0 && options->mode < MODE_LAYERED && problem_has_strict_columns(problem))
            tally_add(&columns,
                      fabs(problem->nodes[tail].place.x - problem->nodes[head].place.x) > PLAY);
    }
    if (is_often_broken(lines))
        return "orthogonal edges in place of direct lines";
    if (is_often_broken(columns))
        return "nodes to bring into strict columns";
    return is_often_broken(ranks) || has_narrow_rows(arena, problem) ? "gaps to widen" : NULL;
}
