/* The project's own drawing checker. It shares only the problem and the drawing with the engine. */
#pragma once

#include "model/drawing.h"
#include "support/faults.h"

/* What holds only for some graphs or modes. The rest is checked always. */
typedef enum {
    RULE_SPACED = 1,      /* `nodesep`, `edgesep`, `bundlesep` and `cornersep` are kept */
    RULE_DOWNWARD = 2,    /* no edge runs upstream */
    RULE_FEW_BENDS = 4,   /* four at most */
    RULE_COLUMNS = 8,     /* connected boxes that overlap in x share their centre line */
    RULE_RANKS = 16,      /* the nodes of a rank set are level */
    RULE_END_LABELS = 32, /* a head or tail label stands at its own end */
    RULE_FRAMES = 64,     /* an edge that names a frame ends on it, with its labels outside */
} Rule;

/* Every fault of a drawing. Takes quadratic time. */
Faults checker_find_faults(Arena *arena, const Problem *problem, const Drawing *drawing,
                           unsigned rules);

/* What stands for a node in a rank set: the node, or the frame of the outermost nest that holds the
 * node but not the set. */
Thing checker_stand_in(const Problem *problem, int rank_set, int node);

/* The least distance between a path and a box; zero if they meet. */
double checker_distance(Path path, Box box);
