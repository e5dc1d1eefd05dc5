#include "layered/order/symmetry.h"

#include "base/digraph.h"
#include "base/line_order.h"
#include "model/sizes.h"

#include <assert.h>
#include <stdlib.h>

enum {
    MOST_CANDIDATES = 16, /* for the median on one side of a node, from the middle outward */
    NEIGHBOURHOOD = 4,    /* of a line in its row, within which the found order is restored */
    ROUNDS = 8,           /* of balancing, while a node is lopsided */
};

/* The lines are the vertices, under their own numbers; then two walls for each cluster; then the
 * verticals, of which an arc has one, and one more for each jog. */
typedef struct {
    Arena *arena;
    const Dag *dag;
    Stacks lines;
    IntList *rows;          /* of lines, as found */
    int *vertical[2];       /* by Level, then arc: the one nearest to that end, or NONE */
    int64_t *found;         /* by line: its position in the found order */
    const int64_t *urgency; /* by fan: the last round, from 1, in which it leant; else 0 */
    LineOrder *order;
    SymmetricOrdering result;
} Symmetry;

bool symmetry_is_possible(const Dag *dag) {
    for (int e = 0; e < dag->problem->edge_count; e++)
        if (dag->problem->edges[e].invisible)
            return false;
    return dag->pairs.count == 0;
}

static int left_wall(const Dag *dag, int cluster) { return dag->vertices.count + 2 * cluster; }

static int line_of(Symmetry *symmetry, Cell cell, int row) {
    const int id = cell_id(cell);
    if (cell_is_wall(cell))
        return left_wall(symmetry->dag, id) + (cell_kind(cell) == CELL_RIGHT_WALL);
    if (!cell_is_dummy(cell))
        return id;
    if (symmetry->vertical[UPPER][id] == NONE)
        symmetry->vertical[UPPER][id] = symmetry->lines.cells.count;
    if (symmetry->vertical[LOWER][id] == NONE || cell_kind(cell) == CELL_JOG) {
        symmetry->vertical[LOWER][id] = symmetry->lines.cells.count;
        stacks_add(symmetry->arena, &symmetry->lines, cell, (Range){row, row}, 0);
    }
    return symmetry->vertical[LOWER][id];
}

/* Lines do not cross, so one order of them all agrees with every row. */
static void read_lines(Symmetry *symmetry, Ordering found) {
    Arena *arena = symmetry->arena;
    Stacks *lines = &symmetry->lines;
    while (lines->cells.count < left_wall(symmetry->dag, symmetry->dag->problem->cluster_count))
        stacks_add(arena, lines, NONE, (Range){found.row_count, NONE}, 0);
    IntList right = {0}, left = {0};
    for (int row = 0; row < found.row_count; row++) {
        FOR_EACH (cell, found.rows[row]) {
            const int line = line_of(symmetry, *cell, row);
            lines->cells.at[line] = cell_is_dummy(*cell) ? lines->cells.at[line] : *cell;
            lines->rows.at[line] = (Range){min_int(lines->rows.at[line].low, row), row};
            if (symmetry->rows[row].count > 0) {
                PUSH(arena, right, line);
                PUSH(arena, left, LAST(symmetry->rows[row]));
            }
            PUSH(arena, symmetry->rows[row], line);
        }
    }
    const int count = lines->cells.count;
    const Digraph left_of = digraph_make(arena, count, right.count, right.at, left.at);
    const IntList order = digraph_postorder(arena, &left_of, ints_counting(arena, count), count);
    symmetry->order = line_order_new(arena, order);
    symmetry->found = NEW(arena, int64_t, count);
    for (int i = 0; i < count; i++)
        symmetry->found[order.at[i]] = i;
}

static bool share_rows(const Symmetry *symmetry, int a, int b) {
    const Range *rows = symmetry->lines.rows.at;
    return max_int(rows[a].low, rows[b].low) <= min_int(rows[a].high, rows[b].high);
}

static void keep_as_found(Symmetry *symmetry, int a, int b) {
    const bool is_left = symmetry->found[a] < symmetry->found[b];
    line_order_require(symmetry->order, is_left ? a : b, is_left ? b : a);
}

/* The arc of which a line is the only vertical, if that leads from node to node; else NULL. */
static const Arc *plain_arc(const Symmetry *symmetry, int line) {
    const Dag *dag = symmetry->dag;
    const Cell cell = symmetry->lines.cells.at[line];
    if (!cell_is_dummy(cell))
        return NULL;
    const int arc = cell_id(cell), edge = dag->arcs.at[arc].edge;
    const End *ends = dag->problem->edges[edge].end;
    if (symmetry->vertical[UPPER][arc] != symmetry->vertical[LOWER][arc] ||
        dag->first_arc[edge + 1] > dag->first_arc[edge] + 1 || ends[TAIL].frame != ROOT_CLUSTER ||
        ends[HEAD].frame != ROOT_CLUSTER)
        return NULL;
    return &dag->arcs.at[arc];
}

/* If a line's plain arc crosses the frame of `cluster`, the node outside; else NONE. Such a line
 * may run on either side of that frame. */
static int end_outside(const Symmetry *symmetry, int line, int cluster) {
    const Dag *dag = symmetry->dag;
    const Arc *arc = plain_arc(symmetry, line);
    if (!arc || cluster_ends_held(dag->problem, cluster, &dag->problem->edges[arc->edge]) != 1)
        return NONE;
    const bool holds_upper =
        cluster_holds(dag->problem, cluster, dag->vertices.at[arc->end[UPPER]].cluster);
    return arc->end[holds_upper ? LOWER : UPPER];
}

/* A plain arc that passes the whole height of a foreign frame may do so on either side. Returns the
 * end that has leant last and so chooses the side, or NONE if the side stays as found. */
static int end_choosing_side(const Symmetry *symmetry, int line, int cluster) {
    const Problem *problem = symmetry->dag->problem;
    const Arc *arc = plain_arc(symmetry, line);
    const Range own = symmetry->lines.rows.at[line];
    const Range frame = symmetry->lines.rows.at[left_wall(symmetry->dag, cluster)];
    if (!arc || frame.low < own.low || frame.high > own.high ||
        cluster_ends_held(problem, cluster, &problem->edges[arc->edge]) > 0)
        return NONE;
    const int64_t upper = symmetry->urgency[2 * arc->end[UPPER] + UPPER];
    const int64_t lower = symmetry->urgency[2 * arc->end[LOWER] + LOWER];
    return upper + lower == 0 ? NONE : arc->end[upper > lower ? UPPER : LOWER];
}

/* Keeps a line outside a frame, if it can on the side where `node` stands. Returns false if the
 * constraints hold it inside. */
static bool pass_beside(Symmetry *symmetry, int line, int cluster, int node) {
    LineOrder *order = symmetry->order;
    const int left = left_wall(symmetry->dag, cluster), right = left + 1;
    const bool tries_left = 2 * line_order_position(order, node) <
                            line_order_position(order, left) + line_order_position(order, right);
    return (tries_left && line_order_require(order, line, left)) ||
           line_order_require(order, right, line) || line_order_require(order, line, left);
}

/* Returns false if the sides that leaning ends choose leave a line no way past a frame. */
static bool keep_to_frames(Symmetry *symmetry) {
    IntList lines = {0}, clusters = {0}; /* the pairs whose side is open */
    for (int cluster = 1; cluster < symmetry->dag->problem->cluster_count; cluster++) {
        const int left = left_wall(symmetry->dag, cluster), right = left + 1;
        keep_as_found(symmetry, left, right);
        for (int line = 0; line < symmetry->lines.cells.count; line++) {
            if (line == left || line == right || !share_rows(symmetry, line, left))
                continue;
            const int outside = end_outside(symmetry, line, cluster);
            if (end_choosing_side(symmetry, line, cluster) != NONE) {
                PUSH(symmetry->arena, lines, line);
                PUSH(symmetry->arena, clusters, cluster);
            } else if (outside == NONE) {
                if (symmetry->found[line] < symmetry->found[right])
                    keep_as_found(symmetry, line, left);
                if (symmetry->found[line] > symmetry->found[left])
                    keep_as_found(symmetry, line, right);
            } else if (share_rows(symmetry, outside, left)) {
                /* Beyond the far wall, the edge would cross the whole frame. */
                keep_as_found(symmetry, line,
                              symmetry->found[outside] < symmetry->found[left] ? right : left);
            }
        }
    }
    for (int i = 0; i < lines.count; i++)
        if (!pass_beside(symmetry, lines.at[i], clusters.at[i],
                         end_choosing_side(symmetry, lines.at[i], clusters.at[i])))
            return false;
    return true;
}

/* The edge end that is nearest to the end of an arc at `level`. */
static int end_of_arc(const Dag *dag, int arc, Level level) {
    return 2 * dag->arcs.at[arc].edge +
           (dag->arcs.at[arc].downward == (level == UPPER) ? TAIL : HEAD);
}

static int end_of(const Symmetry *symmetry, int vertical, Level level) {
    return end_of_arc(symmetry->dag, cell_id(symmetry->lines.cells.at[vertical]), level);
}

/* The line to which an entry of `incident` leads from its node: a vertical, or a turn in the next
 * row. Loops, and ends that name a port or stop at a frame, have no part in symmetry and get NONE.
 */
static int line_after(const Symmetry *symmetry, int arc_end) {
    const Dag *dag = symmetry->dag;
    const int end = end_of_arc(dag, arc_end / 2, (Level)(arc_end % 2));
    const End *own = problem_end(dag->problem, end);
    if (own->sides || own->frame != ROOT_CLUSTER || edge_is_loop(&dag->problem->edges[end / 2]))
        return NONE;
    const int vertical = symmetry->vertical[arc_end % 2][arc_end / 2];
    const int next = dag_neighbour(dag, arc_end);
    return vertical == NONE && dag_is_turn(dag, next) ? next : vertical;
}

/* The lines of the arcs that have `node` at `level`. They come in an order that the constraints
 * allow, as near to the found one as that is. */
static IntList fan_at(Symmetry *symmetry, int node, Level level) {
    IntList lines = {0}, held = {0};
    FOR_BUCKET (end, symmetry->dag->incident, node)
        if (end % 2 == (int)level && line_after(symmetry, end) != NONE)
            PUSH(symmetry->arena, lines, line_after(symmetry, end));
    sort_by_key(symmetry->arena, lines.at, lines.count, symmetry->found);
    for (int i = 1; i < lines.count; i++)
        if (line_order_require(symmetry->order, lines.at[i - 1], lines.at[i]))
            PUSH(symmetry->arena, held, lines.at[i - 1]);
    FOR_EACH (line, held)
        line_order_release(symmetry->order, *line);
    FOR_EACH (line, lines)
        symmetry->lines.keys.at[*line] = line_order_position(symmetry->order, *line);
    sort_by_key(symmetry->arena, lines.at, lines.count, symmetry->lines.keys.at);
    return lines;
}

/* -1 if `line` is forced left of `other`, 1 if right, else 0. */
static int forced_side(Symmetry *symmetry, int line, int other) {
    return line_order_forces(symmetry->order, other, line) -
           line_order_forces(symmetry->order, line, other);
}

/* One way to lay out the verticals on one side of a node. */
typedef struct {
    int median; /* the one in line with the node, or NONE */
    int *side;  /* by index in the fan: see forced_side */
    int left;   /* how many of the free ones go left */
    int lean;   /* by how many the two sides then differ */
} Split;

static Split split_at(Symmetry *symmetry, int node, IntList lines, int median) {
    Split split = {median, .side = NEW(symmetry->arena, int, lines.count)};
    int excess_right = 0, free = 0;
    for (int i = 0; i < lines.count; i++) {
        if (lines.at[i] == median)
            continue;
        split.side[i] = forced_side(symmetry, lines.at[i], node);
        if (split.side[i] == 0 && median != NONE)
            split.side[i] = forced_side(symmetry, lines.at[i], median);
        excess_right += split.side[i];
        free += split.side[i] == 0;
    }
    /* Where the sides cannot be equal, the odd one goes to the side that it was found on. */
    const bool odd_goes_left = median != lines.at[(lines.count - 1) / 2];
    split.left = clamp_int((free + excess_right + odd_goes_left) / 2, 0, free);
    split.lean = abs(excess_right + free - 2 * split.left);
    return split;
}

static bool can_be_median(Symmetry *symmetry, int line, int node) {
    return cell_is_dummy(symmetry->lines.cells.at[line]) && forced_side(symmetry, line, node) == 0;
}

/* The median is a `straight` edge if there is one. Otherwise it is the vertical nearest to the
 * middle among those that can be in line with the node and leave it leaning least. */
static Split choose_split(Symmetry *symmetry, int node, IntList lines, Level level) {
    FOR_EACH (line, lines)
        if (can_be_median(symmetry, *line, node) &&
            symmetry->dag->problem->edges[end_of(symmetry, *line, level) / 2].straight)
            return split_at(symmetry, node, lines, *line);
    Split best = {.median = NONE, .lean = lines.count + 1};
    for (int i = 0; i < min_int(lines.count, MOST_CANDIDATES) && best.lean > 1; i++) {
        const int median = lines.at[lines.count / 2 + (i % 2 ? -(i + 1) / 2 : i / 2)];
        if (!can_be_median(symmetry, median, node))
            continue;
        const Split split = split_at(symmetry, node, lines, median);
        best = split.lean < best.lean ? split : best;
    }
    return best.median == NONE ? split_at(symmetry, node, lines, NONE) : best;
}

/* Returns whether that side of the node is symmetric. */
static bool balance(Symmetry *symmetry, int node, Level level) {
    const IntList lines = fan_at(symmetry, node, level);
    if (lines.count == 0)
        return true;
    Split split = choose_split(symmetry, node, lines, level);
    if (split.median != NONE) {
        line_order_join(symmetry->order, node, split.median);
        PUSH(symmetry->arena, symmetry->result.medians, end_of(symmetry, split.median, level));
    }
    for (int i = 0; i < lines.count; i++) {
        if (lines.at[i] == split.median || split.side[i] != 0)
            continue;
        const bool goes_left = split.left-- > 0;
        line_order_require(symmetry->order, goes_left ? lines.at[i] : node,
                           goes_left ? node : lines.at[i]);
    }
    return split.lean <= (split.median != NONE);
}

/* Balances the fans from the top down, those with a higher `urgency` before the others. Fan
 * 2v + level has the arcs that have node v at that level. Returns the fans that lean. */
static IntList balance_nodes(Symmetry *symmetry, int row_count) {
    const int64_t *urgency = symmetry->urgency;
    Arena *arena = symmetry->arena;
    const int node_count = symmetry->dag->problem->node_count;
    int64_t *turn = NEW(arena, int64_t, 2 * node_count);
    IntList fans = {0}, leaning = {0};
    for (int row = 0; row < row_count; row++) {
        FOR_EACH (line, symmetry->rows[row]) {
            for (int level = LOWER; level >= UPPER && *line < node_count; level--) {
                turn[2 * *line + level] = fans.count - urgency[2 * *line + level] * 2 * node_count;
                PUSH(arena, fans, 2 * *line + level);
            }
        }
    }
    sort_by_key(arena, fans.at, fans.count, turn);
    bool *is_lopsided = NEW(arena, bool, node_count);
    FOR_EACH (fan, fans) {
        if (balance(symmetry, *fan / 2, (Level)(*fan % 2)))
            continue;
        PUSH(arena, leaning, *fan);
        if (!is_lopsided[*fan / 2])
            PUSH(arena, symmetry->result.lopsided, *fan / 2);
        is_lopsided[*fan / 2] = true;
    }
    return leaning;
}

static void restore_neighbours(Symmetry *symmetry, int row_count) {
    for (int distance = 1; distance <= NEIGHBOURHOOD; distance++) {
        int *last_right = ints_filled(symmetry->arena, symmetry->lines.cells.count, NONE);
        for (int row = 0; row < row_count; row++) {
            const IntList lines = symmetry->rows[row];
            for (int i = 0; i + distance < lines.count; i++) {
                if (last_right[lines.at[i]] != lines.at[i + distance])
                    line_order_require(symmetry->order, lines.at[i], lines.at[i + distance]);
                last_right[lines.at[i]] = lines.at[i + distance];
            }
        }
    }
}

static bool has_arc_at(const Dag *dag, int node, Level level) {
    FOR_BUCKET (end, dag->incident, node)
        if (end % 2 == (int)level)
            return true;
    return false;
}

/* A free column within a foreign frame would stretch it, so it runs beside it where it can. */
static void keep_free_columns_outside(Symmetry *symmetry) {
    const Dag *dag = symmetry->dag;
    const Range *rows = symmetry->lines.rows.at;
    for (int node = 0; node < dag->problem->node_count; node++) {
        const bool is_source = !has_arc_at(dag, node, LOWER),
                   is_sink = !has_arc_at(dag, node, UPPER);
        for (int cluster = 1; cluster < dag->problem->cluster_count; cluster++) {
            const Range frame = rows[left_wall(dag, cluster)];
            if ((is_source && frame.high < rows[node].low) ||
                (is_sink && frame.low > rows[node].high))
                pass_beside(symmetry, node, cluster, node);
        }
    }
}

static Ordering write_rows(const Symmetry *symmetry, int row_count) {
    Arena *arena = symmetry->arena;
    Stacks stacks = {0};
    for (int line = 0; line < symmetry->lines.cells.count; line++) {
        const Cell cell = symmetry->lines.cells.at[line];
        const Range rows = symmetry->lines.rows.at[line];
        const int key = line_order_position(symmetry->order, line);
        if (cell_is_dummy(cell)) {
            stacks_add(arena, &stacks, cell, (Range){rows.low, rows.low}, key);
            stacks_add(arena, &stacks, cell_make(CELL_DUMMY, cell_id(cell)),
                       (Range){rows.low + 1, rows.high}, key);
        } else {
            stacks_add(arena, &stacks, cell, rows, key);
        }
        if (line >= symmetry->dag->problem->node_count)
            continue;
        const Cell placeholder = cell_make(CELL_PLACEHOLDER, line);
        if (!has_arc_at(symmetry->dag, line, LOWER))
            stacks_add(arena, &stacks, placeholder, (Range){0, rows.low - 1}, key);
        if (!has_arc_at(symmetry->dag, line, UPPER))
            stacks_add(arena, &stacks, placeholder, (Range){rows.high + 1, row_count - 1}, key);
    }
    return ordering_from_stacks(arena, &stacks, row_count);
}

/* A fan may lean only because an earlier one has taken a median or a side that it could have done
 * without. So each round lets the fans that leant in the last one choose first. */
static Symmetry balance_in_rounds(Arena *arena, const Dag *dag, Ordering found) {
    int64_t *urgency = NEW(arena, int64_t, 2 * dag->problem->node_count);
    const int rounds = dag->arcs.count <= MOST_BALANCED_ARCS ? ROUNDS : 1;
    Symmetry best = {0};
    for (int round = 0; round == 0 || (round < rounds && best.result.lopsided.count > 0); round++) {
        Symmetry symmetry = {arena, dag, .rows = NEW(arena, IntList, found.row_count),
                             .urgency = urgency,
                             .vertical = {ints_filled(arena, dag->arcs.count, NONE),
                                          ints_filled(arena, dag->arcs.count, NONE)}};
        read_lines(&symmetry, found);
        if (!keep_to_frames(&symmetry))
            break;
        const IntList leaning = balance_nodes(&symmetry, found.row_count);
        FOR_EACH (fan, leaning)
            urgency[*fan] = round + 1;
        if (round == 0 || symmetry.result.lopsided.count < best.result.lopsided.count)
            best = symmetry;
    }
    return best;
}

SymmetricOrdering symmetry_impose(Arena *arena, const Dag *dag, Ordering found) {
    assert(symmetry_is_possible(dag));
    Symmetry symmetry = balance_in_rounds(arena, dag, found);
    restore_neighbours(&symmetry, found.row_count);
    keep_free_columns_outside(&symmetry);
    symmetry.result.ordering = write_rows(&symmetry, found.row_count);
    return symmetry.result;
}
