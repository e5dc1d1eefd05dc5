#include "orthogonal/kandinsky/skeleton.h"

/* The flowing darts at a vertex, clockwise from the leftmost of those that come down to it. */
static IntList flowing_darts(Arena *arena, const Map *map, int vertex) {
    IntList darts = {0}, turned = {0};
    FOR_DARTS (dart, map, vertex)
        if (map_flows(map, dart))
            PUSH(arena, darts, dart);
    int first = 0;
    for (int i = 1; i < darts.count; i++)
        first = darts.at[i] % 2 > darts.at[i - 1] % 2 ? i : first;
    for (int i = 0; i < darts.count; i++)
        PUSH(arena, turned, darts.at[(first + i) % darts.count]);
    return turned;
}

/* The one that runs straight on: the median of the trunks, or else of all. */
static int straight_one(const Map *map, const int *darts, int count) {
    int trunks = 0;
    for (int i = 0; i < count; i++)
        trunks += map->darts.at[darts[i]].strand >= map->mixed->problem->edge_count;
    for (int i = 0, seen = 0; i < count; i++)
        if (map->darts.at[darts[i]].strand >= map->mixed->problem->edge_count &&
            seen++ == trunks / 2)
            return i;
    return count / 2;
}

static void fan_out(const Map *map, const int *darts, int count, Side side, Bearing *bearings) {
    const int straight = straight_one(map, darts, count);
    for (int i = 0; i < count; i++) {
        const int half = sign_int(2 * i - (count - 1));
        const bool on_bar = map->darts.at[darts[i]].origin >= map->mixed->problem->node_count;
        bearings[darts[i]].side = on_bar ? side_turned(side, half) : side;
        bearings[darts[i]].turn = on_bar ? -half : sign_int(i - straight);
    }
}

/* Where two flowing strands cross, the one from the right runs level. */
static void shape_vertex(const Map *map, int vertex, IntList darts, Bearing *bearings) {
    if (darts.count == 0)
        return;
    int arriving = 0;
    while (arriving < darts.count && darts.at[arriving] % 2)
        arriving++;
    if (!map_is_crossing(map, vertex)) {
        fan_out(map, darts.at, arriving, SIDE_TOP, bearings);
        fan_out(map, darts.at + arriving, darts.count - arriving, SIDE_BOTTOM, bearings);
    }
    for (int i = 0; i < darts.count && map_is_crossing(map, vertex); i++)
        bearings[darts.at[i]].side = (Side)(i * SIDE_COUNT / darts.count);
    int sum = 0;
    for (int i = 1; i < darts.count; i++)
        sum += bearings[darts.at[i]].angle =
            (int)side_turned(bearings[darts.at[i]].side, -(int)bearings[darts.at[i - 1]].side);
    bearings[darts.at[0]].angle = SIDE_COUNT - sum;
}

static Side heading_of(const Bearing *bearing) { return side_turned(bearing->side, bearing->turn); }

static bool crosses_free_strand(const Map *map, int dart) {
    return map_onward(map, dart) != NONE && !map_flows(map, map_face_next(map, dart));
}

/* Shapes the pieces up to the next vertex where the flow has a shape. Returns the dart beyond. */
static int stretch(const Map *map, int first, Bearing *bearings) {
    int last = first;
    while (crosses_free_strand(map, last))
        last = map_onward(map, last);
    const Side leaving = heading_of(&bearings[first]);
    const Side arriving = side_opposite(heading_of(&bearings[last ^ 1]));
    for (int dart = first;; dart = map_onward(map, dart)) {
        if (dart != last) {
            bearings[map_onward(map, dart)].side = leaving == arriving ? leaving : SIDE_BOTTOM;
            bearings[dart ^ 1].side = side_opposite(bearings[map_onward(map, dart)].side);
        }
        bearings[dart].bends =
            (int)side_opposite(heading_of(&bearings[dart ^ 1])) - (int)heading_of(&bearings[dart]);
        bearings[dart ^ 1].bends = -bearings[dart].bends;
        if (dart == last)
            return map_onward(map, last);
    }
}

Bearing *skeleton_shape(Arena *arena, const Map *map) {
    Bearing *bearings = NEW(arena, Bearing, map->darts.count);
    for (int v = 0; v < map->first.count; v++)
        shape_vertex(map, v, flowing_darts(arena, map, v), bearings);
    for (int s = 0; s < map->mixed->strands.count; s++)
        for (int dart = map->start[s]; dart != NONE && map->mixed->strands.at[s].flows;)
            dart = stretch(map, dart, bearings);
    return bearings;
}
