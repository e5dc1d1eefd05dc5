/* Everything that is drawn, in a spatial index, while the edges change their courses. */
#pragma once

#include "base/spatial_index.h"
#include "direct/course.h"

/* With less room than this, in points, two things seem to touch. */
static const double TOUCHING = 0.5;

typedef enum {
    MARK_NODE,
    MARK_TEXT,   /* a label or title */
    MARK_BORDER, /* one side of a frame */
    MARK_LINE,   /* a piece of an edge */
    MARK_TIP,    /* where an edge meets an outline */
    MARK_MIDDLE, /* halfway along an edge; only if `bundlesep` is set */
} MarkKind;

typedef struct {
    MarkKind kind;
    Segment segment; /* for a node or text, the diagonal of its box */
    int owner;       /* a node, a cluster, or for a tip or end label an edge end */
    int edge;        /* with whose course it changes, or NONE */
    int previous;    /* the mark of the same edge that was made before this one, or NONE */
    Point direction; /* of the segment, as a unit vector */
} Mark;

typedef struct {
    Arena *arena;
    const Problem *problem;
    const Drawing *drawing; /* in rows: the edges start from their paths there */
    const Terminal *terminals;
    Course *courses;    /* without waypoints for an edge that keeps its path */
    int *flow;          /* by edge: 1 or -1 if y only rises or only falls along it; else 0 */
    bool minds_lines;   /* whether an edge pays for crossing others */
    bool minds_room;    /* and for running near them, or piling its arrowhead on theirs */
    bool minds_corners; /* and for sharp corners, which before the rounding all courses have */
    bool has_labels;    /* which always mind the lines */
    Tracing tracing;    /* of the last course that was priced or set */
    double budget;      /* of work, after which no course is priced, and so none changes */

    SpatialIndex *index;
    LIST(Mark) marks; /* by box of the index */
    int *last_mark;   /* by edge, or NONE */
} Field;

/* Each edge starts with the course along its path, unless that is kept or has too many corners. */
Field *field_new(Arena *arena, const Drawing *drawing, const Problem *problem);

/* From now on no edge pays for meeting another. Lines leave the index, unless labels need them. */
void field_ignore_lines(Field *field);

void field_set_course(Field *field, int edge, const Course *course);

/* The numbers of the marks that touch a box, but for those of `edge`. They last until the next
 * call. */
IntList field_find(const Field *field, Box box, int edge);

static inline double field_work(const Field *field) {
    return (double)spatial_index_work(field->index);
}

static inline bool field_is_spent(const Field *field) { return field_work(field) > field->budget; }

/* The greatest roundness that a course may have: none, unless lines are to be curved. */
static inline double field_roundest(const Field *field, int edge) {
    return field->problem->edges[edge].lines == LINES_CURVED ? INFINITY : 0;
}

static inline bool mark_is_box(const Mark *mark) {
    return mark->kind == MARK_NODE || mark->kind == MARK_TEXT;
}

static inline Box mark_box(const Mark *mark) { return (Box){mark->segment.a, mark->segment.b}; }

/* From 1 for no room down to 0 at the clearance, falling fastest at first. */
static inline double shortfall(double room, double clearance) {
    const double share = clamp(1 - room / clearance, 0, 1);
    return share * share;
}

/* What it costs that a box reaches beyond the drawing in rows. */
double field_cost_of_overflow(const Field *field, Box box);
