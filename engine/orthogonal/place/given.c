#include "orthogonal/place/given.h"

#include "base/spatial_index.h"
#include "orthogonal/place/overlaps.h"
#include "prepare/sketch.h"

enum { MOST_RINGS = 40 }; /* The search for a free place gives up after so many rings. */

typedef struct {
    Arena *arena;
    const Problem *problem;
    Point *centres;
    Size *sizes; /* that the nodes have until compaction */
    Path *routes;
    SpatialIndex *taken;
} Placement;

static Box box_of(const Placement *placement, int v) {
    return box_around(point_rounded(placement->centres[v]), size_made_even(placement->sizes[v]));
}

static void index_placed_nodes(Placement *placement) {
    const Problem *problem = placement->problem;
    Box bounds = box_of(placement, 0);
    double unplaced_area = 0;
    for (int v = 0; v < problem->node_count; v++) {
        bounds = box_union(bounds, box_of(placement, v));
        unplaced_area +=
            problem->nodes[v].placed ? 0 : placement->sizes[v].x * placement->sizes[v].y;
    }
    placement->taken = spatial_index_new(placement->arena, box_grown(bounds, sqrt(unplaced_area)),
                                         problem->node_count);
    /* A node without a place gets a box far away, so that box v of the index is always node v. */
    for (int v = 0; v < problem->node_count; v++)
        spatial_index_add(placement->taken, problem->nodes[v].placed
                                                ? box_of(placement, v)
                                                : box_around(xy(-1e9, -1e9), xy(0, 0)));
}

/* Whether a placed node overlaps another, or touches it: the router cannot tell such two apart. */
static bool overlaps_another(const Placement *placement, int v) {
    return placement->problem->nodes[v].placed &&
           spatial_index_find_some(placement->taken, box_grown(box_of(placement, v), 1), 2).count >
               1;
}

static bool has_overlaps(const Placement *placement) {
    for (int v = 0; v < placement->problem->node_count; v++)
        if (overlaps_another(placement, v))
            return true;
    return false;
}

static Placement placement_of(Arena *arena, const Problem *problem) {
    Placement placement = {arena, problem, sketch_complete(arena, problem),
                           NEW(arena, Size, problem->node_count),
                           .routes = NEW(arena, Path, problem->edge_count)};
    for (int v = 0; v < problem->node_count; v++)
        placement.sizes[v] = problem->nodes[v].size;
    return placement;
}

/* Where the last search for a free place ended. */
typedef struct {
    Point wish;
    int ring;
    double outside; /* right of everything */
} RingSearch;

/* Searches ring by ring from where the node would like to be; at last it goes far outside. Nodes
 * with the same wish, such as siblings, go on from ring to ring. */
static void settle(Placement *placement, int v, int clearance, RingSearch *search) {
    const Point wish = placement->centres[v];
    const double step = fmax(clearance, fmin(placement->sizes[v].x, placement->sizes[v].y) / 2);
    const int first = point_distance(wish, search->wish) == 0 ? search->ring : 0;
    bool free = false;
    for (int ring = first; ring < first + MOST_RINGS && !free; ring++) {
        for (int i = 0; i <= 8 * ring && !free; i++) {
            const Side side = side_turned(SIDE_RIGHT, i);
            const int nth = i / SIDE_COUNT; /* On each side, the offsets go 0, 1, -1, 2, -2. */
            const int aside = nth % 2 ? (nth + 1) / 2 : -(nth / 2);
            placement->centres[v] = point_rounded(point_stepped(
                point_stepped(wish, side, ring * step), side_turned(side, 1), aside * step));
            free = spatial_index_find_some(placement->taken,
                                           box_grown(box_of(placement, v), clearance), 1)
                       .count == 0;
        }
        *search = (RingSearch){wish, ring, search->outside};
    }
    if (!free)
        placement->centres[v] = xy(search->outside + placement->sizes[v].x + clearance, wish.y);
    search->outside = fmax(search->outside, placement->centres[v].x + placement->sizes[v].x);
    spatial_index_add(placement->taken, box_of(placement, v));
}

static void settle_the_rest(Placement *placement, int clearance) {
    RingSearch search = {.outside = -INFINITY};
    for (int v = 0; v < placement->problem->node_count; v++)
        search.outside = fmax(search.outside, placement->centres[v].x + placement->sizes[v].x);
    for (int v = 0; v < placement->problem->node_count; v++)
        if (!placement->problem->nodes[v].placed)
            settle(placement, v, clearance, &search);
}

/* Whether a route is square, and runs from box to box without meeting a box on its way. */
static bool fits(Placement *placement, const Edge *edge, Path *route) {
    for (int end = TAIL; end <= HEAD; end++) {
        const Side side = route_side(*route, (EndIndex)end);
        const Box box = box_of(placement, edge->end[end].node);
        Point *tip = &route->at[route_end_corner(*route, end)];
        if (!placement->problem->nodes[edge->end[end].node].placed ||
            !box_holds(box_grown(box, 3), *tip) ||
            (edge->end[end].sides && !(edge->end[end].sides & side_bit(side))))
            return false;
        tip->on[side_axis(side)] = box_side(box, side);
        const Point next = end == TAIL ? tip[1] : tip[-1];
        if (!box_holds(box, *tip) || point_distance(*tip, next) == 0 ||
            route_side(*route, (EndIndex)end) != side)
            return false;
    }
    for (int i = 1; i < route->count; i++) {
        const IntList met =
            spatial_index_find(placement->taken, box_spanning(route->at[i - 1], route->at[i]));
        for (int k = 0; k < met.count; k++)
            if (!(i == 1 && met.at[k] == edge->end[TAIL].node) &&
                !(i == route->count - 1 && met.at[k] == edge->end[HEAD].node))
                return false;
    }
    return true;
}

static void keep_routes(Placement *placement) {
    const Problem *problem = placement->problem;
    for (int e = 0; e < problem->edge_count; e++) {
        Path route = path_copy(placement->arena, problem->edges[e].route);
        if (route.count > 1 && !problem->edges[e].invisible &&
            fits(placement, &problem->edges[e], &route))
            placement->routes[e] = route;
    }
    for (int e = 0; e < problem->edge_count; e++)
        for (int i = 1; i < placement->routes[e].count; i++)
            spatial_index_add(placement->taken, box_spanning(placement->routes[e].at[i - 1],
                                                             placement->routes[e].at[i]));
}

static Scene *scene_of(const Placement *placement) {
    Scene *scene = scene_new(placement->arena, placement->problem, placement->centres);
    for (int v = 0; v < placement->problem->node_count; v++)
        scene->blocks.at[v].box = box_of(placement, v);
    scene->routes = placement->routes;
    return scene;
}

static void report_unplaced(const Problem *problem, Diagnostics *diagnostics) {
    enum { MOST_NAMED = 3 };
    const char *names[MOST_NAMED] = {"", "", ""};
    int count = 0;
    for (int v = 0; v < problem->node_count; v++)
        if (!problem->nodes[v].placed && count++ < MOST_NAMED)
            names[count - 1] = problem->nodes[v].name;
    if (count > 0)
        diagnostics_note(
            diagnostics, NOTICE_WARNING,
            "mode=route needs a pos on every node; %d without one are placed anew: %s%s%s%s%s%s",
            count, names[0], count > 1 ? ", " : "", names[1], count > 2 ? ", " : "", names[2],
            count > MOST_NAMED ? ", ..." : "");
}

static Placement placement_as_it_is(Arena *arena, const Problem *problem,
                                    Diagnostics *diagnostics) {
    Placement placement = placement_of(arena, problem);
    report_unplaced(problem, diagnostics);
    index_placed_nodes(&placement);
    settle_the_rest(&placement, problem->options.spacing.node);
    return placement;
}

static void report_overlapping_nodes(const Placement *placement, Diagnostics *diagnostics) {
    const Problem *problem = placement->problem;
    Subjects overlapping = {0};
    bool are_pinned = true;
    for (int v = 0; v < problem->node_count; v++) {
        if (!overlaps_another(placement, v))
            continue;
        PUSH(placement->arena, overlapping, (Subject){.node = problem->nodes[v].name});
        are_pinned &= problem->nodes[v].pinned;
    }
    diagnostics_warn_of(
        diagnostics, overlapping,
        are_pinned
            ? "the boxes of %s touch or overlap at their pos, so edges may run through them; "
              "they are pinned, and pos is in points unless inputscale=1 makes it inches"
            : "the boxes of %s touch or overlap at their pos, so edges may run through them; "
              "overlap=false moves them apart");
}

/* Marks, by block, a cluster's frame and the foreign nodes and later frames that it touches. */
static void mark_intruders(const Scene *scene, SpatialIndex *nodes, int c, bool *collides) {
    const Problem *problem = scene->problem;
    const int own = scene_frame_block(problem, c);
    const Box frame = box_grown(scene->blocks.at[own].box, 1);
    const IntList near = spatial_index_find(nodes, frame);
    for (int i = 0; i < near.count; i++)
        if (!cluster_holds(problem, c, problem->nodes[near.at[i]].cluster))
            collides[own] = collides[near.at[i]] = true;
    for (int other = problem->clusters[c].last + 1; other < problem->cluster_count; other++) {
        const int block = scene_frame_block(problem, other);
        if (box_gap(frame, scene->blocks.at[block].box) <= 0)
            collides[own] = collides[block] = true;
        else
            other = problem->clusters[other].last;
    }
}

/* A frame is named after the first node in it. */
static void report_overlapping_frames(Arena *arena, const Scene *scene, Diagnostics *diagnostics) {
    const Problem *problem = scene->problem;
    SpatialIndex *nodes = spatial_index_new(arena, scene_bounds(scene), problem->node_count);
    for (int v = 0; v < problem->node_count; v++)
        spatial_index_add(nodes, scene->blocks.at[v].box);
    bool *collides = NEW(arena, bool, scene->blocks.count);
    for (int c = 1; c < problem->cluster_count; c++)
        mark_intruders(scene, nodes, c, collides);
    Subjects overlapping = {0};
    for (int v = 0; v < problem->node_count; v++) {
        Subject subject = {.node = problem->nodes[v].name};
        if (collides[v])
            PUSH(arena, overlapping, subject);
        for (int c = problem->nodes[v].cluster; c != ROOT_CLUSTER;
             c = problem->clusters[c].parent) {
            subject.frame++;
            if (collides[scene_frame_block(problem, c)])
                PUSH(arena, overlapping, subject);
            collides[scene_frame_block(problem, c)] = false;
        }
    }
    diagnostics_warn_of(diagnostics, overlapping,
                        "a cluster's frame and something foreign to it overlap at their pos: %s; "
                        "overlap=false moves them apart unless they are pinned");
}

Scene *given_as_it_is(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    const Placement placement = placement_as_it_is(arena, problem, diagnostics);
    report_overlapping_nodes(&placement, diagnostics);
    Scene *scene = scene_of(&placement);
    if (problem->cluster_count > 1)
        report_overlapping_frames(arena, scene, diagnostics);
    return scene;
}

Scene *given_without_overlaps(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    const Placement placement = placement_as_it_is(arena, problem, diagnostics);
    overlaps_remove(arena, problem, placement.centres, problem->options.spacing.node);
    return scene_of(&placement);
}

const Problem *given_around_pins(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    const Placement placement = placement_as_it_is(arena, problem, diagnostics);
    overlaps_remove(arena, problem, placement.centres, problem->options.spacing.node);
    Problem *parted = CLONE(arena, Problem, problem, 1);
    Node *nodes = CLONE(arena, Node, problem->nodes, problem->node_count);
    for (int v = 0; v < problem->node_count; v++) {
        nodes[v].place = nodes[v].pinned ? nodes[v].place : point_rounded(placement.centres[v]);
        nodes[v].placed = true;
    }
    parted->nodes = nodes;
    parted->options.may_move = false;
    return parted;
}

/* Widens the steps between the placed nodes until no two are too near. No step shrinks, so no new
 * pair comes too near. A pair parts along the axis on which it is further apart for its size. */
static void widen_steps(Placement *placement, Axis axis, int gap) {
    const Node *nodes = placement->problem->nodes;
    const SketchSteps steps = sketch_steps(placement->arena, placement->problem, axis);
    double *at = NEW(placement->arena, double, placement->problem->node_count);
    for (int first = 0, last = 0; first < steps.count; first = ++last) {
        while (last + 1 < steps.count && steps.at[last + 1].distance == 0)
            last++;
        double line = at[steps.at[first].before] + steps.at[first].distance;
        for (int i = first; i <= last && steps.at[first].distance > 0; i++) {
            const int v = steps.at[i].after;
            const IntList near = spatial_index_find(
                placement->taken, box_grown(spatial_index_box(placement->taken, v), gap));
            for (int k = 0; k < near.count; k++) {
                const Point apart = point_subtract(nodes[v].place, nodes[near.at[k]].place);
                const Size needed =
                    point_add(point_between(placement->sizes[v], placement->sizes[near.at[k]], 0.5),
                              xy(gap, gap));
                const Axis better = fabs(apart.x) / needed.x >= fabs(apart.y) / needed.y ? X : Y;
                if (better == axis && apart.on[axis] > 0)
                    line = fmax(line, at[near.at[k]] + ceil(needed.on[axis]));
            }
        }
        for (int i = first; i <= last; i++)
            at[steps.at[i].after] = line;
    }
    for (int v = 0; v < placement->problem->node_count; v++)
        placement->centres[v].on[axis] = at[v];
}

/* The same problem with its placed nodes at the placement's centres. */
static const Problem *moved_to(const Placement *placement) {
    Problem *moved = CLONE(placement->arena, Problem, placement->problem, 1);
    Node *nodes = CLONE(placement->arena, Node, moved->nodes, moved->node_count);
    for (int v = 0; v < moved->node_count; v++)
        nodes[v].place = placement->centres[v];
    moved->nodes = nodes;
    return moved;
}

/* Such a node needs its true size from the start. On a smaller box its ports would be routed to the
 * corners, from where compaction cannot always bring them back. */
static const bool *find_nodes_with_ports(Arena *arena, const Problem *problem) {
    bool *has_ports = NEW(arena, bool, problem->node_count);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        has_ports[problem_end(problem, end)->node] |= problem_end(problem, end)->sides != 0;
    return has_ports;
}

Scene *given_sketch(Arena *arena, const Problem *problem) {
    Placement placement = placement_of(arena, problem);
    const bool *has_ports = find_nodes_with_ports(arena, problem);
    for (int v = 0; v < problem->node_count && problem->options.tidy_sketch; v++)
        if (!has_ports[v])
            placement.sizes[v] = problem->nodes[v].placed_size;
    index_placed_nodes(&placement);
    if (problem->options.tidy_sketch && !has_overlaps(&placement)) {
        keep_routes(&placement);
    } else {
        widen_steps(&placement, X, 2 * problem->options.spacing.node);
        widen_steps(&placement, Y, 2 * problem->options.spacing.node);
        placement.centres = sketch_complete(arena, moved_to(&placement));
        index_placed_nodes(&placement);
    }
    for (int v = 0; v < problem->node_count; v++)
        if (!problem->nodes[v].placed && !has_ports[v])
            placement.sizes[v] = xy(PLACEHOLDER_SIZE, PLACEHOLDER_SIZE);
    settle_the_rest(&placement, 2 * problem->options.spacing.edge);
    return scene_of(&placement);
}
