#include "model/weights.h"

/* The drawing that is easiest to read. The weights follow a logistic regression on blind,
 * model-labelled comparisons of our own drawings: see docs/figures.md. It gives length and area no
 * weight at all, so theirs only keep a drawing from sprawling. */
static const Weights CLARITY = {
    .length = 0.8,
    .ink = 0.3,
    .detour = 2.5,
    .bend = 0.3,
    .corner = 1.8,
    .crossing = 0.3,
    .seen_crossing = 3.5,
    .first_crossings = 19,
    .trunk_crossings = 6,
    .frames = 8,
    .jog = 3,
    .sidestep = 3,
    .spine_bend = 0.6,
    .broken_chain = 12,
    .loose_fork = 2,
    .side_port = 0.9,
    .hook = 1.5,
    .upstream_edge = 14,
    .hidden_loop = 5,
    .inner_loop = 5,
    .mixed_side = 2,
    .row_entry = 3,
    .mixed_branch = 4,
    .crossover = 14,
    .tight_port = 6,
    .claimed_label = 7,
    .extra_rank = 2.5,
    .first_extra_ranks = 12,
    .stray = 15,
    .unlike_edge = 2,
    .inversion = 1.2,
    .lopsided_fan = 2.5,
    .off_middle_port = 1.3,
    .area_strip = 6,
    .order_rank = ORDER_CROSSING,
    .order_column = ORDER_CROSSING / 4,
    .order_detour = ORDER_CROSSING * 2,
    .order_bends = ORDER_CROSSING / 4,
    .order_stray = 3 * ORDER_CROSSING,
};

/* The same for direct lines. They have no corners or trunks, and hide a step aside in their slant,
 * so crossings count for more. */
static const Weights DIRECT_CLARITY = {
    .length = 1.4,
    .detour = 1,
    .crossing = 11,
    .first_crossings = 12,
    .frames = 8,
    .broken_chain = 4,
    .inner_loop = 5,
    .loose_fork = 2,
    .upstream_edge = 8,
    .spine_bend = 0.6,
    .extra_rank = 1.8,
    .first_extra_ranks = 8,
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
