/* The weights with which finished drawings are folded, packed and given their end labels. */
#pragma once

/* Folding. The unit is an edge that is cut, and so gains four bends. */
enum {
    FOLD_CUT_EDGE = 1,
    /* For each band, since the reader must find the start of it. */
    FOLD_BAND = 10,
    /* For each point by which a band exceeds the bound, which comes before all else. The price
     * rises by as much again with every FOLD_OVERFLOW_SCALE points, so the bands share an
     * excess. */
    FOLD_OVERFLOW = 1000,
    FOLD_OVERFLOW_SCALE = 10,
};

/* Packing. Each point beyond the bound adds this multiple of a page's cost, so that a page that
 * fits nearly always wins. */
#define PACKING_OVERFLOW 1.0

/* In points: the least gain in nearness for which an end label leaves the room made for it. */
enum { LABEL_LEAST_GAIN = 6 };
/* In points of distance from its end: what it costs a label to stand as near to the other end. */
enum { LABEL_AT_WRONG_END = 100 };
/* In points: how far a label may stand from an edge and still be read as that edge's. */
enum { LABEL_SHARED_REACH = 9 };
