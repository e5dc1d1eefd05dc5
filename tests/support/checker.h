/* The project's own drawing checker. It shares only the problem and the drawing with the engine. */
#pragma once

#include "model/drawing.h"

/* What holds only for some graphs or modes. The rest is checked always. */
typedef enum {
    RULE_SPACED = 1,    /* boxes keep `nodesep` apart, and edges `edgesep` from what is foreign */
    RULE_DOWNWARD = 2,  /* no edge runs upstream */
    RULE_FEW_BENDS = 4, /* four at most */
    RULE_COLUMNS = 8,   /* connected boxes that overlap in x share their centre line */
    RULE_RANKS = 16,    /* the nodes of a rank set are level */
    RULE_ONLY_COMPLETE = 32, /* in place of all else: every edge is there, and ends on its nodes */
} Rule;

/* The first fault in words, or NULL. Takes quadratic time. */
const char *checker_find_fault(Arena *arena, const Problem *problem, const Drawing *drawing,
                               unsigned rules);

/* The least distance between a path and a box; zero if they meet. */
double checker_distance(Path path, Box box);
