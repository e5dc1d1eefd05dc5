/* The course of a direct line: a few waypoints, and the smooth curve through them. */
#pragma once

#include "direct/terminals.h"

enum { MOST_WAYPOINTS = 40 };

typedef struct {
    int count;
    Point at[MOST_WAYPOINTS]; /* from tail to head; the ends lie in the terminals' ranges */
    double roundness;         /* the longest handle, in points: from 0 for a polyline to INFINITY */
    Point label[LABEL_KINDS];
} Course;

/* A course as it is drawn. Tracing another one reuses the lists. */
typedef struct {
    Arena *arena;
    Path curve; /* 3k + 1 control points, from box to box */
    Path line;  /* points close together along it, and at each end one more, on the outline */
} Tracing;

/* The curve passes each waypoint in a direction between those of its two legs, so it swings wide of
 * whatever a waypoint leads it round. */
void course_trace(const Course *course, const Terminal terminals[2], Tracing *tracing);

/* The course along a polyline from box to box, which has at most MOST_WAYPOINTS - 2 points. */
Course course_along(const EdgeDrawing *edge, const Terminal terminals[2]);

void course_remove(Course *course, int index);
void course_insert(Course *course, int index, Point waypoint);

static inline bool course_is_straight(const Course *course, const Terminal terminals[2]) {
    return course->count == 2 && terminals[TAIL].kind != TERMINAL_SQUARE &&
           terminals[HEAD].kind != TERMINAL_SQUARE;
}

static inline Point *course_end(Course *course, int which) {
    return &course->at[which == TAIL ? 0 : course->count - 1];
}

/* Where a traced line meets the outline at one end, and the first point beyond the box that is
 * at least `reach` away. */
Segment tracing_end(const Tracing *tracing, int which, double reach);
