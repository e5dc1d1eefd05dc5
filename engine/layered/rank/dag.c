#include "layered/rank/dag.h"

#include "layered/rank/argument_ranks.h"
#include "layered/rank/flat_edges.h"
#include "layered/rank/leaves.h"
#include "layered/rank/self_loops.h"
#include "model/quality.h"

#include <assert.h>
#include <stdlib.h>

enum {
    MOST_MULTIPLICITY = 500, /* more parallel edges weigh no more, so that no cost overflows */
    /* The search may grow into spare ranks above and below: a few, and more for a deep graph. */
    LEAST_SPARE_RANKS = 2,
    MOST_SPARE_RANKS = 6,
    RANKS_PER_SPARE = 5,
    LATERAL_KEY = 1 << 28, /* port keys beyond half of this are on the left or right side */
};

typedef struct {
    Arena *arena;
    Dag *dag;
    const int *rank;
    const bool *detour;
    const bool *ordered; /* by edge: see flats_find_ordered */
    bool *pinned;
    int *ends_below; /* by rank: the edge ends on its nodes' bottoms, less those on their tops */
    int *detour_row; /* by cluster: where the detours between its nodes turn */
    double column;   /* the width that the average node takes in its row */
    int edge;        /* the one being added */
} DagBuilder;

static bool can_face(const End *end, Side side) {
    return end->sides != side_bit(side_opposite(side));
}

/* The keys from left to right at which an end may meet the side `facing`. An end without a port may
 * be anywhere on it. Ports on the left and right side lie beyond both its corners. */
static Range port_range(const DagBuilder *builder, EndIndex which, Side facing) {
    const End *end = &builder->dag->problem->edges[builder->edge].end[which];
    const Point at = box_centre(end->area);
    const int outward = LATERAL_KEY - side_sign(facing) * (int)at.y;
    if (!end->sides && builder->dag->problem->nodes[end->node].ordered[which])
        return (Range){builder->edge, builder->edge};
    if (!end->sides)
        return (Range){-LATERAL_KEY / 2, LATERAL_KEY / 2};
    if (end->sides & side_bit(facing))
        return (Range){(int)at.x, (int)at.x};
    return (Range){end->sides & side_bit(SIDE_LEFT) ? -outward : outward,
                   end->sides & side_bit(SIDE_RIGHT) ? outward : -outward};
}

/* How many rows each arc of an edge spans at least: a label needs one to stand in. */
static int reach_of(const Edge *edge) { return edge_has_labels(edge) ? 2 : 1; }

static int crossing_weight_of(const Brief *brief, int e) {
    const Problem *problem = &brief->problem;
    const Edge *edge = &problem->edges[e];
    const int group = problem->nodes[edge->end[TAIL].node].group;
    if (edge->straight)
        return CROSSING_WEIGHT_STRAIGHT;
    if (edge->invisible)
        return CROSSING_WEIGHT_INVISIBLE;
    if (brief->multiplicity && brief->multiplicity[e] > 1)
        return CROSSING_WEIGHT_PLAIN * min_int(brief->multiplicity[e], MOST_MULTIPLICITY);
    const bool grouped = group != 0 && group == problem->nodes[edge->end[HEAD].node].group;
    return grouped || edge->weight >= ORDER_HEAVIEST_EDGE ? CROSSING_WEIGHT_GROUPED
                                                          : CROSSING_WEIGHT_PLAIN;
}

/* Appends the arc from `from` to `to` to the edge's chain. */
static void add_arc(DagBuilder *builder, int from, int to) {
    Dag *dag = builder->dag;
    const Edge *edge = &dag->problem->edges[builder->edge];
    assert(dag->vertices.at[from].row != dag->vertices.at[to].row);
    const bool downward = dag->vertices.at[from].row < dag->vertices.at[to].row;
    Arc arc = {.end = {downward ? from : to, downward ? to : from},
               .edge = builder->edge,
               .downward = downward,
               .minlen = reach_of(edge),
               .weight = edge->constraint ? edge->weight : 0,
               .pull = clamp_int(edge->constraint ? edge->weight : 0, 1, ORDER_HEAVIEST_EDGE),
               .reach = LINE_REACH,
               .home = {dag->problem->nodes[edge->end[TAIL].node].cluster,
                        dag->problem->nodes[edge->end[HEAD].node].cluster},
               .invisible = edge->invisible,
               .crossing_weight = crossing_weight_of(dag->brief, builder->edge)};
    arc.pull *= dag->brief->on_spine[builder->edge] ? ORDER_SPINE_FACTOR : 1;
    if (dag->brief->style.has_true_lengths)
        arc.reach +=
            (int)(MEAN_REACH * edge->label[LABEL_MIDDLE].x / builder->column /
                  (abs(dag->vertices.at[from].row - dag->vertices.at[to].row) > dag->pitch ? 4
                                                                                           : 1));
    for (int level = UPPER; level <= LOWER; level++)
        if (!dag_is_turn(dag, arc.end[level]))
            arc.port[level] = port_range(builder, (level == UPPER) == downward ? TAIL : HEAD,
                                         level == UPPER ? SIDE_BOTTOM : SIDE_TOP);
    if (!dag_is_turn(dag, from) && !dag_is_turn(dag, to))
        arc.minlen = dag->pitch * (edge->constraint ? max_int(1, edge->minlen) : 1);
    arc.minlen = min_int(arc.minlen, dag->vertices.at[arc.end[LOWER]].row -
                                         dag->vertices.at[arc.end[UPPER]].row);
    PUSH(builder->arena, dag->arcs, arc);
}

static int add_turn(DagBuilder *builder, int node, int row, int cluster) {
    assert(0 <= row && row < builder->dag->row_count);
    PUSH(builder->arena, builder->dag->vertices,
         (Vertex){.row = row,
                  .cluster = cluster,
                  .reach = LINE_REACH,
                  .peer = {NONE, NONE},
                  .node = node,
                  .leader = NONE});
    return builder->dag->vertices.count - 1;
}

/* The vertex from which an edge can head toward `side`: its node, or a turn behind the node. */
static int exit_vertex(DagBuilder *builder, EndIndex which, Side side) {
    const Edge *edge = &builder->dag->problem->edges[builder->edge];
    const int node = edge->end[which].node;
    const Vertex vertex = builder->dag->vertices.at[node];
    if (can_face(&edge->end[which], side))
        return node;
    return add_turn(builder, node, vertex.row - side_sign(side) * reach_of(edge), vertex.cluster);
}

/* Appends the arcs between the given vertices, of which neighbours may be equal. */
static void add_chain(DagBuilder *builder, const int *stops, int count) {
    for (int i = 1; i < count; i++)
        if (stops[i - 1] != stops[i])
            add_arc(builder, stops[i - 1], stops[i]);
}

static void add_u_turn(DagBuilder *builder, Side side, int row, int cluster) {
    const End *ends = builder->dag->problem->edges[builder->edge].end;
    const int first = exit_vertex(builder, TAIL, side), last = exit_vertex(builder, HEAD, side);
    const int turn = add_turn(builder, ends[TAIL].node, row, cluster);
    add_chain(builder, (int[]){ends[TAIL].node, first, turn, last, ends[HEAD].node}, 5);
}

static void add_flat_edge(DagBuilder *builder) {
    Dag *dag = builder->dag;
    const Edge *edge = &dag->problem->edges[builder->edge];
    const int tail = edge->end[TAIL].node, head = edge->end[HEAD].node;
    if (tail != head)
        PUSH(builder->arena, dag->pairs, (Pair){tail, head, builder->ordered[builder->edge]});
    if (edge->invisible || dag->loop_side[builder->edge] != NONE)
        return;
    const bool both_up =
        can_face(&edge->end[TAIL], SIDE_TOP) && can_face(&edge->end[HEAD], SIDE_TOP);
    const bool both_down =
        can_face(&edge->end[TAIL], SIDE_BOTTOM) && can_face(&edge->end[HEAD], SIDE_BOTTOM);
    /* The turn goes to the side with fewer edges. At a tie, loops hang below and the rest go
     * above. */
    const int excess_below = builder->ends_below[builder->rank[tail]];
    const bool prefers_top = tail == head ? excess_below > 0 : excess_below >= 0;
    const Side side = both_up && (!both_down || prefers_top) ? SIDE_TOP : SIDE_BOTTOM;
    add_u_turn(builder, side, dag->vertices.at[tail].row + side_sign(side) * reach_of(edge),
               edge_home(dag->problem, edge));
}

static void add_edge(DagBuilder *builder, int e) {
    Dag *dag = builder->dag;
    const Edge *edge = &dag->problem->edges[e];
    const int tail = edge->end[TAIL].node, head = edge->end[HEAD].node;
    const int drop = builder->rank[head] - builder->rank[tail];
    const int turns_before = dag->vertices.count;
    builder->edge = e;
    for (int end = TAIL; end <= HEAD; end++)
        dag->has_ports |=
            edge->end[end].sides || dag->problem->nodes[edge->end[end].node].ordered[end];
    if (builder->detour && builder->detour[e]) {
        const int home = edge_home(dag->problem, edge);
        add_u_turn(builder, SIDE_BOTTOM, builder->detour_row[home], home);
    } else if (drop == 0) {
        add_flat_edge(builder);
    } else {
        const int first = exit_vertex(builder, TAIL, drop > 0 ? SIDE_BOTTOM : SIDE_TOP);
        const int last = exit_vertex(builder, HEAD, drop > 0 ? SIDE_TOP : SIDE_BOTTOM);
        add_chain(builder, (int[]){tail, first, last, head}, 4);
    }
    /* No single arc keeps these ends in the rows that the edge was planned for, so they may not
     * move. */
    if (tail != head && (drop == 0 || !edge->constraint || dag->vertices.count > turns_before ||
                         edge_has_label_at_frame(edge)))
        builder->pinned[tail] = builder->pinned[head] = true;
}

/* By cluster: the rows that it needs below its nodes for detours, which pass below the clusters
 * within it and their own detours. The root has the most of any, since its own need none. */
static int *count_detour_rows(const DagBuilder *builder) {
    enum { ROWS_PER_LEVEL = 2 }; /* one for labels, and one for turns */
    const Problem *problem = builder->dag->problem;
    int *rows = NEW(builder->arena, int, problem->cluster_count);
    bool *has_detour = NEW(builder->arena, bool, problem->cluster_count);
    for (int e = 0; builder->detour && e < problem->edge_count; e++)
        has_detour[edge_home(problem, &problem->edges[e])] |= builder->detour[e];
    for (int c = problem->cluster_count - 1; c > 0; c--) {
        rows[c] += has_detour[c] ? ROWS_PER_LEVEL : 0;
        rows[problem->clusters[c].parent] = max_int(rows[problem->clusters[c].parent], rows[c]);
    }
    return rows;
}

/* Sets the pitch, and returns how many rows beyond the nodes the turns may need. */
static int choose_pitch(Dag *dag, const int *rank, int detour_rows) {
    const Problem *problem = dag->problem;
    int label_reach = problem->options.mode == MODE_ARGUMENT ? 2 : 1, turn_reach = 0;
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        const int drop = rank[edge->end[HEAD].node] - rank[edge->end[TAIL].node];
        if (dag->loop_side[e] != NONE)
            continue;
        label_reach = max_int(label_reach, reach_of(edge));
        if (drop == 0 || !can_face(&edge->end[TAIL], drop > 0 ? SIDE_BOTTOM : SIDE_TOP) ||
            !can_face(&edge->end[HEAD], drop > 0 ? SIDE_TOP : SIDE_BOTTOM))
            turn_reach = max_int(turn_reach, reach_of(edge));
    }
    /* A cluster grows to hold its turns, which must not take it into the next nodes' row. */
    turn_reach = detour_rows > 0 ? label_reach : turn_reach;
    dag->pitch =
        max_int(label_reach, problem->cluster_count > 1 ? 1 + 2 * turn_reach + detour_rows : 1);
    return problem->cluster_count > 1 ? label_reach : turn_reach;
}

static void add_nodes(DagBuilder *builder, int turn_rows) {
    Dag *dag = builder->dag;
    const Problem *problem = dag->problem;
    int last_rank = 0;
    for (int v = 0; v < problem->node_count; v++)
        last_rank = max_int(last_rank, builder->rank[v]);
    const int spare = min_int(LEAST_SPARE_RANKS + last_rank / RANKS_PER_SPARE, MOST_SPARE_RANKS);
    const int margin = spare * dag->pitch + turn_rows;
    dag->row_count = last_rank * dag->pitch + 2 * margin + 2;
    builder->ends_below = NEW(builder->arena, int, last_rank + 1);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const int rank = builder->rank[problem_end(problem, end)->node];
        builder->ends_below[rank] +=
            sign_int(builder->rank[problem_end(problem, end ^ 1)->node] - rank);
    }
    for (int v = 0; v < problem->node_count; v++)
        PUSH(builder->arena, dag->vertices,
             (Vertex){.row = margin + builder->rank[v] * dag->pitch,
                      .cluster = problem->nodes[v].cluster,
                      .reach = MEAN_REACH,
                      .peer = {NONE, NONE},
                      .node = v,
                      .leader = NONE});
}

/* `depth` is the result of count_detour_rows, and other turns lie within `turn_rows` of their
 * nodes. */
static void place_detours(DagBuilder *builder, const int *depth, int turn_rows) {
    const Dag *dag = builder->dag;
    const Problem *problem = dag->problem;
    int *row = builder->detour_row = NEW(builder->arena, int, problem->cluster_count);
    FOR_EACH (vertex, dag->vertices)
        row[vertex->cluster] = max_int(row[vertex->cluster], vertex->row);
    for (int c = problem->cluster_count - 1; c > 0; c--) {
        row[problem->clusters[c].parent] = max_int(row[problem->clusters[c].parent], row[c]);
        row[c] += turn_rows + depth[c];
    }
    row[ROOT_CLUSTER] = dag->row_count - 1;
}

/* The nodes of a rank set stay put, and so do all that a first or last row is measured against,
 * and all of an argument map with clusters. */
static void pin_ranked_nodes(DagBuilder *builder) {
    const Problem *problem = builder->dag->problem;
    bool *frozen = NEW(builder->arena, bool, problem->cluster_count);
    frozen[ROOT_CLUSTER] = builder->dag->brief->style.keeps_ranks || argument_ranks_apply(problem);
    for (int s = 0; s < problem->rank_set_count; s++)
        frozen[problem->rank_sets[s].cluster] |= problem->rank_sets[s].kind != RANK_SAME;
    for (int c = 1; c < problem->cluster_count; c++)
        frozen[c] |= frozen[problem->clusters[c].parent];
    for (int v = 0; v < problem->node_count; v++)
        builder->pinned[v] |= problem->nodes[v].rank_set != NONE ||
                              frozen[problem->nodes[v].cluster] ||
                              bucket_size(builder->dag->incident, v) == 0;
}

static void bound_rows(DagBuilder *builder) {
    Dag *dag = builder->dag;
    const Problem *problem = dag->problem;
    Range *rows = dag->cluster_rows = NEW(builder->arena, Range, problem->cluster_count);
    for (int c = 1; c < problem->cluster_count; c++)
        rows[c] = (Range){dag->row_count, 0};
    rows[ROOT_CLUSTER] = (Range){0, dag->row_count - 1};
    for (int v = 0; v < dag->vertices.count; v++) {
        const Vertex *vertex = &dag->vertices.at[v];
        rows[vertex->cluster] =
            range_union(rows[vertex->cluster], (Range){vertex->row, vertex->row});
    }
    for (int c = problem->cluster_count - 1; c > 0; c--)
        rows[problem->clusters[c].parent] = range_union(rows[problem->clusters[c].parent], rows[c]);
    for (int v = 0; v < dag->vertices.count; v++) {
        Vertex *vertex = &dag->vertices.at[v];
        const bool pinned = !dag_is_turn(dag, v) && builder->pinned[v];
        vertex->rows = pinned ? (Range){vertex->row, vertex->row} : rows[vertex->cluster];
    }
}

/* Whether an arc passes a row in which its edge's frames do not stand. */
static bool passes_between_frames(const Dag *dag, const Arc *arc) {
    const End *ends = dag->problem->edges[arc->edge].end;
    Range open = {dag->vertices.at[arc->end[UPPER]].row + 1,
                  dag->vertices.at[arc->end[LOWER]].row - 1};
    const int upper = ends[arc->downward ? TAIL : HEAD].frame,
              lower = ends[arc->downward ? HEAD : TAIL].frame;
    if (upper != ROOT_CLUSTER)
        open.low = max_int(open.low, dag->cluster_rows[upper].high + 1);
    if (lower != ROOT_CLUSTER)
        open.high = min_int(open.high, dag->cluster_rows[lower].low - 1);
    return open.low <= open.high;
}

/* The labels of an edge that stops at a frame need a dummy outside it. Unless a row between the
 * frames or a detour provides that, only an arc to a turn inside a frame may have dummies there. */
static void keep_labels_outside_frames(const DagBuilder *builder, int e) {
    Dag *dag = builder->dag;
    const Edge *edge = &dag->problem->edges[e];
    Arc *first = &dag->arcs.at[dag->first_arc[e]], *last = &dag->arcs.at[dag->first_arc[e + 1] - 1];
    if (first == last && passes_between_frames(dag, first))
        return;
    for (Arc *arc = first; arc <= last; arc++) {
        for (int end = TAIL; end <= HEAD; end++) {
            const int frame = edge->end[end].frame;
            int inside = 0;
            for (int level = UPPER; level <= LOWER; level++)
                inside +=
                    cluster_holds(dag->problem, frame, dag->vertices.at[arc->end[level]].cluster);
            if (inside < (builder->detour && builder->detour[e] ? 1 : 2))
                arc->avoided[end] = frame;
        }
    }
}

/* Boxes differ in width, and ranks in height, so each costs what it measures. */
static void measure_lengths(DagBuilder *builder) {
    Dag *dag = builder->dag;
    const Problem *problem = dag->problem;
    const Weights *weights = dag->brief->weights;
    Size cell = xy(problem->options.spacing.node, problem->options.spacing.rank);
    for (int v = 0; v < problem->node_count; v++)
        cell = point_add(cell, xy(problem->nodes[v].size.x / problem->node_count,
                                  problem->nodes[v].size.y / problem->node_count));
    builder->column = cell.x;
    Size scale = xy(1, 1);
    if (dag->brief->style.has_true_lengths && !dag->grid) {
        const double mean = sqrt(cell.x * cell.y);
        scale =
            xy(fmin(cell.x / mean, ORDER_MOST_STRETCH), fmin(cell.y / mean, ORDER_MOST_STRETCH));
        for (int v = 0; v < problem->node_count; v++)
            dag->vertices.at[v].reach = clamp_int(
                (int)lround(MEAN_REACH *
                            (problem->nodes[v].size.x + problem->options.spacing.node) / cell.x),
                LINE_REACH, ORDER_MOST_STRETCH * MEAN_REACH);
    }
    /* Direct lines have no trunks to thin out the crossings of a dense graph, so length gives way.
     */
    const double density = (double)problem->edge_count / problem->node_count / ORDER_SPARSE_DENSITY;
    if (dag->brief->style.has_true_lengths && problem->options.lines != LINES_ORTHOGONAL &&
        density > 1)
        scale =
            xy(scale.x / (density * density * density), scale.y / (density * density * density));
    if (dag->brief->style.has_true_lengths && problem_is_huge(problem))
        scale = xy(scale.x * ORDER_HUGE_COLUMN_SHARE, scale.y * ORDER_HUGE_RANK_SHARE);
    dag->rank_cost = whole(weights->order_rank * scale.y);
    dag->column_cost = whole(weights->order_column * scale.x);
    dag->detour_cost = whole(weights->order_detour * scale.x);
}

static void link_peers(Arena *arena, Dag *dag) {
    const int n = dag->problem->node_count;
    int *key = NEW(arena, int, n);
    for (int v = 0; v < n; v++)
        key[v] = dag->brief->peers[v] == 0 || dag_is_follower(dag, v) ? NONE : dag->brief->peers[v];
    const Buckets rings = buckets_by_key(arena, n + 1, key, n);
    for (int ring = 0; ring <= n; ring++) {
        const int count = bucket_size(rings, ring), *nodes = bucket_items(rings, ring);
        for (int i = 0; i < count && count > 1; i++) {
            dag->vertices.at[nodes[i]].peer[0] = nodes[(i + count - 1) % count];
            dag->vertices.at[nodes[i]].peer[1] = nodes[(i + 1) % count];
            dag->vertices.at[nodes[i]].stray_cost =
                dag->brief->weights->order_stray * min_int(count, ORDER_MOST_PEERS) / 2;
        }
    }
}

static void index_incidence(Arena *arena, Dag *dag) {
    int *owner = NEW(arena, int, 2 * max_int(dag->arcs.count, dag->pairs.count));
    for (int end = 0; end < 2 * dag->arcs.count; end++)
        owner[end] = dag->arcs.at[end / 2].end[end % 2];
    dag->incident = buckets_by_key(arena, dag->vertices.count, owner, 2 * dag->arcs.count);
    for (int end = 0; end < 2 * dag->pairs.count; end++)
        owner[end] = end % 2 ? dag->pairs.at[end / 2].right : dag->pairs.at[end / 2].left;
    dag->paired = buckets_by_key(arena, dag->vertices.count, owner, 2 * dag->pairs.count);
}

static Dag *build(Arena *arena, const Brief *brief, const Grid *grid, const int *rank,
                  const bool *detour) {
    const Problem *problem = &brief->problem;
    Dag *dag = NEW(arena, Dag, 1);
    dag->brief = brief;
    dag->problem = problem;
    dag->grid = grid;
    const bool *ordered = flats_find_ordered(arena, problem, rank);
    dag->loop_side = loops_choose_sides(arena, problem, ordered);
    dag->first_arc = NEW(arena, int, problem->edge_count + 1);
    DagBuilder builder = {arena,  dag,     rank,
                          detour, ordered, .pinned = NEW(arena, bool, problem->node_count)};
    const int *detour_rows = count_detour_rows(&builder);
    const int turn_rows = choose_pitch(dag, rank, detour_rows[ROOT_CLUSTER]);
    add_nodes(&builder, turn_rows);
    place_detours(&builder, detour_rows, turn_rows);
    measure_lengths(&builder);
    for (int e = 0; e < problem->edge_count; e++) {
        add_edge(&builder, e);
        dag->first_arc[e + 1] = dag->arcs.count;
    }
    index_incidence(arena, dag);
    pin_ranked_nodes(&builder);
    bound_rows(&builder);
    for (int e = 0; e < problem->edge_count; e++)
        if (edge_has_label_at_frame(&problem->edges[e]))
            keep_labels_outside_frames(&builder, e);
    const bool may_wrap = problem->options.lines == LINES_ORTHOGONAL
                              ? problem->options.mode != MODE_ARGUMENT
                              : dag_shortens_rows(dag);
    if (may_wrap && !grid && !problem->options.sketched)
        leaves_choose_leaders(arena, dag, builder.pinned);
    if (!grid)
        link_peers(arena, dag);
    return dag;
}

Dag *dag_build(Arena *arena, const Brief *brief, const int *rank, const bool *detour) {
    return build(arena, brief, NULL, rank, detour);
}

Dag *dag_on_grid(Arena *arena, const Grid *grid) {
    return build(arena, &grid->brief, grid, grid->rank, NULL);
}

Dag *dag_with_rows_fixed(Arena *arena, const Dag *dag) {
    Dag *fixed = CLONE(arena, Dag, dag, 1);
    Vertex *vertices = CLONE(arena, Vertex, dag->vertices.at, dag->vertices.count);
    for (int v = 0; v < dag->problem->node_count; v++)
        vertices[v].rows = (Range){vertices[v].row, vertices[v].row};
    fixed->vertices.at = vertices;
    return fixed;
}
