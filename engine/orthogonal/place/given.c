#include "orthogonal/place/given.h"

#include "base/spatial_index.h"
#include "orthogonal/place/overlaps.h"
#include "prepare/sketch.h"

enum { MOST_RINGS = 40, SPECK = 2 };

typedef struct {
    Arena *arena;
    const Problem *problem;
    Point *centres;
    Size *sizes; /* for now */
    Path *routes;
    SpatialIndex *taken;
    int overlapping[2]; /* the first two placed nodes that do, or NONE */
} Site;

static Box box_of(const Site *site, int v) {
    return box_around(point_rounded(site->centres[v]), size_made_even(site->sizes[v]));
}

static void map_placed_nodes(Site *site) {
    const Problem *problem = site->problem;
    Box bounds = box_of(site, 0);
    double unplaced_area = 0;
    for (int v = 0; v < problem->node_count; v++) {
        bounds = box_union(bounds, box_of(site, v));
        unplaced_area += problem->nodes[v].placed ? 0 : site->sizes[v].x * site->sizes[v].y;
    }
    site->taken =
        spatial_index_new(site->arena, box_grown(bounds, sqrt(unplaced_area)), problem->node_count);
    site->overlapping[0] = NONE;
    for (int v = 0; v < problem->node_count;
         v++) { /* box v of the spatial index is node v, or far away */
        const Box box = box_around(site->centres[v], site->sizes[v]);
        const IntList near = site->overlapping[0] == NONE && problem->nodes[v].placed
                                 ? spatial_index_find(site->taken, box_grown(box, -0.5))
                                 : (IntList){0};
        if (near.count > 0) {
            site->overlapping[0] = near.at[0];
            site->overlapping[1] = v;
        }
        spatial_index_add(site->taken,
                          problem->nodes[v].placed ? box : box_around(xy(-1e9, -1e9), xy(0, 0)));
    }
}

static Site site_of(Arena *arena, const Problem *problem) {
    Site site = {arena, problem, sketch_complete(arena, problem),
                 NEW(arena, Size, problem->node_count),
                 .routes = NEW(arena, Path, problem->edge_count)};
    for (int v = 0; v < problem->node_count; v++)
        site.sizes[v] = problem->nodes[v].size;
    return site;
}

/* Where the last search for a free place ended. */
typedef struct {
    Point wish;
    int ring;
    double outside; /* right of everything */
} Search;

/* Searches ring by ring from where the node would like to be; at last it goes far outside. Nodes
 * with the same wish, such as siblings, go on from ring to ring. */
static void settle(Site *site, int v, int clearance, Search *search) {
    const Point wish = site->centres[v];
    const double step = fmax(clearance, fmin(site->sizes[v].x, site->sizes[v].y) / 2);
    const int first = point_distance(wish, search->wish) == 0 ? search->ring : 0;
    bool free = false;
    for (int ring = first; ring < first + MOST_RINGS && !free; ring++) {
        for (int i = 0; i <= 8 * ring && !free; i++) {
            const Side side = side_turned(SIDE_RIGHT, i);
            const int aside = (i / SIDE_COUNT + 1) / 2 * (i / SIDE_COUNT % 2 ? 1 : -1);
            site->centres[v] = point_rounded(point_stepped(point_stepped(wish, side, ring * step),
                                                           side_turned(side, 1), aside * step));
            free = spatial_index_find_some(site->taken, box_grown(box_of(site, v), clearance), 1)
                       .count == 0;
        }
        *search = (Search){wish, ring, search->outside};
    }
    if (!free)
        site->centres[v] = xy(search->outside + site->sizes[v].x + clearance, wish.y);
    search->outside = fmax(search->outside, site->centres[v].x + site->sizes[v].x);
    spatial_index_add(site->taken, box_of(site, v));
}

static void settle_the_rest(Site *site, int clearance) {
    Search search = {.outside = -INFINITY};
    for (int v = 0; v < site->problem->node_count; v++)
        search.outside = fmax(search.outside, site->centres[v].x + site->sizes[v].x);
    for (int v = 0; v < site->problem->node_count; v++)
        if (!site->problem->nodes[v].placed)
            settle(site, v, clearance, &search);
}

/* Whether a route is square, and runs from box to box without meeting a box on its way. */
static bool fits(Site *site, const Edge *edge, Path *route) {
    for (int end = TAIL; end <= HEAD; end++) {
        const Side side = route_side(*route, (EndIndex)end);
        const Box box = box_of(site, edge->end[end].node);
        Point *tip = &route->at[end * (route->count - 1)];
        if (!site->problem->nodes[edge->end[end].node].placed ||
            !box_holds(box_grown(box, 3), *tip) ||
            (edge->end[end].sides && !(edge->end[end].sides & side_bit(side))))
            return false;
        tip->on[side_axis(side)] = box_side(box, side);
        if (!box_holds(box, *tip) || point_distance(*tip, tip[1 - 2 * end]) == 0 ||
            route_side(*route, (EndIndex)end) != side)
            return false;
    }
    for (int i = 1; i < route->count; i++) {
        const IntList met =
            spatial_index_find(site->taken, box_spanning(route->at[i - 1], route->at[i]));
        for (int k = 0; k < met.count; k++)
            if (!(i == 1 && met.at[k] == edge->end[TAIL].node) &&
                !(i == route->count - 1 && met.at[k] == edge->end[HEAD].node))
                return false;
    }
    return true;
}

static void keep_routes(Site *site) {
    const Problem *problem = site->problem;
    for (int e = 0; e < problem->edge_count; e++) {
        Path route = path_copy(site->arena, problem->edges[e].route);
        if (route.count > 1 && !problem->edges[e].invisible &&
            fits(site, &problem->edges[e], &route))
            site->routes[e] = route;
    }
    for (int e = 0; e < problem->edge_count; e++)
        for (int i = 1; i < site->routes[e].count; i++)
            spatial_index_add(site->taken,
                              box_spanning(site->routes[e].at[i - 1], site->routes[e].at[i]));
}

static Scene *scene_of(const Site *site) {
    Scene *scene = scene_new(site->arena, site->problem, site->centres);
    for (int v = 0; v < site->problem->node_count; v++)
        scene->blocks.at[v].box = box_of(site, v);
    scene->routes = site->routes;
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

static Site site_as_it_is(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    Site site = site_of(arena, problem);
    report_unplaced(problem, diagnostics);
    map_placed_nodes(&site);
    settle_the_rest(&site, problem->options.spacing.node);
    return site;
}

/* A node or frame that a frame covers although it is not in that cluster, or NONE. */
static int find_intruder(const Scene *scene, SpatialIndex *nodes, int c) {
    const Problem *problem = scene->problem;
    const Box frame = box_grown(scene->blocks.at[frame_block(problem, c)].box, 1);
    const IntList near = spatial_index_find(nodes, frame);
    for (int i = 0; i < near.count; i++)
        if (!cluster_holds(problem, c, problem->nodes[near.at[i]].cluster))
            return near.at[i];
    for (int other = problem->clusters[c].last + 1; other < problem->cluster_count; other++) {
        if (box_gap(frame, scene->blocks.at[frame_block(problem, other)].box) <= 0)
            return frame_block(problem, other);
        other = problem->clusters[other].last;
    }
    return NONE;
}

static void report_intruder(Arena *arena, const Scene *scene, Diagnostics *diagnostics) {
    const Problem *problem = scene->problem;
    SpatialIndex *nodes = spatial_index_new(arena, scene_bounds(scene), problem->node_count);
    for (int v = 0; v < problem->node_count; v++)
        spatial_index_add(nodes, scene->blocks.at[v].box);
    for (int c = 1; c < problem->cluster_count; c++) {
        int intruder = find_intruder(scene, nodes, c);
        for (int v = 0; intruder >= problem->node_count; v++)
            intruder =
                cluster_holds(problem, scene->blocks.at[intruder].owner, problem->nodes[v].cluster)
                    ? v
                    : intruder;
        if (intruder != NONE) {
            diagnostics_note(
                diagnostics, NOTICE_WARNING,
                "a cluster's frame and %s, or the cluster of that, overlap at their pos; "
                "overlap=false moves them apart",
                problem->nodes[intruder].name);
            return;
        }
    }
}

Scene *given_as_it_is(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    const Site site = site_as_it_is(arena, problem, diagnostics);
    if (site.overlapping[0] != NONE)
        diagnostics_note(
            diagnostics, NOTICE_WARNING,
            "the boxes of %s and %s overlap at their pos, so edges may run through them; "
            "overlap=false moves them apart",
            problem->nodes[site.overlapping[0]].name, problem->nodes[site.overlapping[1]].name);
    Scene *scene = scene_of(&site);
    if (problem->cluster_count > 1)
        report_intruder(arena, scene, diagnostics);
    return scene;
}

Scene *given_without_overlaps(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    const Site site = site_as_it_is(arena, problem, diagnostics);
    overlaps_remove(arena, problem, site.centres, problem->options.spacing.node);
    return scene_of(&site);
}

/* Widens the steps between the placed nodes until no two are too near. No step shrinks, so no new
 * pair comes too near. A pair parts along the axis on which it is further apart for its size. */
static void widen_steps(Site *site, Axis axis, int gap) {
    const Node *nodes = site->problem->nodes;
    const SketchSteps steps = sketch_steps(site->arena, site->problem, axis);
    double *at = NEW(site->arena, double, site->problem->node_count);
    for (int first = 0, last = 0; first < steps.count; first = ++last) {
        while (last + 1 < steps.count && steps.at[last + 1].distance == 0)
            last++;
        double line = at[steps.at[first].before] + steps.at[first].distance;
        for (int i = first; i <= last && steps.at[first].distance > 0; i++) {
            const int v = steps.at[i].after;
            const IntList near =
                spatial_index_find(site->taken, box_grown(spatial_index_box(site->taken, v), gap));
            for (int k = 0; k < near.count; k++) {
                const Point apart = point_subtract(nodes[v].place, nodes[near.at[k]].place);
                const Size needed = point_add(
                    point_between(site->sizes[v], site->sizes[near.at[k]], 0.5), xy(gap, gap));
                const Axis better = fabs(apart.x) / needed.x >= fabs(apart.y) / needed.y ? X : Y;
                if (better == axis && apart.on[axis] > 0)
                    line = fmax(line, at[near.at[k]] + ceil(needed.on[axis]));
            }
        }
        for (int i = first; i <= last; i++)
            at[steps.at[i].after] = line;
    }
    for (int v = 0; v < site->problem->node_count; v++)
        site->centres[v].on[axis] = at[v];
}

/* The same problem with its placed nodes at the site's centres. */
static const Problem *moved_to(const Site *site) {
    Problem *moved = CLONE(site->arena, Problem, site->problem, 1);
    Node *nodes = CLONE(site->arena, Node, moved->nodes, moved->node_count);
    for (int v = 0; v < moved->node_count; v++)
        nodes[v].place = site->centres[v];
    moved->nodes = nodes;
    return moved;
}

Scene *given_sketch(Arena *arena, const Problem *problem) {
    Site site = site_of(arena, problem);
    for (int v = 0; v < problem->node_count && problem->options.tidy_sketch; v++)
        site.sizes[v] = problem->nodes[v].placed_size;
    map_placed_nodes(&site);
    if (problem->options.tidy_sketch && site.overlapping[0] == NONE) {
        keep_routes(&site);
    } else {
        widen_steps(&site, X, 2 * problem->options.spacing.node);
        widen_steps(&site, Y, 2 * problem->options.spacing.node);
        site.centres = sketch_complete(arena, moved_to(&site));
        map_placed_nodes(&site);
    }
    for (int v = 0; v < problem->node_count; v++)
        site.sizes[v] = problem->nodes[v].placed ? site.sizes[v] : xy(SPECK, SPECK);
    settle_the_rest(&site, 2 * problem->options.spacing.edge);
    return scene_of(&site);
}
