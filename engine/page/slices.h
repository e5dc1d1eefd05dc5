/* Divides a drawing along the flow into slices, between which it could be folded.
 *
 * A gap between two slices holds only edges that pass it, straight or with a step aside. Edges that
 * share a line there go round a fold on one track. Runs in O(n log n) for n boxes and segments,
 * plus the slices that each edge passes. */
#pragma once

#include "model/drawing.h"

/* The x at which an edge leaves the slice above a gap, and at which it enters the one below. */
typedef struct {
    double exit, entry;
} Passage;

/* One line round a fold. Its passages all have the exit of the first, or all its entry; otherwise
 * it would suggest edges that do not exist. */
typedef struct {
    Passage first;
    bool has_one_exit, has_one_entry, is_shared;
} FoldTrack;

/* A stretch of y that cannot be cut. */
typedef struct {
    Box box;
    Box uncut;              /* the same, but as wide as the steps below it too */
    LIST(FoldTrack) tracks; /* of the gap below it */
    int band;               /* the slice's own number, until the caller groups them */
} Slice;

typedef LIST(Slice) Slices;

/* No gap has more than FOLD_MOST_LINES tracks. */
Slices slices_find(Arena *arena, const Drawing *drawing, const Problem *problem);

/* The last slice that starts at or above y. */
Slice *slices_at(Slices slices, double y);

/* The place from the left, among a slice's tracks, of the one that a passage takes. */
int slice_track(const Slice *slice, Passage passage);

/* Whether other passages take the same track. */
bool slice_shares_track(const Slice *slice, Passage passage);

/* A path in which the steps in each gap between two bands are one slanted segment, from the bottom
 * of the band above to the top of the one below. */
Path slices_bridge_cuts(Arena *arena, Slices slices, Path path);

static inline Passage passage_between(Point a, Point b) {
    return a.y < b.y ? (Passage){a.x, b.x} : (Passage){b.x, a.x};
}
