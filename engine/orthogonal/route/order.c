#include "orthogonal/route/order.h"

#include "base/digraph.h"

/* The segments of all trails, numbered edge by edge. */
typedef struct {
    LIST(int64_t) lean; /* toward which side its two ends turn: -2 to 2 */
    int **in_bundle;    /* by track and slot */
} Segments;

static void add_segments(Arena *arena, const Traffic *traffic, int edge, Segments *segments) {
    const Trail trail = traffic->trails[edge];
    for (int i = 0; i < trail.count; i++) {
        const int track = hop_track(traffic->lattice, trail.at[i]);
        if (i == 0) {
            PUSH(arena, segments->lean, 0);
        } else if (trail.at[i].heading != trail.at[i - 1].heading) {
            LAST(segments->lean) += side_sign(trail.at[i].heading);
            PUSH(arena, segments->lean, -side_sign(trail.at[i - 1].heading));
        }
        const IntList bundle = traffic->bundles[track];
        if (!segments->in_bundle[track])
            segments->in_bundle[track] = NEW(arena, int, bundle.count);
        segments->in_bundle[track][bundle_slot(bundle, edge)] = segments->lean.count - 1;
    }
}

/* A fraction for each segment that rises within every bundle. Of two segments that only touch, the
 * one that turns toward the top or left comes first. */
static double *find_offsets(Arena *arena, const Traffic *traffic) {
    const int track_count = 2 * traffic->lattice->junctions.count;
    Segments segments = {.in_bundle = NEW(arena, int *, track_count)};
    for (int e = 0; e < traffic->scene->problem->edge_count; e++)
        add_segments(arena, traffic, e, &segments);
    IntList later = {0}, earlier = {0};
    for (int track = 0; track < track_count; track++) {
        for (int slot = 1; slot < traffic->bundles[track].count; slot++) {
            PUSH(arena, later, segments.in_bundle[track][slot]);
            PUSH(arena, earlier, segments.in_bundle[track][slot - 1]);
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

static Point junction_point(const Lattice *lattice, int junction) {
    return xy(lattice->junctions.at[junction].at[X], lattice->junctions.at[junction].at[Y]);
}

void order_write_routes(Arena *arena, const Traffic *traffic, Scene *scene) {
    Arena *scratch = arena_child(arena);
    const double *offset = find_offsets(scratch, traffic);
    for (int e = 0; e < scene->problem->edge_count; e++) {
        const Trail trail = traffic->trails[e];
        if (trail.count == 0)
            continue;
        Path route = {0};
        PUSH(arena, route, junction_point(traffic->lattice, trail.at[0].junction));
        for (int i = 0; i < trail.count; i++) {
            if (i + 1 < trail.count && trail.at[i + 1].heading == trail.at[i].heading)
                continue;
            const Axis across = axis_across(side_axis(trail.at[i].heading));
            Point end = junction_point(traffic->lattice, hop_end(traffic->lattice, trail.at[i]));
            LAST(route).on[across] = end.on[across] += *offset++;
            PUSH(arena, route, end);
        }
        scene->routes[e] = route;
    }
    arena_clear(scratch);
}
