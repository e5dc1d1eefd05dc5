/* Counts where a reader of a drawing in rows may take one line or label for another. Takes
 * O(n log n) for n edges, plus the labels times the segments. */
#pragma once

#include "model/drawing.h"

typedef struct {
    int upstream_edges;
    int hidden_loops;   /* their ends on the top or bottom of a node, among those of the flow */
    int mixed_branches; /* edges in a trunk whose far node has others on that side */
    /* These are sums of shares from 0 to 1. */
    double tight_ports;    /* neighbours on one side of a node that nearly touch */
    double claimed_labels; /* labels that stand near the line of another edge */
} Ambiguities;

Ambiguities ambiguities_of(Arena *arena, const Problem *problem, const Drawing *drawing);
