/* The sizes at which the engine starts to work less on each node. docs/limits.md tells users of
 * those that they can notice.
 *
 * The size of a problem is the number of its nodes and edges together. Limits that keep counts from
 * overflowing are another matter, and are in prepare/limits.c. */
#pragma once

#include "model/problem.h"

/* Either engine. */
enum {
    /* In edges. Finding the flaws of a drawing takes more than linear time, so the candidates for a
     * larger page are priced by their length alone. */
    MOST_INSPECTED_EDGES = 2000,
    /* In the arcs of one strong component. Weighing which to reverse takes quadratic time. */
    MOST_WEIGHED_ARCS = 2000,
};

/* The layered engine. */
enum {
    /* In clusters within each other. Each depth that is ranked by itself takes another solve. */
    DEEPEST_WHOLE = 12,
    /* A graph is searched as many times over as it fits into this size. */
    THOROUGH_SIZE = 170,
    /* Up to this size, the search spends more on each node and edge. */
    CAREFUL_SIZE = 600,
    /* In edges. Up to here a reader takes in each line, and gaps are as wide as they get. They
     * close up toward the second number. From there on nobody follows the story of a graph's
     * cycles. */
    MOST_AIRY_EDGES = 40,
    MOST_TOLD_EDGES = 120,
    /* In edges. Up to here, at least two orderings are drawn and compared. */
    MOST_COMPARED_EDGES = 300,
    /* In edges. A larger graph has one draft only, which needs no price. */
    MOST_PRICED_EDGES = 1000,
    /* In arcs. A larger argument map gets one round of balancing. */
    MOST_BALANCED_ARCS = 1000,
    /* From here on a graph is huge. Nobody sees its tiers, and a reader who follows an edge is
     * hindered most by crossings. */
    HUGE_SIZE = 1500,
    /* In rows. Beyond this, the edges alone keep the page short. A weight on its height would add
     * to the solver's work in every row, and gains under 2%. */
    MOST_SHORTENED_ROWS = 256,
    /* In the ranks that the edges of a grid span together. The search needs memory for each. */
    LONGEST_GRID = 10000000,
    /* In the separators of all rows. A larger sketch is followed row by row. */
    MOST_SEPARATORS = 1000000,
};

/* The orthogonal engine. */
enum {
    /* In nodes, edges and clusters, times the edges for each node. The annealing that places a
     * larger graph would not settle soon. */
    MOST_ANNEALED_ITEMS = 300,
    /* In nodes. A larger graph gets one placement by stress for each attempt. */
    MOST_COMPARED_NODES = 400,
    /* Each round of detours to label slots routes all edges again, so it is made only up to so many
     * edges. More detours than the second number would cost more in crossings than they gain. */
    MOST_DETOURING_EDGES = 500,
    MOST_DETOURS = 60,
    /* A larger problem gets one attempt, and between fixed boxes one round of moving its labels. */
    RETRIED_SIZE = 800,
    /* A larger problem is routed once, and compacted for two rounds. */
    IMPROVED_SIZE = 1600,
    /* In nodes. From here on, the lines of the routing graph end where no edge needs them. */
    LEAST_SPARING_NODES = 2000,
    /* In nodes, in edges and in crossings. With more of any, planarization and the Kandinsky
     * network take too long. */
    MOST_KANDINSKY_ITEMS = 2500,
    /* In a larger problem, compaction moves no nodes. */
    COMPACTED_SIZE = 6000,
    /* In the gaps and pulls of one linear program. With more, lp_solve takes too long. */
    MOST_NUDGED_TERMS = 1200,
};

static inline int problem_size(const Problem *problem) {
    return problem->node_count + problem->edge_count;
}

static inline bool problem_is_huge(const Problem *problem) {
    return problem_size(problem) >= HUGE_SIZE;
}
