/* The room, in points, that both engines leave where no attribute says otherwise. */
#pragma once

enum {
    TITLE_PAD = 4,     /* around a cluster's title */
    FRAME_GAP = 8,     /* outside a frame, and between a frame and an edge inside it */
    LABELS_APART = 14, /* between two labels of one edge, lest they read as one */
    PORTS_APART = 10, /* to which widened gaps close up on a side, before its edges share a trunk */
    ARROWS_APART = 3, /* between two arrowheads side by side */
    STUB = 10,        /* the straight stretch out of a port without an arrowhead */
    SIDE_STUB = 14,   /* the same on the left or right, where a shorter one looks like a hook */
    SIDE_PORT_AIR = 2,   /* more between the ports there, where other ends could go instead */
    RUNG_GAP = 14,       /* between two runs, where few boxes must move for it */
    ROOMY_GAP = 18,      /* to which the gap beside a line grows, where that moves no box */
    SHORTEST_STEP = 13,  /* aside: a shorter one is a jog, and looks like a slip of the pen */
    LOOP_REACH = 22,     /* from a box to the far side of a self-loop */
    NARROWEST_SIDE = 12, /* of a node, that has room for more than one line */
    SHAFT = 8,           /* the straight stretch behind an arrowhead */
};
