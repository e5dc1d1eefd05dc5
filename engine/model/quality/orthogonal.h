/* The weights of the orthogonal engine. Each group has a unit of its own, so weights compare only
 * within a group. */
#pragma once

#include <stdint.h>

/* Choosing among whole attempts, in points of length as quality_cost counts them. */

/* For each point by which a gap is too small. One such point outweighs several crossings. */
static const double ATTEMPT_SHORTFALL = 1e4;
/* For inheritance that runs against the flow, which the uml mode promises to avoid. */
static const double ATTEMPT_UPSTREAM = 1e6;
/* For a label without room. Such a drawing is useless. */
static const double ATTEMPT_FAULT = 1e9;

/* Planarization. An edge has a crossing weight, and a crossing costs the product of two of them. */
enum {
    PLANARIZE_INVISIBLE_EDGE = 1,   /* Nobody sees its crossings, so it is crossed first. */
    PLANARIZE_FREE_EDGE = 2,        /* This is an association. */
    PLANARIZE_FLOW_EDGE = 3,        /* Inheritance carries the diagram, so it is crossed last. */
    PLANARIZE_MOST_EDGE_WEIGHT = 8, /* The `weight` attribute multiplies these up to this factor. */
    /* Edge insertion pays this for each unit of crossing weight, and the next for an end that is
     * squeezed between two edges of the flow. Two such ends are cheaper than any crossing. */
    PLANARIZE_CROSSING = 4,
    PLANARIZE_TIGHT_CORNER = 1,
};

/* The placement on a lattice, in the length of an edge between two neighbouring cells. */
static const double LATTICE_BEND = 0.6, LATTICE_CROSSING = 1.5;
static const double LATTICE_TRUNK_BEND = 0.2;     /* The edges of a trunk share their bends. */
static const double LATTICE_BLOCKED = 1.2;        /* For a node in an edge's way: two more bends. */
static const double LATTICE_INVISIBLE_EDGE = 0.1; /* Its length only keeps its ends together. */
static const double LATTICE_FLOW_ROW =
    1.5; /* More for each row of a flowing edge: siblings stand level. */
static const double LATTICE_UPSTREAM = 20; /* For a flowing edge that does not lead down. */
static const double LATTICE_EXTENT =
    0.5; /* For the width and the height of the page or a cluster. */
static const double LATTICE_INTRUSION =
    8; /* For each cell that a cluster shares with a stranger. */

/* The Kandinsky network, in hundredths of a bend. */
enum {
    KANDINSKY_BEND = 100,
    KANDINSKY_VERTEX_BEND = 101, /* On a tie, edges should leave a node on different sides. */
    /* Each right angle that widens a corner costs this much more than the one before, so that edges
     * spread evenly round a node. */
    KANDINSKY_WIDER_ANGLE = 1,
};

/* The path search of the router. Its unit is a sixteenth of a point of length. */
enum {
    ROUTE_POINT = 16,
    /* These four count in multiples of quality_step. Where boxes move afterwards, compaction
     * shortens a detour, so a crossing is worth a longer one than between fixed boxes. */
    ROUTE_BEND = 1,
    ROUTE_CROSSING = 5,
    ROUTE_FIXED_BEND = 2,
    ROUTE_FIXED_CROSSING = 2,
    /* In bends, for a turn with no stub at all, and less the nearer the stub is to its length. */
    ROUTE_HOOK = 2,
    /* In bends, for each junction in or on the frame of a cluster that holds neither end. Any other
       way is better. */
    ROUTE_FOREIGN_CLUSTER = 10000,
    /* Factors on length: in a channel without room for a full gap on both sides, and outside the
     * cluster that holds both ends, or the bounded page. Both are allowed, but only as a real short
     * cut. */
    ROUTE_NARROW_FACTOR = 4,
    ROUTE_OUTSIDE_FACTOR = 4,
    /* For each point of length beside other edges. The first edges of a bundle only break ties.
     * Each further one adds the whole length again, since few channels hold many edges at their
     * full distance. The sum is capped, so that a full channel still beats a very long detour. */
    ROUTE_SHARED = 1,
    ROUTE_ROOMY_BUNDLE = 2, /* in edges */
    ROUTE_CONGESTED = ROUTE_POINT,
    ROUTE_MOST_CONGESTION = 8 * ROUTE_POINT,
};

/* The choice of ports, in hundredths of a bend. */
enum {
    PORT_BEND = 100,
    /* The edges that already end on a side cost up to this much, which they reach at the following
     * count. That spreads edges over the sides where it takes no further bend. */
    PORT_BUSY_SIDE = PORT_BEND / 2,
    PORT_BUSY_COUNT = 8,
    /* On a full side the node would have to grow, which is worse than two bends. The cost rises by
       as much for each further sideful, so that a hub fills its sides evenly. */
    PORT_FULL_SIDE = 3 * PORT_BEND,
    PORT_MOST_SIDEFULS = 10, /* It rises no further beyond so many. */
    /* For a port at the very end of its range, and in proportion nearer the middle. That matters
     * little on a box, but on other shapes the edge would meet the outline at a slant. */
    PORT_OFF_CENTRE_BOX = PORT_BEND / 5,
    PORT_OFF_CENTRE_SHAPE = PORT_BEND,
    PORT_AT_CORNER = PORT_BEND / 2, /* More beyond port_comfort, where nodes move. */
    /* For each end that breaks the likeness of twins. That is worth a bend, but not two. */
    PORT_UNLIKE_TWIN = 3 * PORT_BEND / 2,
    /* For a straight edge to a fixed node that is packed with edges: more than the way round to
       another side. */
    PORT_FACING_PACKED = 6 * PORT_BEND,
    /* The direction of the flow and a shared trunk both carry meaning. Each is worth more bends
     * than the way round a node takes. */
    PORT_AGAINST_FLOW = 8 * PORT_BEND,
    PORT_OFF_TRUNK = 8 * PORT_BEND,
    PORT_SHUNNED_SIDE = 20 * PORT_BEND, /* No room at all is worse than both together. */
    /* A line that runs both ways says something false, which no number of crossings does. */
    PORT_TWO_WAY_LINE = 500 * PORT_BEND,
};

/* Compaction. Each weight is for one point by which a distance misses its aim. The wishes come
 * first, and are multiples of the weight of a point of edge length. */
enum {
    COMPACT_CENTRE_TEXT = 1, /* A title or a label is centred only where that costs no length. */
    COMPACT_LENGTH = 8,
    COMPACT_MOST_EDGE_WEIGHT = 100, /* The `weight` attribute multiplies it up to this factor. */
    COMPACT_ALIGN_TITLE = COMPACT_LENGTH, /* A title keeps to the end of the frame that it names. */
    /* A distance in a tidy sketch is as dear as length, so one edge alone does not shrink it. */
    COMPACT_SKETCH_DISTANCE = COMPACT_LENGTH,
    /* The extent of the page, times the root of the node count: about so many edges span it. */
    COMPACT_PAGE = COMPACT_LENGTH,
    COMPACT_FRAME = 2 * COMPACT_LENGTH,        /* A frame has two lines along each axis. */
    COMPACT_SPREAD_PORTS = COMPACT_LENGTH + 2, /* Even spacing just outweighs the length it adds. */
    /* A lone port keeps to the middle of its side. Where nodes can move to straighten the edge it
     * holds firmly, and between fixed nodes it gives way to a short step. */
    COMPACT_LONE_PORT = 10 * COMPACT_LENGTH,
    COMPACT_FIXED_LONE_PORT = 2 * COMPACT_LENGTH,
    COMPACT_END_LABEL = 3 * COMPACT_LENGTH, /* An end label that drifts off is misread. */
    /* A trunk should look like one comb. Its stem is centred, and above all its branches leave from
       one line. */
    COMPACT_TRUNK_CENTRE = 24 * COMPACT_LENGTH,
    COMPACT_TRUNK_BUS = 32 * COMPACT_LENGTH,
};

/* Revising a sketch, in the same unit. A node keeps its place against the length of any ordinary
 * edge, and a new one its level against one edge. Whatever else is kept has only a light hold, so
 * that it goes along when its node moves. */
enum {
    REVISE_NODE_STAYS = 32 * COMPACT_LENGTH,
    REVISE_LEVEL_STAYS = 2 * COMPACT_LENGTH,
    REVISE_REST_STAYS = 2
};

/* What the place of a new node costs, in points of distance from where it would like to be. */
enum {
    REVISE_OFF_LEVEL = 4,      /* for each point along the flow; one across it costs one */
    REVISE_AGAINST_FLOW = 400, /* for each edge that has no room to follow the flow */
    REVISE_MAKE_ROOM = 160,    /* if others must move aside */
};

/* Gaps that suit small boxes look like cracks between large tables. So the default gaps are at
 * least these shares of quality_step: between two edges, beside a node, and between two nodes. */
static const double ROOM_BETWEEN_EDGES = 0.08, ROOM_BESIDE_NODE = 0.17, ROOM_BETWEEN_NODES = 0.33;

/* In points. Bars of inheritance in rows that are nearer than this read as one ladder. */
enum { HIERARCHY_EDGE_GAP = 16 };

/* What a diagram with inheritance pays on top of quality_cost, in multiples of quality_step. */
enum {
    HIERARCHY_CROSSING =
        2, /* for each pair of edges, since a trunk hides whose branch is crossed */
    /* More if both are inheritance and look alike. The crossing then looks like a junction of a
     * trunk, and a reader cannot tell whose subclass is whose. */
    HIERARCHY_ALIKE_CROSSING = 12,
};

/* A step aside in an edge looks the more like a mistake the shorter it is. Below these lengths, in
 * points, its length weighs so many times more, so that compaction straightens it. In an edge with
 * a named port, any step counts as short, so tables slide to meet it. */
enum {
    COMPACT_JOG = 10,
    COMPACT_JOG_FACTOR = 16,
    COMPACT_SHORT_STEP = 40,
    COMPACT_SHORT_STEP_FACTOR = 4,
};

/* The demands on compaction, in the same unit and from light to heavy. They lie so far apart that
 * many lighter ones together seldom outweigh a heavier one. */
enum {
    /* Between fixed nodes, a default gap is worth some length, but not a step aside. */
    COMPACT_FIXED_ROOM = 3 * COMPACT_LENGTH,
    COMPACT_ROOM = 1 << 10,   /* A default gap is worth length, but makes no node grow. */
    COMPACT_GROWTH = 1 << 12, /* A node grows for its ports and labels, but not to save length. */
    COMPACT_END_LABEL_ROOM = COMPACT_GROWTH / 4, /* Room at the far end makes no node grow. */
    /* A text stays by its owner, a port on its named spot or its trunk, and a `straight` edge
     * straight. Each is worth as much as a node's size. */
    COMPACT_ATTACHED = COMPACT_GROWTH,
    COMPACT_END_ROOM = 2 * COMPACT_GROWTH, /* Room round arrowheads does make a node grow. */
    COMPACT_SKETCH = 1 << 15,              /* The order of a sketch yields only to legibility. */
    COMPACT_BOUND = COMPACT_SKETCH,        /* So does the bound on a revised page. */
    COMPACT_GAP = 1 << 18,                 /* This keeps the gaps that may not give way. */
    /* Edges that crowd at their common node mislead less than one that grazes a foreign node. So
       this outweighs even a gap that has halved once. */
    COMPACT_NODE_GAP = 11 * COMPACT_GAP / 2,
    /* An arrowhead fits on its segment, and a port on its side, even if gaps must halve for it. */
    COMPACT_END_FITS = 3 << 19,
    COMPACT_TEXT = 1 << 21, /* A text keeps its size and its edge, since it cannot be squeezed. */
    COMPACT_NAMED_PORT =
        1 << 27, /* An edge that misses its port or its node says something false. */
    COMPACT_FIXED_SIZE = 1 << 30, /* A node that may not grow does not. */
};
/* No node is smaller than its contents, even if that makes a fixed one grow. */
static const int64_t COMPACT_LEAST_SIZE = 4 * (int64_t)COMPACT_FIXED_SIZE;

/* Each time that a gap halves, a further point costs so many times more, for so many halvings. Gaps
 * that compete for room therefore share it. The last point costs most: without it, lines merge. */
enum { COMPACT_HALVED_GAP_FACTOR = 4, COMPACT_GAP_HALVINGS = 3, COMPACT_LAST_POINT_FACTOR = 256 };

/* Nudging, in the unit of compaction. It rewards each point of distance in a channel. Where nodes
 * move, the reward is too small to make the drawing grow; between fixed ones, room is free. */
static const double NUDGE_DISTANCE = 0.5, NUDGE_FIXED_DISTANCE = 1e3;
/* Heavier weights are cut down to this, which still wins, and keeps lp_solve's numbers in range. */
enum { NUDGE_MOST_WEIGHT = 4 * COMPACT_GROWTH };

/* The placing of labels, in points by which an end label is away from its end. */

/* A middle label is understood anywhere along its edge, so its distance counts less. */
static const double LABEL_OFF_MIDDLE = 0.3;
/* The label of a branch from a diamond belongs this far from it, and not in the middle. */
static const double LABEL_BRANCH_REACH = 24;
/* For each point by which a label juts out past its segment: as bad as being that much further. */
static const double LABEL_OVERHANG = 1;
/* For each point by which it widens a page that is bounded. */
static const double LABEL_OFF_PAGE = 2;
/* For each point that it comes too near to something foreign, to which it might seem to belong. */
static const double LABEL_NEAR = 20;
/* For each thing that it touches. No distance makes up for that. */
static const double LABEL_TOUCHING = 1e6;
enum {
    /* These count in multiples of LABEL_TOUCHING. An overlap starts at the first, and rises by one
     * for every so many points of depth, so that the shallowest is chosen. */
    LABEL_OVERLAP = 2,
    LABEL_OVERLAP_DEPTH = 8,
    LABEL_HIDDEN = 9, /* Beside a part of its edge that is not drawn, it would name nothing. */
    /* In bends. If the best free place costs more, compaction makes room at a better one. */
    LABEL_MAKE_ROOM = 3,
};
/* The same in points for an end label, beyond half its size. Any further off, it is misread. */
static const double LABEL_END_MAKE_ROOM = 30;
/* For a side other than the one whose turn it is. It outweighs distance, but not touching. */
static const double LABEL_OUT_OF_TURN = 5e5;

/* The detour of an edge to a label slot, in points of length. */
enum {
    LABEL_SLOT_FROM_BEHIND = 40,    /* The edge must turn back to reach the slot. */
    LABEL_SLOT_SELF_CROSSING = 200, /* It must do so on the label's side, and may cross itself. */
};

/* The share of its slant that each end of an edge gives up in a round of stress placement. A node
 * with more edges than sides cannot have them all on its axes, so even lengths matter more. */
static const double STRESS_ALIGN = 0.4, STRESS_ALIGN_CROWDED = 0.05;
