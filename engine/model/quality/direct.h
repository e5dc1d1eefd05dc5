/* What a direct line pays for its flaws. The unit is a point of its length. */
#pragma once

enum {
    /* It runs through a box, a text or a frame that is not its own, against the flow, or off a
     * bounded page; or its label touches something. Nothing else is worth that. */
    DIRECT_STRIKE = 100000000,
    /* It seems to touch a box, passes its own round node by, or is a loop that hides behind its
     * arrowhead. A line may start out so, and must never be rid of that by a strike. */
    DIRECT_BLUNDER = 1000000,
    /* It is not straight; and for each waypoint. */
    DIRECT_CURVED = 70,
    DIRECT_WAYPOINT = 14,
    /* For each radian that it turns; and more for each that it turns back, as an S does. */
    DIRECT_TURN = 30,
    DIRECT_COUNTERTURN = 60,
    /* For the square of a turn in radians, over the length in points that the turn takes. A spring
     * stores energy in the same way, so the cheapest curve is the one that a spring would make. */
    DIRECT_BENDING = 5000,
    /* It is straight but slanted, although its nodes are in line. */
    DIRECT_TILT = 40,

    /* It crosses an edge at a right angle; more if they are nearly parallel; and more if they have
     * an end in common, since such a crossing can nearly always be undone. */
    DIRECT_CROSSING = 350,
    DIRECT_SHALLOW_CROSSING = 60,
    DIRECT_RELATED_CROSSING = 900,
    /* What a change must gain besides, for each crossing that it adds. Otherwise an inner line
     * would break out through its neighbours for the sake of room, before they have made way. */
    DIRECT_NEW_CROSSING = 2000,
    /* It crosses the frame round one of its ends, which it should do once. */
    DIRECT_FRAME_CROSSING = 200,
    /* It leaves the frame round both of its ends, which only another frame can force on it. */
    DIRECT_LEAVING_FRAME = 15000,
    /* For each point by which it falls short of a gap that the user has set. No curve or detour
       costs as much as one such point. */
    DIRECT_FIRM_GAP = 6000,
    /* The same beside another line. Lines may start side by side in one slope, so this is worth a
       curve, but no contortion. */
    DIRECT_FIRM_LINE_GAP = 50,

    /* For each point that it runs right along a box, a text, a frame or a line. The cost falls with
     * the cube of the room, to nothing at the clearance. */
    DIRECT_GRAZING = 3,
    DIRECT_ALONGSIDE = 2,

    /* An end is aimed as far off its node's centre as it may be. The cost grows with the square. */
    DIRECT_OFF_CENTRE = 14,
    /* Two arrowheads lie on each other. */
    DIRECT_PILED_HEADS = 260,
    /* An end runs along the outline that it meets. This falls to 0 at DIRECT_LEAST_INCIDENCE. */
    DIRECT_GLANCING = 300,
    /* For the squared sine of the angle by which a line bends under its arrowhead. The head is
     * straight, so the line would be pulled aside to meet it. */
    DIRECT_BENT_ARROW = 1500,
    /* An end lies at the very corner of a box. */
    DIRECT_ON_CORNER = 40,

    /* A label stands at an end of its edge, and not in the middle; or on its less usual side. */
    DIRECT_LABEL_OFF_MIDDLE = 40,
    DIRECT_LABEL_OTHER_SIDE = 5,
    /* A label all but touches another line; or a box, a text or a frame. */
    DIRECT_LABEL_BY_LINE = 110,
    DIRECT_LABEL_BY_BOX = 90,
    /* For each point between an end label and its end. */
    DIRECT_LABEL_OFF_END = 2,
};

/* For each point by which the page must grow. */
#define DIRECT_OFF_PAGE 0.5

/* The sine of the flattest angle at which an edge meets an outline for free. */
#define DIRECT_LEAST_INCIDENCE 0.7

/* The clearances, in points, beyond which nothing is paid. */
enum {
    DIRECT_CLEARANCE = 22,       /* between a line and a box, a text or another line */
    DIRECT_WIDEST_LANE = 36,     /* to which that grows between long lines */
    DIRECT_TAUT_CLEARANCE = 12,  /* and to which it shrinks until all edges are taut and round */
    DIRECT_OWN_CLEARANCE = 12,   /* between a line and the node or frame at its end */
    DIRECT_FRAME_CLEARANCE = 14, /* between a line and a frame that it does not cross */
    DIRECT_LABEL_CLEARANCE = 20, /* between a label and a line that is not its own */
    DIRECT_TEXT_CLEARANCE = 7,   /* between a label and a box or a frame */
    DIRECT_CORNER_CLEARANCE = 12,
};
