#include "model/weights.h"

/* The drawing that is easiest to read. A reader follows a clean crossing about as easily as two
 * corners, and loses an edge that goes a long way round. */
static const Weights CLARITY = {
    .length = 1.4,
    .ink = 0.5,
    .detour = 3,
    .bend = 0.3,
    .corner = 1.8,
    .crossing = 0.5,
    .seen_crossing = 3.9,
    .first_crossings = 5,
    .jog = 3,
    .spine_bend = 0.6,
    .side_port = 0.35,
    .hook = 2,
    .mixed_branch = 1.5,
    .extra_rank = 3.5,
    .stray = 5,
    .unlike_edge = 2,
    .inversion = 0.4,
    .lopsided_fan = 2.5,
    .off_middle_port = 1.3,
    .area_strip = 4,
    .order_rank = ORDER_CROSSING,
    .order_column = ORDER_CROSSING / 2,
    .order_detour = 8 * ORDER_CROSSING,
    .order_bends = ORDER_CROSSING / 4,
    .order_stray = 3 * ORDER_CROSSING,
};

/* The same for direct lines. They have no corners or trunks, and hide a step aside in their slant,
 * so crossings count for more. */
static const Weights DIRECT_CLARITY = {
    .length = 1.4,
    .detour = 1,
    .crossing = 11,
    .first_crossings = 5,
    .spine_bend = 0.6,
    .extra_rank = 1.8,
    .stray = 5,
    .inversion = 0.4,
    .lopsided_fan = 2.5,
    .area_strip = 1.2,
    .order_rank = ORDER_CROSSING * 2 / 3,
    .order_column = ORDER_CROSSING / 5,
    .order_detour = ORDER_CROSSING * 2 / 5,
    .order_bends = ORDER_CROSSING / 8,
    .order_stray = ORDER_CROSSING,
};

/* The papers' drawing, in which a crossing is worth many bends and a long way round. */
static const Weights FEWEST_CROSSINGS = {
    .length = 1,
    .bend = 1.5,
    .crossing = 10,
    .area_strip = 3,
    .order_rank = ORDER_CROSSING * 2 / 5,
    .order_column = ORDER_CROSSING / 8,
    .order_detour = ORDER_CROSSING * 3 / 8,
    .order_bends = ORDER_CROSSING / 6,
};

const Weights *weights_for(Priority priority, Lines lines) {
    if (priority == PRIORITY_CROSSINGS)
        return &FEWEST_CROSSINGS;
    return lines == LINES_ORTHOGONAL ? &CLARITY : &DIRECT_CLARITY;
}
