#include "orthogonal/kandinsky/upright.h"

#include "solve/separation.h"

/* The variables say by how much a direction changes: for each dart, that of its side and that after
 * its turn. Variable 0 stays zero. */
static int side_variable(int dart) { return 1 + 2 * dart; }
static int heading_variable(int dart) { return 2 + 2 * dart; }

/* A dart that does not turn may start to, away from the middle of its side. */
static bool turns_left(const Bearing *bearings, int dart) {
    return bearings[dart].turn < 0 ||
           (bearings[dart].turn == 0 && bearings[dart].angle > 0 && dart % 2 == 0);
}

static void add_dart(Separation *change, const Map *map, const Bearing *bearings, int dart) {
    const Bearing own = bearings[dart];
    const int previous = map->darts.at[dart].previous;
    const int side = side_variable(dart);
    const int heading = heading_variable(dart);
    if (map_is_crossing(map, map->darts.at[dart].origin)) {
        separation_fix(change, side, heading, 0);
        separation_fix(change, side_variable(previous), side, 0);
    } else {
        const bool left = turns_left(bearings, dart);
        const bool previous_left = turns_left(bearings, previous);
        separation_require(change, side, heading, -left - own.turn);
        separation_require(change, heading, side, own.turn - !left);
        separation_pull(change, side, heading, -own.turn, 1);
        separation_require(change, side_variable(previous), side, -own.angle);
        separation_require(
            change, previous_left ? heading_variable(previous) : side_variable(previous),
            left ? side : heading,
            1 - own.angle - max_int(0, own.turn) + min_int(0, bearings[previous].turn));
    }
    if (dart % 2 == 0)
        separation_pull(change, heading, heading_variable(dart ^ 1), -own.bends, 1);
}

/* The turn that rights a dart, counted from `base` the short way round. */
static int righting(const Bearing *skeleton, const Bearing *bearings, int dart, int base) {
    return base + (((int)skeleton[dart].side - (int)bearings[dart].side - base + 1) & 3) - 1;
}

static int first_flowing(const Map *map) {
    for (int dart = 0; dart < map->darts.count; dart++)
        if (map->darts.at[dart].origin != NONE && map_flows(map, dart))
            return dart;
    return NONE;
}

void upright_turn(Arena *arena, const Map *map, const Bearing *skeleton, Bearing *bearings) {
    if (first_flowing(map) == NONE)
        return;
    const int base = righting(skeleton, bearings, first_flowing(map), 0), count = map->darts.count;
    Separation *change = separation_new(arena, side_variable(count));
    for (int dart = 0; dart < count; dart++) {
        if (map->darts.at[dart].origin == NONE)
            continue;
        add_dart(change, map, bearings, dart);
        if (map_flows(map, dart)) {
            separation_fix(change, 0, side_variable(dart),
                           righting(skeleton, bearings, dart, base));
            separation_fix(change, side_variable(dart), heading_variable(dart), 0);
        }
    }
    const int *by = separation_solve(change);
    for (int dart = 0; dart < count; dart++) {
        if (map->darts.at[dart].origin == NONE)
            continue;
        Bearing *own = &bearings[dart];
        own->side = side_turned(own->side, by[side_variable(dart)]);
        own->angle += by[side_variable(dart)] - by[side_variable(map->darts.at[dart].previous)];
        own->turn += by[heading_variable(dart)] - by[side_variable(dart)];
        own->bends += by[heading_variable(dart ^ 1)] - by[heading_variable(dart)];
    }
}
