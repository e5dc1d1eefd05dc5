#include "orthogonal/route/routing.h"

#include "orthogonal/route/order.h"
#include "orthogonal/route/pathfinder.h"

#include <assert.h>

/* The budget at effort 1, in steps of the search. Once it is spent, nothing is rerouted. */
enum { LEAST_WORK = 20000000, WORK_PER_EDGE = 20000, MOST_WORK = 150000000 };
static const double LEAST_EFFORT = 0.25; /* Even the single pass of effort 0 gets this share. */
enum { PASSES = 3 };                     /* over all edges, the first included */

/* Where overlapping blocks leave no way, the route goes out of one node and round into the other,
 * whatever lies between. */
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

/* Short edges come first, since they have the fewest good ways. Loops come last. */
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

int64_t routing_run(Arena *arena, Scene *scene, const bool *again) {
    const Problem *problem = scene->problem;
    Arena *scratch = arena_child(arena);
    const IntList edges = edges_to_route(scratch, scene, again);
    if (edges.count == 0)
        return 0;
    scene_measure(scene);
    Occupancy *occupancy = occupancy_new(scratch, scene, routing_graph_build(scratch, scene));
    Pathfinder *finder = pathfinder_new(scratch, occupancy);
    const double budget = fmax(LEAST_EFFORT, problem->options.effort) *
                          fmin(LEAST_WORK + (double)WORK_PER_EDGE * edges.count, MOST_WORK);
    const int passes = problem->options.effort > 0 ? PASSES : 1;
    for (int i = 0; i < passes * edges.count; i++) {
        const int e = edges.at[i % edges.count];
        const bool greedy = (double)pathfinder_work(finder) > budget;
        const bool has_path = occupancy->paths[e].count > 0;
        const bool found_none_before = !has_path && i >= edges.count;
        if (found_none_before || (has_path && greedy))
            continue;
        const GraphPath old = occupancy_remove(occupancy, e),
                        found = pathfinder_find(finder, e, greedy);
        occupancy_add(occupancy, e, found.count > 0 ? found : old);
    }
    order_write_routes(arena, occupancy, scene);
    FOR_EACH (e, edges) {
        for (int end = 2 * *e; end <= 2 * *e + 1 && occupancy->paths[*e].count > 0; end++)
            scene->end_block[end] = scene_goal(scene, end);
        if (scene->routes[*e].count == 0)
            scene->routes[*e] = route_blindly(arena, scene, &problem->edges[*e]);
        assert(scene->routes[*e].count > 1);
    }
    const int64_t work = pathfinder_work(finder);
    arena_clear(scratch);
    return work;
}
