/* The project's own drawing checker. It shares only the problem and the drawing with the engine. */
#pragma once

#include "model/drawing.h"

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

/* Every fault of a drawing. Takes quadratic time. */
Faults checker_find_faults(Arena *arena, const Problem *problem, const Drawing *drawing,
                           unsigned rules);

/* What stands for a node in a rank set: the node, or the frame of the outermost nest that holds the
 * node but not the set. */
Thing checker_stand_in(const Problem *problem, int rank_set, int node);

/* A thing in words. A label is called as the engine's warnings call it. */
const char *checker_name(Arena *arena, const Problem *problem, Thing thing);

/* A fault in words. */
const char *checker_describe(Arena *arena, const Problem *problem, Fault fault);

/* The least distance between a path and a box; zero if they meet. */
double checker_distance(Path path, Box box);
