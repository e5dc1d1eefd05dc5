/* Counts where a reader of a drawing in rows may take one line or label for another. Takes
 * O(n log n) for n edges, plus the labels times the segments and the upstream edges times the
 * nodes. */
#pragma once

#include "model/drawing.h"

typedef struct {
    int upstream_edges;
    int hidden_loops;   /* their ends on the top or bottom of a node, among those of the flow */
    int inner_loops;    /* upstream edges that have boxes on both sides */
    int mixed_sides;    /* neighbours on one side of a node, of which one leads in and one out */
    int row_entries;    /* ends without a port beside a row of a table, which they seem to name */
    int mixed_branches; /* edges in a trunk whose far node has others on that side */
    int crossovers;     /* edges that lead from one trunk into another, other than on a bus */

    /* These are sums of shares from 0 to 1. */
    double tight_ports;    /* neighbours on one side of a node that nearly touch */
    double sidesteps;      /* short steps aside in an edge that has no trunk */
    double claimed_labels; /* labels that stand near the line of another edge */
} Ambiguities;

Ambiguities ambiguities_of(Arena *arena, const Problem *problem, const Drawing *drawing);
