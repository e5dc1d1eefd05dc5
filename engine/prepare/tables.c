#include "prepare/tables.h"

/* Members are numbered as the nodes are, and the clusters follow those. */
static bool *find_connected_members(Arena *arena, const Problem *problem) {
    bool *is_connected = NEW(arena, bool, problem->node_count + problem->cluster_count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        int member = problem_end(problem, end)->node;
        const int other = problem->nodes[problem_end(problem, end ^ 1)->node].cluster;
        for (int c = problem->nodes[member].cluster; !cluster_holds(problem, c, other);
             c = problem->clusters[c].parent)
            member = problem->node_count + c;
        is_connected[member] |= !edge_is_loop(&problem->edges[end / 2]);
    }
    return is_connected;
}

const Problem *tables_box_clusters(Arena *arena, const Problem *problem) {
    const bool *is_connected = find_connected_members(arena, problem);
    Cluster *clusters = CLONE(arena, Cluster, problem->clusters, problem->cluster_count);
    for (int c = 1; c < problem->cluster_count; c++) {
        Manner manner = cluster_manner(problem, c);
        const bool lacks_rows = clusters[c].packing.as_array && manner.mode >= MODE_UML;
        const bool is_cell =
            clusters[clusters[c].parent].packing.as_array && !is_connected[problem->node_count + c];
        manner.mode = lacks_rows ? MODE_COLUMN : manner.mode;
        if (lacks_rows || is_cell)
            clusters[c].own = CLONE(arena, Manner, &manner, 1);
    }
    Problem *boxed = CLONE(arena, Problem, problem, 1);
    boxed->clusters = clusters;
    return boxed;
}

typedef struct {
    Arena *arena;
    const Problem *problem;
    Buckets ends; /* by node */
    Node *nodes;
    LIST(Edge) edges;
    LIST(RankSet) rank_sets;
    Point *offset;
} TableBuilder;

/* The members of one cluster, which fill one line of the table after the other. */
typedef struct {
    int cluster;
    const int *members;
    int count, line_length;
    Axis along; /* which the lines run */
} Table;

/* The column (for X) or the row (for Y) of the member with this index. */
static int cell_of(const Table *table, int index, Axis axis) {
    return axis == table->along ? index % table->line_length : index / table->line_length;
}

/* Holds a member next to the one before it on an axis. The page's first row is the flow's last if
 * the flow is reversed. */
static void add_tie(TableBuilder *builder, int before, int after, Axis axis) {
    const bool runs_back = axis == Y && builder->problem->options.reversed;
    PUSH(builder->arena, builder->edges,
         (Edge){{{.node = runs_back ? after : before}, {.node = runs_back ? before : after}},
                .weight = 1,
                .minlen = axis == Y,
                .constraint = true,
                .invisible = true,
                .straight = axis == Y});
}

static void tie_members(TableBuilder *builder, const Table *table) {
    const Spacing spacing = builder->problem->options.spacing;
    const int first_set = builder->rank_sets.count;
    for (int i = 0; i < table->count; i++) {
        const int v = table->members[i];
        builder->nodes[v].rank_set = first_set + cell_of(table, i, Y);
        if (builder->nodes[v].rank_set == builder->rank_sets.count)
            PUSH(builder->arena, builder->rank_sets,
                 (RankSet){RANK_SAME, table->cluster, spacing.node, spacing.most});
        if (i % table->line_length > 0)
            add_tie(builder, table->members[i - 1], v, table->along);
        if (i >= table->line_length)
            add_tie(builder, table->members[i - table->line_length], v, axis_across(table->along));
    }
}

/* A member that stands at one side of its cell is drawn as the whole cell. Edges and an xlabel
 * would then miss it, so a member that has those stays in the middle. */
static void align_members(TableBuilder *builder, const Table *table, Axis axis, int align) {
    double *extent = NEW(builder->arena, double, table->count);
    for (int i = 0; i < table->count; i++) {
        double *line = &extent[cell_of(table, i, axis)];
        *line = greater(*line, builder->nodes[table->members[i]].size.on[axis]);
    }
    for (int i = 0; i < table->count && align != 0; i++) {
        const int v = table->members[i];
        Node *node = &builder->nodes[v];
        if (bucket_size(builder->ends, v) > 0 || !size_is_empty(node->xlabel))
            continue;
        const double cell = extent[cell_of(table, i, axis)];
        builder->offset[v].on[axis] = align * (half(cell) - half(node->size.on[axis]));
        node->size.on[axis] = cell;
    }
}

/* As in Graphviz, the largest come first unless the packing asks for another order. */
static void add_table(TableBuilder *builder, int cluster, int *members, int count, int64_t *key) {
    const Options *options = &builder->problem->options;
    const Packing *packing = &builder->problem->clusters[cluster].packing;
    for (int i = 0; i < count; i++) {
        const Node *node = &builder->nodes[members[i]];
        key[members[i]] =
            packing->in_input_order ? node->sort_value : -(int64_t)(node->size.x + node->size.y);
    }
    sort_by_key(builder->arena, members, count, key);
    const Table table = {cluster, members, count,
                         packing->line_length > 0 ? packing->line_length : whole(sqrt(count)),
                         packing->by_columns == options->sideways ? X : Y};
    tie_members(builder, &table);
    align_members(builder, &table, X, packing->align[options->sideways ? Y : X]);
    align_members(builder, &table, Y,
                  packing->align[options->sideways ? X : Y] * (options->reversed ? -1 : 1));
}

Tables tables_add(Arena *arena, const Problem *problem) {
    const int n = problem->node_count, m = problem->edge_count, sets = problem->rank_set_count;
    const bool *is_connected = find_connected_members(arena, problem);
    int *table_of = ints_filled(arena, n, NONE);
    for (int v = 0; v < n; v++) {
        const Node *node = &problem->nodes[v];
        if (problem->clusters[node->cluster].packing.as_array && !is_connected[v] &&
            node->rank_set == NONE)
            table_of[v] = node->cluster;
    }
    const Buckets members = buckets_by_key(arena, problem->cluster_count, table_of, n);
    TableBuilder builder = {arena,
                            problem,
                            problem_ends_by_node(arena, problem),
                            CLONE(arena, Node, problem->nodes, n),
                            {CLONE(arena, Edge, problem->edges, m), m, m},
                            {CLONE(arena, RankSet, problem->rank_sets, sets), sets, sets},
                            NEW(arena, Point, n)};
    int64_t *key = NEW(arena, int64_t, n);
    for (int c = 1; c < problem->cluster_count; c++)
        if (bucket_size(members, c) > 1)
            add_table(&builder, c, bucket_items(members, c), bucket_size(members, c), key);
    return (Tables){{n, builder.edges.count, problem->cluster_count, builder.rank_sets.count,
                     builder.nodes, builder.edges.at, problem->clusters, builder.rank_sets.at,
                     problem->options},
                    builder.offset};
}

void tables_undo(const Problem *problem, const Tables *tables, Drawing *drawing) {
    for (int v = 0; v < problem->node_count; v++) {
        NodeDrawing *node = &drawing->nodes[v];
        node->centre = point_add(node->centre, tables->offset[v]);
        if (point_distance(tables->problem.nodes[v].size, problem->nodes[v].size) > 0)
            node->size = problem->nodes[v].size;
    }
}
