#include "layered/coordinates/stacking.h"

#include "base/skyline.h"
#include "layered/coordinates/gaps.h"
#include "model/quality.h"

enum { STEP_DOWN = 10 }; /* between two horizontal stretches of one edge */

typedef enum { ITEM_BOX, ITEM_RUN, ITEM_LABEL, ITEM_TITLE, ITEM_TOP, ITEM_BOTTOM } StackItemKind;

/* Something that takes room. */
typedef struct {
    StackItemKind kind;
    int variable;
    Range x, y; /* y counts from the variable */
    int id;     /* the edge of a run or label; the cluster of a title or border */
    const Run *run;
} StackItem;

typedef struct {
    Arena *arena;
    Separation *y;
    YVariables variables;
    const Shape *shape;
    const Problem *problem;
    const XCoordinates *xs;
    LIST(StackItem) items;
    Skyline all, boxes;
} Stack;

static int run_gap(const Stack *stack, const StackItem *a, const StackItem *b) {
    const int trunk_a = a->run ? a->run->trunk : NONE, trunk_b = b->run ? b->run->trunk : NONE;
    if (a->run && b->run && runs_share_stem(a->run, b->run) &&
        a->run->rightward != b->run->rightward)
        return -a->run->spread - b->run->spread;
    if (a->id == b->id)
        return max_int(STEP_DOWN, stack->problem->options.spacing.edge);
    const int unrelated = stack->problem->options.spacing.edge;
    if (!a->run || !b->run)
        return unrelated;
    const int gap = shape_edge_gap(stack->shape, a->id, b->id);
    return trunk_a != NONE || trunk_b != NONE ? max_int(unrelated, gap) : gap;
}

/* Between a frame's border and something on its inner or outer side. */
static int border_gap(const Stack *stack, const StackItem *border, const StackItem *other,
                      bool inside) {
    const Spacing spacing = stack->problem->options.spacing;
    const int line_gap = max_int(FRAME_GAP, spacing.edge);
    const int margin = stack->problem->clusters[border->id].margin;
    if (inside && other->kind == ITEM_TITLE)
        return TITLE_PAD;
    if (inside)
        return other->kind == ITEM_RUN ? max_int(margin, line_gap) : margin;
    if (other->kind == ITEM_RUN)
        return line_gap + gap_for_stop(stack->shape, other->id, Y);
    if (other->kind == ITEM_LABEL)
        return TITLE_PAD + (other->id == NONE ? 0 : gap_for_stop(stack->shape, other->id, Y));
    return max_int(FRAME_GAP, spacing.rank / 2);
}

/* Between a slope and a box. Direct lines find their own room later, but they can keep a given gap
 * only if it is there from the start. */
static int slope_gap(const Options *options) {
    return options->has_given_edge_gap ? options->spacing.edge : 0;
}

/* Above and below a box, a wide gap would lengthen every edge. */
static int box_gap_along(const Problem *problem) {
    const int gap = problem->options.spacing.edge;
    return problem->options.has_firm_edge_gap
               ? gap
               : min_int(gap, WIDEST_LANE_AT_BOX + problem->options.spacing.air / 2);
}

static int gap_below(const Stack *stack, const StackItem *a, const StackItem *b) {
    const Spacing spacing = stack->problem->options.spacing;
    if (a->kind == ITEM_TOP || b->kind == ITEM_BOTTOM) {
        const StackItem *border = a->kind == ITEM_TOP ? a : b;
        return border->id == ROOT_CLUSTER ? 0
                                          : border_gap(stack, border, border == a ? b : a, true);
    }
    if (a->kind == ITEM_TITLE || b->kind == ITEM_TITLE)
        return a->kind == ITEM_RUN || b->kind == ITEM_RUN ? spacing.edge : TITLE_PAD;
    if (a->kind == ITEM_BOTTOM || b->kind == ITEM_TOP)
        return a->kind == ITEM_BOTTOM ? border_gap(stack, a, b, false)
                                      : border_gap(stack, b, a, false);
    if ((a->run && a->run->height > 0) || (b->run && b->run->height > 0))
        return a->kind == ITEM_BOX || b->kind == ITEM_BOX ? slope_gap(&stack->problem->options)
                                                          : LABEL_PAD;
    if (a->kind == ITEM_RUN && b->kind == ITEM_RUN)
        return run_gap(stack, a, b);
    if (a->kind == ITEM_BOX || b->kind == ITEM_BOX)
        return max_int(box_gap_along(stack->problem),
                       a->kind == ITEM_LABEL || b->kind == ITEM_LABEL ? 0 : FRAME_GAP);
    if (a->id != b->id)
        return spacing.edge;
    return a->kind == b->kind ? LABELS_APART : LABEL_PAD + spacing.air / 2;
}

/* Boxes of one row are apart in x already, though `nodesep` may be less than an item reaches. So
 * are the runs at their sides, unless they meet in a trunk. */
static void keep_below(const Stack *stack, const StackItem *upper, const StackItem *lower,
                       int gap) {
    const int *row = stack->shape->topology->node_row;
    const bool abreast = upper->kind == lower->kind && upper->kind != ITEM_LABEL &&
                         max_int(upper->variable, lower->variable) < stack->variables.runs &&
                         row[upper->variable] == row[lower->variable];
    if (upper->variable == lower->variable || abreast)
        return;
    const int reaches = upper->y.high - lower->y.low;
    separation_require(stack->y, upper->variable, lower->variable, reaches + gap);

    if (upper->run && lower->run && gap > 0 && gap < RUNG_GAP &&
        !stack->problem->options.has_firm_edge_gap)
        separation_prefer(stack->y, upper->variable, lower->variable, reaches + RUNG_GAP,
                          Y_RUNG_GAP);
    /* The first points of more room are worth most, so the runs of a channel share what there is.
     */
    if ((upper->run || lower->run) && gap > 0 && gap < ROOMY_GAP)
        for (int tier = 1; tier <= 2; tier++)
            separation_prefer(stack->y, upper->variable, lower->variable,
                              reaches + gap + (ROOMY_GAP - gap) * tier / 2, Y_ROOMY_GAP);
}

/* Things that are nearer than this in x stand one above the other. A widened gap is for runs only,
 * since frames and titles stand closer than that side by side. */
static int sight(const Problem *problem) {
    return problem->options.spacing.edge - problem->options.spacing.widening;
}

/* Boxes look further to the sides for each other, and keep further apart. */
static void lay(Stack *stack, StackItem item) {
    const Spacing spacing = stack->problem->options.spacing;
    const int index = stack->items.count;
    PUSH(stack->arena, stack->items, item);
    const int more = item.run ? spacing.widening / 2 : 0;
    IntList above = skyline_cover(&stack->all, item.x.low - more,
                                  item.x.high + more + sight(stack->problem), index);
    for (int i = 0; i < above.count; i++)
        keep_below(stack, &stack->items.at[above.at[i]], &item,
                   gap_below(stack, &stack->items.at[above.at[i]], &item));
    if (item.kind != ITEM_BOX)
        return;
    above = skyline_cover(
        &stack->boxes, item.x.low,
        item.x.high +
            min_int(spacing.node, gaps_in_row(stack->problem, item.variable, item.variable).low),
        index);
    for (int i = 0; i < above.count; i++)
        keep_below(stack, &stack->items.at[above.at[i]], &item, spacing.rank);
}

static Range around(int centre, int reach) { return (Range){centre - reach, centre + reach}; }

static void lay_title(Stack *stack, int c) {
    const Size size = stack->problem->clusters[c].title;
    const Range walls = {stack->xs->x[wall_line(stack->problem, c, SIDE_LEFT)],
                         stack->xs->x[wall_line(stack->problem, c, SIDE_RIGHT)]};
    /* A title keeps less far from its neighbours than the other items do, and so may slide past
     * them. */
    const int reach = max_int(0, half(size.x) - max_int(0, sight(stack->problem) - TITLE_PAD));
    const bool spans_frame = side_axis(stack->problem->clusters[c].title_side) == Y;
    lay(stack, (StackItem){ITEM_TITLE, frame_variable(stack->variables, c, FRAME_TITLE),
                           spans_frame ? walls : around(stack->xs->title_x[c], reach),
                           around(0, half(size.y)), .id = c});
}

static void lay_border(Stack *stack, int c, Side side) {
    const int *x = stack->xs->x;
    const Cluster *cluster = &stack->problem->clusters[c];
    const bool titled = cluster->title_side == side && !size_is_empty(cluster->title);
    if (titled && side == SIDE_BOTTOM)
        lay_title(stack, c);
    lay(stack, (StackItem){
                   side == SIDE_TOP ? ITEM_TOP : ITEM_BOTTOM,
                   frame_variable(stack->variables, c, side == SIDE_TOP ? FRAME_TOP : FRAME_BOTTOM),
                   {x[wall_line(stack->problem, c, SIDE_LEFT)],
                    x[wall_line(stack->problem, c, SIDE_RIGHT)]},
                   .id = c});
    if (titled && side == SIDE_TOP)
        lay_title(stack, c);
}

/* Lays a node, and the runs that leave its left and right sides. */
static void lay_node(Stack *stack, int node) {
    const Shape *shape = stack->shape;
    const int *x = stack->xs->x;
    Range span = around(x[node], shape_half(shape, node, X));
    lay(stack,
        (StackItem){ITEM_BOX, node, span, around(0, shape_half(shape, node, Y)), .id = NONE});
    for (int side = SIDE_RIGHT; side <= SIDE_LEFT; side += 2) {
        StackItem side_runs = {ITEM_RUN, node, around(x[node], 0), .id = NONE};
        FOR_BUCKET (p, shape->ports_at, SIDE_COUNT * node + side) {
            const Port *port = &shape->ports.at[p];
            const Edge *edge = &stack->problem->edges[port->edge];
            const int reach = max_int(half(port->arrow.x), edge->spread);
            const int other = edge->end[TAIL].node + edge->end[HEAD].node - node;
            int end = x[port->line];
            if (shape->topology->across[port->edge] && side == SIDE_RIGHT)
                end = x[other] - shape_half(shape, other, X) - sight(stack->problem);
            side_runs.y = (Range){side_runs.id == NONE ? port->offset - reach : side_runs.y.low,
                                  port->offset + reach};
            side_runs.x = (Range){min_int(side_runs.x.low, end), max_int(side_runs.x.high, end)};
            side_runs.id = port->edge;
        }
        const int gap = sight(stack->problem);
        side_runs.x = side == SIDE_LEFT ? (Range){side_runs.x.low, span.low - gap}
                                        : (Range){span.high + gap, side_runs.x.high};
        if (side_runs.id != NONE && side_runs.x.low <= side_runs.x.high)
            lay(stack, side_runs);
    }
}

/* A label's item reaches to its line, which keeps it between the two ends of that line. */
static void lay_label(Stack *stack, int index) {
    const Label *label = &stack->shape->labels.at[index];
    const int x = stack->xs->x[label->line];
    const Range span = around(x + label->x_offset, half(label->size.x));
    Range y = around(label->y_offset, half(label->size.y));
    if (label->node != NONE) { /* it hides the runs at the node's sides from what comes below */
        const int reach = shape_half(stack->shape, label->node, Y);
        y = (Range){min_int(y.low, -reach), max_int(y.high, reach)};
    }
    lay(stack, (StackItem){ITEM_LABEL,
                           label->node != NONE ? label->node : stack->variables.labels + index,
                           {min_int(span.low, x), max_int(span.high, x)},
                           y,
                           .id = label->edge});
}

/* The row beside which a title on the left or right of a frame stands. */
static int title_row(const Stack *stack, int c) {
    const Cluster *cluster = &stack->problem->clusters[c];
    const Range rows = stack->shape->topology->spans.at[wall_line(stack->problem, c, SIDE_LEFT)];
    if (size_is_empty(cluster->title) || side_axis(cluster->title_side) == Y)
        return NONE;
    return rows.low + (rows.high - rows.low) * (cluster->title_align + 1) / 2;
}

/* Borders nest as walls do: a top is laid at its left wall, and a bottom at its right wall. */
static void lay_walls(Stack *stack, int row, Side wall, Side border) {
    const Pieces pieces = stack->shape->rows[row];
    for (int i = 0; i < pieces.count; i++) {
        const int line = pieces.at[i].line;
        if (pieces.at[i].kind != PIECE_WALL || wall_side(stack->problem, line) != wall)
            continue;
        const Range rows = stack->shape->topology->spans.at[line];
        if (row == (border == SIDE_TOP ? rows.low : rows.high))
            lay_border(stack, wall_cluster(stack->problem, line), border);
        if (border == SIDE_TOP && row == title_row(stack, wall_cluster(stack->problem, line)))
            lay_title(stack, wall_cluster(stack->problem, line));
    }
}

void stacking_require(Arena *arena, Separation *y, YVariables variables, const Shape *shape,
                      const XCoordinates *xs) {
    const Topology *topology = shape->topology;
    const Tracks *tracks = xs->tracks;
    Stack stack = {arena,
                   y,
                   variables,
                   shape,
                   topology->problem,
                   xs,
                   .all.arena = arena,
                   .boxes.arena = arena};
    int *label_row = NEW(arena, int, shape->labels.count);
    for (int i = 0; i < shape->labels.count; i++)
        label_row[i] = shape->labels.at[i].row;
    const Buckets labels =
        buckets_by_key(arena, topology->row_count, label_row, shape->labels.count);
    for (int row = 0; row < topology->row_count; row++) {
        lay_walls(&stack, row, SIDE_LEFT, SIDE_TOP);
        /* A label beside a node reaches above and below the runs at the node's sides, so it is laid
         * both before and after them. */
        FOR_BUCKET (label, labels, row)
            if (shape->labels.at[label].node != NONE)
                lay_label(&stack, label);
        for (int i = 0; i < shape->rows[row].count; i++) {
            const Piece *piece = &shape->rows[row].at[i];
            if (piece->kind == PIECE_BOX && topology->node_row[piece->node] == row)
                lay_node(&stack, piece->node);
        }
        FOR_BUCKET (label, labels, row)
            lay_label(&stack, label);
        lay_walls(&stack, row, SIDE_RIGHT, SIDE_BOTTOM);
        for (int i = tracks->first[row]; i < tracks->first[row + 1]; i++) {
            const Run *run = &tracks->runs.at[tracks->order.at[i]];
            lay(&stack, (StackItem){ITEM_RUN, variables.runs + tracks->order.at[i], run->x,
                                    around(0, (run->height + run->waist) / 2 + run->spread),
                                    .id = run->edge, .run = run});
        }
    }
}
