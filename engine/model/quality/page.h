/* The weights with which finished drawings are folded, packed and given their end labels. */
#pragma once

/* Choosing among the drawings for a bounded page. The price is the factor by which a drawing must
 * shrink, times its cost to this power: twice the cost must buy a third more text size. */
#define PAGE_COST_EXPONENT 0.4
/* The factor on the price of a drawing that must shrink at all, since the user asked for none. */
#define PAGE_UNMET 1.3
/* In steps for each node: the cost of reading it, beside which a few bends weigh little. */
enum { PAGE_STEPS_PER_NODE = 4 };
/* Factors on a drawing's cost for what the quality model does not see: rows and edges that stand
 * closer, tiers that are blurred or lost, clusters that are torn, a flow that starts again, and
 * rank constraints that are broken. */
#define PAGE_CLOSE_GAPS 1.03
#define PAGE_TIGHT_EDGES 1.12
#define PAGE_STACKED 1.1
#define PAGE_TORN 1.3
#define PAGE_FOLDED 1.3
#define PAGE_GRID 1.3
#define PAGE_DROPPED_RANKS 1.7
/* The same for columns in place of the class diagram that the user asked for. */
#define PAGE_OTHER_MODE 1.3
/* The same for clusters that stand as boxes, whose nodes line up with nothing outside. */
#define PAGE_BOXED 1.1
/* A cluster that holds more than this percentage of the nodes is not made a box, unless it takes
 * more than the next one of a drawing that is too long. */
enum { PAGE_WRAPPER_PERCENT = 70, PAGE_LONG_CLUSTER_PERCENT = 70 };
/* A polished drawing wins a tie with its rough version. */
#define PAGE_POLISHED 0.98
/* A drawing has the page's shape if its aspect is off by less than this share. */
#define PAGE_NEAR_SHAPE 0.1
/* No longer search or other aim will make rows fit that are this many times too wide. */
#define PAGE_FAR_OFF 1.35
/* Nor will it make them rival a drawing that is this many times narrower. */
#define PAGE_OUTCLASSED 3.0
/* Fewer columns will not help once a grid is this many times as wide as one with more. Nor will
 * more, if it must shrink this many times as much as another drawing. */
#define PAGE_HOPELESS 1.1

enum {
    /* Where a row is too long for the bound, a node's leaves are stacked from this many on. */
    STACK_FAN_LEAVES = 3,
    /* More tiers of a staggered row must bring its width down to this percentage. */
    STAGGER_PERCENT = 92,
    STAGGER_MOST_TIERS = 6,
};

/* Folding. The unit is a line that is cut, and so gains four bends. */
enum {
    FOLD_CUT_LINE = 1,
    /* More lines than this make a cable, in which the eye cannot follow one round the fold. */
    FOLD_MOST_LINES = 5,
    /* For each band, since the reader must find the start of it. */
    FOLD_BAND = 10,
    /* For each point by which a band exceeds the bound, which comes before all else. The price
     * rises by as much again with every FOLD_OVERFLOW_SCALE points, so the bands share an
     * excess. */
    FOLD_OVERFLOW = 1000,
    FOLD_OVERFLOW_SCALE = 10,
};

/* Packing. The components leave the order of the input only if the page then fits, or needs no
 * more than this share of the shrinking. */
#define PACKING_REORDER_SHARE 0.95

/* In points: the least gain in nearness for which an end label leaves the room made for it. */
enum { LABEL_LEAST_GAIN = 6 };
/* In points of distance from its end: what it costs a label to stand as near to the other end. */
enum { LABEL_AT_WRONG_END = 100 };
/* In points: how far a label may stand from an edge and still be read as that edge's. */
enum { LABEL_SHARED_REACH = 9 };
