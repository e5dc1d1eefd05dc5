#include "layered/order/stagger.h"

#include "model/quality.h"

#include <limits.h>

/* Where the cells of a row stand. The tables are indexed by Cell. */
typedef struct {
    int *place;
    int *stamp; /* `now` for the cells that are in the row */
    int now;
} Places;

/* What a node may do in its row. */
typedef enum { STAYS_PUT, HEADS_COLUMN, JOINS_COLUMN } Freedom;

typedef struct {
    Arena *arena;
    const Dag *dag;
    const double *width;
    IntList row;      /* the one being split */
    Places beside[2]; /* by Level: the rows above and below it */
    Freedom *freedom; /* by place in the row */
} Staggering;

static void note_places(Places *places, Ordering ordering, int row) {
    places->now++;
    for (int i = 0; row >= 0 && row < ordering.row_count && i < ordering.rows[row].count; i++) {
        const Cell key = stagger_cell_below(ordering.rows[row].at[i]);
        places->place[key] = i;
        places->stamp[key] = places->now;
    }
}

static int place_of(const Places *places, Cell cell) {
    const Cell key = stagger_cell_below(cell);
    return places->stamp[key] == places->now ? places->place[key] : NONE;
}

/* Where an arc meets the row above or below. */
static int place_of_arc(const Staggering *staggering, int arc, Level toward) {
    const Places *places = &staggering->beside[toward];
    const int dummy = place_of(places, cell_make(CELL_DUMMY, arc));
    const int end = staggering->dag->arcs.at[arc].end[toward];
    return dummy != NONE ? dummy : place_of(places, cell_make(CELL_VERTEX, end));
}

/* The places that a cell's arcs or wall lead to; with `dummies_only`, those that hold a dummy. */
static Range reach_of(const Staggering *staggering, Cell cell, Level toward, bool dummies_only) {
    const Places *places = &staggering->beside[toward];
    Range reach = {INT_MAX, NONE};
    if (cell_kind(cell) != CELL_VERTEX) {
        const int place = cell_is_wall(cell) ? place_of(places, cell)
                                             : place_of_arc(staggering, cell_id(cell), toward);
        return place == NONE ? reach : (Range){place, place};
    }
    FOR_BUCKET (end, staggering->dag->incident, cell_id(cell)) {
        const int place = dummies_only ? place_of(places, cell_make(CELL_DUMMY, end / 2))
                                       : place_of_arc(staggering, end / 2, toward);
        if (end % 2 != (int)toward && place != NONE)
            reach = range_union(reach, (Range){place, place});
    }
    return reach;
}

/* Two lines of dummies must not cross. So where a node's arc crosses something on its way to a
 * dummy, the node may put no dummy of its own on that side. */
static void limit_freedom(Staggering *staggering, Level toward, Freedom limit) {
    const IntList row = staggering->row;
    Range left = {INT_MAX, NONE}, right = left; /* what the cells on that side lead to */
    for (int i = 0, j = row.count - 1; i < row.count; i++, j--) {
        if (reach_of(staggering, row.at[i], toward, true).low < left.high)
            staggering->freedom[i] = (Freedom)min_int((int)staggering->freedom[i], (int)limit);
        if (reach_of(staggering, row.at[j], toward, true).high > right.low)
            staggering->freedom[j] = (Freedom)min_int((int)staggering->freedom[j], (int)limit);
        left = range_union(left, reach_of(staggering, row.at[i], toward, false));
        right = range_union(right, reach_of(staggering, row.at[j], toward, false));
    }
}

/* The nodes of a rank set, and the ends of a flat edge, must stay level. */
static bool may_step_down(const Dag *dag, Cell cell) {
    return cell_is_node(dag, cell) && dag->problem->nodes[cell_id(cell)].rank_set == NONE &&
           bucket_size(dag->paired, cell_id(cell)) == 0;
}

static bool must_be_last(const Dag *dag, IntList row) {
    FOR_EACH (cell, row) {
        const int set =
            cell_is_node(dag, *cell) ? dag->problem->nodes[cell_id(*cell)].rank_set : NONE;
        if (set != NONE && dag->problem->rank_sets[set].kind >= RANK_MAX)
            return true;
    }
    return false;
}

/* The tier of the cell at place i, given that of the one before. */
static int tier_after(const Staggering *staggering, int i, int before, int tiers) {
    const bool joins =
        i > 0 && staggering->freedom[i] == JOINS_COLUMN && staggering->freedom[i - 1] != STAYS_PUT;
    return joins ? (before + 1) % tiers : 0;
}

/* Nodes that follow each other share a column, but each one's arcs need room beside the others. */
static double width_in_tiers(const Staggering *staggering, int tiers) {
    const Spacing spacing = staggering->dag->problem->options.spacing;
    double total = -spacing.node, column = 0;
    for (int i = 0, tier = 0; i < staggering->row.count; i++) {
        const Cell cell = staggering->row.at[i];
        const double width =
            cell_is_node(staggering->dag, cell) ? staggering->width[cell_id(cell)] : spacing.edge;
        tier = tier_after(staggering, i, tier, tiers);
        total += tier == 0 ? column : 0;
        column = tier == 0 ? width : fmax(column, width) + spacing.edge;
    }
    return total + column;
}

/* The fewest that fit, but no tier that saves next to nothing. */
static int count_tiers(const Staggering *staggering) {
    if (must_be_last(staggering->dag, staggering->row))
        return 1;
    const double bound = staggering->dag->problem->options.bound.x;
    int tiers = 1;
    double width = width_in_tiers(staggering, 1);
    for (int more = 2; more <= STAGGER_MOST_TIERS && width > bound; more++) {
        const double less = width_in_tiers(staggering, more);
        if (less <= bound || 100 * less < STAGGER_PERCENT * width) {
            width = less;
            tiers = more;
        }
    }
    return tiers;
}

/* Adds a dummy for each arc from a node to the row above or below, in the order they have there. */
static void add_dummies(const Staggering *staggering, int node, Level toward, IntList *tier) {
    const Dag *dag = staggering->dag;
    int *arcs = NEW(staggering->arena, int, bucket_size(dag->incident, node)), count = 0;
    int64_t *key = NEW(staggering->arena, int64_t, bucket_size(dag->incident, node));
    FOR_BUCKET (end, dag->incident, node) {
        if (end % 2 == (int)toward || dag_is_follower(dag, dag_neighbour(dag, end)))
            continue;
        key[count] = key_pair(place_of_arc(staggering, end / 2, toward),
                              dag->arcs.at[end / 2].port[end % 2].low);
        arcs[count++] = end / 2;
    }
    const int *order = order_by_key(staggering->arena, count, key);
    for (int i = 0; i < count; i++)
        PUSH(staggering->arena, *tier, cell_make(CELL_DUMMY, arcs[order[i]]));
}

static void split_row(const Staggering *staggering, IntList *tiers, int count) {
    for (int i = 0, own = 0; i < staggering->row.count; i++) {
        const Cell cell = staggering->row.at[i];
        own = tier_after(staggering, i, own, count);
        for (int tier = 0; tier < count; tier++) {
            if (tier == own || staggering->freedom[i] == STAYS_PUT)
                PUSH(staggering->arena, tiers[tier], tier == own ? cell : stagger_cell_below(cell));
            else
                add_dummies(staggering, cell_id(cell), tier < own ? UPPER : LOWER, &tiers[tier]);
        }
    }
}

Cell stagger_cell_below(Cell cell) {
    return cell_is_wall(cell)
               ? cell
               : cell_make(cell_is_dummy(cell) ? CELL_DUMMY : CELL_PLACEHOLDER, cell_id(cell));
}

Ordering stagger_rows(Arena *arena, const Dag *dag, Ordering ordering, const double *width) {
    const int most = max_int(dag->vertices.count, dag->arcs.count) + dag->problem->cluster_count;
    Staggering staggering = {arena, dag, .width = width};
    for (int level = UPPER; level <= LOWER; level++)
        staggering.beside[level] =
            (Places){NEW(arena, int, CELL_KINDS *most), NEW(arena, int, CELL_KINDS *most), 0};
    Ordering staggered = ordering_new(arena, STAGGER_MOST_TIERS * ordering.row_count);
    staggered.row_count = 0;
    for (int row = 0; row < ordering.row_count; row++) {
        const IntList cells = staggering.row = ordering.rows[row];
        note_places(&staggering.beside[UPPER], staggered, staggered.row_count - 1);
        note_places(&staggering.beside[LOWER], ordering, row + 1);
        staggering.freedom = NEW(arena, Freedom, cells.count);
        for (int i = 0; i < cells.count; i++)
            staggering.freedom[i] = may_step_down(dag, cells.at[i]) ? JOINS_COLUMN : STAYS_PUT;
        limit_freedom(&staggering, UPPER, HEADS_COLUMN);
        limit_freedom(&staggering, LOWER, STAYS_PUT);
        const int tiers = count_tiers(&staggering);
        split_row(&staggering, staggered.rows + staggered.row_count, tiers);
        staggered.row_count += tiers;
    }
    return staggered;
}
