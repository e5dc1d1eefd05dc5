/* The weights with which the layered engine chooses columns, x and y. */
#pragma once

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
    /* A factor for an edge of the spine, which stays straight against two branches. */
    WEIGHT_SPINE_FACTOR = 3,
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

/* The spine, trunks and sides. */
enum {
    /* In a tree, one of two branches is the spine only if it is longer by so many edges, or by one
     * more if it forks again at once. Otherwise their parent looks better between them. */
    SPINE_MARGIN_IN_TREE = 2,
    /* A hub with so many branches belongs amid them. One of them is the spine only if it is longer
     * by as many edges as there are branches. */
    SPINE_WIDE_FAN = 3,
    /* A fan of this many edges gets a trunk if this percentage of its far nodes have no other edge
     * on that side. So many separate lines would read as a cable. */
    TRUNK_LARGE_FAN = 4,
    TRUNK_PURE_PERCENT = 50,
    /* A fan of this many gets one in any case. */
    TRUNK_HUGE_FAN = 6,
    /* In steps: how far boxes may give way for a side exit. */
    SIDE_LEEWAY_PERCENT = 60,
    /* A factor on the leeway of an edge against the flow, which a side also marks out. */
    SIDE_UPSTREAM_FACTOR = 2,
    /* In points of leeway: an end that is alone on its fan leaves last, since it shows the flow,
     * and a mirrored pair first. */
    SIDE_LONE_END = 30,
    SIDE_MIRRORED = 30,
    /* In points: such an end leaves only to go this far, since less would look like a hook. */
    SIDE_LONE_END_REACH = 90,
    /* In points: two ends that lead this nearly equally far to both sides are a mirrored pair. */
    SIDE_MIRROR_SLACK = 2,
};

/* The gap beside a line, where the user has set none and no bound asks for less: as a percentage of
 * a step, and at most in points. The last holds above and below a box. */
enum { LANE_PERCENT = 30, WIDEST_LANE = 26, WIDEST_LANE_AT_BOX = 12 };
/* The air round stubs and labels, as a percentage of that gap; and the percentage of its widening
 * that the gap within a bundle gets. */
enum { AIR_PERCENT = 90, BUNDLE_WIDENING_PERCENT = 60 };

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
    /* For a cluster's width. */
    COLUMN_FRAME = 3 * WEIGHT_EDGE,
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
    /* Added to the link at a labelled end, since the label stands on the vertical next to it. */
    X_END_LABEL = 6 * WEIGHT_EDGE,
    /* Added to a link whose end cannot leave by a side, and to one whose end has left by a side.
     * Both only break the tie of a vertical between the two ends of its edge. */
    X_INNER_END = 2,
    X_SIDE_LINK = 4,
    /* For a port off its place, beyond the weight of its own edges: those alone never move it. One
     * among others slides sooner than a box. One that is alone on a flat side slides to save a
     * short step. That of the spine, of a trunk or on a round side slides only to save a jog. */
    X_PORT_AMONG_OTHERS = WEIGHT_EDGE * 3 / 4,
    X_PORT_ALONE = 10 * WEIGHT_EDGE,
    X_PORT_IN_MIDDLE = 36 * WEIGHT_EDGE,
    /* For a port that slides on toward a corner or the rim, which again only a jog is worth. */
    X_PORT_AT_RIM = 30 * WEIGHT_EDGE,
    /* For the distance from a node to a label beside it, which nothing else holds there. */
    X_SIDE_LABEL = WEIGHT_EDGE,
    /* For a cluster's width. It outweighs the edges that lead out from one member. */
    X_FRAME = 6 * WEIGHT_EDGE,
    /* For the walls of frames one above the other that are not flush. The first only breaks ties,
     * and the second widens a frame that is nearly as wide as the other. */
    X_STACKED_FRAMES = WEIGHT_EDGE / 4,
    X_FLUSH_FRAMES = X_FRAME + WEIGHT_EDGE / 2,
    /* For the page's width, for every ten nodes, where no strict columns have settled it. */
    X_PAGE_PER_TEN_NODES = WEIGHT_EDGE / 2,
    /* For a parent off the middle of its children. It outweighs the edges to them. */
    X_CENTRING = 32 * WEIGHT_EDGE,
    /* For the width of such a fan, for each of its edges. */
    X_FAN_WIDTH = WEIGHT_EDGE,
    /* For centring where edges cross, and symmetry is worth less than short edges. */
    X_TANGLED_CENTRING = 3 * WEIGHT_EDGE,
    /* For leaving the places of a sketch, which hold a node as one edge would. */
    X_SKETCH = WEIGHT_EDGE,
    /* For two nests that an edge joins, out of line. Straight edges would make a staircase of them.
     */
    X_NESTS_IN_LINE = 36 * WEIGHT_EDGE,
    /* For a jog. It is enough to move any port, or a parent off the middle. */
    X_JOG = 48 * WEIGHT_EDGE,
    /* The most that any other step is pulled with. It moves no port to a rim or off the spine. */
    X_MOST_TRIAL = X_PORT_AT_RIM - WEIGHT_EDGE,
    /* Holds a link straight once it is so. No trial of another link outweighs it. */
    X_STRAIGHT_LINK = 80 * WEIGHT_EDGE,
    /* For moving one of the few nodes that hold a huge drawing in place. It outweighs several
       links. */
    X_PIN = 8 * X_STRAIGHT_LINK,
    X_HELD_PAGE = 1000 * X_PIN, /* for changing its width, which all its rows may press for */
    /* A factor on the worth of bends in a trial. Most of the step is closed at less than the price
     * of its last point, and the weights that hold ports in place are no costs to the reader. */
    X_TRIAL_FACTOR = 4,
    /* A factor on the worth of the bends in the spine. */
    X_SPINE_BEND_FACTOR = 2,
    /* Boxes that are out of line by less than this percentage of a step should be in line. The
     * weight is that of two edges, which moves a leaf but no hub. */
    X_NEARLY_IN_LINE_PERCENT = 30,
    X_IN_LINE = 2 * WEIGHT_EDGE + 1,
    /* The same for two nodes of the spine. It moves ports, but bends no straight link. */
    X_SPINE_IN_LINE = X_STRAIGHT_LINK + WEIGHT_EDGE / 2,
    /* For each of two steps by which a gap beside a vertical falls short of ROOMY_GAP. It outweighs
     * the way there and back, but not the weight that keeps the boxes where they are by then. */
    X_ROOMY_GAP = 2 * WEIGHT_EDGE + 10,
    X_BOX_STAYS = 24 * WEIGHT_EDGE,
    /* For two ports so close that their arrowheads touch, which is worse than a bend. */
    X_PORT_PITCH = 96 * WEIGHT_EDGE,
    /* For two verticals so close that a link needs two more bends to get past them. It outweighs
     * ports and jogs from the first round on. */
    X_TRACK_CONFLICT = 128 * WEIGHT_EDGE,
};

/* A reader takes in no more rows than this at once, so boxes are not lined up across more. */
enum { ROWS_IN_VIEW = 64 };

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
    /* For peers that are not level. It outweighs the few edges that each of them has. */
    Y_PEERS = 8 * Y_EDGE,
    /* A box is far taller than another if it has room for this many of it. */
    Y_STACKING_FACTOR = 3,
    /* For each of two steps by which a gap beside a run falls short of ROOMY_GAP. */
    Y_ROOMY_GAP = 2,
    /* For two runs that are nearer than RUNG_GAP, and so read as a ladder. It parts two rows with a
       few edges between them, but no crowded ones. */
    Y_RUNG_GAP = 4 * Y_EDGE,
    /* For an arrowhead that lacks room at the frame where its edge stops: as bad as a broken
     * row. */
    Y_ARROW_AT_FRAME = 64 * Y_EDGE,
    /* For siblings whose near sides are not level. It is lighter than the edge to one of them. */
    Y_SIBLINGS = Y_EDGE * 3 / 5,
    /* For a step between the two halves of a trunk's bar, which should read as one line. */
    Y_TRUNK_BAR = 2 * Y_EDGE,
    /* For leaving the places of a sketch. It is lighter than an edge, so gaps may close. */
    Y_SKETCH = Y_EDGE / 2,
    /* For a cluster's height, which counts like one more edge. The page's height gains as much
     * again for every ten nodes, so that it keeps up with the sum of the edges. */
    Y_FRAME = Y_EDGE,
    Y_PAGE_PER_TEN_NODES = Y_EDGE,
    /* For the distance from a title to its border, and from an end label to its node. Both push
     * runs aside, since a text that drifts is read as another's. */
    Y_TITLE = 8,
    Y_END_LABEL = 6,
    /* For an end label that is nearer to the other end. It outweighs the edges between two rows. */
    Y_LABEL_AT_WRONG_END = 32 * Y_EDGE,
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
/* Predecessors in one row can always be level, so those in other rows must not pull them apart. */
#define Y_ARGUMENT_GROUP (WEIGHT_OVERRIDING >> 8)
/* In `ranksep`: boxes whose heights differ by no more than this make an even row. */
#define Y_EVEN_ROW_SPREAD 0.7

/* The places of edge labels and cluster titles. The unit is a point of width. */
enum {
    /* For a label in a row of boxes, which it would push apart: any other row is better. */
    LABEL_IN_BOX_ROW = 1000000,
    /* For a label within a frame that its edge leaves, which it would stretch. */
    LABEL_IN_LEFT_FRAME = 1000,
    /* For each row between a label and the middle of its edge: as much as a short label's width. */
    LABEL_ROW_FROM_MIDDLE = 40,
    /* For each point that a title's slot is too narrow, against a point off its wanted place.
     * Widening the slot moves edges and boxes, where a shifted title moves nothing. */
    TITLE_SHORTAGE = 4,
};
