#include "layered/rank/leaves.h"

#include "model/quality.h"

/* Whether the vertex at the far end of `arc_end` is a leaf that may stand anywhere in a fan. */
static bool is_plain_leaf(const Dag *dag, const bool *pinned, int arc_end, int hub) {
    const int leaf = dag_neighbour(dag, arc_end);
    const Edge *edge = &dag->problem->edges[dag->arcs.at[arc_end / 2].edge];
    return !dag_is_turn(dag, leaf) && bucket_size(dag->incident, leaf) == 1 && !pinned[leaf] &&
           dag->vertices.at[leaf].cluster == dag->vertices.at[hub].cluster && edge->minlen == 1 &&
           !edge->invisible && !edge->straight && !edge_has_labels(edge) &&
           !edge->end[TAIL].sides && !edge->end[HEAD].sides &&
           !dag->problem->nodes[hub].ordered[TAIL] && !dag->problem->nodes[hub].ordered[HEAD];
}

/* By row: the share of their width that plain leaves may keep if the row is to meet the bound. The
 * other nodes can be staggered, so the leaves never give way more than twice as far as the row. */
static double *share_rows(Arena *arena, const Dag *dag) {
    const Options *options = &dag->problem->options;
    double *all = NEW(arena, double, dag->row_count);
    double *leaves = NEW(arena, double, dag->row_count);
    for (int v = 0; v < dag->problem->node_count; v++) {
        const double width = dag->problem->nodes[v].size.x + options->spacing.node;
        all[dag->vertices.at[v].row] += width;
        leaves[dag->vertices.at[v].row] += bucket_size(dag->incident, v) == 1 ? width : 0;
    }
    const double room =
        dag_shortens_rows(dag) ? options->bound.x + options->spacing.node : INFINITY;
    for (int row = 0; row < dag->row_count; row++)
        all[row] = all[row] <= room ? 1
                                    : fmax(room / all[row] / 2,
                                           (room - all[row] + leaves[row]) / fmax(1, leaves[row]));
    return all;
}

void leaves_choose_leaders(Arena *arena, Dag *dag, const bool *pinned) {
    int *load = NEW(arena, int, dag->row_count), widest = 0;
    for (int v = 0; v < dag->problem->node_count; v++)
        widest = max_int(widest, ++load[dag->vertices.at[v].row]);
    const int least = max_int(WRAP_FAN_LEAVES, widest * WRAP_FAN_PERCENT / 100);
    const double *share = share_rows(arena, dag);
    for (int hub = 0; hub < dag->problem->node_count; hub++) {
        int leaves[2] = {0}, leader[2] = {NONE, NONE};
        FOR_BUCKET (end, dag->incident, hub)
            leaves[end % 2] += is_plain_leaf(dag, pinned, end, hub);
        FOR_BUCKET (end, dag->incident, hub) {
            Vertex *leaf = &dag->vertices.at[dag_neighbour(dag, end)];
            if (leaves[end % 2] < (share[leaf->row] < 1 ? STACK_FAN_LEAVES : least) ||
                !is_plain_leaf(dag, pinned, end, hub))
                continue;
            if (leader[end % 2] == NONE)
                leader[end % 2] = dag_neighbour(dag, end);
            leaf->leader = leader[end % 2];
            leaf->share = share[leaf->row];
        }
    }
}
