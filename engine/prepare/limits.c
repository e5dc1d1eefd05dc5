#include "prepare/limits.h"

#include <stdlib.h>

/* The messages and docs/limits.md repeat these. */
enum {
    MOST_NODES = 500000,
    MOST_EDGES = 1000000,
    MOST_CLUSTERS = 20000,
    DEEPEST = 500,            /* nesting of clusters */
    LARGEST = 72000,          /* side of a node or label, in points */
    LONGEST_LINE = 200000000, /* of all boxes, labels and gaps end to end, in points */
    MOST_PASSES = 20000000,   /* of an edge or a wall through a rank */
};

enum {
    CELLS_PER_ROW = 20, /* an empty row takes about the memory of this many cells */
    RANK_HEIGHT = 36,   /* assumed for each rank that a minlen skips, in points */
};

/* The room that a box needs in a line; infinite if it is too large, or no size at all. */
static double room_for(Size size) {
    return size.x <= LARGEST && size.y <= LARGEST ? fmax(size.x, size.y) : INFINITY;
}

static double length_in_line(const Problem *problem) {
    const Spacing spacing = problem->options.spacing;
    double length = 0;
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++)
        length +=
            room_for(node->size) + room_for(node->xlabel) + max_int(spacing.node, spacing.rank);
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        length += 2 * max_int(spacing.edge, spacing.bundle) +
                  max_int(0, edge->minlen - 1) * (spacing.rank + (double)RANK_HEIGHT);
        for (int kind = 0; kind < LABEL_KINDS; kind++)
            length += room_for(edge->label[kind]);
    }
    for (int c = 1; c < problem->cluster_count; c++)
        length += room_for(problem->clusters[c].title) + 2 * problem->clusters[c].margin;
    return length;
}

const char *limits_count_refusal(int node_count, int edge_count) {
    return node_count > MOST_NODES || edge_count > MOST_EDGES
               ? "the graph has over 500,000 nodes or 1,000,000 edges"
               : NULL;
}

void limits_check(const Problem *problem, Diagnostics *diagnostics) {
    const char *refusal = limits_count_refusal(problem->node_count, problem->edge_count);
    if (refusal)
        diagnostics_refuse(diagnostics, refusal);
    if (problem->cluster_count > MOST_CLUSTERS)
        diagnostics_refuse(diagnostics, "the graph has over 20,000 clusters");
    int *depth = NEW(diagnostics->arena, int, problem->cluster_count);
    for (int c = 1; c < problem->cluster_count; c++) {
        depth[c] = depth[problem->clusters[c].parent] + 1;
        if (depth[c] > DEEPEST)
            diagnostics_refuse(diagnostics, "clusters are nested over 500 deep");
    }
    const double length = length_in_line(problem);
    if (isinf(length))
        diagnostics_refuse(diagnostics,
                           "the width or height of a node or label is over 1,000 inches");
    if (length > LONGEST_LINE)
        diagnostics_refuse(diagnostics,
                           "the boxes, labels and gaps add up to over 200,000,000 points");
}

void limits_check_ranks(const Problem *problem, const int *rank, Diagnostics *diagnostics) {
    int64_t passes = 0;
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++)
        passes += abs(rank[edge->end[HEAD].node] - rank[edge->end[TAIL].node]);
    Range *span = NEW(diagnostics->arena, Range, problem->cluster_count);
    for (int c = 0; c < problem->cluster_count; c++)
        span[c] = (Range){INT32_MAX, 0};
    for (int v = 0; v < problem->node_count; v++)
        span[problem->nodes[v].cluster] =
            range_union(span[problem->nodes[v].cluster], (Range){rank[v], rank[v]});
    for (int c = problem->cluster_count - 1; c >= 0; c--) {
        passes += (int64_t)(c == ROOT_CLUSTER ? CELLS_PER_ROW : 2) * (span[c].high - span[c].low);
        span[max_int(0, problem->clusters[c].parent)] =
            range_union(span[max_int(0, problem->clusters[c].parent)], span[c]);
    }
    if (passes > MOST_PASSES)
        diagnostics_refuse(diagnostics, "the edges and clusters pass over 20,000,000 ranks in all");
}
