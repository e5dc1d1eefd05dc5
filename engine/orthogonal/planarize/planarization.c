#include "orthogonal/planarize/planarization.h"

#include "model/sizes.h"
#include "orthogonal/planarize/dual.h"
#include "orthogonal/planarize/planarity.h"

#include <assert.h>

/* With so many crossings, no further subgraph is tried. */
enum { MOST_CROSSINGS_RETRIED = MOST_KANDINSKY_ITEMS / 10 };

/* Loops and pendant trees of free edges cross nothing wherever they are attached, so they wait
 * until the core is embedded. */
typedef struct {
    IntList core;
    IntList pendants; /* 2 * edge + the end at the leaf, from the outside in */
    IntList loops;
} PeeledGraph;

static PeeledGraph peel(Arena *arena, const MixedGraph *mixed) {
    PeeledGraph peeled = {0};
    int *degree = NEW(arena, int, mixed->vertex_count);
    /* The exclusive or of the ends at each vertex. At a leaf, that is its only end. */
    int *only = NEW(arena, int, mixed->vertex_count);
    for (int end = 0; end < 2 * mixed->edges.count; end++) {
        const int *ends = mixed->edges.at[end / 2].end;
        if (ends[TAIL] == ends[HEAD])
            continue;
        degree[ends[end % 2]]++;
        only[ends[end % 2]] ^= end;
    }
    bool *is_pendant = NEW(arena, bool, mixed->edges.count);
    for (int first = 0; first < mixed->vertex_count; first++) {
        for (int v = first; degree[v] == 1 && !mixed->edges.at[only[v] / 2].flows;) {
            const int end = only[v];
            PUSH(arena, peeled.pendants, end);
            is_pendant[end / 2] = true;
            degree[v] = 0;
            v = mixed->edges.at[end / 2].end[1 - end % 2];
            degree[v]--;
            only[v] ^= end ^ 1;
        }
    }
    for (int s = 0; s < mixed->edges.count; s++) {
        const int *ends = mixed->edges.at[s].end;
        if (ends[TAIL] == ends[HEAD])
            PUSH(arena, peeled.loops, s);
        else if (!is_pendant[s])
            PUSH(arena, peeled.core, s);
    }
    return peeled;
}

/* A forest can be drawn downward in any embedding that keeps each vertex's incoming edges
 * together, and with one of either kind at most, every embedding does. */
static bool flows_in_any_embedding(Arena *arena, const MixedGraph *mixed) {
    int *trees = ints_counting(arena, mixed->vertex_count);
    int *degree = NEW(arena, int, 2 * mixed->vertex_count);
    FOR_EACH (edge, mixed->edges) {
        if (edge->flows && !set_join(trees, edge->end[TAIL], edge->end[HEAD]))
            return false;
        for (int end = TAIL; end <= HEAD; end++)
            degree[2 * edge->end[end] + end] += edge->flows;
    }
    for (int v = 0; v < mixed->vertex_count; v++)
        if (degree[2 * v] > 1 && degree[2 * v + 1] > 1)
            return false;
    return true;
}

/* Returns a random spanning tree that holds the flow, and then the other edges, the heaviest first.
 * Edges parallel to earlier ones go to `left_out`. */
static IntList order_edges(Arena *arena, const MixedGraph *mixed, IntList core, Random *random,
                           int *tree_size, IntList *left_out) {
    int64_t *key = NEW(arena, int64_t, mixed->edges.count);
    int64_t *pair = NEW(arena, int64_t, mixed->edges.count);
    int *order = CLONE(arena, int, core.at, core.count);
    int *trees = ints_counting(arena, mixed->vertex_count);
    for (int i = 0; i < core.count; i++) {
        const MixedEdge *edge = &mixed->edges.at[core.at[i]];
        const Range ends = range_between(edge->end[TAIL], edge->end[HEAD]);
        const int priority = edge->flows ? INT32_MAX : edge->weight;
        key[core.at[i]] = key_pair(-priority, random_below(random, 1 << 30));
        pair[core.at[i]] = key_pair(ends.low, ends.high);
    }
    sort_by_key(arena, order, core.count, key);
    for (int i = 0; i < core.count; i++) {
        const bool joins = set_join(trees, mixed->edges.at[order[i]].end[TAIL],
                                    mixed->edges.at[order[i]].end[HEAD]);
        *tree_size += joins;
        key[order[i]] = key_pair(!joins, i);
    }
    sort_by_key(arena, order, core.count, pair);
    IntList simple = {0};
    for (int i = 0; i < core.count; i++) {
        if (i > 0 && pair[order[i]] == pair[order[i - 1]])
            PUSH(arena, *left_out, order[i]);
        else
            PUSH(arena, simple, order[i]);
    }
    sort_by_key(arena, simple.at, simple.count, key);
    return simple;
}

/* Adds edges to a spanning tree for as long as it stays planar. They are tested in batches, which
 * halve when they fail and double when they succeed. */
static IntList planar_subgraph(Arena *arena, const MixedGraph *mixed, IntList core, Budget budget,
                               Random *random, IntList *left_out) {
    const int most_work = budget_count(budget, EXPENSE_PLANARITY_TESTS, 0);
    Arena *scratch = arena_child(arena);
    int next = 0;
    const IntList edges = order_edges(arena, mixed, core, random, &next, left_out);
    IntList kept = {CLONE(arena, int, edges.at, edges.count), next, edges.count};
    for (int batch = edges.count, work = 0; next < edges.count; arena_clear(scratch)) {
        batch = min_int(batch, edges.count - next);
        for (int i = 0; i < batch; i++)
            kept.at[kept.count + i] = edges.at[next + i];
        work += work < most_work ? kept.count + batch : 0;
        if (work < most_work &&
            planarity_test(scratch, mixed, (IntList){kept.at, kept.count + batch, 0}, NULL)) {
            kept.count += batch;
            next += batch;
            batch *= 2;
        } else if (batch > 1) {
            batch /= 2;
        } else {
            PUSH(arena, *left_out, edges.at[next++]);
        }
    }
    return kept;
}

static Embedding *embed_core(Arena *arena, const MixedGraph *mixed, IntList core,
                             const UpwardGraph *upward, Budget budget, Random *random) {
    Embedding *embedding = embedding_new(arena, mixed);
    Arena *scratch = arena_child(arena);
    IntList left_out = {0};
    if (upward) {
        upward_embed(scratch, embedding, upward);
    } else {
        const IntList subgraph = planar_subgraph(arena, mixed, core, budget, random, &left_out);
        planarity_test(scratch, mixed, subgraph, embedding);
        assert(embedding->darts.count == 2 * subgraph.count);
    }
    arena_clear(scratch);
    for (int i = 0; i < left_out.count && embedding->crossings <= 2 * MOST_KANDINSKY_ITEMS; i++)
        dual_insert(scratch, embedding, left_out.at[i]);
    if (embedding->crossings > 2 * MOST_KANDINSKY_ITEMS)
        return NULL;
    dual_reroute(scratch, embedding, budget_allows(budget, EXPENSE_REINSERTION, 0));
    return embedding->crossings > MOST_KANDINSKY_ITEMS ? NULL : embedding;
}

/* Chooses a corner in a large face, and not between two edges of the flow. `room` holds the size of
 * each dart's face. */
static int roomiest_corner(const Embedding *embedding, int vertex, const int *room,
                           Random *random) {
    int best = NONE;
    int64_t most = INT64_MIN;
    FOR_DARTS (corner, embedding, vertex) {
        const int64_t score = key_pair(embedding_is_tight(embedding, corner) ? 0 : room[corner],
                                       random_below(random, 1 << 20));
        if (score > most) {
            most = score;
            best = corner;
        }
    }
    return best;
}

/* What hangs on a free bridge fits into any corner of the bridge's vertex. The planarity test
 * always picks the same one, so each attempt tries some others. */
static void shuffle_bridges(Arena *arena, Embedding *embedding, Random *random) {
    const int *face = embedding_faces(arena, embedding).of_dart;
    const int *no_preference = NEW(arena, int, embedding->darts.count);
    for (int dart = 0; dart < embedding->darts.count; dart++) {
        const int vertex = embedding->darts.at[dart].origin;
        if (vertex == NONE || face[dart] != face[dart ^ 1] || embedding_flows(embedding, dart) ||
            random_below(random, 2) == 0)
            continue;
        embedding_detach(embedding, dart);
        embedding_attach(embedding, dart, vertex,
                         roomiest_corner(embedding, vertex, no_preference, random));
    }
}

/* Adds an edge whose end `leaf` has no other edge yet; for a loop, `leaf` is NONE. The inside of a
 * loop gets less room than any face, so that nothing is put there. */
static void attach_in_corner(Embedding *embedding, int edge, int leaf, int *room, Random *random) {
    const int vertex = embedding->mixed->edges.at[edge].end[leaf == TAIL ? HEAD : TAIL];
    const int corner = roomiest_corner(embedding, vertex, room, random);
    embedding_add_edge(embedding, edge, leaf == TAIL ? NONE : corner, (IntList){0},
                       leaf == HEAD ? NONE : corner);
    const int dart = embedding->start[edge];
    room[dart] = corner == NONE ? 1 : room[corner];
    room[dart ^ 1] = leaf == NONE ? -1 : room[dart];
}

/* Puts the pendant trees back from the inside out, and then the loops. */
static void attach_peeled(Arena *arena, Embedding *embedding, const PeeledGraph *peeled,
                          Random *random) {
    const Faces faces = embedding_faces(arena, embedding);
    int *room = NEW(arena, int,
                    embedding->darts.count + 2 * (peeled->pendants.count + peeled->loops.count));
    for (int dart = 0; dart < embedding->darts.count; dart++)
        room[dart] = faces.of_dart[dart] == NONE ? 0 : faces.size.at[faces.of_dart[dart]];
    for (int i = peeled->pendants.count - 1; i >= 0; i--)
        attach_in_corner(embedding, peeled->pendants.at[i] / 2, peeled->pendants.at[i] % 2, room,
                         random);
    for (int i = 0; i < peeled->loops.count; i++)
        attach_in_corner(embedding, peeled->loops.at[i], NONE, room, random);
}

/* Where a vertex has flowing darts of both kinds, its first dart must not split either kind. */
static void start_between_kinds(Embedding *embedding) {
    for (int v = 0; v < embedding->mixed->vertex_count; v++) {
        int first = embedding->first.at[v], previous = NONE;
        FOR_DARTS (dart, embedding, v) {
            if (!embedding_flows(embedding, dart))
                continue;
            first = previous != NONE && previous % 2 != dart % 2 ? dart : first;
            previous = dart;
        }
        embedding->first.at[v] = first;
    }
}

/* Neighbouring bridges of the flow can trade places freely, so they stand in input order. */
static void sort_bridges(Arena *arena, Embedding *embedding) {
    const int *face = embedding_faces(arena, embedding).of_dart;
    int64_t *key = NEW(arena, int64_t, embedding->darts.count);
    for (int dart = 0; dart < embedding->darts.count; dart++)
        key[dart] = dart % 2 ? embedding->darts.at[dart].edge : -embedding->darts.at[dart].edge;
    for (int v = 0; v < embedding->mixed->vertex_count; v++) {
        IntList darts = {0};
        FOR_DARTS (dart, embedding, v)
            PUSH(arena, darts, dart);
        for (int first = 0, end = 1; first < darts.count; first = end++) {
            while (end < darts.count && embedding_is_tight(embedding, darts.at[end]) &&
                   face[darts.at[end - 1]] == face[darts.at[end]] &&
                   face[darts.at[end]] == face[darts.at[end] ^ 1])
                end++;
            sort_by_key(arena, darts.at + first, end - first, key);
        }
        for (int i = 0; i < darts.count; i++)
            embedding_detach(embedding, darts.at[i]);
        for (int i = 0; i < darts.count; i++)
            embedding_attach(embedding, darts.at[i], v, NONE);
    }
}

UpwardGraph *planarization_direct_core(Arena *arena, const MixedGraph *mixed, Random *random) {
    return flows_in_any_embedding(arena, mixed)
               ? NULL
               : upward_direct(arena, mixed, peel(arena, mixed).core, random);
}

Embedding *planarization_find(Arena *arena, const MixedGraph *mixed, const UpwardGraph *upward,
                              Budget budget, Random *random) {
    const PeeledGraph peeled = peel(arena, mixed);
    const int tries = budget_count(budget, EXPENSE_SUBGRAPHS, 0);
    Embedding *best = embed_core(arena, mixed, peeled.core, upward, budget, random);
    for (int i = 1; i < tries && best && best->crossings > 0 &&
                    best->crossings < MOST_CROSSINGS_RETRIED && !upward;
         i++) {
        Embedding *embedding = embed_core(arena, mixed, peeled.core, NULL, budget, random);
        best = embedding && dual_weigh_crossings(embedding) < dual_weigh_crossings(best) ? embedding
                                                                                         : best;
    }
    if (!best)
        return NULL;
    if (!upward) {
        start_between_kinds(best);
        shuffle_bridges(arena, best, random);
    }
    sort_bridges(arena, best);
    attach_peeled(arena, best, &peeled, random);
    assert(embedding_is_complete_and_planar(arena, best));
    return best;
}
