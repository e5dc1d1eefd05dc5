#include "orthogonal/planarize/dual.h"

#include "base/heap.h"

enum { REROUTING_ROUNDS = 6, REROUTING_WORK = 4000000 }; /* darts visited, at most */

static int weight_of(const Map *map, int dart) {
    return map->mixed->strands.at[map->darts.at[dart].strand].weight;
}

/* Returns the corner reached at `goal`, or NONE. `entry` receives for each dart of a face that was
 * reached the dart by which the search entered: a corner of the start, or the far side of one
 * crossed. */
static int search(Arena *arena, const Map *map, int start, int goal, int *entry) {
    Heap open = {0};
    FOR_DARTS (corner, map, start)
        heap_push(arena, &open, map_is_tight(map, corner), corner);
    int best = NONE;
    int64_t least = INT64_MAX;
    while (open.count > 0 && open.at[0].key < least) {
        const HeapEntry next = heap_pop(&open);
        for (int dart = next.item; entry[dart] == NONE; dart = map_face_next(map, dart)) {
            entry[dart] = next.item;
            const Dart *own = &map->darts.at[dart];
            const int far = map->darts.at[dart ^ 1].origin;
            if (own->origin == goal && next.key + map_is_tight(map, dart) < least) {
                least = next.key + map_is_tight(map, dart);
                best = dart;
            }
            if (entry[dart ^ 1] == NONE && own->origin != start && own->origin != goal &&
                far != start && far != goal)
                heap_push(arena, &open, next.key + 4 * (int64_t)weight_of(map, dart), dart ^ 1);
        }
    }
    return best;
}

void dual_insert(Arena *scratch, Map *map, int strand) {
    const int *ends = map->mixed->strands.at[strand].end;
    int *entry = ints_filled(scratch, map->darts.count, NONE);
    const int from = search(scratch, map, ends[HEAD], ends[TAIL], entry);
    IntList crossed = {0};
    int to = from == NONE ? NONE : entry[from]; /* two parts can be joined anywhere */
    for (; to != NONE && map->darts.at[to].origin != ends[HEAD]; to = entry[to ^ 1])
        PUSH(scratch, crossed, to);
    map_add_strand(map, strand, from, crossed, to);
    arena_clear(scratch);
}

int64_t dual_weigh_crossings(const Map *map) {
    int64_t sum = 0;
    for (int v = map->mixed->vertex_count; v < map->first.count; v++)
        if (map->first.at[v] != NONE)
            sum += (int64_t)weight_of(map, map->first.at[v]) *
                   weight_of(map, map->darts.at[map->first.at[v]].next);
    return sum;
}

void dual_reroute(Arena *scratch, Map *map) {
    int64_t before = INT64_MAX, work = 0;
    for (int round = 0; round < REROUTING_ROUNDS && dual_weigh_crossings(map) < before; round++) {
        before = dual_weigh_crossings(map);
        for (int s = 0; s < map->mixed->strands.count && work < REROUTING_WORK; s++) {
            if (map->start[s] == NONE || map->mixed->strands.at[s].flows ||
                map_onward(map, map->start[s]) == NONE)
                continue;
            map_remove_strand(map, s);
            dual_insert(scratch, map, s);
            work += map->darts.count;
        }
    }
}
