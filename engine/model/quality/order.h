/* The weights with which the layered engine chooses ranks and searches for an ordering. */
#pragma once

#include <stdint.h>

/* Ranking minimizes a weighted sum of distances. Each weight is a cost per rank of distance. */
enum {
    /* An edge pays this for each unit of its `weight`. The others are measured against it. */
    RANKING_EDGE = 1024,
    /* Every edge pays this on top, so that one of weight 0 is still short where that is free. */
    RANKING_EDGE_BASE = 8,
    /* A factor for each rank that an edge between clusters falls short of following the flow. It is
     * dot's. If as many edges run each way, the cluster that is written first comes first. */
    RANKING_UPSTREAM_FACTOR = 10,
    RANKING_WRITTEN_ORDER = RANKING_EDGE / 8,
    /* A source pays for its distance from the top, which decides only where nothing else does. */
    RANKING_SOURCE_DEPTH = 1,
    /* A cluster pays for its height like two edges, since a tall frame pushes others aside. */
    RANKING_CLUSTER_HEIGHT = 2 * RANKING_EDGE,
    /* Successive levels of a sketch stay on successive ranks, unless new nodes need the room. */
    RANKING_SKETCH_GAP = 4 * RANKING_EDGE,
};

/* The order of the levels in a sketch outweighs the length of the edges. */
#define RANKING_SKETCH_ORDER (INT64_C(1) << 30)

/* So does what an argument map needs for its guarantees. */
#define RANKING_ARGUMENT_WISH (INT64_C(1) << 28)

/* A rank=min, source, max or sink is an explicit wish, and so outweighs even a sketch. */
#define RANKING_EXTREME (INT64_C(1) << 34)

/* When coordinates are assigned, each point by which two nodes break the order or the alignment of
 * a sketch costs this much. It is far above the weight of any length, so the sketch prevails. */
#define SKETCH_ORDER_WEIGHT (INT64_C(1) << 24)

/* The distances in a sketch that has the same settings outweigh length too, but not that order. */
#define SKETCH_DISTANCE_WEIGHT (INT64_C(1) << 18)

/* Long rows are traded for height at these numbers of nodes. */
enum {
    /* Nodes without edges wrap into a square within their cluster, but a row may hold this many. */
    WRAP_LOOSE_NODES = 5,
    /* A node's leaves wrap from this many on. Fewer read better as one row of peers. */
    WRAP_FAN_LEAVES = 24,
    /* They must also make up this percentage of the fullest row, or wrapping saves little width. */
    WRAP_FAN_PERCENT = 70,
};

/* A narrow drawing leaves the order of the input only for one whose edges are shorter than this
 * percentage, because readers expect the order that they wrote. */
enum { SEQUENCE_REORDER_PERCENT = 90 };

/* A crossing costs ORDER_CROSSING times the crossing weights of both edges, each taken relative to
 * the plain one. */
enum {
    CROSSING_WEIGHT_PLAIN = 4,
    /* Nobody sees the crossing, but the author wants the ends of the edge to stay together. */
    CROSSING_WEIGHT_INVISIBLE = 1,
    /* An edge within a `group`, or a very heavy one, is on a main path, which should stay clear. */
    CROSSING_WEIGHT_GROUPED = 8,
    /* An edge that must be straight forces a jog on whatever crosses it midway. */
    CROSSING_WEIGHT_STRAIGHT = 16,
};

/* The costs of the crossing search. Their unit is a fraction of a crossing, so all are whole. */
enum {
    /* Two plain edges cross. */
    ORDER_CROSSING = 128,

    /* The costs of length, bends and strays depend on `priority`, and are among the Weights. */

    /* A move gives an edge a jog, two bends more than it should have. Only getting round a cluster
     * is worth that much. */
    ORDER_JOG = 16 * ORDER_CROSSING,
    /* A finished ordering has a jog. This is what it costs the reader, without the deterrent. */
    ORDER_JOG_LEFT_OVER = 2 * ORDER_CROSSING,

    /* A cell stands between the ends of a flat edge, which then cannot run straight across. */
    ORDER_PAIR_APART = ORDER_CROSSING / 2,
    /* A flat edge points left. Authors use such edges to dictate an order, so this is dear. */
    ORDER_PAIR_SWAPPED = 16 * ORDER_CROSSING,

    /* An edge passes the side of its end's cluster, where the top or bottom would be plainer. */
    ORDER_WALL = ORDER_CROSSING / 4,
    /* An edge passes a rank inside the cluster of only one of its ends. */
    ORDER_LINGERING = ORDER_CROSSING / 4,
    /* A move takes an edge into a foreign cluster, or out of its own. Any other route is better. */
    ORDER_TRESPASS = 1024 * ORDER_CROSSING,
    /* A finished ordering has such an edge. This is about the cost of its later detour. */
    ORDER_TRESPASS_LEFT_OVER = 24 * ORDER_CROSSING,

    /* On a grid, a move fills a gutter as far as its fullest row, and so is about to widen it. */
    ORDER_GUTTER_FULL = ORDER_CROSSING / 7,
    /* A finished ordering pays this for each dummy in the fullest row of a gutter. It is dear,
     * because a grid serves a bound on the width. */
    ORDER_GUTTER_WIDTH = 2 * ORDER_CROSSING,

    /* The last passes break ties. A node pays this for each other that it is out of input order
     * with, up to a sum that is too small to buy a crossing. */
    ORDER_INVERSION = 1,
    ORDER_INVERSIONS_MOST = ORDER_CROSSING / 8,
    /* An edge that is led round the outside pays this for each cell on its outer side. */
    ORDER_LEAN = 2,
    /* In the last passes, a node also pays for each rank that it strays from its own. */
    ORDER_STRAY_RANK = 2,
    /* Others follow a node that leaves the row of its peers at no cost, so it pays for all, up to
       so many. */
    ORDER_MOST_PEERS = 32,
};

enum {
    /* An edge's `weight` multiplies the cost of its length up to this factor, so that one heavy
     * edge cannot buy any number of crossings. */
    ORDER_HEAVIEST_EDGE = 16,
    /* An edge of weight 0 pays for its ranks divided by this, lest it grow for nothing. */
    ORDER_WEIGHTLESS_DIVISOR = 4,
    /* A factor on the horizontal length of the spine, which draws it to the middle of its fans. */
    ORDER_SPINE_FACTOR = 2,
    /* Some runs divide the cost of horizontal length by this, and of detours by twice this. */
    ORDER_LENIENT_DIVISOR = 4,
    /* In a large graph, the run that moves nodes between rows divides the cost of ranks by this. A
     * node that leaves a full row shortens the edges across it, which the estimate does not see. */
    ORDER_LOOSE_RANK_DIVISOR = 2,
    /* A box, rank or column counts as at most this many average ones. */
    ORDER_MOST_STRETCH = 6,
    /* The width that a node adds to its row counts as edge length divided by this, since the
     * neighbours give way to both sides. */
    ORDER_WIDENING_DIVISOR = 2,
};

/* In edges per node. Beyond this, the length of direct lines counts for less by its cube. */
#define ORDER_SPARSE_DENSITY 1.25

/* In a huge graph, the search counts ranks and columns by these shares. */
#define ORDER_HUGE_RANK_SHARE 0.4
#define ORDER_HUGE_COLUMN_SHARE 0.08
