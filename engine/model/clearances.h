/* The room, in points, that both engines leave where no attribute says otherwise. */
#pragma once

enum {
    TITLE_PAD = 4,     /* around a cluster's title */
    FRAME_GAP = 8,     /* outside a frame, and between a frame and an edge inside it */
    LABELS_APART = 14, /* between two labels of one edge, lest they read as one */
    SHAFT = 6,         /* the straight stretch behind an arrowhead */
};
