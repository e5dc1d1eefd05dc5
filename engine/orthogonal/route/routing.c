#include "orthogonal/route/routing.h"

#include "orthogonal/route/order.h"
#include "orthogonal/route/paths.h"

/* At effort 1, in steps of the search. Beyond that, searches are hasty and nothing is rerouted. */
enum { LEAST_WORK = 20000000, WORK_PER_EDGE = 20000, MOST_WORK = 150000000, PASSES = 3 };

/* Where blocks overlap and leave no way: out of one node, and round into the other. */
static Path route_blindly(Arena *arena, const Scene *scene, const Edge *edge) {
    enum { STUB = 12 };
    const Box tail = scene->blocks.at[edge->end[TAIL].node].box;
    const Box head = scene->blocks.at[edge->end[HEAD].node].box;
    const Point start = xy(tail.high.x, round(box_centre(tail).y));
    const Point end = xy(round(box_centre(head).x), head.low.y);
    const double x = fmax(start.x, end.x) + STUB, y = fmin(start.y, end.y) - STUB;
    return path_copy(arena,
                     (Path){(Point[]){start, xy(x, start.y), xy(x, y), xy(end.x, y), end}, 5, 5});
}

/* Short edges first: they have the fewest good ways. */
static IntList edges_to_route(Arena *arena, const Scene *scene, const bool *again) {
    IntList edges = {0};
    int64_t *length = NEW(arena, int64_t, scene->problem->edge_count);
    for (int e = 0; e < scene->problem->edge_count; e++) {
        const Edge *edge = &scene->problem->edges[e];
        length[e] =
            edge_is_loop(edge)
                ? INT32_MAX
                : (int64_t)point_distance(box_centre(scene->blocks.at[edge->end[TAIL].node].box),
                                          box_centre(scene->blocks.at[edge->end[HEAD].node].box));
        if (!edge->invisible && (scene->routes[e].count == 0 || (again && again[e])))
            PUSH(arena, edges, e);
    }
    sort_by_key(arena, edges.at, edges.count, length);
    return edges;
}

void route_edges(Arena *arena, Scene *scene, const bool *again) {
    const Problem *problem = scene->problem;
    Arena *scratch = arena_child(arena);
    const IntList edges = edges_to_route(scratch, scene, again);
    if (edges.count == 0)
        return;
    scene_measure(scene);
    Traffic *traffic = traffic_new(scratch, scene, lattice_build(scratch, scene));
    Pathfinder *finder = pathfinder_new(scratch, traffic);
    const double budget = fmax(0.25, problem->options.effort) *
                          fmin(LEAST_WORK + (double)WORK_PER_EDGE * edges.count, MOST_WORK);
    const int passes = problem->options.effort > 0 ? PASSES : 1;
    for (int i = 0; i < passes * edges.count; i++) {
        const int e = edges.at[i % edges.count];
        const bool hasty = (double)pathfinder_work(finder) > budget;
        if (traffic->trails[e].count > 0 ? hasty : i >= edges.count)
            continue;
        const Trail old = traffic_lift(traffic, e), found = pathfinder_find(finder, e, hasty);
        traffic_lay(traffic, e, found.count > 0 ? found : old);
    }
    order_write_routes(arena, traffic, scene);
    for (int i = 0; i < edges.count; i++)
        if (scene->routes[edges.at[i]].count == 0)
            scene->routes[edges.at[i]] = route_blindly(arena, scene, &problem->edges[edges.at[i]]);
    arena_clear(scratch);
}
