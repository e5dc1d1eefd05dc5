#include "layered/order/crossing_sweep.h"

#include "layered/order/costs.h"
#include "model/quality.h"

#include <stdlib.h>
#include <string.h>

enum {
    TABLES = 16, /* in the cache: one for each direction in eight successive rows */
    /* Filtering a channel pays off only if it has this many segments, in all and for each gap. */
    FILTER_FROM = 8 * VECTOR,
    FILTER_FROM_PER_GAP = 3,
};

/* The segments of a channel that matter between two windows, as seen from the row being left. */
typedef struct {
    int count;
    const int *from, *to, *cost, *rigid;
    const Cell *owner;
    int fixed_cost;  /* of the other segments, which every way between the windows crosses */
    int fixed_rigid; /* likewise, those that run to the right less those that run to the left */
} ChannelSegments;

typedef struct {
    uint64_t version; /* of the channel */
    SweepStep step;
    Window from;
    /* For each vector of gaps of step.to, and then for each gap of `from`: how the costs differ
     * from those for the gap before. */
    int *change;
    /* Two gaps are in line if as many rigid segments end left of one as of the other. These count
     * them for `from`, again as differences, and for step.to. */
    int *rigid_change, *rigid_to;
    int capacity;
} MinPlusTable;

struct CrossingSweep {
    Arena *arena;
    const ProperGraph *graph;
    int jog_cost;
    bool has_walls, has_ports;
    MinPlusTable tables[TABLES];
    int capacity; /* of the arrays below */
    int *costs, *signed_costs, *near[5];
    unsigned char *is_near;
};

CrossingSweep *sweep_new(Arena *arena, const ProperGraph *graph, int widest) {
    CrossingSweep *sweep = NEW(arena, CrossingSweep, 1);
    sweep->arena = arena;
    sweep->graph = graph;
    sweep->has_walls = graph->dag->problem->cluster_count > 1;
    sweep->jog_cost = sweep->has_walls ? ORDER_JOG : COST_IMPOSSIBLE;
    sweep->has_ports = graph->dag->has_ports;
    for (int t = 0; t < TABLES; t++) {
        sweep->tables[t].rigid_change = NEW(arena, int, widest + 2 * VECTOR);
        sweep->tables[t].rigid_to = NEW(arena, int, widest + 2 * VECTOR);
    }
    return sweep;
}

static void make_room(CrossingSweep *sweep, int count) {
    sweep->capacity = vector_padded(2 * count);
    sweep->signed_costs = NEW(sweep->arena, int, sweep->capacity);
    sweep->costs = NEW(sweep->arena, int, sweep->capacity);
    sweep->is_near = NEW(sweep->arena, unsigned char, sweep->capacity);
    for (int i = 0; i < COUNT_OF(sweep->near); i++)
        sweep->near[i] = NEW(sweep->arena, int, sweep->capacity);
}

static const int *costs_with_walls(CrossingSweep *sweep, const Channel *channel, int arc) {
    const Dag *dag = sweep->graph->dag;
    for (int s = 0; s < channel->count; s++)
        sweep->costs[s] = cell_is_wall(channel->owner[s])
                              ? cost_of_wall(dag, &dag->arcs.at[arc], cell_id(channel->owner[s]))
                              : channel->cost[s];
    return sweep->costs;
}

/* Whether a cell lies between two gaps of a window, given its offset from the first one. A negative
 * offset turns into a large unsigned one, so one comparison tests both ends. */
INLINE int lies_within(int offset, Window window) {
    return (unsigned)offset < (unsigned)window.count - 1;
}

/* Keeps the segments that end inside a window, and sums up the others. */
VECTORIZED static ChannelSegments narrow_down(CrossingSweep *sweep, ChannelSegments all,
                                              Window from, Window to) {
    unsigned char *restrict is_near = sweep->is_near;
    int fixed_cost = 0, fixed_rigid = 0;
    for (int s = 0; s < all.count; s++) {
        const int a = all.from[s] - from.first, b = all.to[s] - to.first;
        const int near = lies_within(a, from) | lies_within(b, to);
        /* A far segment that passes from one side of the windows to the other crosses every way
         * between them. This is 1 if it runs to the right, -1 if to the left, and else 0. */
        const int direction = ((a < 0) - (b < 0)) & mask_if(!near);
        fixed_cost += all.cost[s] & mask_if(direction != 0);
        fixed_rigid += direction & mask_if(all.rigid[s]);
        is_near[s] = (unsigned char)near;
    }
    const int *const arrays[] = {all.from, all.to, all.cost, all.rigid, all.owner};
    int *const *near = sweep->near;
    int count = 0;
    const unsigned char *const end = is_near + all.count;
    const unsigned char *hit = memchr(is_near, 1, (size_t)all.count);
    while (hit) {
        for (int i = 0; i < COUNT_OF(arrays); i++)
            near[i][count] = arrays[i][hit - is_near];
        count++;
        hit = memchr(hit + 1, 1, (size_t)(end - hit - 1));
    }
    return (ChannelSegments){count,   near[0], near[1],    near[2],
                             near[3], near[4], fixed_cost, fixed_rigid};
}

INLINE ChannelSegments segments_between(CrossingSweep *sweep, const SweepStep *step, Window from) {
    const Channel *channel = proper_graph_channel(sweep->graph, step->row, step->level);
    if (channel->count > sweep->capacity)
        make_room(sweep, channel->count);
    const ChannelSegments all = {channel->count,
                                 channel->end[step->level],
                                 channel->end[level_other(step->level)],
                                 sweep->has_walls ? costs_with_walls(sweep, channel, step->arc)
                                                  : channel->cost,
                                 channel->rigid,
                                 .owner = channel->owner};
    return all.count > FILTER_FROM_PER_GAP * step->to.count && all.count > FILTER_FROM
               ? narrow_down(sweep, all, from, step->to)
               : all;
}

/* The first gap of a window that lies right of a cell, or the window's size if none does. */
INLINE int first_gap_after(int index, Window window) {
    return clamp_int(index + 1 - window.first, 0, window.count);
}

INLINE void clear(int *values, int count) {
    for (int block = 0; block < count; block += VECTOR)
        VECTOR_AT(values + block) = VECTOR_OF(0);
}

/* -1 if another arc at the same vertex must pass left of this one, 1 if right, 0 if either. */
INLINE int port_side(const Dag *dag, const SweepStep *step, Cell other) {
    const Range own = dag->arcs.at[step->arc].port[step->level];
    const Range theirs = dag->arcs.at[cell_id(other)].port[step->level];
    return (theirs.low > own.high) - (theirs.high < own.low);
}

/* For each segment, what crossing it costs an arc from cell `index`: negated if the segment starts
 * left of the arc, and zero if the two may pass in either order. */
INLINE const int *signed_costs(CrossingSweep *sweep, const SweepStep *step,
                               const ChannelSegments *segments, int index) {
    int *costs = sweep->signed_costs;
    for (int block = 0; block < segments->count; block += VECTOR) {
        const Vector from = VECTOR_AT(segments->from + block),
                     cost = VECTOR_AT(segments->cost + block);
        VECTOR_AT(costs + block) = (cost & (from > index)) - (cost & (from < index));
    }
    for (int s = 0; sweep->has_ports && s < segments->count; s++)
        if (segments->from[s] == index)
            costs[s] = port_side(sweep->graph->dag, step, segments->owner[s]) * segments->cost[s];
    return costs;
}

VECTORIZED void sweep_from_vertex(CrossingSweep *sweep, const SweepStep *step, int index,
                                  int *map) {
    const ChannelSegments segments = segments_between(sweep, step, (Window){index, 2});
    const int *costs = signed_costs(sweep, step, &segments, index);
    for (int block = 0; block < step->to.count; block += VECTOR) {
        const Vector gaps = VECTOR_LANES + step->to.first + block;
        Vector cost = VECTOR_OF(segments.fixed_cost);
        for (int s = 0; s < segments.count; s++) {
            const Vector signed_cost = VECTOR_OF(costs[s]), starts_left = signed_cost < 0;
            cost += VECTOR_ABS(signed_cost) & ((gaps > segments.to[s]) ^ starts_left);
        }
        VECTOR_AT(map + block) = cost;
    }
}

VECTORIZED void sweep_from_gap(CrossingSweep *sweep, const SweepStep *step, int gap, int *map,
                               int *bends) {
    const ChannelSegments segments = segments_between(sweep, step, (Window){gap, 1});
    for (int block = 0; block < step->to.count; block += VECTOR) {
        const Vector gaps = VECTOR_LANES + step->to.first + block;
        Vector cost = VECTOR_OF(segments.fixed_cost), rigid = VECTOR_OF(abs(segments.fixed_rigid));
        for (int s = 0; s < segments.count; s++) {
            const Vector ends_left = gaps > segments.to[s];
            const Vector crosses = ends_left ^ mask_if(segments.from[s] < gap);
            cost += crosses & segments.cost[s];
            rigid |= crosses & segments.rigid[s];
        }
        VECTOR_AT(bends + block) = rigid;
        VECTOR_AT(map + block) = cost + ((rigid != 0) & sweep->jog_cost);
    }
}

INLINE void fill_table(CrossingSweep *sweep, MinPlusTable *table) {
    const ChannelSegments segments = segments_between(sweep, &table->step, table->from);
    const Window from = table->from, to = table->step.to;
    const int height = from.count + 1, size = height * vector_padded(to.count);
    if (size > table->capacity) {
        table->capacity = 2 * size;
        table->change = NEW(sweep->arena, int, table->capacity);
    }
    clear(table->change, size);
    clear(table->rigid_change, height);
    table->rigid_change[0] = segments.fixed_rigid;
    for (int s = 0; s < segments.count; s++)
        table->rigid_change[first_gap_after(segments.from[s], from)] += segments.rigid[s];
    for (int block = 0; block < to.count; block += VECTOR) {
        const Vector gaps = VECTOR_LANES + to.first + block;
        Vector *change = &VECTOR_AT(table->change + (ptrdiff_t)block * height);
        Vector first = VECTOR_OF(segments.fixed_cost), rigid = VECTOR_OF(0);
        for (int s = 0; s < segments.count; s++) {
            const Vector ends_left = gaps > segments.to[s], cost = VECTOR_OF(segments.cost[s]);
            first += ends_left & cost;
            rigid += ends_left & segments.rigid[s];
            /* Once the arc starts right of the segment, it crosses it in just the other lanes. */
            change[first_gap_after(segments.from[s], from)] +=
                VECTOR_NEGATED_WHERE(cost, ends_left);
        }
        change[0] += first;
        VECTOR_AT(table->rigid_to + block) = rigid;
    }
}

INLINE const MinPlusTable *table_for(CrossingSweep *sweep, const SweepStep *step, Window from) {
    MinPlusTable *table = &sweep->tables[(2 * step->row + (int)step->level) % TABLES];
    const uint64_t version = proper_graph_channel(sweep->graph, step->row, step->level)->version;
    if (table->version != version || table->step.row != step->row ||
        !window_equal(table->from, from) || !window_equal(table->step.to, step->to) ||
        (sweep->has_walls && table->step.arc != step->arc)) {
        table->version = version;
        table->step = *step;
        table->from = from;
        fill_table(sweep, table);
    }
    return table;
}

VECTORIZED void sweep_from_map(CrossingSweep *sweep, const SweepStep *step, Window from,
                               const int *before, int *to_vertex, int *to_dummy) {
    const MinPlusTable *table = table_for(sweep, step, from);
    const Vector *change = (const Vector *)table->change;
    for (int block = 0; block < step->to.count; block += VECTOR, change += from.count + 1) {
        Vector ending = VECTOR_OF(COST_IMPOSSIBLE), passing = ending, line = VECTOR_OF(0);
        Vector out_of_line = VECTOR_AT(table->rigid_to + block);
        for (int i = 0; i < from.count; i++) {
            line += change[i];
            out_of_line -= table->rigid_change[i];
            const Vector cost = line + before[i];
            const Vector with_jog = cost + ((out_of_line != 0) & sweep->jog_cost);
            vector_lower(&ending, &cost);
            vector_lower(&passing, &with_jog);
        }
        if (to_vertex)
            VECTOR_AT(to_vertex + block) = ending;
        if (to_dummy)
            VECTOR_AT(to_dummy + block) = passing;
    }
}

/* The rigid segments on either side bound the gaps that are in line; this takes the one that
 * divides them as `gap` does in its own row. */
VECTORIZED int sweep_project(const ProperGraph *graph, int row, Level level, int gap) {
    const Channel *channel = proper_graph_channel(graph, row, level);
    const int *from = channel->end[level], *to = channel->end[level_other(level)];
    const int from_last = proper_graph_gap_count(graph, row) - 1;
    const int to_last = proper_graph_gap_count(graph, row + level_step(level)) - 1;
    int from_low = 0, to_low = 0, from_rest = 0, to_rest = 0;
    for (int s = 0; s < channel->count; s++) {
        const int left = mask_if(channel->rigid[s] & (from[s] < gap));
        const int right = mask_if(channel->rigid[s] & (from[s] >= gap));
        from_low = max_int(from_low, left & (from[s] + 1));
        to_low = max_int(to_low, left & (to[s] + 1));
        from_rest = max_int(from_rest, right & (from_last - from[s]));
        to_rest = max_int(to_rest, right & (to_last - to[s]));
    }
    const int64_t from_width = from_last - from_rest - from_low;
    const int64_t to_width = to_last - to_rest - to_low;
    const int64_t half_gaps = 2 * (int64_t)(gap - from_low) + 1; /* up to the middle of `gap` */
    return to_low + (int)(half_gaps * (to_width + 1) / (2 * (from_width + 1)));
}
