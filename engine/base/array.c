#include "base/array.h"

#include <limits.h>
#include <string.h>

void *list_grow(Arena *arena, const void *items, int *capacity, size_t size) {
    const int count = *capacity;
    if (count > INT_MAX / 2)
        arena_give_up(arena);
    *capacity = max_int(8, 2 * count);
    return arena_copy(arena, items, (size_t)count, (size_t)*capacity, size);
}

void ints_insert(Arena *arena, IntList *list, int index, int value) {
    PUSH(arena, *list, value);
    memmove(list->at + index + 1, list->at + index,
            (size_t)(list->count - 1 - index) * sizeof value);
    list->at[index] = value;
}

void ints_remove(IntList *list, int index) {
    list->count--;
    memmove(list->at + index, list->at + index + 1,
            (size_t)(list->count - index) * sizeof *list->at);
}

int *ints_filled(Arena *arena, int count, int value) {
    int *ints = NEW(arena, int, count);
    for (int i = 0; i < count; i++)
        ints[i] = value;
    return ints;
}

int *ints_counting(Arena *arena, int count) {
    int *ints = NEW(arena, int, count);
    for (int i = 0; i < count; i++)
        ints[i] = i;
    return ints;
}

/* A counting sort. The counts are stored two entries late, so that after summing, start[b + 1] is
 * where bucket b begins. Filling the bucket then moves that entry to where it ends. */
Buckets buckets_by_key(Arena *arena, int bucket_count, const int *key, int item_count) {
    int *start = NEW(arena, int, bucket_count + 2);
    for (int i = 0; i < item_count; i++)
        if (key[i] != NONE)
            start[key[i] + 2]++;
    for (int b = 0; b < bucket_count; b++)
        start[b + 2] += start[b + 1];
    int *items = NEW(arena, int, start[bucket_count + 1]);
    for (int i = 0; i < item_count; i++)
        if (key[i] != NONE)
            items[start[key[i] + 1]++] = i;
    return (Buckets){start, items};
}

static void sort_by_insertion(int *items, int count, const int64_t *key) {
    for (int i = 1; i < count; i++) {
        const int item = items[i];
        int at = i;
        for (; at > 0 && key[items[at - 1]] > key[item]; at--)
            items[at] = items[at - 1];
        items[at] = item;
    }
}

/* Merges the sorted runs before and after `middle`. */
static void merge(int *items, int middle, int count, const int64_t *key, int *spare) {
    memcpy(spare, items, (size_t)middle * sizeof *items);
    for (int a = 0, b = middle, out = 0; a < middle; out++)
        items[out] = b < count && key[items[b]] < key[spare[a]] ? items[b++] : spare[a++];
}

void sort_by_key(Arena *arena, int *items, int count, const int64_t *key) {
    enum { RUN = 24 }; /* up to this length, insertion is faster than merging */
    for (int i = 0; i < count; i += RUN)
        sort_by_insertion(items + i, min_int(RUN, count - i), key);
    if (count <= RUN)
        return;
    int *spare = NEW(arena, int, count);
    for (int run = RUN; run < count; run *= 2)
        for (int i = 0; i + run < count; i += 2 * run)
            merge(items + i, run, min_int(2 * run, count - i), key, spare);
}

int *order_by_key(Arena *arena, int count, const int64_t *key) {
    int *items = ints_counting(arena, count);
    sort_by_key(arena, items, count, key);
    return items;
}

int set_find(int *parent, int item) {
    while (parent[item] != item) {
        parent[item] = parent[parent[item]]; /* path halving */
        item = parent[item];
    }
    return item;
}

bool set_join(int *parent, int a, int b) {
    a = set_find(parent, a);
    b = set_find(parent, b);
    parent[max_int(a, b)] = min_int(a, b);
    return a != b;
}
