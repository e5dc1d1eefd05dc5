#include "layered/shape/labels.h"

#include "model/quality.h"

#include <assert.h>

/* A vertical in one row. */
typedef struct {
    int row, index; /* of its piece */
    int cluster;
} LabelSlot;

typedef struct {
    Arena *arena;
    Shape *shape;
    const Problem *problem;
    LIST(LabelSlot) slots;
    Buckets slots_of; /* by line, from top to bottom */
    bool *has_boxes;  /* by row */
    double *load;     /* by row: the width of its labels so far */
} LabelPlacer;

static void find_slots(LabelPlacer *placer) {
    const Problem *problem = placer->problem;
    IntList lines = {0};
    for (int row = 0; row < placer->shape->topology->row_count; row++) {
        const Pieces pieces = placer->shape->rows[row];
        for (int i = 0, cluster = ROOT_CLUSTER; i < pieces.count; i++) {
            const Piece piece = pieces.at[i];
            placer->has_boxes[row] |= piece.kind == PIECE_BOX;
            if (piece.kind == PIECE_WALL) {
                cluster = wall_cluster(problem, piece.line);
                if (wall_side(problem, piece.line) == SIDE_RIGHT)
                    cluster = problem->clusters[cluster].parent;
            } else if (piece.node == NONE && edge_has_labels(&problem->edges[piece.edge])) {
                PUSH(placer->arena, placer->slots, (LabelSlot){row, i, cluster});
                PUSH(placer->arena, lines, piece.line);
            }
        }
    }
    placer->slots_of =
        buckets_by_key(placer->arena, placer->shape->line_count, lines.at, lines.count);
}

static bool is_behind_frame(const LabelPlacer *placer, const Edge *edge, EndIndex end, int slot) {
    return edge->end[end].frame != ROOT_CLUSTER &&
           cluster_holds(placer->problem, edge->end[end].frame, placer->slots.at[slot].cluster);
}

/* The slots along an edge, from tail to head, on the part of it that is drawn. */
static IntList slots_along(LabelPlacer *placer, int e) {
    const Topology *topology = placer->shape->topology;
    const Edge *edge = &placer->problem->edges[e];
    IntList all = {0};
    for (int l = topology->first_link[e]; l + 1 < topology->first_link[e + 1]; l++) {
        const int vertical = topology->links.at[l].line[HEAD];
        const int count = bucket_size(placer->slots_of, vertical);
        for (int i = 0; i < count; i++)
            PUSH(placer->arena, all,
                 bucket_items(placer->slots_of,
                              vertical)[topology->links.at[l].below[HEAD] ? i : count - 1 - i]);
    }
    int first = 0, end = 0;
    for (int i = 0; i < all.count; i++)
        first = is_behind_frame(placer, edge, TAIL, all.at[i]) ? i + 1 : first;
    while (end < all.count && !is_behind_frame(placer, edge, HEAD, all.at[end]))
        end++;
    assert(first < end); /* the search has kept a vertical outside the frames */
    return (IntList){all.at + first, end - first, 0};
}

/* Prefers a slot in a row with no boxes and few other labels, near the middle of the edge. The
 * label of a branch tells the reader which way to go, so that belongs near the tail instead. */
static int middle_slot(const LabelPlacer *placer, int edge, IntList slots) {
    const bool is_branch = fan_degree(placer->shape->plan->fans, 2 * edge + TAIL) > 1;
    const double ideal = is_branch ? 0 : (slots.count - 1) / 2.0;
    int best = 0;
    double least = INFINITY;
    for (int i = 0; i < slots.count; i++) {
        const LabelSlot slot = placer->slots.at[slots.at[i]];
        const bool is_leaving =
            cluster_ends_held(placer->problem, slot.cluster, &placer->problem->edges[edge]) < 2;
        const double cost = (placer->has_boxes[slot.row] ? LABEL_IN_BOX_ROW : 0) +
                            (is_leaving ? LABEL_IN_LEFT_FRAME : 0) + placer->load[slot.row] +
                            LABEL_ROW_FROM_MIDDLE * fabs(i - ideal);
        if (cost < least) {
            least = cost;
            best = i;
        }
    }
    return slots.at[best];
}

/* How many of an edge's ends it shares with another, which may be NONE. */
static int shared_end_count(const Problem *problem, int edge, int other) {
    int shared = 0;
    for (int end = 2 * edge; end <= 2 * edge + 1 && other != NONE; end++)
        shared += problem_end(problem, end)->node == problem->edges[other].end[TAIL].node ||
                  problem_end(problem, end)->node == problem->edges[other].end[HEAD].node;
    return shared;
}

/* Labels stand on the right of their verticals, which a sideways page shows below; so there they
 * take the left. The outermost of several verticals with a common end has its label on the
 * outside. */
static Side label_side(const LabelPlacer *placer, LabelSlot slot) {
    const Piece *piece = &placer->shape->rows[slot.row].at[slot.index];
    const int left = shared_end_count(placer->problem, piece->edge, piece[-1].edge);
    const int right = shared_end_count(placer->problem, piece->edge, piece[1].edge);
    if (left != right)
        return left > right ? SIDE_RIGHT : SIDE_LEFT;
    return placer->problem->options.sideways ? SIDE_LEFT : SIDE_RIGHT;
}

static void place_label(LabelPlacer *placer, int edge, LabelKind kind, LabelSlot slot) {
    const Size size = placer->problem->edges[edge].label[kind];
    const Side usual = label_side(placer, slot);
    const Side side = placer->shape->plan->label_swapped[edge] ? side_opposite(usual) : usual;
    Piece *piece = &placer->shape->rows[slot.row].at[slot.index];
    int *reach = side == SIDE_LEFT ? &piece->left : &piece->right;
    const int pad =
        LABEL_PAD + placer->problem->options.spacing.air / 4 + placer->problem->edges[edge].spread;
    *reach = max_int(*reach, pad + 2 * half(size.x));
    placer->load[slot.row] += size.x;
    PUSH(placer->arena, placer->shape->labels,
         (Label){edge, kind, size, slot.row, piece->line, side_sign(side) * (pad + half(size.x)),
                 .node = NONE});
}

static void place_labels_of_edge(LabelPlacer *placer, int e) {
    static const LabelKind FROM_TAIL[] = {LABEL_TAIL, LABEL_MIDDLE, LABEL_EXTRA, LABEL_HEAD};
    const Topology *topology = placer->shape->topology;
    const IntList slots = slots_along(placer, e);
    const int middle = middle_slot(placer, e, slots);
    const bool downward = topology->links.at[topology->first_link[e]].below[HEAD];
    for (int i = 0; i < LABEL_KINDS; i++) {
        const LabelKind kind = FROM_TAIL[downward ? i : LABEL_KINDS - 1 - i];
        const int slot = kind == LABEL_TAIL   ? slots.at[0]
                         : kind == LABEL_HEAD ? slots.at[slots.count - 1]
                                              : middle;
        if (!size_is_empty(placer->problem->edges[e].label[kind]))
            place_label(placer, e, kind, placer->slots.at[slot]);
    }
}

void labels_reserve_room(Arena *arena, Shape *shape) {
    const Topology *topology = shape->topology;
    const Problem *problem = topology->problem;
    LabelPlacer placer = {arena, shape, problem, .has_boxes = NEW(arena, bool, topology->row_count),
                          .load = NEW(arena, double, topology->row_count)};
    find_slots(&placer);
    for (int e = 0; e < problem->edge_count; e++)
        if (link_at_end(topology, 2 * e) != NONE && edge_has_labels(&problem->edges[e]))
            place_labels_of_edge(&placer, e);
}
