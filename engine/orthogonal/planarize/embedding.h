/* A graph embedded in the plane, as the clockwise order of the darts round each vertex.
 *
 * Crossings are vertices too, and cut the edges of the mixed graph into pieces. Darts d and d ^ 1
 * are the two directions of one piece, and the even one runs from tail to head. A dart also names
 * the face on its left, and the corner just before it. Attaching or detaching a dart takes constant
 * time. */
#pragma once

#include "orthogonal/planarize/mixed.h"

typedef struct {
    int origin; /* NONE while it is unattached or unused */
    int next, previous;
    int edge;
} Dart;

typedef struct {
    Arena *arena;
    const MixedGraph *mixed;
    LIST(Dart) darts;
    IntList first;  /* by vertex, the crossings last: a dart there, or NONE */
    int *start;     /* by edge: the dart at its tail, or NONE */
    IntList unused; /* even darts */
    int crossings;
    int top; /* if not NONE, the corner before this vertex's first flowing dart must be outside */
} Embedding;

/* The new embedding has the mixed graph's vertices, and no dart. */
Embedding *embedding_new(Arena *arena, const MixedGraph *mixed);

/* Returns the even one of two new darts. */
int embedding_add_piece(Embedding *embedding, int edge);

int embedding_add_crossing(Embedding *embedding);

/* Puts a dart into the corner before another; or last, if that is NONE. */
void embedding_attach(Embedding *embedding, int dart, int vertex, int before);

/* Returns the corner that the dart leaves. */
int embedding_detach(Embedding *embedding, int dart);

/* Adds an edge that leaves from corner `from`, crosses the darts out of each face on its way, and
 * ends in corner `to`. A corner is NONE at a vertex without darts. */
void embedding_add_edge(Embedding *embedding, int edge, int from, IntList crossed, int to);

/* Takes an edge out, with its crossings. */
void embedding_remove_edge(Embedding *embedding, int edge);

typedef struct {
    int *of_dart; /* NONE for an unused dart */
    IntList size;
} Faces;

Faces embedding_faces(Arena *arena, const Embedding *embedding);

/* Whether every edge of the mixed graph is there, and Euler's formula holds in each component. */
bool embedding_is_complete_and_planar(Arena *arena, const Embedding *embedding);

static inline int embedding_face_next(const Embedding *embedding, int dart) {
    return embedding->darts.at[dart ^ 1].next;
}
static inline bool embedding_is_crossing(const Embedding *embedding, int vertex) {
    return vertex >= embedding->mixed->vertex_count;
}
static inline bool embedding_flows(const Embedding *embedding, int dart) {
    return embedding->mixed->edges.at[embedding->darts.at[dart].edge].flows;
}

/* Whether a corner lies between two flowing darts on one side of a node, with little room. */
static inline bool embedding_is_tight(const Embedding *embedding, int corner) {
    const Dart *dart = &embedding->darts.at[corner];
    return embedding_flows(embedding, corner) && embedding_flows(embedding, dart->previous) &&
           corner % 2 == dart->previous % 2 && corner != embedding->first.at[dart->origin];
}

/* The dart in which an edge goes on, or NONE at its end. */
static inline int embedding_onward(const Embedding *embedding, int dart) {
    return embedding_is_crossing(embedding, embedding->darts.at[dart ^ 1].origin)
               ? embedding->darts.at[embedding_face_next(embedding, dart)].next
               : NONE;
}

/* Runs the next statement for each `dart` at a vertex, clockwise from the first. */
#define FOR_DARTS(dart, embedding, vertex) \
    for (int dart = (embedding)->first.at[vertex]; dart != NONE; \
         dart = (embedding)->darts.at[dart].next == (embedding)->first.at[vertex] \
                    ? NONE \
                    : (embedding)->darts.at[dart].next)
