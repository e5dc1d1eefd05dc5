#include "layered/order/topology.h"

#include "layered/order/across.h"
#include "layered/order/wrapping.h"

#include <assert.h>

typedef struct {
    Arena *arena;
    const Dag *dag;
    Topology *topology;
    int *current_vertical; /* by arc */
    IntList vertical_arc;  /* by line */
} LineReader;

static int add_line(LineReader *reader, int row, int arc) {
    Topology *topology = reader->topology;
    PUSH(reader->arena, topology->spans, (Range){row, row});
    PUSH(reader->arena, topology->vertical_edge,
         arc == NONE ? NONE : reader->dag->arcs.at[arc].edge);
    PUSH(reader->arena, reader->vertical_arc, arc);
    return topology->spans.count - 1;
}

static bool has_links(const Topology *topology, int edge) {
    return !topology->problem->edges[edge].invisible && !topology->across[edge];
}

static void cover(Range *span, int row) {
    *span = (Range){span->low == NONE ? row : span->low, row};
}

/* The line that a cell belongs to, or NONE if it is not drawn. */
static int read_cell(LineReader *reader, int row, Cell cell) {
    const Problem *problem = reader->dag->problem;
    const int id = cell_id(cell);
    if (cell_is_wall(cell))
        return wall_line(problem, id, cell_kind(cell) == CELL_LEFT_WALL ? SIDE_LEFT : SIDE_RIGHT);
    if (cell_is_dummy(cell)) {
        if (!has_links(reader->topology, reader->dag->arcs.at[id].edge))
            return NONE;
        if (reader->current_vertical[id] == NONE || cell_kind(cell) == CELL_JOG)
            reader->current_vertical[id] = add_line(reader, row, id);
        return reader->current_vertical[id];
    }
    if (dag_is_turn(reader->dag, id))
        return NONE;
    if (cell_kind(cell) == CELL_VERTEX)
        reader->topology->node_row[id] = row;
    return id;
}

static void read_rows(LineReader *reader, Ordering ordering) {
    Topology *topology = reader->topology;
    const Problem *problem = topology->problem;
    while (topology->spans.count < wall_line(problem, problem->cluster_count, SIDE_LEFT))
        add_line(reader, NONE, NONE);
    for (int row = 0; row < ordering.row_count; row++) {
        const IntList cells = ordering.rows[row];
        for (int i = -1; i <= cells.count; i++) {
            const int line = i < 0 || i == cells.count
                                 ? wall_line(problem, ROOT_CLUSTER, i < 0 ? SIDE_LEFT : SIDE_RIGHT)
                                 : read_cell(reader, row, cells.at[i]);
            if (line != NONE) {
                PUSH(reader->arena, topology->rows[row], line);
                cover(&topology->spans.at[line], row);
            }
        }
    }
}

static void find_neighbours(Arena *arena, Topology *topology) {
    for (int row = 0; row < topology->row_count; row++) {
        for (int i = 0, previous = NONE; i < topology->rows[row].count; i++) {
            const int line = topology->rows[row].at[i];
            if (!line_is_node(topology->problem, line) || topology->node_row[line] != row)
                continue;
            if (previous != NONE)
                PUSH(arena, topology->neighbours, (Pair){previous, line, true});
            previous = line;
        }
    }
}

/* Links the lines along one edge. A turn leaves no line: its two steps become one link. */
static void link_edge(LineReader *reader, Buckets verticals, int edge) {
    const Dag *dag = reader->dag;
    Topology *topology = reader->topology;
    Link link = {.edge = edge, .rigid = dag->problem->edges[edge].straight};
    int previous = dag->problem->edges[edge].end[TAIL].node;
    bool turning = false;
    for (int a = dag->first_arc[edge]; a < dag->first_arc[edge + 1]; a++) {
        const bool down = dag->arcs.at[a].downward;
        const int count = bucket_size(verticals, a),
                  last = dag->arcs.at[a].end[down ? LOWER : UPPER];
        for (int i = 0; i <= count; i++) {
            if (!turning) {
                link.line[TAIL] = previous;
                link.below[TAIL] = !down;
                link.channel =
                    down ? topology->spans.at[previous].high : topology->spans.at[previous].low - 1;
            }
            turning = i == count && dag_is_turn(dag, last);
            if (turning)
                break;
            previous = link.line[HEAD] =
                i == count ? last : bucket_items(verticals, a)[down ? i : count - 1 - i];
            link.below[HEAD] = down;
            PUSH(reader->arena, topology->links, link);
        }
    }
    assert(previous == dag->problem->edges[edge].end[HEAD].node);
}

/* In an argument map, the median link on each side of a node is rigid. The two tips of vertical l
 * are numbered 2l (upper) and 2l + 1 (lower), and `side` says which side of which node a tip leads
 * to: 2v for the bottom of node v, and 2v + 1 for its top. */
static void make_medians_rigid(Arena *arena, Topology *topology) {
    const Problem *problem = topology->problem;
    int *side = ints_filled(arena, topology->spans.count * 2, NONE);
    int *link_of = NEW(arena, int, topology->spans.count * 2);
    int *degree = NEW(arena, int, 2 * problem->node_count);
    int *seen = NEW(arena, int, 2 * problem->node_count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const int l = link_at_end(topology, end);
        if (l == NONE || problem_end(problem, end)->sides)
            continue;
        const Link *link = &topology->links.at[l];
        const int vertical = link->line[1 - end % 2], top = link->below[end % 2];
        if (line_is_node(problem, vertical) || link->below[TAIL] == link->below[HEAD])
            continue;
        side[2 * vertical + top] = 2 * link->line[end % 2] + top;
        link_of[2 * vertical + top] = l;
        degree[side[2 * vertical + top]]++;
    }
    for (int row = 0; row < topology->row_count; row++) {
        for (int i = 0; i < 2 * topology->rows[row].count; i++) {
            const int vertical = topology->rows[row].at[i / 2], tip = 2 * vertical + i % 2;
            const Range span = topology->spans.at[vertical];
            if (side[tip] != NONE && row == (i % 2 ? span.high : span.low) &&
                seen[side[tip]]++ == degree[side[tip]] / 2)
                topology->links.at[link_of[tip]].rigid = true;
        }
    }
}

Topology *topology_from_ordering(Arena *arena, const Dag *dag, Ordering ordering) {
    const Problem *problem = dag->problem;
    Topology *topology = NEW(arena, Topology, 1);
    *topology = (Topology){dag->brief,
                           problem,
                           ordering.row_count,
                           NEW(arena, IntList, ordering.row_count),
                           .node_row = NEW(arena, int, problem->node_count),
                           .first_link = NEW(arena, int, problem->edge_count + 1),
                           .loop_side = CLONE(arena, int, dag->loop_side, problem->edge_count),
                           .across = across_find(arena, dag, ordering),
                           .stacked_on = wrapping_find_stacks(arena, dag)};
    LineReader reader = {arena, dag, topology,
                         .current_vertical = ints_filled(arena, dag->arcs.count, NONE)};
    read_rows(&reader, ordering);
    for (int v = 0; v < problem->node_count; v++)
        assert(topology->spans.at[v].low != NONE); /* no node has been dropped */
    find_neighbours(arena, topology);
    const Buckets verticals =
        buckets_by_key(arena, dag->arcs.count, reader.vertical_arc.at, reader.vertical_arc.count);
    for (int e = 0; e < problem->edge_count; e++) {
        if (has_links(topology, e))
            link_edge(&reader, verticals, e);
        topology->first_link[e + 1] = topology->links.count;
    }
    if (problem->options.mode == MODE_ARGUMENT)
        make_medians_rigid(arena, topology);
    return topology;
}

Topology *topology_under(Arena *arena, const Topology *topology, const Brief *brief) {
    Topology *copy = CLONE(arena, Topology, topology, 1);
    copy->brief = brief;
    copy->problem = &brief->problem;
    return copy;
}

void topology_set_medians(Topology *topology, IntList ends) {
    FOR_EACH (link, topology->links)
        link->rigid = topology->problem->edges[link->edge].straight;
    FOR_EACH (end, ends)
        if (link_at_end(topology, *end) != NONE)
            topology->links.at[link_at_end(topology, *end)].rigid = true;
}
