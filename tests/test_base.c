/* Containers, cycles and the counting of crossings. */
#include "base/arrangement.h"
#include "base/skyline.h"
#include "base/spatial_index.h"
#include "base/workers.h"
#include "prepare/cycles.h"
#include "support/expect.h"

#include <stdlib.h>

TEST(a_removed_box_is_not_found_and_passes_its_number_on) {
    const Box all = {xy(0, 0), xy(400, 400)}, wide = {xy(10, 10), xy(390, 90)};
    const Box small = {xy(300, 300), xy(310, 310)};
    SpatialIndex *index = spatial_index_new(arena, all, 50);
    CU_ASSERT_EQUAL(spatial_index_add(index, wide), 0);
    CU_ASSERT_EQUAL(spatial_index_add(index, wide), 1);
    spatial_index_remove(index, 0);
    CU_ASSERT_EQUAL(spatial_index_find(index, all).count, 1);
    CU_ASSERT_EQUAL(spatial_index_add(index, small), 0);
    CU_ASSERT_EQUAL(spatial_index_find(index, all).count, 2);
    const IntList found = spatial_index_find(index, wide);
    CU_ASSERT(found.count == 1 && found.at[0] == 1);
}

TEST(sorting_keeps_the_order_of_equals) {
    FOR_SEEDS (20) {
        Random random = random_stream(seed, 0);
        const int count = random_below(&random, 300);
        int64_t *key = NEW(arena, int64_t, count);
        for (int i = 0; i < count; i++)
            key[i] = random_below(&random, 20) - 10;
        const int *order = order_by_key(arena, count, key);
        for (int i = 1; i < count; i++)
            CU_ASSERT(key_pair((int)key[order[i - 1]], order[i - 1]) <
                      key_pair((int)key[order[i]], order[i]));
    }
}

TEST(memory_that_a_child_returned_is_zero_and_never_handed_out_twice) {
    enum { ROUNDS = 10, REQUESTS = 30, LARGEST_BITS = 19 };
    Arena *child = arena_child(arena);
    Random random = random_stream(1, 0);
    for (int round = 0; round < ROUNDS; round++) {
        int dirty = 0;
        for (int i = 0; i < REQUESTS; i++) {
            const int count = random_below(&random, 1 << random_below(&random, LARGEST_BITS));
            char *bytes = NEW(child, char, count);
            for (int b = 0; b < count; b++)
                dirty += bytes[b]++ != 0;
        }
        CU_ASSERT_EQUAL(dirty, 0);
        arena_clear(child);
    }
}

static void ask_for_too_much(Arena *arena, void *unused, int index) {
    (void)unused;
    arena_allocate(arena, index == 5 ? SIZE_MAX : 1, 8);
}

static void run_jobs(Arena *arena, void *count) {
    workers_run(arena, 3, *(int *)count, ask_for_too_much, NULL);
}

TEST(a_worker_out_of_memory_ends_the_attempt) {
    CU_ASSERT(arena_guard(arena, run_jobs, &(int){5}));
    CU_ASSERT(!arena_guard(arena, run_jobs, &(int){9}));
}

enum { OUTER_JOBS = 6, BATCHES = 20, INNER_JOBS = 5 };

static void count_call(Arena *arena, void *calls, int index) {
    (void)arena;
    ((int *)calls)[index]++;
}

static void run_batches(Arena *arena, void *calls, int index) {
    for (int batch = 0; batch < BATCHES; batch++)
        workers_run(arena, 3, INNER_JOBS, count_call, (int *)calls + (ptrdiff_t)index * INNER_JOBS);
}

TEST(jobs_within_jobs_run_once_each) {
    for (int threads = 1; threads <= 4; threads++) {
        int calls[OUTER_JOBS * INNER_JOBS] = {0};
        workers_run(arena, threads, OUTER_JOBS, run_batches, calls);
        for (int i = 0; i < COUNT_OF(calls); i++)
            CU_ASSERT_EQUAL(calls[i], BATCHES);
    }
}

TEST(a_skyline_returns_what_lay_below) {
    Skyline skyline = {.arena = arena};
    skyline_cover(&skyline, 0, 10, 1);
    skyline_cover(&skyline, 20, 30, 2);
    CU_ASSERT_EQUAL(skyline_cover(&skyline, 10, 20, 3).count, 0);
    const IntList below = skyline_cover(&skyline, 9, 21, 4);
    CU_ASSERT(below.count == 3 && below.at[0] == 1 && below.at[1] == 3 && below.at[2] == 2);
}

TEST(breaking_cycles_leaves_none_and_reverses_only_arcs_on_one) {
    FOR_SEEDS (100) {
        Random random = random_stream(seed, 0);
        const int n = 2 + random_below(&random, 20), m = 1 + random_below(&random, 3 * n);
        int *from = NEW(arena, int, m), *to = NEW(arena, int, m);
        for (int a = 0; a < m; a++) {
            from[a] = random_below(&random, n);
            to[a] = (from[a] + 1 + random_below(&random, n - 1)) % n;
        }
        Digraph graph = digraph_make(arena, n, m, from, to);
        const int *before = digraph_strong_components(arena, &graph);
        const bool *reversed = cycles_break(arena, &graph, (CycleRule)(seed % 2));
        for (int a = 0; a < m; a++) {
            const int tail = from[a];
            CU_ASSERT(!reversed[a] || before[tail] == before[to[a]]);
            from[a] = reversed[a] ? to[a] : tail;
            to[a] = reversed[a] ? tail : to[a];
        }
        graph = digraph_make(arena, n, m, from, to);
        const int *after = digraph_strong_components(arena, &graph);
        for (int a = 0; a < m; a++)
            CU_ASSERT(after[from[a]] != after[to[a]]);
    }
}

TEST(an_arrangement_finds_a_shuffled_path_again) {
    enum { N = 500 };
    Random random = {1};
    int *path = ints_counting(arena, N), length = 0;
    random_shuffle(&random, path, N);
    const Digraph graph = digraph_make(arena, N, N - 1, path, path + 1);
    const int *place = arrangement_find(arena, &graph, &random, 8);
    for (int i = 1; i < N; i++)
        length += abs(place[path[i]] - place[path[i - 1]]);
    CU_ASSERT(length < 3 * N); /* a random order has about N * N / 3 */
}

TEST(the_measures_count_the_one_crossing_of_two_by_two) {
    const Drawn drawn =
        DRAW(0, "digraph { priority=crossings {rank=same a b} {rank=same c d} {a b} -> {c d} }");
    CU_ASSERT_EQUAL(drawn.measures.crossings, 1);
}
