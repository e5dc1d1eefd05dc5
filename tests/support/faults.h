/* What can be wrong with a drawing, and how to say it. */
#pragma once

#include "model/problem.h"

/* A box, here, is that of a node, a label or a title. A node's box includes its caption. */
typedef enum {
    FAULT_EDGE_MISSING,
    FAULT_END_OFF_NODE,
    FAULT_END_OFF_PORT_SIDE,
    FAULT_END_OFF_FRAME,
    FAULT_END_BESIDE_SHAPE,
    FAULT_END_NEAR_CORNER,
    FAULT_TOO_MANY_BENDS,
    FAULT_EDGE_SLANTS,
    FAULT_EDGE_UPSTREAM,
    FAULT_EDGES_COINCIDE,
    FAULT_TWO_WAY_LINE,
    FAULT_FALSE_LINK,
    FAULT_EDGES_TOO_NEAR,
    FAULT_BUNDLE_TOO_TIGHT,
    FAULT_EDGE_THROUGH_BOX,
    FAULT_EDGE_TOO_NEAR_NODE,
    FAULT_EDGE_THROUGH_CLUSTER,
    FAULT_EDGE_LEAVES_CLUSTER,
    FAULT_BOXES_OVERLAP,
    FAULT_CAPTION_WITHOUT_ROOM,
    FAULT_NODES_TOO_NEAR,
    FAULT_OUT_OF_COLUMN,
    FAULT_NOT_LEVEL,
    FAULT_OFF_PAGE,
    FAULT_LABEL_ADRIFT,
    FAULT_END_LABEL_ASTRAY,
    FAULT_OUTSIDE_OWN_FRAME,
    FAULT_INSIDE_FOREIGN_FRAME,
    FAULT_FRAMES_OVERLAP,
    FAULT_KINDS
} FaultKind;

typedef enum {
    THING_NONE,
    THING_NODE,
    THING_XLABEL,
    THING_EDGE,
    THING_LABEL,
    THING_FRAME,
    THING_TITLE
} ThingKind;

/* Something that is drawn. */
typedef struct {
    ThingKind kind;
    int owner;       /* the number of its node, edge or cluster */
    LabelKind label; /* which of an edge's labels it is */
} Thing;

typedef struct {
    FaultKind kind;
    Thing things[2]; /* the second is THING_NONE if one alone is at fault */
} Fault;

typedef LIST(Fault) Faults;

static inline Thing thing_of(ThingKind kind, int owner) {
    return (Thing){.kind = kind, .owner = owner};
}

/* A thing in words. A label is called as the engine's warnings call it. */
const char *thing_name(Arena *arena, const Problem *problem, Thing thing);

/* A fault in words. */
const char *fault_describe(Arena *arena, const Problem *problem, Fault fault);
