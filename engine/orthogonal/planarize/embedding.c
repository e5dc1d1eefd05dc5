#include "orthogonal/planarize/embedding.h"

Map *map_new(Arena *arena, const Mixed *mixed) {
    Map *map = NEW(arena, Map, 1);
    *map =
        (Map){arena, mixed, .start = ints_filled(arena, mixed->strands.count, NONE), .top = NONE};
    for (int v = 0; v < mixed->vertex_count; v++)
        PUSH(arena, map->first, NONE);
    return map;
}

int map_add_piece(Map *map, int strand) {
    const int dart = map->unused.count > 0 ? POP(map->unused) : map->darts.count;
    for (int d = dart; d <= dart + 1; d++) {
        if (d == map->darts.count)
            PUSH(map->arena, map->darts, (Dart){0});
        map->darts.at[d] = (Dart){NONE, d, d, strand};
    }
    return dart;
}

int map_add_crossing(Map *map) {
    PUSH(map->arena, map->first, NONE);
    map->crossings++;
    return map->first.count - 1;
}

void map_attach(Map *map, int dart, int vertex, int before) {
    Dart *darts = map->darts.at;
    if (map->first.at[vertex] == NONE)
        map->first.at[vertex] = darts[dart].next = darts[dart].previous = dart;
    const int next = before == NONE ? map->first.at[vertex] : before;
    const int previous = darts[next].previous;
    darts[dart] = (Dart){vertex, next, previous, darts[dart].strand};
    darts[previous].next = darts[next].previous = dart;
    if (dart % 2 == 0 && !map_is_crossing(map, vertex))
        map->start[darts[dart].strand] = dart;
}

int map_detach(Map *map, int dart) {
    const Dart old = map->darts.at[dart];
    const int corner = old.next == dart ? NONE : old.next;
    map->darts.at[old.previous].next = old.next;
    map->darts.at[old.next].previous = old.previous;
    map->darts.at[dart].origin = NONE;
    if (map->first.at[old.origin] == dart)
        map->first.at[old.origin] = corner;
    return corner;
}

static void replace(Map *map, int old, int dart) {
    const int vertex = map->darts.at[old].origin;
    const bool was_first = map->first.at[vertex] == old;
    map_attach(map, dart, vertex, map_detach(map, old));
    if (was_first)
        map->first.at[vertex] = dart;
}

/* Cuts a piece at a new crossing. Returns the two corners there: in the dart's face, and beyond. */
static Range split(Map *map, int dart) {
    const int first = dart & ~1;
    const int second = map_add_piece(map, map->darts.at[dart].strand);
    const int crossing = map_add_crossing(map);
    replace(map, first ^ 1, second ^ 1);
    map_attach(map, first ^ 1, crossing, NONE);
    map_attach(map, second, crossing, NONE);
    return dart == first ? (Range){second, first ^ 1} : (Range){first ^ 1, second};
}

void map_add_strand(Map *map, int strand, int from, IntList crossed, int to) {
    const int *ends = map->mixed->strands.at[strand].end;
    int piece = map_add_piece(map, strand);
    map_attach(map, piece, ends[TAIL], from);
    for (int i = 0; i < crossed.count; i++) {
        const Range corners = split(map, crossed.at[i]);
        const int crossing = map->darts.at[corners.low].origin;
        map_attach(map, piece ^ 1, crossing, corners.low);
        piece = map_add_piece(map, strand);
        map_attach(map, piece, crossing, corners.high);
    }
    map_attach(map, piece ^ 1, ends[HEAD], to);
}

/* Makes one piece of the two that are left at a crossing. */
static void splice(Map *map, int crossing) {
    const int one = map->first.at[crossing], other = map->darts.at[one].next;
    const int arriving = one % 2 ? one : other, leaving = one % 2 ? other : one;
    map_detach(map, leaving);
    map_detach(map, arriving);
    replace(map, leaving ^ 1, arriving);
    PUSH(map->arena, map->unused, leaving);
    map->crossings--;
}

void map_remove_strand(Map *map, int strand) {
    IntList passed = {0};
    for (int dart = map->start[strand], onward; dart != NONE; dart = onward) {
        onward = map_onward(map, dart);
        if (onward != NONE)
            PUSH(map->arena, passed, map->darts.at[onward].origin);
        map_detach(map, dart);
        map_detach(map, dart ^ 1);
        PUSH(map->arena, map->unused, dart);
    }
    for (int i = 0; i < passed.count; i++)
        splice(map, passed.at[i]);
    map->start[strand] = NONE;
}

Faces map_faces(Arena *arena, const Map *map) {
    Faces faces = {.of_dart = ints_filled(arena, map->darts.count, NONE)};
    for (int first = 0; first < map->darts.count; first++) {
        if (faces.of_dart[first] != NONE || map->darts.at[first].origin == NONE)
            continue;
        PUSH(arena, faces.size, 0);
        for (int dart = first; faces.of_dart[dart] == NONE; dart = map_face_next(map, dart)) {
            faces.of_dart[dart] = faces.size.count - 1;
            LAST(faces.size)++;
        }
    }
    return faces;
}
