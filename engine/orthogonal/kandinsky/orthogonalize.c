#include "orthogonal/kandinsky/orthogonalize.h"

#include "orthogonal/kandinsky/network.h"
#include "orthogonal/kandinsky/skeleton.h"
#include "orthogonal/kandinsky/upright.h"

/* Each face's first dart, largest face first; but only of faces that no flow encloses. */
static IntList outer_candidates(Arena *arena, const Map *map) {
    const Faces faces = map_faces(arena, map);
    int *regions = ints_counting(arena, faces.size.count), outside = NONE;
    for (int dart = 0; dart < map->darts.count; dart++)
        if (faces.of_dart[dart] != NONE && (map->top == NONE || !map_flows(map, dart)))
            set_join(regions, faces.of_dart[dart], faces.of_dart[dart ^ 1]);
    if (map->top != NONE)
        FOR_DARTS (dart, map, map->top)
            outside = outside == NONE && map_flows(map, dart) ? faces.of_dart[dart] : outside;
    IntList darts = {0};
    int64_t *key = NEW(arena, int64_t, map->darts.count);
    for (int dart = 0, face = 0; dart < map->darts.count; dart++) {
        if (faces.of_dart[dart] != face)
            continue;
        key[dart] = -faces.size.at[face];
        if (set_find(regions, face++) == set_find(regions, max_int(outside, 0)))
            PUSH(arena, darts, dart);
    }
    sort_by_key(arena, darts.at, darts.count, key);
    return darts;
}

Bearing *orthogonalize(Arena *arena, const Map *map) {
    enum { SMALL_MAP = 1000 };
    const Bearing *skeleton = skeleton_shape(arena, map);
    const IntList candidates = outer_candidates(arena, map);
    Arena *scratch = arena_child(arena);
    Bearing *best = NULL;
    for (int i = 0; i < min_int(candidates.count, map->darts.count < SMALL_MAP ? 3 : 1);
         i++, arena_clear(scratch)) {
        Bearing *bearings = network_shape(scratch, map, skeleton, candidates.at[i]);
        if (bearings)
            upright_turn(scratch, map, skeleton, bearings);
        if (bearings && (!best || count_bends(map, bearings) < count_bends(map, best)))
            best = CLONE(arena, Bearing, bearings, map->darts.count);
    }
    return best;
}
