/* The weights with which the layered engine chooses columns, x and y. */
#pragma once

#include "model/problem.h"
#include "solve/separation.h"

/* Horizontal edge length. Columns and x share these weights: they are paid for each column in the
 * one problem, and for each point in the other. */
enum {
    /* A plain edge. It is more than 1 so that whole numbers can say less than an edge. */
    WEIGHT_EDGE = 16,
    /* An edge with weight=0 only breaks ties. */
    WEIGHT_WEIGHTLESS_EDGE = 1,
    /* A factor for an edge within a `group`, which the user wants straight before its rivals. */
    WEIGHT_GROUP_FACTOR = 16,
    /* The percentage left to an edge with constraint=false, which should not shape the drawing. */
    WEIGHT_UNCONSTRAINED_PERCENT = 25,
    /* The percentage left to an edge that stops at a frame, which hides part of it. */
    WEIGHT_FRAMED_PERCENT = 50,
};

/* What the user demands outweighs all edges together. Of the demands, straight=true outweighs the
 * bound on the page, and that outweighs `maxsep` and the columns of a grid. */
#define WEIGHT_STRAIGHT (WEIGHT_OVERRIDING >> 5)
#define WEIGHT_BOUND (WEIGHT_OVERRIDING >> 10)
#define WEIGHT_MOST_GAP (WEIGHT_OVERRIDING >> 16)

/* What a unit of this edge's horizontal length weighs, by the rules above. */
int64_t quality_edge_weight(const Problem *problem, int edge);

/* A percentage of a weight, raised by one so that it never vanishes. */
static inline int64_t quality_share(int64_t weight, int percent) {
    return weight * percent / 100 + 1;
}

/* Columns. The unit is that of WEIGHT_EDGE, for each column. */
enum {
    /* Factors on an edge's weight for a link that can be straight, whose last column of length
     * costs two bends too. A bend shows most in a short edge. The bonus settles a long edge's
     * tie. */
    COLUMN_STRAIGHT_SHORT_FACTOR = 6,
    COLUMN_STRAIGHT_LONG_FACTOR = 2,
    COLUMN_STRAIGHT_LONG_BONUS = 4,
    /* An edge of several links is paid for twice, along its links and from end to end, so each
     * gets this percentage of its weight. */
    COLUMN_LONG_EDGE_PERCENT = 50,
    /* Between the nodes of one stack in a wrapped fan, which reads as a list only if in line. */
    COLUMN_STACK = 64 * WEIGHT_EDGE,
    /* For a parent off the middle of its children. It outweighs the straight edge to one child. */
    COLUMN_CENTRING = 18 * WEIGHT_EDGE,
    /* For a cluster's width, which counts like one more edge across it. */
    COLUMN_FRAME = WEIGHT_EDGE,
    /* For the page's width, for every ten nodes, so that it keeps up with the sum of the edges. A
     * drawing without crossings pays less, and so has the room to centre its parents. */
    COLUMN_PAGE_PER_TEN_NODES = 4 * WEIGHT_EDGE,
    COLUMN_PLAIN_PAGE_PER_TEN_NODES = WEIGHT_EDGE,
    /* In points: the widest node that is worth an empty column to stand centred. */
    COLUMN_WIDEST_CENTRED = 126,
};

/* In columns: a box up to this wide widens its column, which wastes less than taking two more. */
#define COLUMN_WIDEST_UNSPANNED 1.5
/* A factor on the width of a box that spans columns, since it blurs them for the reader. */
#define COLUMN_SPANNING_FACTOR 1.3

/* The x coordinates. The unit is that of WEIGHT_EDGE, for each point. */
enum {
    /* The percentage of its edge's weight for a link that turns back. It has its bends anyway, so
     * it takes the edge's whole step aside, and the other links stay straight. */
    X_TURN_PERCENT = 75,
    /* Added to the link at a labelled end, since the label stands on the vertical next to it. */
    X_END_LABEL = WEIGHT_EDGE / 2,
    /* For a port off its place, beyond the weight of its own edges: those alone never move it. */
    X_PORT_OFFSET = 12 * WEIGHT_EDGE,
    /* For two ports so close that their arrowheads touch, which is worse than a jog. */
    X_PORT_PITCH = 32 * WEIGHT_EDGE,
    /* For the distance from a node to the vertical of a side port, whose edge pulls on it too, and
     * to a label beside the node, which nothing else holds there. */
    X_SIDE_VERTICAL = WEIGHT_EDGE / 2,
    X_SIDE_LABEL = WEIGHT_EDGE,
    /* For a cluster's width, which counts like one more edge across it. */
    X_FRAME = WEIGHT_EDGE,
    /* For the page's width. The columns have settled that, so it only breaks ties. */
    X_PAGE = 1,
    /* For contents off the middle of a frame that its title has widened; too light to bend an
     * edge. */
    X_UNDER_TITLE = 2,
    /* For a parent off the middle of its children. It outweighs the edges to them. */
    X_CENTRING = 16 * WEIGHT_EDGE,
    /* For leaving the places of a sketch, which hold a node as one edge would. */
    X_SKETCH = WEIGHT_EDGE,
    /* For a vertical in line with neither of its ends, first toward the tail and then, to overrule
     * that, toward the head. Both are lighter than an edge, so they cost no length. */
    X_STAIR_TO_TAIL = 2,
    X_STAIR_TO_HEAD = 10,
    /* A factor on those two for a vertical that is in line already, so that it stays so. */
    X_STAIR_KEEP_FACTOR = 4,
    /* A step aside of fewer points than this is worth some length to be rid of; and its weight. */
    X_SHORT_STEP_LENGTH = 60,
    X_SHORT_STEP = 6 * WEIGHT_EDGE,
    /* One of fewer points than this looks like a mistake. Its weight is enough to move a port. */
    X_JOG_LENGTH = 9,
    X_JOG = 16 * WEIGHT_EDGE,
    /* For two verticals so close that a link needs two more bends to get past them. It outweighs
     * ports and jogs from the first round on. */
    X_TRACK_CONFLICT = 64 * WEIGHT_EDGE,
};

/* The y coordinates. The unit is a 64th of a plain edge's vertical length, for each point. Runs and
 * labels have weights near 1, which are too light to move a box. */
enum {
    Y_EDGE = 64,
    /* The most that an edge weighs, so that even the heaviest cannot break up a row. */
    Y_HEAVIEST_EDGE = 8 * Y_EDGE,
    /* For neighbours in a row that are not level. A row of boxes of much the same height should
     * read as one; in any other row this only breaks ties. */
    Y_EVEN_ROW = 64 * Y_EDGE,
    Y_UNEVEN_ROW = 4,
    /* For an arrowhead that lacks room at the frame where its edge stops: as bad as a broken
     * row. */
    Y_ARROW_AT_FRAME = 64 * Y_EDGE,
    /* For siblings whose near sides are not level. It is lighter than the edge to one of them. */
    Y_SIBLINGS = Y_EDGE * 3 / 5,
    /* For a step between the two halves of a trunk's bar, which should read as one line. */
    Y_TRUNK_BAR = Y_EDGE / 2,
    /* For leaving the places of a sketch. It is lighter than an edge, so gaps may close. */
    Y_SKETCH = Y_EDGE / 2,
    /* For a cluster's height, which counts like one more edge. The page's height gains as much
     * again for every ten nodes, so that it keeps up with the sum of the edges. */
    Y_FRAME = Y_EDGE,
    Y_PAGE_PER_TEN_NODES = Y_EDGE,
    /* For the distance from a title to its border, and from an end label to its node. Both push
     * runs aside, since a text that drifts is read as another's. */
    Y_TITLE = 8,
    Y_END_LABEL = 4,
    /* For a short edge that is over half a `ranksep` too long, so a chain shares its slack out. */
    Y_SLACK = 3,
    /* For a run off the middle of the gap at its port. A side with several edges wins over a side
     * with one, so that the runs of a fan stay together. */
    Y_RUN_OF_FAN = 2,
    Y_RUN = 1,
    /* For the distance from a node to the run in which its edge turns back; it only breaks ties. */
    Y_TURN = 1,
};

/* An argument map promises that predecessors are level, so that outweighs all edges together. */
#define Y_ARGUMENT_SIBLINGS (WEIGHT_OVERRIDING >> 16)
/* In `ranksep`: boxes whose heights differ by no more than this make an even row. */
#define Y_EVEN_ROW_SPREAD 0.7

/* The places of edge labels and cluster titles. The unit is a point of width. */
enum {
    /* For a label in a row of boxes, which it would push apart: any other row is better. */
    LABEL_IN_BOX_ROW = 1000000,
    /* For each row between a label and the middle of its edge: as much as a short label's width. */
    LABEL_ROW_FROM_MIDDLE = 40,
    /* For each point that a title's slot is too narrow, against a point off its wanted place.
     * Widening the slot moves edges and boxes, where a shifted title moves nothing. */
    TITLE_SHORTAGE = 4,
};
