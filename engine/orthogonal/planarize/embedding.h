/* A graph embedded in the plane, as the clockwise order of the darts round each vertex.
 *
 * Darts d and d ^ 1 are the two directions of one piece of a strand, and the even one runs from
 * tail to head. A dart also names the face on its left, and the corner just before it. */
#pragma once

#include "orthogonal/planarize/mixed.h"

typedef struct {
    int origin; /* NONE while it is unattached or unused */
    int next, previous;
    int strand;
} Dart;

typedef struct {
    Arena *arena;
    const Mixed *mixed;
    LIST(Dart) darts;
    IntList first;  /* by vertex, the crossings last: a dart there, or NONE */
    int *start;     /* by strand: the dart at its tail, or NONE */
    IntList unused; /* even darts */
    int crossings;
    int top; /* if not NONE, the corner before this vertex's first flowing dart must be outside */
} Map;

/* With the mixed graph's vertices, and no dart. */
Map *map_new(Arena *arena, const Mixed *mixed);

/* Returns the even one of two new darts. */
int map_add_piece(Map *map, int strand);

int map_add_crossing(Map *map);

/* Puts a dart into the corner before another; or last, if that is NONE. */
void map_attach(Map *map, int dart, int vertex, int before);

/* Returns the corner that the dart leaves. */
int map_detach(Map *map, int dart);

/* Adds a strand that leaves from corner `from`, crosses the darts out of each face on its way, and
 * ends in corner `to`. A corner is NONE at a vertex without darts. */
void map_add_strand(Map *map, int strand, int from, IntList crossed, int to);

/* Takes a strand out, with its crossings. */
void map_remove_strand(Map *map, int strand);

typedef struct {
    int *of_dart; /* NONE for an unused dart */
    IntList size;
} Faces;

Faces map_faces(Arena *arena, const Map *map);

static inline int map_face_next(const Map *map, int dart) { return map->darts.at[dart ^ 1].next; }
static inline bool map_is_crossing(const Map *map, int vertex) {
    return vertex >= map->mixed->vertex_count;
}
static inline bool map_flows(const Map *map, int dart) {
    return map->mixed->strands.at[map->darts.at[dart].strand].flows;
}

/* Whether a corner lies between two flowing darts on one side of a node, with little room. */
static inline bool map_is_tight(const Map *map, int corner) {
    const Dart *dart = &map->darts.at[corner];
    return map_flows(map, corner) && map_flows(map, dart->previous) &&
           corner % 2 == dart->previous % 2 && corner != map->first.at[dart->origin];
}

/* The dart in which a strand goes on, or NONE at its end. */
static inline int map_onward(const Map *map, int dart) {
    return map_is_crossing(map, map->darts.at[dart ^ 1].origin)
               ? map->darts.at[map_face_next(map, dart)].next
               : NONE;
}

/* Runs the next statement for each `dart` at a vertex, clockwise from the first. */
#define FOR_DARTS(dart, map, vertex) \
    for (int dart = (map)->first.at[vertex]; dart != NONE; \
         dart = (map)->darts.at[dart].next == (map)->first.at[vertex] \
                    ? NONE \
                    : (map)->darts.at[dart].next)
