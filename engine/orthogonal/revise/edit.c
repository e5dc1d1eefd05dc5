#include "orthogonal/revise/edit.h"

#include "base/spatial_index.h"
#include "model/clearances.h"
#include "model/sizes.h"
#include "orthogonal/revise/junctions.h"
#include "orthogonal/revise/kept.h"
#include "orthogonal/revise/settings.h"
#include "prepare/trunks.h"

enum { CRAMPED_GAP = 6 }; /* in points: a wider gap is never taken for the trace of an edit */

static Box bounds_of_placed(const Problem *problem) {
    Box bounds = BOX_OF_NOTHING;
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++)
        bounds = node->placed ? box_union(bounds, kept_box(node)) : bounds;
    return bounds;
}

static bool holds_box(Box outer, Box inner) {
    return box_holds(outer, inner.low) && box_holds(outer, inner.high);
}

/* Whether a box lies in the frames of a cluster and its ancestors, and clear of all others but that
 * of `except` and those nested in it. */
static bool lies_in(const Problem *problem, Box box, int cluster, int except) {
    for (int c = 1; c < problem->cluster_count; c++) {
        const Box frame = kept_frame(&problem->clusters[c]);
        if (c == except)
            c = problem->clusters[c].last;
        else if (cluster_holds(problem, c, cluster) ? !holds_box(frame, box)
                                                    : box_gap(frame, box) < 0)
            return false;
    }
    return true;
}

/* Whether a frame would hold an old node that does not belong in its cluster. */
static bool takes_in_stranger(const Problem *problem, int c, Box frame) {
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++)
        if (node->placed && !cluster_holds(problem, c, node->cluster) &&
            box_gap(frame, kept_box(node)) <= 0)
            return true;
    return false;
}

/* A new cluster starts with a tight frame round its old nodes, if they stand together. Compaction
 * gives it its margin. One with a direction or mode of its own must be laid out first. */
static const Cluster *with_new_frames(Arena *arena, const Problem *problem, bool *is_new) {
    Cluster *clusters = CLONE(arena, Cluster, problem->clusters, problem->cluster_count);
    for (int c = problem->cluster_count - 1; c > ROOT_CLUSTER; c--) {
        if (!size_is_empty(box_size(clusters[c].place)) || clusters[c].own)
            continue;
        Box contents = BOX_OF_NOTHING;
        for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++)
            if (node->placed && node->cluster == c)
                contents = box_union(contents, kept_box(node));
        for (int inner = c + 1; inner <= clusters[c].last; inner++)
            if (!size_is_empty(box_size(clusters[inner].place)))
                contents = box_union(contents, kept_frame(&clusters[inner]));
        const Box frame = box_grown(contents, 2 * PLACEHOLDER_SIZE);
        is_new[c] = contents.low.x <= contents.high.x && !takes_in_stranger(problem, c, frame);
        clusters[c].place = is_new[c] ? frame : clusters[c].place;
    }
    return clusters;
}

static bool has_overlaps(Arena *arena, const Problem *problem) {
    SpatialIndex *boxes = spatial_index_new(arena, bounds_of_placed(problem), problem->node_count);
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++) {
        if (!node->placed)
            continue;
        if (spatial_index_find_some(boxes, kept_box(node), 1).count > 0)
            return true;
        spatial_index_add(boxes, kept_box(node));
    }
    return false;
}

/* Notes by how much a box must recede, on both sides along one axis, to be `gap` from another. */
static void recede_from(Size *recess, Box box, Box other, double gap) {
    const Size apart = xy(greater(box.low.x - other.high.x, other.low.x - box.high.x),
                          greater(box.low.y - other.high.y, other.low.y - box.high.y));
    const Axis axis = apart.x >= apart.y ? X : Y;
    recess->on[axis] = greater(recess->on[axis], ceil(gap - apart.on[axis]));
}

/* Half of a gap that is due, which no drawing of ours falls short of. */
static int cramped_gap(int due) { return min_int(CRAMPED_GAP, due / 2); }

static void recede_from_frames(Size *recess, const Problem *problem, const Node *node) {
    const Box box = kept_box(node);
    for (int c = 1; c < problem->cluster_count; c++) {
        const Box frame = kept_frame(&problem->clusters[c]);
        if (!cluster_holds(problem, c, node->cluster)) {
            recede_from(recess, box, frame, cramped_gap(FRAME_GAP));
            continue;
        }
        for (Side side = SIDE_TOP; side < SIDE_COUNT; side++) {
            const double gap = side_sign(side) * (box_side(frame, side) - box_side(box, side));
            double *own = &recess->on[side_axis(side)];
            *own = greater(*own, cramped_gap(problem->clusters[c].margin) - gap);
        }
    }
}

/* A graph that is its own sketch loses a node's old size when the user sets a new one. Such a node
 * shows by all but touching another or a frame. It gets an old size that kept clear of them, and so
 * pushes them aside like any node that grows. */
static void guess_old_sizes(Arena *arena, const Problem *problem, Node *nodes) {
    Size *recess = NEW(arena, Size, problem->node_count);
    SpatialIndex *boxes = spatial_index_new(arena, bounds_of_placed(problem), problem->node_count);
    IntList indexed = {0};
    for (int v = 0; v < problem->node_count; v++) {
        if (!nodes[v].placed)
            continue;
        const Box box = kept_box(&nodes[v]);
        const IntList near = spatial_index_find(boxes, box_grown(box, CRAMPED_GAP));
        FOR_EACH (i, near) {
            const int w = indexed.at[*i];
            const int gap = cramped_gap(
                min_int(gaps_in_row(problem, v, w).low, problem->options.tightest.rank));
            recede_from(&recess[v], box, kept_box(&nodes[w]), gap);
            recede_from(&recess[w], kept_box(&nodes[w]), box, gap);
        }
        recede_from_frames(&recess[v], problem, &nodes[v]);
        spatial_index_add(boxes, box);
        PUSH(arena, indexed, v);
    }
    FOR_EACH (v, indexed)
        for (int axis = X; axis <= Y; axis++)
            nodes[*v].placed_size.on[axis] -=
                lesser(2 * recess[*v].on[axis], nodes[*v].placed_size.on[axis] / 2);
}

static Problem *edited_problem(Arena *arena, const Problem *given, bool *is_new) {
    Problem *problem = CLONE(arena, Problem, given, 1);
    Node *nodes = CLONE(arena, Node, given->nodes, given->node_count);
    Edge *edges = CLONE(arena, Edge, given->edges, given->edge_count);
    problem->nodes = nodes;
    problem->edges = edges;
    problem->clusters = with_new_frames(arena, given, is_new);
    for (Node *node = nodes; node < nodes + problem->node_count; node++) {
        node->place = box_centre(kept_box(node));
        node->placed =
            node->placed && lies_in(problem, box_grown(kept_box(node), -1), node->cluster, NONE);
    }
    if (problem->options.doubts_settings && !has_overlaps(arena, problem))
        guess_old_sizes(arena, problem, nodes);
    for (Edge *edge = edges; edge < edges + problem->edge_count; edge++) {
        const bool is_old =
            nodes[edge->end[TAIL].node].placed && nodes[edge->end[HEAD].node].placed;
        if (!is_old || edge->invisible || edge->lines != LINES_ORTHOGONAL)
            edge->route = (Path){0};
        if (problem->options.mode < MODE_UML)
            edge->flows = !is_old && edge->constraint && !edge_is_loop(edge) &&
                          edge_flow_heading(problem, edge) == SIDE_BOTTOM;
    }
    junctions_read(arena, problem, edges);
    if (problem->options.mode < MODE_LAYERED)
        trunks_add_to_loose_fans(arena, problem);
    return problem;
}

static const char *obstacle_in_sketch(Arena *arena, const Problem *problem) {
    int old = 0, unchanged = 0;
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++) {
        old += node->placed;
        unchanged += node->placed && kept_size_suits(node);
    }
    for (int c = 1; c < problem->cluster_count; c++)
        if (size_is_empty(box_size(problem->clusters[c].place)) ||
            !lies_in(problem, kept_frame(&problem->clusters[c]), problem->clusters[c].parent, c))
            return "a new or moved cluster";
    if (2 * old < problem->node_count)
        return "more new nodes than old ones";
    if (unchanged < problem->node_count) {
        if (problem->options.mode < MODE_LAYERED && problem_has_strict_columns(problem))
            return "new or resized nodes in strict columns";
        if (problem_size(problem) > COMPACTED_SIZE)
            return "too many nodes and edges to make room among";
    }
    return has_overlaps(arena, problem) ? "overlapping nodes" : NULL;
}

Edit edit_read(Arena *arena, const Problem *given) {
    bool *is_new = NEW(arena, bool, given->cluster_count);
    const Problem *problem = edited_problem(arena, given, is_new);
    const char *unmet = given->options.doubts_settings ? settings_find_unmet(arena, given) : NULL;
    return (Edit){problem, is_new, unmet ? unmet : obstacle_in_sketch(arena, problem)};
}

Edit edit_loosen(Arena *arena, const Problem *problem, const Drawing *drawing, IntList loose) {
    Node *nodes = CLONE(arena, Node, problem->nodes, problem->node_count);
    Edge *edges = CLONE(arena, Edge, problem->edges, problem->edge_count);
    Cluster *clusters = CLONE(arena, Cluster, problem->clusters, problem->cluster_count);
    for (int v = 0; v < problem->node_count; v++) {
        nodes[v].placed = true;
        nodes[v].place = drawing->nodes[v].centre;
        nodes[v].placed_size = drawing->nodes[v].size;
        nodes[v].xlabel_place = (TextPlace){true, drawing->nodes[v].xlabel};
        nodes[v].has_lost_edge = false;
        nodes[v].rank_set = NONE;
    }
    for (int e = 0; e < problem->edge_count; e++) {
        edges[e].route = path_copy(arena, drawing->edges[e].path);
        for (int kind = 0; kind < LABEL_KINDS; kind++)
            edges[e].label_place[kind] = (TextPlace){true, drawing->edges[e].label[kind]};
    }
    FOR_EACH (e, loose)
        edges[*e].route = (Path){0};
    for (int c = 1; c < problem->cluster_count; c++) {
        clusters[c].place = drawing->clusters[c].frame;
        clusters[c].title_place = (TextPlace){true, drawing->clusters[c].title};
    }
    Problem *drawn = CLONE(arena, Problem, problem, 1);
    drawn->nodes = nodes;
    drawn->edges = edges;
    drawn->clusters = clusters;
    for (int axis = X; axis <= Y; axis++) /* the loose edges have had this much room */
        drawn->options.bound.on[axis] =
            fmax(problem->options.bound.on[axis], box_size(drawing_bounds(drawing)).on[axis]);
    drawn->options.doubts_settings = false;
    return edit_read(arena, drawn);
}
