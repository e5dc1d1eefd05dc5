/* Three frames of reference: the engine's, where the flow runs down and y grows with it; the layout
 * frame, which Graphviz turns by `rankdir` at the end; and the finished page, where y grows up. */
#pragma once

#include "base/geometry.h"
#include "graphviz.h"

static inline Rankdir frame_of(graph_t *graph) { return (Rankdir)GD_rankdir(graph); }
static inline bool frame_is_sideways(Rankdir frame) { return frame == GV_LR || frame == GV_RL; }

/* A sideways drawing is mirrored as well, so that input order runs from top to bottom. */
static inline pointf frame_to_layout(Rankdir frame, Point p) {
    return (pointf){frame_is_sideways(frame) ? 0 - p.x : p.x, 0 - p.y}; /* never minus zero */
}

static inline Point frame_from_layout(Rankdir frame, pointf p) {
    return xy(frame_is_sideways(frame) ? -p.x : p.x, -p.y);
}

static inline Point frame_from_page(Rankdir frame, pointf p) {
    if (frame_is_sideways(frame))
        return xy(-p.y, frame == GV_LR ? p.x : -p.x);
    return xy(p.x, frame == GV_TB ? -p.y : p.y);
}

static inline Size frame_size(Rankdir frame, pointf size) {
    return frame_is_sideways(frame) ? xy(size.y, size.x) : xy(size.x, size.y);
}

/* The renderer turns a landscape page by a right angle. This converts a size on the finished page
 * to the size that is shown, and back. */
static inline pointf frame_turned_size(graph_t *graph, pointf size) {
    return GD_drawing(graph)->landscape ? (pointf){size.y, size.x} : size;
}

static inline Size frame_label_size(Rankdir frame, const textlabel_t *label) {
    return label ? frame_size(frame, label->dimen) : xy(0, 0);
}
