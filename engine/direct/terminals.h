/* How the two ends of a direct line meet their nodes. */
#pragma once

#include "base/segments.h"
#include "model/drawing.h"

/* A length, in points, that is too short to be seen and may be the noise of rounding. */
static const double NEGLIGIBLE = 0.01;

typedef enum {
    TERMINAL_AIMED,  /* heads for a point inside the node, and is cut off at its box */
    TERMINAL_FIXED,  /* ends at a port or on a frame, from any direction */
    TERMINAL_SQUARE, /* the same, after a straight stub at a right angle to the side */
} TerminalKind;

typedef struct {
    TerminalKind kind;
    Box body;  /* of the node, or the frame at which the edge stops */
    Box shape; /* that the outline touches: the body without its overhang */
    Outline outline;
    Box range;  /* of the point that it ends at or heads for */
    Point home; /* the best point of that range */
    Side side;  /* of the body, on which the drawing in rows has this end */
    Size arrow;
    double stub;     /* long enough for the arrowhead, and for a label at a port */
    bool is_crowded; /* its edges come straight to the stub, since curves would interweave */
} Terminal;

/* By edge end, for the edges that have a path. Ends that name a trunk share a square terminal, and
 * so do arrowheads that are too many to stand apart round their node. */
Terminal *terminals_find(Arena *arena, const Drawing *drawing, const Problem *problem);

/* Where the way from a point outside the outline to one inside meets it. */
Point terminal_tip(const Terminal *terminal, Point outside, Point inside);

/* The unit vector that leaves the outline at a point of it. */
Point terminal_normal(const Terminal *terminal, Point tip);

/* Whether a line that runs on straight from the box, as it is written, would pass a round outline
 * by. */
bool terminal_is_missed(const Terminal *terminal, Point from, Point direction);
