#include "orthogonal/planarize/dual.h"

#include "base/heap.h"
#include "model/quality.h"

enum { REROUTING_ROUNDS = 6 };

static int weight_of(const Embedding *embedding, int dart) {
    return embedding->mixed->edges.at[embedding->darts.at[dart].edge].weight;
}

static int corner_cost(const Embedding *embedding, int corner) {
    return embedding_is_tight(embedding, corner) ? PLANARIZE_TIGHT_CORNER : 0;
}

/* Returns the corner reached at `goal`, or NONE. `entry` receives for each dart of a face that was
 * reached the dart by which the search entered: a corner of the start, or the far side of one
 * crossed. */
static int search(Arena *arena, const Embedding *embedding, int start, int goal, int *entry) {
    Heap open = {0};
    FOR_DARTS (corner, embedding, start)
        heap_push(arena, &open, corner_cost(embedding, corner), corner);
    int best = NONE;
    int64_t least = INT64_MAX;
    while (open.count > 0 && open.at[0].key < least) {
        const HeapEntry next = heap_pop(&open);
        for (int dart = next.item; entry[dart] == NONE;
             dart = embedding_face_next(embedding, dart)) {
            entry[dart] = next.item;
            const Dart *own = &embedding->darts.at[dart];
            const int far = embedding->darts.at[dart ^ 1].origin;
            if (own->origin == goal && next.key + corner_cost(embedding, dart) < least) {
                least = next.key + corner_cost(embedding, dart);
                best = dart;
            }
            if (entry[dart ^ 1] == NONE && own->origin != start && own->origin != goal &&
                far != start && far != goal)
                heap_push(arena, &open,
                          next.key + PLANARIZE_CROSSING * (int64_t)weight_of(embedding, dart),
                          dart ^ 1);
        }
    }
    return best;
}

void dual_insert(Arena *scratch, Embedding *embedding, int edge) {
    const int *ends = embedding->mixed->edges.at[edge].end;
    int *entry = ints_filled(scratch, embedding->darts.count, NONE);
    const int from = search(scratch, embedding, ends[HEAD], ends[TAIL], entry);
    IntList crossed = {0};
    /* If there is no path, the ends lie in two components, which any corners can join. */
    int to = from == NONE ? NONE : entry[from];
    for (; to != NONE && embedding->darts.at[to].origin != ends[HEAD]; to = entry[to ^ 1])
        PUSH(scratch, crossed, to);
    embedding_add_edge(embedding, edge, from, crossed, to);
    arena_clear(scratch);
}

int64_t dual_weigh_crossings(const Embedding *embedding) {
    int64_t sum = 0;
    for (int v = embedding->mixed->vertex_count; v < embedding->first.count; v++)
        if (embedding->first.at[v] != NONE)
            sum += (int64_t)weight_of(embedding, embedding->first.at[v]) *
                   weight_of(embedding, embedding->darts.at[embedding->first.at[v]].next);
    return sum;
}

void dual_reroute(Arena *scratch, Embedding *embedding, double most_darts) {
    int64_t before = INT64_MAX, work = 0;
    for (int round = 0; round < REROUTING_ROUNDS && dual_weigh_crossings(embedding) < before;
         round++) {
        before = dual_weigh_crossings(embedding);
        for (int s = 0; s < embedding->mixed->edges.count && (double)work < most_darts; s++) {
            if (embedding->start[s] == NONE || embedding->mixed->edges.at[s].flows ||
                embedding_onward(embedding, embedding->start[s]) == NONE)
                continue;
            embedding_remove_edge(embedding, s);
            dual_insert(scratch, embedding, s);
            work += embedding->darts.count;
        }
    }
}
