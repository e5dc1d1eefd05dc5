#include "orthogonal/route/order.h"

#include "base/digraph.h"

/* The segments of all paths, numbered edge by edge. */
typedef struct {
    LIST(int64_t) lean; /* toward which side its two ends turn: -2 to 2 */
    int **in_bundle;    /* by link and slot */
} PathSegments;

static void add_segments(Arena *arena, const Occupancy *occupancy, int edge,
                         PathSegments *segments) {
    const GraphPath path = occupancy->paths[edge];
    for (int i = 0; i < path.count; i++) {
        const int link = hop_link(occupancy->graph, path.at[i]);
        if (i == 0) {
            PUSH(arena, segments->lean, 0);
        } else if (path.at[i].heading != path.at[i - 1].heading) {
            LAST(segments->lean) += side_sign(path.at[i].heading);
            PUSH(arena, segments->lean, -side_sign(path.at[i - 1].heading));
        }
        const IntList bundle = occupancy->bundles[link];
        if (!segments->in_bundle[link])
            segments->in_bundle[link] = NEW(arena, int, bundle.count);
        segments->in_bundle[link][bundle_slot(bundle, edge)] = segments->lean.count - 1;
    }
}

/* A fraction for each segment that rises within every bundle. Of two segments that only touch, the
 * one that turns toward the top or left comes first. */
static double *find_offsets(Arena *arena, const Occupancy *occupancy) {
    const int link_count = 2 * occupancy->graph->junctions.count;
    PathSegments segments = {.in_bundle = NEW(arena, int *, link_count)};
    for (int e = 0; e < occupancy->scene->problem->edge_count; e++)
        add_segments(arena, occupancy, e, &segments);
    IntList later = {0}, earlier = {0};
    for (int link = 0; link < link_count; link++) {
        for (int slot = 1; slot < occupancy->bundles[link].count; slot++) {
            PUSH(arena, later, segments.in_bundle[link][slot]);
            PUSH(arena, earlier, segments.in_bundle[link][slot - 1]);
        }
    }
    const int count = segments.lean.count;
    const Digraph after = digraph_make(arena, count, later.count, later.at, earlier.at);
    const IntList order =
        digraph_postorder(arena, &after, order_by_key(arena, count, segments.lean.at), count);
    double *offset = NEW(arena, double, count);
    for (int i = 0; i < count; i++)
        offset[order.at[i]] = 0.4 * (i + 1) / (count + 1);
    return offset;
}

static Point junction_point(const RoutingGraph *graph, int junction) {
    return xy(graph->junctions.at[junction].at[X], graph->junctions.at[junction].at[Y]);
}

void order_write_routes(Arena *arena, const Occupancy *occupancy, Scene *scene) {
    Arena *scratch = arena_child(arena);
    const double *offset = find_offsets(scratch, occupancy);
    for (int e = 0; e < scene->problem->edge_count; e++) {
        const GraphPath path = occupancy->paths[e];
        if (path.count == 0)
            continue;
        Path route = {0};
        PUSH(arena, route, junction_point(occupancy->graph, path.at[0].junction));
        for (int i = 0; i < path.count; i++) {
            if (i + 1 < path.count && path.at[i + 1].heading == path.at[i].heading)
                continue;
            const Axis across = axis_across(side_axis(path.at[i].heading));
            Point end = junction_point(occupancy->graph, hop_end(occupancy->graph, path.at[i]));
            end.on[across] += *offset++;
            LAST(route).on[across] = end.on[across];
            PUSH(arena, route, end);
        }
        scene->routes[e] = route;
    }
    arena_clear(scratch);
}
