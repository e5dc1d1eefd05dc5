#include "layered/order/buses.h"

#include "model/quality.h"

typedef struct {
    const Dag *dag;
    Ordering ordering;
    const int *row; /* by vertex */
    int *up_degree; /* by vertex */
    int *leader;    /* by vertex: the first tail of the last group that had it for a head */
    int *side;      /* by line_of: the number of the last group, negative if it stood on its left */
    int groups;
} BusFinder;

/* Successive cells of one row. */
typedef struct {
    int row, first, count;
} CellRun;

/* The number of arcs down from a cell, if all are plain edges to heads of `leader` on the next
 * rank; else 0. */
static int count_heads(BusFinder *finder, Cell cell, int leader) {
    const Dag *dag = finder->dag;
    if (!cell_is_node(dag, cell))
        return 0;
    int count = 0;
    FOR_BUCKET (end, dag->incident, cell_id(cell)) {
        if (end % 2 != UPPER)
            continue;
        const int head = dag_neighbour(dag, end);
        const Edge *edge = &dag->problem->edges[dag->arcs.at[end / 2].edge];
        if (cell_id(cell) == leader)
            finder->leader[head] = leader;
        if (finder->leader[head] != leader || dag_is_turn(dag, head) || edge_has_labels(edge) ||
            finder->row[head] != finder->row[leader] + dag->pitch || edge->invisible ||
            edge->straight || edge->dashed || edge_stops_at_frame(edge))
            return 0;
        count++;
    }
    return count;
}

static bool heads_have_degree(const BusFinder *finder, int tail, int degree) {
    FOR_BUCKET (end, finder->dag->incident, tail)
        if (end % 2 == UPPER && finder->up_degree[dag_neighbour(finder->dag, end)] != degree)
            return false;
    return true;
}

/* From the first to the last dummy in a row that leads to a head of `leader`. */
static CellRun find_dummies(const BusFinder *finder, int row, int leader) {
    const IntList cells = finder->ordering.rows[row];
    CellRun run = {row, 0, 0};
    for (int i = 0; i < cells.count; i++) {
        if (!cell_is_dummy(cells.at[i]) ||
            finder->leader[finder->dag->arcs.at[cell_id(cells.at[i])].end[LOWER]] != leader)
            continue;
        run.first = run.count == 0 ? i : run.first;
        run.count = i + 1 - run.first;
    }
    return run;
}

/* A cell that is the same for all cells of one line. */
static Cell line_of(Cell cell) {
    if (cell_kind(cell) == CELL_PLACEHOLDER)
        return cell_make(CELL_VERTEX, cell_id(cell));
    return cell_is_dummy(cell) ? cell_make(CELL_DUMMY, cell_id(cell)) : cell;
}

/* Whether a run lies in `cluster`, and each line keeps the side that it has in the rows above. */
static bool is_in_line(BusFinder *finder, CellRun run, int cluster) {
    const IntList cells = finder->ordering.rows[run.row];
    for (int i = 0, around = ROOT_CLUSTER; i < cells.count; i++) {
        const int side = i < run.first ? -finder->groups : finder->groups;
        if (finder->side[line_of(cells.at[i])] == -side || (i == run.first && around != cluster))
            return false;
        finder->side[line_of(cells.at[i])] = side;
        around = cluster_after(finder->dag->problem, around, cells.at[i]);
    }
    return true;
}

static bool has_clear_way(BusFinder *finder, CellRun tails, int leader, int arc_count) {
    const int cluster = finder->dag->vertices.at[leader].cluster;
    finder->groups++;
    for (int i = 0; i < finder->dag->pitch; i++) {
        const CellRun run = i == 0 ? tails : find_dummies(finder, tails.row + i, leader);
        if ((i > 0 && run.count != arc_count) || !is_in_line(finder, run, cluster))
            return false;
    }
    return true;
}

static void replace_dummies(const BusFinder *finder, CellRun tails, CellRun dummies) {
    const Cell *above = finder->ordering.rows[tails.row].at + tails.first;
    IntList *cells = &finder->ordering.rows[dummies.row];
    for (int i = 0; i < tails.count; i++)
        cells->at[dummies.first + i] = cell_make(CELL_PLACEHOLDER, cell_id(above[i]));
    cells->count -= dummies.count - tails.count;
    for (int i = dummies.first + tails.count; i < cells->count; i++)
        cells->at[i] = cells->at[i + dummies.count - tails.count];
}

/* Returns how many cells the group that starts at `first` has. */
static int span_group(BusFinder *finder, int row, int first) {
    const IntList cells = finder->ordering.rows[row];
    const int leader = cell_id(cells.at[first]);
    const int heads = count_heads(finder, cells.at[first], leader);
    CellRun tails = {row, first, 1};
    while (heads > 1 && first + tails.count < cells.count &&
           count_heads(finder, cells.at[first + tails.count], leader) == heads)
        tails.count++;
    if (tails.count > 1 && heads_have_degree(finder, leader, tails.count) &&
        has_clear_way(finder, tails, leader, tails.count * heads))
        for (int i = 1; i < finder->dag->pitch; i++)
            replace_dummies(finder, tails, find_dummies(finder, row + i, leader));
    return tails.count;
}

void buses_span_spare_rows(Arena *arena, const Dag *dag, Ordering ordering) {
    const Problem *problem = dag->problem;
    if (dag->pitch == 1 || !dag->brief->style.has_trunks)
        return;
    const int n = dag->vertices.count;
    BusFinder finder = {dag,
                        ordering,
                        ordering_to_plan(arena, dag, ordering)->row,
                        NEW(arena, int, n),
                        ints_filled(arena, n, NONE),
                        NEW(arena, int, CELL_KINDS *(n + dag->arcs.count + problem->cluster_count)),
                        0};
    FOR_EACH (arc, dag->arcs)
        finder.up_degree[arc->end[LOWER]]++;
    for (int row = 0; row < ordering.row_count; row++)
        for (int i = 0; i < ordering.rows[row].count;)
            i += span_group(&finder, row, i);
}
