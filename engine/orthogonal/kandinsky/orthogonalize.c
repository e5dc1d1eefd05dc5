#include "orthogonal/kandinsky/orthogonalize.h"

#include "orthogonal/kandinsky/network.h"
#include "orthogonal/kandinsky/skeleton.h"
#include "orthogonal/kandinsky/upright.h"

#include <assert.h>

/* With fewer darts than FEW_DARTS, so many outer faces are tried; otherwise only one. */
enum { OUTER_FACES_TRIED = 3, FEW_DARTS = 1000 };

/* The first dart of each face that the flow does not enclose, the largest face first. */
static IntList outer_candidates(Arena *arena, const Embedding *embedding) {
    const Faces faces = embedding_faces(arena, embedding);
    int *regions = ints_counting(arena, faces.size.count), outside = NONE;
    for (int dart = 0; dart < embedding->darts.count; dart++)
        if (faces.of_dart[dart] != NONE &&
            (embedding->top == NONE || !embedding_flows(embedding, dart)))
            set_join(regions, faces.of_dart[dart], faces.of_dart[dart ^ 1]);
    if (embedding->top != NONE)
        FOR_DARTS (dart, embedding, embedding->top)
            outside =
                outside == NONE && embedding_flows(embedding, dart) ? faces.of_dart[dart] : outside;
    IntList darts = {0};
    int64_t *key = NEW(arena, int64_t, embedding->darts.count);
    for (int dart = 0, face = 0; dart < embedding->darts.count; dart++) {
        if (faces.of_dart[dart] != face)
            continue;
        key[dart] = -faces.size.at[face];
        if (set_find(regions, face++) == set_find(regions, max_int(outside, 0)))
            PUSH(arena, darts, dart);
    }
    sort_by_key(arena, darts.at, darts.count, key);
    return darts;
}

static inline bool angles_make_full_turns(const Embedding *embedding,
                                          const DartShape *representation) {
    for (int v = 0; v < embedding->first.count; v++) {
        int sum = 0;
        FOR_DARTS (dart, embedding, v)
            sum += representation[dart].angle;
        if (embedding->first.at[v] != NONE && sum != SIDE_COUNT)
            return false;
    }
    return true;
}

DartShape *orthogonalize(Arena *arena, const Embedding *embedding) {
    const DartShape *skeleton = skeleton_shape(arena, embedding);
    const IntList candidates = outer_candidates(arena, embedding);
    Arena *scratch = arena_child(arena);
    DartShape *best = NULL;
    const int tries =
        min_int(candidates.count, embedding->darts.count < FEW_DARTS ? OUTER_FACES_TRIED : 1);
    for (int i = 0; i < tries; i++, arena_clear(scratch)) {
        DartShape *representation = network_shape(scratch, embedding, skeleton, candidates.at[i]);
        if (representation)
            upright_turn(scratch, embedding, skeleton, representation);
        if (representation && (!best || representation_bends(embedding, representation) <
                                            representation_bends(embedding, best)))
            best = CLONE(arena, DartShape, representation, embedding->darts.count);
    }
    assert(!best || angles_make_full_turns(embedding, best));
    return best;
}
