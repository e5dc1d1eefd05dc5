#include "layered/order/insertion.h"

#include "layered/order/costs.h"
#include "layered/order/gap_costs.h"
#include "model/quality.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum {
    PLACE_ROWS = 2 * LONGEST_LEAP + 1,

    /* The table of exp(-x) is in fixed point, so that every machine makes the same choices. */
    CHANCES = 128,
    CHANCE_STEPS = 16,   /* entries for each unit of x */
    CERTAINTY = 1 << 16, /* the first entry */
    DECAY = 15391,       /* exp(-1 / CHANCE_STEPS), in parts of DECAY_UNIT */
    DECAY_UNIT = 16384,
    SCALE_BITS = 12, /* the fraction bits of the factor from a cost to an entry */

    LONGEST_SPAN = 1 << 16, /* in rows; longer arcs cost no more, so that nothing overflows */
    SAFE_FACTOR = 16,       /* COST_IMPOSSIBLE times this still fits in an int */
};

/* The work is counted in about the time that one gap of a sweep takes. */
enum {
    WORK_PER_MOVE = 64,
    WORK_PER_STEP = 16,
    SEGMENTS_PER_WORK = 6, /* without clusters, whose walls must be weighed one by one */
};

/* An arc as seen from the end that stays: 2 * arc + level of that end, and where to look first. */
typedef struct {
    int end, hint;
} LiftedArc;

struct Inserter {
    Arena *arena;
    ProperGraph *graph;
    const Dag *dag;
    Random *random;
    CrossingSweep *sweep;
    GapCosts *costs;
    int widest, leap, temperature;
    int64_t work;
    int *row_cost; /* by arc */
    int chance[CHANCES];

    CostWindow places[PLACE_ROWS];
    int place_rows, place_pitch;
    LIST(LiftedArc) lifted;

    Window *windows; /* by row, like the next three: the sweep of one arc */
    int **maps, *gaps;
    bool *jogs;
    int *spare[2];
};

/* Makes the room that one move works in. What is kept by row, forks can share. */
static void equip(Arena *arena, Inserter *inserter) {
    const int room = vector_padded(inserter->widest);
    inserter->arena = arena;
    inserter->sweep = sweep_new(arena, inserter->graph, inserter->widest);
    inserter->lifted.count = inserter->lifted.capacity = 0;
    for (int i = 0; i < PLACE_ROWS; i++)
        inserter->places[i].cost = NEW(arena, int, room);
    for (int i = 0; i < COUNT_OF(inserter->spare); i++)
        inserter->spare[i] = NEW(arena, int, room);
}

Inserter *inserter_new(Arena *arena, ProperGraph *graph, Estimate *estimate, Random *random,
                       int widest, int leap) {
    const Dag *dag = graph->dag;
    const int rows = graph->ordering.row_count;
    widest =
        min_int(widest, dag->vertices.count + dag->arcs.count + 2 * dag->problem->cluster_count +
                            (dag->grid ? dag->grid->columns : 0));
    Inserter *inserter = NEW(arena, Inserter, 1);
    *inserter = (Inserter){.graph = graph,
                           .dag = dag,
                           .random = random,
                           .costs = gap_costs_new(arena, graph, estimate, widest),
                           .widest = widest,
                           .leap = leap,
                           .row_cost = NEW(arena, int, dag->arcs.count),
                           .windows = NEW(arena, Window, rows),
                           .maps = NEW(arena, int *, rows),
                           .gaps = NEW(arena, int, rows),
                           .jogs = NEW(arena, bool, rows)};
    equip(arena, inserter);
    for (int a = 0; a < dag->arcs.count; a++)
        inserter->row_cost[a] = cost_of_row(dag, &dag->arcs.at[a]);
    for (int i = 0, chance = CERTAINTY; i < CHANCES; i++, chance = chance * DECAY / DECAY_UNIT)
        inserter->chance[i] = chance;
    return inserter;
}

Inserter *inserter_fork(Arena *arena, Arena *scratch, const Inserter *inserter, Random *random) {
    Inserter *fork = CLONE(scratch, Inserter, inserter, 1);
    fork->graph = CLONE(scratch, ProperGraph, inserter->graph, 1);
    fork->graph->arena = arena;
    fork->random = random;
    fork->costs = gap_costs_fork(scratch, inserter->costs, inserter->widest);
    fork->work = 0;
    equip(scratch, fork);
    return fork;
}

void inserter_begin_pass(Inserter *inserter, int temperature) {
    inserter->temperature = temperature;
    gap_costs_begin_pass(inserter->costs, temperature == 0);
}

int64_t inserter_work(const Inserter *inserter) { return inserter->work; }

void inserter_add_work(Inserter *inserter, int64_t work) { inserter->work += work; }

static bool is_wide(const Inserter *inserter, int row) {
    return proper_graph_gap_count(inserter->graph, row) > inserter->widest;
}

static Window window_around(const Inserter *inserter, int row, int gap) {
    const int gaps = proper_graph_gap_count(inserter->graph, row),
              count = min_int(gaps, inserter->widest);
    return (Window){clamp_int(gap - count / 2, 0, gaps - count), count};
}

/* A gap in line with `gap`, one row on. Where the window is the whole row, any will do. */
static int follow(const Inserter *inserter, int row, Level level, int gap) {
    gap = min_int(gap, proper_graph_gap_count(inserter->graph, row) - 1);
    if (is_wide(inserter, row) || is_wide(inserter, row + level_step(level)))
        return sweep_project(inserter->graph, row, level, gap);
    return gap;
}

static void count_step(Inserter *inserter, const SweepStep *step) {
    const int segments = proper_graph_channel(inserter->graph, step->row, step->level)->count;
    inserter->work +=
        WORK_PER_STEP + step->to.count +
        segments / (inserter->dag->problem->cluster_count > 1 ? 1 : SEGMENTS_PER_WORK);
}

/* One step of a sweep that set out from cell `index` of row `start`. */
static void advance(Inserter *inserter, const SweepStep *step, int start, int index, int *to_vertex,
                    int *to_dummy) {
    count_step(inserter, step);
    if (step->row != start) {
        sweep_from_map(inserter->sweep, step, inserter->windows[step->row],
                       inserter->maps[step->row], to_vertex, to_dummy);
        return;
    }
    sweep_from_vertex(inserter->sweep, step, index, to_dummy ? to_dummy : to_vertex);
    if (to_dummy && to_vertex)
        memcpy(to_vertex, to_dummy, (size_t)step->to.count * sizeof *to_dummy);
}

/* Adds an arc's map to the places, scaled by its crossing weight. Costs are cut off before and
 * after, so that the product cannot overflow. */
INLINE void add_map(CostWindow *places, const int *map, int crossing_weight, int length_cost) {
    const Vector most = VECTOR_OF(COST_IMPOSSIBLE),
                 safe = most / (crossing_weight / SAFE_FACTOR + 1);
    for (int block = 0; block < places->window.count; block += VECTOR) {
        Vector cost = VECTOR_AT(map + block) & (VECTOR_LANES + block < places->window.count);
        vector_lower(&cost, &safe);
        cost = VECTOR_AT(places->cost + block) + cost * crossing_weight / CROSSING_WEIGHT_PLAIN +
               length_cost;
        vector_lower(&cost, &most);
        VECTOR_AT(places->cost + block) = cost;
    }
}

/* The places that the vertex may take in a row, or NULL if there are none. */
static CostWindow *places_in(Inserter *inserter, int row) {
    const int offset = row - inserter->places[0].row, pitch = inserter->place_pitch;
    const int i = pitch == 1 ? offset : offset / pitch;
    return offset >= 0 && i < inserter->place_rows && i * pitch == offset ? &inserter->places[i]
                                                                          : NULL;
}

/* Sweeps from an arc's fixed end to the row before `last`, leaving the dummy's map for each row.
 * With `for_places`, it goes on to `last` and adds what it finds to the places on its way. */
VECTORIZED static void sweep_arc(Inserter *inserter, LiftedArc arc_end, int last, bool for_places) {
    const Level level = (Level)(arc_end.end % 2);
    const Arc *arc = &inserter->dag->arcs.at[arc_end.end / 2];
    const int start = inserter->graph->row[arc->end[level]];
    const int index = proper_graph_index(inserter->graph, arc->end[level]);
    const int direction = level_step(level);
    SweepStep step = {arc_end.end / 2, start, level, {0}};
    for (int gap = arc_end.hint; step.row != last; step.row += direction) {
        const int row = step.row + direction;
        CostWindow *places = for_places ? places_in(inserter, row) : NULL;
        int *to_vertex = places ? inserter->spare[0] : NULL;
        if (row != last) {
            if (step.row != start)
                gap = follow(inserter, step.row, level, gap);
            if (!inserter->maps[row])
                inserter->maps[row] =
                    NEW(inserter->graph->arena, int, vector_padded(inserter->widest));
            step.to = inserter->windows[row] = window_around(inserter, row, gap);
            const bool shared = places && window_equal(places->window, step.to);
            advance(inserter, &step, start, index, shared ? to_vertex : NULL, inserter->maps[row]);
            gap_costs_add_for_dummy(inserter->costs, step.arc,
                                    (CostWindow){row, step.to, inserter->maps[row]});
            to_vertex = shared ? NULL : to_vertex;
        }
        if (to_vertex) {
            step.to = places->window;
            advance(inserter, &step, start, index, to_vertex, NULL);
        }
        if (places)
            add_map(places, inserter->spare[0], arc->crossing_weight,
                    min_int(abs(row - start), LONGEST_SPAN) * inserter->row_cost[step.arc]);
    }
}

/* The index of a least sum; ties are broken at random. */
static int cheapest(Inserter *inserter, const int *a, const int *b, int count) {
    int least = INT_MAX;
    for (int i = 0; i < count; i++)
        least = min_int(least, a[i] + b[i]);
    int i = random_below(inserter->random, count);
    while (a[i] + b[i] != least)
        i = i + 1 < count ? i + 1 : 0;
    return i;
}

/* Lays an arc along a cheapest route: a sweep there, and the way back from its other end. */
static void route(Inserter *inserter, LiftedArc arc_end) {
    ProperGraph *graph = inserter->graph;
    const Level back = level_other((Level)(arc_end.end % 2));
    const int *end = inserter->dag->arcs.at[arc_end.end / 2].end;
    const int start = graph->row[end[level_other(back)]], last = graph->row[end[back]];
    if (abs(last - start) > 1)
        sweep_arc(inserter, arc_end, last, false);

    int *map = inserter->spare[0], *bends = inserter->spare[1];
    for (SweepStep step = {arc_end.end / 2, last, back, {0}}; step.row + level_step(back) != start;
         step.row += level_step(back)) {
        const int row = step.row + level_step(back);
        step.to = inserter->windows[row];
        count_step(inserter, &step);
        if (step.row == last)
            sweep_from_vertex(inserter->sweep, &step, proper_graph_index(graph, end[back]), map);
        else
            sweep_from_gap(inserter->sweep, &step, inserter->gaps[step.row], map, bends);
        const int best = cheapest(inserter, inserter->maps[row], map, step.to.count);
        inserter->gaps[row] = step.to.first + best;
        gap_costs_place_dummy(inserter->costs, &step, inserter->gaps[row], step.row == last);
        inserter->jogs[row] = false;
        if (step.row != last)
            inserter->jogs[max_int(row, step.row)] = bends[best] != 0;
    }
    proper_graph_lay_arc(graph, arc_end.end / 2, inserter->gaps, inserter->jogs);
}

void insert_arc(Inserter *inserter, int arc) {
    const int *end = inserter->dag->arcs.at[arc].end, *row = inserter->graph->row;
    if (row[end[UPPER]] != NONE && row[end[LOWER]] > row[end[UPPER]] + 1)
        route(inserter,
              (LiftedArc){2 * arc + UPPER, proper_graph_lift_arc(inserter->graph, arc, UPPER)});
}

/* Lifts the arcs of a vertex into `lifted`, and returns the rows that they leave it. */
static Range lift_arcs(Inserter *inserter, int vertex) {
    const Dag *dag = inserter->dag;
    ProperGraph *graph = inserter->graph;
    Range rows = dag->vertices.at[vertex].rows;
    inserter->lifted.count = 0;
    FOR_BUCKET (end, dag->incident, vertex) {
        const int neighbour = dag_neighbour(dag, end), row = graph->row[neighbour];
        const Level far = level_other((Level)(end % 2));
        if (row == NONE)
            continue;
        if (far == UPPER)
            rows.low = max_int(rows.low, row + dag->arcs.at[end / 2].minlen);
        else
            rows.high = min_int(rows.high, row - dag->arcs.at[end / 2].minlen);
        const int hint = proper_graph_lift_arc(graph, end / 2, far);
        PUSH(inserter->arena, inserter->lifted, (LiftedArc){end ^ 1, hint});
    }
    return rows;
}

/* Sets up the places within `rows`, around a gap of one of them. */
static void open_places(Inserter *inserter, int vertex, Range rows, int row, int gap) {
    const int pitch = inserter->place_pitch =
        dag_is_turn(inserter->dag, vertex) ? 1 : inserter->dag->pitch;
    const int above = min_int(inserter->leap, (row - rows.low) / pitch);
    const int below = min_int(inserter->leap, (rows.high - row) / pitch);
    inserter->place_rows = above + 1 + below;
    for (int level = UPPER; level <= LOWER; level++) {
        const int direction = level_step((Level)level);
        for (int i = above, at = row, in_line = gap;; i += direction) {
            CostWindow *places = &inserter->places[i];
            places->row = at;
            places->window = window_around(inserter, at, in_line);
            memset(places->cost, 0, (size_t)vector_padded(places->window.count) * sizeof(int));
            if (i == (level == UPPER ? above + below : 0))
                break;
            for (int k = 0; k < pitch; k++, at += direction)
                in_line = follow(inserter, at, (Level)level, in_line);
        }
    }
}

/* Picks a place at random, the cheaper the likelier, and puts the vertex there. The costs are
 * overwritten with the running sum of the chances. */
VECTORIZED static void choose_place(Inserter *inserter, int vertex) {
    int least = INT_MAX;
    for (int r = 0; r < inserter->place_rows; r++)
        for (int i = 0; i < inserter->places[r].window.count; i++)
            least = min_int(least, inserter->places[r].cost[i]);
    const int temperature = inserter->temperature,
              cutoff = temperature * (CHANCES - 1) / CHANCE_STEPS;
    const int scale = temperature > 0 ? (CHANCE_STEPS << SCALE_BITS) / temperature : 0;
    int sum = 0;
    for (int r = 0; r < inserter->place_rows; r++) {
        int *cost = inserter->places[r].cost;
        for (int i = 0, count = inserter->places[r].window.count; i < count; i++) {
            const int excess = cost[i] - least;
            sum += excess > cutoff ? 0 : inserter->chance[excess * scale >> SCALE_BITS];
            cost[i] = sum;
        }
    }
    const int drawn = random_below(inserter->random, sum);
    const CostWindow *places = inserter->places;
    while (places->cost[places->window.count - 1] <= drawn)
        places++;
    int i = 0;
    while (places->cost[i] <= drawn)
        i++;
    const int gap = places->window.first + i;
    gap_costs_place_vertex(inserter->costs, vertex, places->row, gap);
    proper_graph_put_vertex(inserter->graph, vertex, places->row, gap);
}

void insert_vertex(Inserter *inserter, int vertex) {
    ProperGraph *graph = inserter->graph;
    const Range rows = lift_arcs(inserter, vertex);
    const int row = graph->row[vertex];
    gap_costs_lift_vertex(inserter->costs, vertex, row);
    open_places(inserter, vertex, rows, row, proper_graph_lift_vertex(graph, vertex));
    for (int s = 0; s < inserter->lifted.count; s++) {
        const LiftedArc arc_end = inserter->lifted.at[s];
        sweep_arc(inserter, arc_end,
                  inserter->places[arc_end.end % 2 == UPPER ? inserter->place_rows - 1 : 0].row,
                  true);
    }
    gap_costs_add_for_vertex(inserter->costs, vertex, inserter->places, inserter->place_rows);
    choose_place(inserter, vertex);
    for (int s = 0; s < inserter->lifted.count; s++)
        route(inserter, inserter->lifted.at[s]);
    inserter->work += WORK_PER_MOVE;
}
