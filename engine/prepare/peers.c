#include "prepare/peers.h"

#include "base/random.h"

/* A round looks one edge further. A difference beyond this many edges is lost on a reader. */
enum { MOST_ROUNDS = 30 };

static uint64_t hash(uint64_t value) { return random_next(&(Random){value}); }

static int count_colours(Arena *arena, const int64_t *colour, int count) {
    const int *order = order_by_key(arena, count, colour);
    int colours = 1;
    for (int i = 1; i < count; i++)
        colours += colour[order[i]] != colour[order[i - 1]];
    return colours;
}

/* A sum of hashes does not depend on the order of the edges. */
static void refine(Arena *arena, const Problem *problem, int64_t *colour) {
    uint64_t *sum = NEW(arena, uint64_t, problem->node_count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const uint64_t far = (uint64_t)colour[problem_end(problem, end ^ 1)->node];
        if (!problem->edges[end / 2].invisible)
            sum[problem_end(problem, end)->node] +=
                hash(4 * far + 2 * (uint64_t)problem->edges[end / 2].flows + (uint64_t)(end % 2));
    }
    for (int v = 0; v < problem->node_count; v++)
        colour[v] = (int64_t)(hash(hash((uint64_t)colour[v]) ^ sum[v]) >> 2);
}

/* Makes peers of the nodes with the same key. */
static int *group(Arena *arena, int count, const int64_t *key) {
    const int *order = order_by_key(arena, count, key);
    int *peers = NEW(arena, int, count);
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && key[order[end]] == key[order[first]])
            end++;
        for (int i = first; i < end; i++)
            peers[order[i]] = end - first > 1 ? 1 + order[first] : 0;
    }
    return peers;
}

int *peers_find(Arena *arena, const Problem *problem, const int *rank) {
    const int n = problem->node_count;
    Arena *scratch = arena_child(arena);
    int64_t *colour = NEW(arena, int64_t, n);
    for (int round = 0, colours = 1; round < MOST_ROUNDS && colours < n; round++) {
        refine(scratch, problem, colour);
        const int finer = count_colours(scratch, colour, n);
        arena_clear(scratch);
        if (finer == colours)
            break;
        colours = finer;
    }
    int *peers = group(arena, n, colour);
    if (!rank)
        return peers;
    for (int v = 0; v < n; v++)
        colour[v] = key_pair(peers[v] ? peers[v] : -v, rank[v]);
    return group(arena, n, colour);
}
