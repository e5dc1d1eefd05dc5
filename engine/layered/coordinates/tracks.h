/* Stacks the horizontal runs of each channel, so that they add no crossing and no two verticals
 * meet end to end.
 *
 * This is channel routing. Runs of one direction are ordered by where they start. A vertical that
 * comes down must turn off above one that sets out at the same x, which gives further precedences,
 * and a topological order of all these is the stack. Where they form a cycle, a link becomes a
 * dogleg of two runs, and the conflict is reported so that the caller can move the lines apart. */
#pragma once

#include "layered/shape/shape.h"

/* A horizontal stretch of one link, or of several that share a trunk. Unless lines are orthogonal,
 * all links that cross a channel share one slope instead: a strip across the page, in which each
 * goes from its upper x to its lower x. */
typedef struct {
    Range x;
    int edge;            /* the first */
    int trunk;           /* the port of the trunk, or NONE */
    int channel, stem_x; /* where it leaves the trunk */
    bool rightward;
    int height; /* of a slope; 0 for a true run */
    int spread; /* of its edge's paint */
    int waist;  /* of a bus whose edges gather in one stem at `stem_x` and part again: its length */
} Run;

static inline bool runs_share_stem(const Run *a, const Run *b) {
    return a->trunk != NONE && a->trunk == b->trunk && a->channel == b->channel &&
           a->stem_x == b->stem_x;
}

/* The runs of one link, by Level. Both are NONE if it is straight, and they are the same unless no
 * order of the runs would do: then the link steps down from one to the other at `step_x`. */
typedef struct {
    int run[2];
    int step_x;
} LinkRuns;

/* Two lines that forced such a step by standing so near, one on each side of a channel. */
typedef struct {
    int line[2]; /* by Level */
    int gap;     /* that would resolve the conflict */
    bool upper_leads_left;
} TrackConflict;

typedef struct {
    LIST(Run) runs;
    IntList order;     /* of the runs, from top to bottom */
    int *first;        /* channel c has those of `order` up to first[c + 1] */
    LinkRuns *of_link; /* by link */
    LIST(TrackConflict) conflicts;
} Tracks;

/* `x` has a value for each line. Runs in O(n log n) for n links. */
Tracks *tracks_stack(Arena *arena, const Shape *shape, const int *x);
