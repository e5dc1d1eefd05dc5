#include "orthogonal/planarize/embed.h"

#include "orthogonal/planarize/dual.h"
#include "orthogonal/planarize/planarity.h"
#include "orthogonal/planarize/upward.h"

enum { TESTING_WORK = 1000000, SUBGRAPH_TRIES = 4 }; /* in strands tested */

/* Loops and free trees cross nothing, wherever they hang; so they wait until the rest is done. */
typedef struct {
    IntList core;
    IntList twigs; /* 2 * strand + the end at the leaf, from the outside in */
    IntList loops;
} Parts;

static Parts peel(Arena *arena, const Mixed *mixed) {
    Parts parts = {0};
    int *degree = NEW(arena, int, mixed->vertex_count);
    int *only = NEW(arena, int, mixed->vertex_count); /* all ends there, xored */
    for (int end = 0; end < 2 * mixed->strands.count; end++) {
        const int *ends = mixed->strands.at[end / 2].end;
        degree[ends[end % 2]] += ends[TAIL] != ends[HEAD];
        only[ends[end % 2]] ^= ends[TAIL] != ends[HEAD] ? end : 0;
    }
    bool *is_twig = NEW(arena, bool, mixed->strands.count);
    for (int first = 0; first < mixed->vertex_count; first++) {
        for (int v = first; degree[v] == 1 && !mixed->strands.at[only[v] / 2].flows;) {
            const int end = only[v];
            PUSH(arena, parts.twigs, end);
            is_twig[end / 2] = true;
            degree[v] = 0;
            v = mixed->strands.at[end / 2].end[1 - end % 2];
            degree[v]--;
            only[v] ^= end ^ 1;
        }
    }
    for (int s = 0; s < mixed->strands.count; s++)
        if (!is_twig[s])
            PUSH(arena,
                 *(mixed->strands.at[s].end[TAIL] == mixed->strands.at[s].end[HEAD] ? &parts.loops
                                                                                    : &parts.core),
                 s);
    return parts;
}

/* A forest can be drawn downward in any embedding that keeps each vertex's incoming strands
 * together, and with one of either kind at most, every embedding does. */
static bool flows_in_any_embedding(Arena *arena, const Mixed *mixed) {
    int *trees = ints_counting(arena, mixed->vertex_count);
    int *degree = NEW(arena, int, 2 * mixed->vertex_count);
    FOR_EACH (strand, mixed->strands) {
        if (strand->flows && !set_join(trees, strand->end[TAIL], strand->end[HEAD]))
            return false;
        for (int end = TAIL; end <= HEAD; end++)
            degree[2 * strand->end[end] + end] += strand->flows;
    }
    for (int v = 0; v < mixed->vertex_count; v++)
        if (degree[2 * v] > 1 && degree[2 * v + 1] > 1)
            return false;
    return true;
}

/* A random spanning tree that holds the flow, and then the other strands, the heaviest first. Twins
 * of earlier strands go to `left_out`. */
static IntList order_strands(Arena *arena, const Mixed *mixed, IntList core, Random *random,
                             int *tree_size, IntList *left_out) {
    int64_t *key = NEW(arena, int64_t, mixed->strands.count);
    int64_t *pair = NEW(arena, int64_t, mixed->strands.count);
    int *order = CLONE(arena, int, core.at, core.count);
    int *trees = ints_counting(arena, mixed->vertex_count);
    for (int i = 0; i < core.count; i++) {
        const Strand *strand = &mixed->strands.at[core.at[i]];
        const Range ends = range_between(strand->end[TAIL], strand->end[HEAD]);
        key[core.at[i]] =
            key_pair(-(strand->flows ? 1 << 20 : strand->weight), random_below(random, 1 << 30));
        pair[core.at[i]] = key_pair(ends.low, ends.high);
    }
    sort_by_key(arena, order, core.count, key);
    for (int i = 0; i < core.count; i++) {
        const bool joins = set_join(trees, mixed->strands.at[order[i]].end[TAIL],
                                    mixed->strands.at[order[i]].end[HEAD]);
        *tree_size += joins;
        key[order[i]] = key_pair(!joins, i);
    }
    sort_by_key(arena, order, core.count, pair);
    IntList simple = {0};
    for (int i = 0; i < core.count; i++)
        PUSH(arena, *(i > 0 && pair[order[i]] == pair[order[i - 1]] ? left_out : &simple),
             order[i]);
    sort_by_key(arena, simple.at, simple.count, key);
    return simple;
}

/* Greedily, in batches that halve when they fail and double when they succeed. */
static IntList planar_subgraph(Arena *arena, const Mixed *mixed, IntList core, Random *random,
                               IntList *left_out) {
    Arena *scratch = arena_child(arena);
    int next = 0;
    const IntList strands = order_strands(arena, mixed, core, random, &next, left_out);
    IntList kept = {CLONE(arena, int, strands.at, strands.count), next, strands.count};
    for (int batch = strands.count, work = 0; next < strands.count; arena_clear(scratch)) {
        batch = min_int(batch, strands.count - next);
        for (int i = 0; i < batch; i++)
            kept.at[kept.count + i] = strands.at[next + i];
        work += work < TESTING_WORK ? kept.count + batch : 0;
        if (work < TESTING_WORK &&
            planarity_test(scratch, mixed, (IntList){kept.at, kept.count + batch, 0}, NULL)) {
            kept.count += batch;
            next += batch;
            batch *= 2;
        } else if (batch > 1) {
            batch /= 2;
        } else {
            PUSH(arena, *left_out, strands.at[next++]);
        }
    }
    return kept;
}

static Map *embed_core(Arena *arena, const Mixed *mixed, IntList core, Random *random,
                       bool upward) {
    Map *map = map_new(arena, mixed);
    Arena *scratch = arena_child(arena);
    IntList left_out = {0};
    if (upward)
        upward_embed(scratch, map, core, random);
    else
        planarity_test(scratch, mixed, planar_subgraph(arena, mixed, core, random, &left_out), map);
    arena_clear(scratch);
    for (int i = 0; i < left_out.count && map->crossings <= 2 * MOST_CROSSINGS; i++)
        dual_insert(scratch, map, left_out.at[i]);
    if (map->crossings > 2 * MOST_CROSSINGS)
        return NULL;
    dual_reroute(scratch, map);
    return map->crossings > MOST_CROSSINGS ? NULL : map;
}

/* A corner in a large face, and not in the midst of the flow. `room` holds the size by dart. */
static int roomiest_corner(const Map *map, int vertex, const int *room, Random *random) {
    int best = NONE;
    int64_t most = INT64_MIN;
    FOR_DARTS (corner, map, vertex) {
        const int64_t score =
            key_pair(map_is_tight(map, corner) ? 0 : room[corner], random_below(random, 1 << 20));
        if (score > most) {
            most = score;
            best = corner;
        }
    }
    return best;
}

/* What hangs on a free bridge fits into any corner of the bridge's vertex. The planarity test
 * always picks the same one, so each attempt tries some others. */
static void shuffle_bridges(Arena *arena, Map *map, Random *random) {
    const int *face = map_faces(arena, map).of_dart;
    const int *no_preference = NEW(arena, int, map->darts.count);
    for (int dart = 0; dart < map->darts.count; dart++) {
        const int vertex = map->darts.at[dart].origin;
        if (vertex == NONE || face[dart] != face[dart ^ 1] || map_flows(map, dart) ||
            random_below(random, 2) == 0)
            continue;
        map_detach(map, dart);
        map_attach(map, dart, vertex, roomiest_corner(map, vertex, no_preference, random));
    }
}

static void hang(Arena *arena, Map *map, const Parts *parts, Random *random) {
    const Faces faces = map_faces(arena, map);
    int *room = NEW(arena, int, map->darts.count + 2 * (parts->twigs.count + parts->loops.count));
    for (int dart = 0; dart < map->darts.count; dart++)
        room[dart] = faces.of_dart[dart] == NONE ? 0 : faces.size.at[faces.of_dart[dart]];
    for (int i = parts->twigs.count - 1; i >= -parts->loops.count; i--) {
        const int strand = i >= 0 ? parts->twigs.at[i] / 2 : parts->loops.at[-1 - i];
        const int leaf = i >= 0 ? parts->twigs.at[i] % 2 : NONE;
        const int corner =
            roomiest_corner(map, map->mixed->strands.at[strand].end[leaf == TAIL], room, random);
        map_add_strand(map, strand, leaf == TAIL ? NONE : corner, (IntList){0},
                       leaf == HEAD ? NONE : corner);
        room[map->start[strand]] = corner == NONE ? 1 : room[corner];
        room[map->start[strand] ^ 1] = leaf == NONE ? -1 : room[map->start[strand]];
    }
}

/* Where a vertex has flowing darts of both kinds, its first dart must not split either kind. */
static void start_between_kinds(Map *map) {
    for (int v = 0; v < map->mixed->vertex_count; v++) {
        int first = map->first.at[v], previous = NONE;
        FOR_DARTS (dart, map, v) {
            if (!map_flows(map, dart))
                continue;
            first = previous != NONE && previous % 2 != dart % 2 ? dart : first;
            previous = dart;
        }
        map->first.at[v] = first;
    }
}

/* Neighbouring bridges of the flow can trade places freely, so they stand in input order. */
static void sort_bridges(Arena *arena, Map *map) {
    const int *face = map_faces(arena, map).of_dart;
    int64_t *key = NEW(arena, int64_t, map->darts.count);
    for (int dart = 0; dart < map->darts.count; dart++)
        key[dart] = dart % 2 ? map->darts.at[dart].strand : -map->darts.at[dart].strand;
    for (int v = 0; v < map->mixed->vertex_count; v++) {
        IntList darts = {0};
        FOR_DARTS (dart, map, v)
            PUSH(arena, darts, dart);
        for (int first = 0, end = 1; first < darts.count; first = end++) {
            while (end < darts.count && map_is_tight(map, darts.at[end]) &&
                   face[darts.at[end - 1]] == face[darts.at[end]] &&
                   face[darts.at[end]] == face[darts.at[end] ^ 1])
                end++;
            sort_by_key(arena, darts.at + first, end - first, key);
        }
        for (int i = 0; i < darts.count; i++)
            map_detach(map, darts.at[i]);
        for (int i = 0; i < darts.count; i++)
            map_attach(map, darts.at[i], v, NONE);
    }
}

Map *embed(Arena *arena, const Mixed *mixed, Random *random) {
    const Parts parts = peel(arena, mixed);
    const bool upward = !flows_in_any_embedding(arena, mixed);
    Map *best = embed_core(arena, mixed, parts.core, random, upward);
    for (int i = 1; i < SUBGRAPH_TRIES && best && best->crossings > 0 &&
                    best->crossings < MOST_CROSSINGS / 10 && !upward;
         i++) {
        Map *map = embed_core(arena, mixed, parts.core, random, false);
        best = map && dual_weigh_crossings(map) < dual_weigh_crossings(best) ? map : best;
    }
    if (!best)
        return NULL;
    if (!upward) {
        start_between_kinds(best);
        shuffle_bridges(arena, best, random);
    }
    sort_bridges(arena, best);
    hang(arena, best, &parts, random);
    return best;
}
