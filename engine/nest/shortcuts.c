#include "nest/shortcuts.h"

#include "model/quality.h"

/* At effort 1, the nodes and edges of all revisions add up to WORK at most. */
enum { WORK = 1200, MOST_REVISIONS = 24 };
enum { PASSES = 2 }; /* over the single edges, since one that moves makes way for others */

/* Whether an edge goes round a fold or crosses the frame of a nest, and runs through no argument
 * map, whose symmetry a new route would not keep. */
static bool may_reroute(const Problem *problem, const Edge *edge, bool is_folded) {
    bool crosses = is_folded;
    for (int end = TAIL; end <= HEAD; end++) {
        for (int c = problem->nodes[edge->end[end].node].cluster; c != NONE;
             c = problem->clusters[c].parent) {
            const int held = cluster_ends_held(problem, c, edge);
            if (cluster_manner(problem, c).mode == MODE_ARGUMENT)
                return false;
            if (held == 2)
                break;
            crosses |= problem->clusters[c].own != NULL;
        }
    }
    return crosses;
}

/* The problem with a drawing as its sketch, in which the `loose` edges have no route. */
static Problem *sketched_by(Arena *arena, const Problem *problem, const Drawing *drawing,
                            IntList loose) {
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
    Problem *sketched = CLONE(arena, Problem, problem, 1);
    sketched->nodes = nodes;
    sketched->edges = edges;
    sketched->clusters = clusters;
    for (int axis = X; axis <= Y; axis++) /* the loose edges have had this much room */
        sketched->options.bound.on[axis] =
            fmax(problem->options.bound.on[axis], box_size(drawing_bounds(drawing)).on[axis]);
    sketched->options.sketched = sketched->options.tidy_sketch = sketched->options.revises = true;
    return sketched;
}

/* Whether the ends of one kind at a node have no routes, and could share a trunk that hides
 * nothing. `degree` is by 2 * node + EndIndex. */
static bool is_loose_pure_fan(const Problem *problem, Buckets ends, const int *degree, int face) {
    const End *first = NULL;
    FOR_BUCKET (end, ends, face / 2) {
        const End *own = problem_end(problem, end), *far = problem_end(problem, end ^ 1);
        if (end % 2 != face % 2)
            continue;
        first = first ? first : own;
        if (problem->edges[end / 2].route.count > 0 || own->sides || own->trunk || far->trunk ||
            own->frame != ROOT_CLUSTER || own->look != first->look ||
            edge_has_labels(&problem->edges[end / 2]) || degree[2 * far->node + 1 - end % 2] > 1)
            return false;
    }
    return degree[face] > 1;
}

/* Gives each pure fan without routes a trunk, and returns whether there was any. */
static bool add_trunks(Arena *arena, Problem *sketched) {
    const Buckets ends = problem_ends_by_node(arena, sketched);
    Edge *edges = CLONE(arena, Edge, sketched->edges, sketched->edge_count);
    int *degree = NEW(arena, int, 2 * sketched->node_count);
    for (int end = 0; end < 2 * sketched->edge_count; end++)
        degree[2 * problem_end(sketched, end)->node + end % 2]++;
    bool has_any = false;
    for (int face = 0; face < 2 * sketched->node_count; face++) {
        if (!is_loose_pure_fan(sketched, ends, degree, face))
            continue;
        has_any = true;
        FOR_BUCKET (end, ends, face / 2)
            if (end % 2 == face % 2)
                edges[end / 2].end[end % 2].trunk = 1 + face;
    }
    sketched->edges = edges;
    return has_any;
}

/* Whether all nodes that were in line still are, and no two have changed their order. So ranks and
 * columns hold in each nest, whatever its direction. */
static bool keeps_order(const Problem *problem, const Drawing *old, const Drawing *revised) {
    for (int v = 0; v < problem->node_count; v++) {
        for (int w = 0; w < v; w++) {
            const Point before = point_subtract(old->nodes[v].centre, old->nodes[w].centre);
            const Point after = point_subtract(revised->nodes[v].centre, revised->nodes[w].centre);
            for (int axis = X; axis <= Y; axis++)
                if (sign_int((int)before.on[axis]) != sign_int((int)after.on[axis]))
                    return false;
        }
    }
    return true;
}

/* The bent edges that may take another route, the most bent first. */
static IntList find_bent(Arena *arena, const Problem *problem, const Drawing *drawing) {
    IntList bent = {0};
    int64_t *key = NEW(arena, int64_t, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        key[e] = -drawing->edges[e].path.count;
        if (drawing->edges[e].path.count > 2 &&
            may_reroute(problem, &problem->edges[e], drawing->edges[e].is_folded))
            PUSH(arena, bent, e);
    }
    sort_by_key(arena, bent.at, bent.count, key);
    return bent;
}

Drawing *shortcuts_take(Arena *arena, const Problem *problem, Drawing *drawing, Reviser revise) {
    const IntList bent = find_bent(arena, problem, drawing);
    if (bent.count == 0 || problem->options.mode == MODE_ROUTE)
        return drawing;
    const int allowed =
        (int)(problem->options.effort *
              fmin(MOST_REVISIONS, (double)WORK / (problem->node_count + problem->edge_count)));
    Problem judged = *problem; /* as a reader sees it, in any mode */
    judged.options.mode = MODE_COLUMN;
    for (int e = 0; e < problem->edge_count; e++)
        if (drawing->edges[e].is_folded) /* The way round a fold is expected, and is no detour. */
            judged.options.priority = PRIORITY_CROSSINGS;
    Arena *scratch = arena_child(arena);
    double least = allowed > 0 ? quality_cost(scratch, &judged, drawing) : 0;
    enum { ALL_WITH_TRUNKS, ALL, FIRST_SINGLE };
    const int trials = FIRST_SINGLE + (bent.count > 1 ? PASSES * bent.count : 0);
    for (int i = 0, left = allowed, last_gain = 0; i < trials && left > 0;
         i++, arena_clear(scratch)) {
        const IntList loose =
            i < FIRST_SINGLE ? bent : (IntList){&bent.at[(i - FIRST_SINGLE) % bent.count], 1, 1};
        if (i >= FIRST_SINGLE + bent.count && i - last_gain >= bent.count)
            break;
        Problem *sketched = sketched_by(scratch, problem, drawing, loose);
        if (i == ALL_WITH_TRUNKS && !add_trunks(scratch, sketched))
            continue;
        left--;
        const Drawing *revised = revise(scratch, sketched, &(Diagnostics){.arena = scratch});
        const double cost = revised && keeps_order(problem, drawing, revised)
                                ? quality_cost(scratch, &judged, revised)
                                : INFINITY;
        if (cost < least) {
            least = cost;
            last_gain = i;
            for (int e = 0; e < problem->edge_count; e++)
                revised->edges[e].is_folded = drawing->edges[e].is_folded;
            drawing = drawing_copy(arena, revised, problem);
        }
    }
    return drawing;
}
