/* Divides a drawing along the flow into slices, between which it could be folded.
 *
 * A gap between two slices holds only edges that pass straight through it. Edges that
 * share a line there go round a fold on one track. Runs in O(n log n) for n boxes and segments,
 * plus the slices that each edge passes. */
#pragma once

#include "model/drawing.h"

/* One line round a fold. */
typedef struct {
    double x;       /* at which it passes the gap */
    bool is_shared; /* by several edges */
} FoldTrack;

/* A stretch of y that cannot be cut. */
typedef struct {
    Box box;
    LIST(FoldTrack) tracks; /* of the gap below it */
    int band;               /* the slice's own number, until the caller groups them */
} Slice;

typedef LIST(Slice) Slices;

/* No gap has more than FOLD_MOST_LINES tracks. */
Slices slices_find(Arena *arena, const Drawing *drawing, const Problem *problem);

/* The last slice that starts at or above y. */
Slice *slices_at(Slices slices, double y);

/* The place from the left, among a slice's tracks, of the one at x. */
int slice_track(const Slice *slice, double x);

/* Whether several edges take the track at x. */
bool slice_shares_track(const Slice *slice, double x);
