#include "orthogonal/planarize/embedding.h"

#include <assert.h>

Embedding *embedding_new(Arena *arena, const MixedGraph *mixed) {
    Embedding *embedding = NEW(arena, Embedding, 1);
    *embedding = (Embedding){arena, mixed, .start = ints_filled(arena, mixed->edges.count, NONE),
                             .top = NONE};
    for (int v = 0; v < mixed->vertex_count; v++)
        PUSH(arena, embedding->first, NONE);
    return embedding;
}

int embedding_add_piece(Embedding *embedding, int edge) {
    const int dart = embedding->unused.count > 0 ? POP(embedding->unused) : embedding->darts.count;
    for (int d = dart; d <= dart + 1; d++) {
        if (d == embedding->darts.count)
            PUSH(embedding->arena, embedding->darts, (Dart){0});
        embedding->darts.at[d] = (Dart){NONE, d, d, edge};
    }
    return dart;
}

int embedding_add_crossing(Embedding *embedding) {
    PUSH(embedding->arena, embedding->first, NONE);
    embedding->crossings++;
    return embedding->first.count - 1;
}

void embedding_attach(Embedding *embedding, int dart, int vertex, int before) {
    Dart *darts = embedding->darts.at;
    assert(darts[dart].origin == NONE);
    if (embedding->first.at[vertex] == NONE)
        embedding->first.at[vertex] = darts[dart].next = darts[dart].previous = dart;
    const int next = before == NONE ? embedding->first.at[vertex] : before;
    const int previous = darts[next].previous;
    darts[dart] = (Dart){vertex, next, previous, darts[dart].edge};
    darts[previous].next = darts[next].previous = dart;
    if (dart % 2 == 0 && !embedding_is_crossing(embedding, vertex))
        embedding->start[darts[dart].edge] = dart;
}

int embedding_detach(Embedding *embedding, int dart) {
    const Dart old = embedding->darts.at[dart];
    assert(old.origin != NONE);
    const int corner = old.next == dart ? NONE : old.next;
    embedding->darts.at[old.previous].next = old.next;
    embedding->darts.at[old.next].previous = old.previous;
    embedding->darts.at[dart].origin = NONE;
    if (embedding->first.at[old.origin] == dart)
        embedding->first.at[old.origin] = corner;
    return corner;
}

static void replace(Embedding *embedding, int old, int dart) {
    const int vertex = embedding->darts.at[old].origin;
    const bool was_first = embedding->first.at[vertex] == old;
    embedding_attach(embedding, dart, vertex, embedding_detach(embedding, old));
    if (was_first)
        embedding->first.at[vertex] = dart;
}

/* Cuts a piece at a new crossing. Returns the two corners there: in the dart's face, and beyond. */
static Range split(Embedding *embedding, int dart) {
    const int first = dart - dart % 2;
    const int second = embedding_add_piece(embedding, embedding->darts.at[dart].edge);
    const int crossing = embedding_add_crossing(embedding);
    replace(embedding, first ^ 1, second ^ 1);
    embedding_attach(embedding, first ^ 1, crossing, NONE);
    embedding_attach(embedding, second, crossing, NONE);
    return dart == first ? (Range){second, first ^ 1} : (Range){first ^ 1, second};
}

void embedding_add_edge(Embedding *embedding, int edge, int from, IntList crossed, int to) {
    const int *ends = embedding->mixed->edges.at[edge].end;
    int piece = embedding_add_piece(embedding, edge);
    embedding_attach(embedding, piece, ends[TAIL], from);
    for (int i = 0; i < crossed.count; i++) {
        const Range corners = split(embedding, crossed.at[i]);
        const int crossing = embedding->darts.at[corners.low].origin;
        embedding_attach(embedding, piece ^ 1, crossing, corners.low);
        piece = embedding_add_piece(embedding, edge);
        embedding_attach(embedding, piece, crossing, corners.high);
    }
    embedding_attach(embedding, piece ^ 1, ends[HEAD], to);
}

/* Makes one piece of the two that are left at a crossing. */
static void splice(Embedding *embedding, int crossing) {
    const int one = embedding->first.at[crossing], other = embedding->darts.at[one].next;
    const int arriving = one % 2 ? one : other, leaving = one % 2 ? other : one;
    embedding_detach(embedding, leaving);
    embedding_detach(embedding, arriving);
    replace(embedding, leaving ^ 1, arriving);
    PUSH(embedding->arena, embedding->unused, leaving);
    embedding->crossings--;
}

void embedding_remove_edge(Embedding *embedding, int edge) {
    IntList passed = {0};
    for (int dart = embedding->start[edge], onward; dart != NONE; dart = onward) {
        onward = embedding_onward(embedding, dart);
        if (onward != NONE)
            PUSH(embedding->arena, passed, embedding->darts.at[onward].origin);
        embedding_detach(embedding, dart);
        embedding_detach(embedding, dart ^ 1);
        PUSH(embedding->arena, embedding->unused, dart);
    }
    for (int i = 0; i < passed.count; i++)
        splice(embedding, passed.at[i]);
    embedding->start[edge] = NONE;
}

Faces embedding_faces(Arena *arena, const Embedding *embedding) {
    Faces faces = {.of_dart = ints_filled(arena, embedding->darts.count, NONE)};
    for (int first = 0; first < embedding->darts.count; first++) {
        if (faces.of_dart[first] != NONE || embedding->darts.at[first].origin == NONE)
            continue;
        PUSH(arena, faces.size, 0);
        for (int dart = first; faces.of_dart[dart] == NONE;
             dart = embedding_face_next(embedding, dart)) {
            faces.of_dart[dart] = faces.size.count - 1;
            LAST(faces.size)++;
        }
    }
    return faces;
}

bool embedding_is_complete_and_planar(Arena *arena, const Embedding *embedding) {
    for (int s = 0; s < embedding->mixed->edges.count; s++)
        if (embedding->start[s] == NONE)
            return false;
    int vertices = 0, pieces = 0;
    for (int v = 0; v < embedding->first.count; v++)
        vertices += embedding->first.at[v] != NONE;
    int components = vertices;
    int *sets = ints_counting(arena, embedding->first.count);
    for (int dart = 0; dart < embedding->darts.count; dart += 2) {
        if (embedding->darts.at[dart].origin == NONE)
            continue;
        pieces++;
        components -=
            set_join(sets, embedding->darts.at[dart].origin, embedding->darts.at[dart + 1].origin);
    }
    return vertices - pieces + embedding_faces(arena, embedding).size.count == 2 * components;
}
