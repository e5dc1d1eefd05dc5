/* Where everything stands. The arrays run parallel to the problem's. */
#pragma once

#include "model/problem.h"

typedef LIST(Box) BoxList;

typedef struct {
    Point centre;
    Size size; /* never less than the problem's */
    Point xlabel;
} NodeDrawing;

typedef struct {
    /* From the tail's box to the head's, arrowheads included; empty for an invisible edge. */
    Path path;
    bool curved; /* the path is 3k + 1 control points of cubic curves, not corners */
    Point label[LABEL_KINDS];
    /* By EndIndex: an equal label of another edge at this port stands in the same place. */
    bool repeats_label[2];
    bool is_folded;   /* it goes round a fold of the page */
    bool shares_fold; /* and there shares a track with others */
    bool kept;        /* it is a direct line from a sketch, and is not redrawn */
    Point to_tip[2];  /* by EndIndex: from the end of a kept path to its old tip, or else zero */
} EdgeDrawing;

typedef struct {
    Box frame;
    Point title;
} ClusterDrawing;

typedef struct {
    NodeDrawing *nodes;
    EdgeDrawing *edges;
    ClusterDrawing *clusters; /* the root's frame bounds the whole drawing */
} Drawing;

/* A drawing with every node at the origin, in its own size, and no edge drawn. */
Drawing *drawing_new(Arena *arena, const Problem *problem);

Drawing *drawing_copy(Arena *arena, const Drawing *drawing, const Problem *problem);

/* Whether any edge goes round a fold. */
bool drawing_is_folded(const Drawing *drawing, const Problem *problem);

/* Appends a corner, unless it repeats the last one; a corner on a straight stretch is dropped. */
void path_extend(Arena *arena, Path *path, Point corner);

Path path_copy(Arena *arena, Path path);

void path_reverse(Path *path);

/* The point halfway along a polyline, which must not be empty. */
Point path_middle(Path path);

/* The centre of a title that stands where its cluster asks. */
Point title_in_frame(const Cluster *cluster, Box frame);

/* A frame that has grown to hold the title beside its contents. */
Box frame_with_title(const Cluster *cluster, Box frame);

/* Sets the root's frame to the box around everything drawn. */
void drawing_measure(Drawing *drawing, const Problem *problem);

/* The boxes of the nodes, in their order, and then those of all labels and titles. */
BoxList drawing_boxes(Arena *arena, const Drawing *drawing, const Problem *problem);

typedef void (*Visit)(void *context, Point *point);

/* Visits the points that place nodes, labels and frames. */
void drawing_visit_places(Drawing *drawing, const Problem *problem, Visit visit, void *context);

/* Visits those and the points of the edges, and measures the drawing again. */
void drawing_visit_all(Drawing *drawing, const Problem *problem, Visit visit, void *context);

void drawing_move(Drawing *drawing, const Problem *problem, Point by);

static inline Box drawing_node_box(const Drawing *drawing, int node) {
    return box_around(drawing->nodes[node].centre, drawing->nodes[node].size);
}

static inline Box drawing_bounds(const Drawing *drawing) {
    return drawing->clusters[ROOT_CLUSTER].frame;
}
