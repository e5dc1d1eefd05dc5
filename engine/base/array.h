/* Arrays in an arena: growing, grouping and sorting. Items are named by their index. */
#pragma once

#include "base/arena.h"

#include <stdint.h>

enum { NONE = -1 }; /* the index of no item */

/* A growing array; all zero is an empty one. */
#define LIST(Type) \
    struct { \
        Type *at; \
        int count, capacity; \
    }
typedef LIST(int) IntList;

/* Appends a value, which must not read the list itself. The items may move. */
#define PUSH(arena, list, ...) \
    ((list).at = \
         list_reserve(arena, (list).at, (list).count, &(list).capacity, sizeof *(list).at), \
     (list).at[(list).count++] = (__VA_ARGS__))

/* Runs the next statement with `item` pointing at each item. The list must not grow meanwhile. */
#define FOR_EACH(item, list) \
    for (__typeof__(*(list).at) *item = (list).at; (item) && (item) < (list).at + (list).count; \
         (item)++)

#define LAST(list) ((list).at[(list).count - 1])
#define POP(list) ((list).at[--(list).count])

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

void *list_grow(Arena *arena, const void *items, int *capacity, size_t size);

static inline void *list_reserve(Arena *arena, void *items, int count, int *capacity, size_t size) {
    return count < *capacity ? items : list_grow(arena, items, capacity, size);
}

static inline int min_int(int a, int b) { return a < b ? a : b; }
static inline int max_int(int a, int b) { return a > b ? a : b; }
static inline int clamp_int(int v, int low, int high) { return max_int(low, min_int(v, high)); }
static inline int sign_int(int v) { return (v > 0) - (v < 0); }

/* From `low` to `high`, both included. */
typedef struct {
    int low, high;
} Range;

static inline Range range_between(int a, int b) { return (Range){min_int(a, b), max_int(a, b)}; }

static inline Range range_union(Range a, Range b) {
    return (Range){min_int(a.low, b.low), max_int(a.high, b.high)};
}

void ints_insert(Arena *arena, IntList *list, int index, int value);
void ints_remove(IntList *list, int index);

int *ints_filled(Arena *arena, int count, int value);

/* 0, 1, 2, ... */
int *ints_counting(Arena *arena, int count);

/* Bucket b holds items[start[b]] up to items[start[b + 1]], in rising order. */
typedef struct {
    const int *start;
    int *items;
} Buckets;

/* Puts item i in bucket key[i], or in none if that is NONE. */
Buckets buckets_by_key(Arena *arena, int bucket_count, const int *key, int item_count);

static inline int *bucket_items(Buckets buckets, int b) { return buckets.items + buckets.start[b]; }
static inline int bucket_size(Buckets buckets, int b) {
    return buckets.start[b + 1] - buckets.start[b];
}

/* Runs the next statement for each `item` of a bucket. */
#define FOR_BUCKET(item, buckets, b) \
    for (int item##_at = (buckets).start[b], item##_end = (buckets).start[(b) + 1], item; \
         item##_at < item##_end && (item = (buckets).items[item##_at], true); item##_at++)

/* Sorts items by key[item], keeping the order of equals. */
void sort_by_key(Arena *arena, int *items, int count, const int64_t *key);

/* The items 0 to count - 1, sorted by key. */
int *order_by_key(Arena *arena, int count, const int64_t *key);

/* A key that sorts by `first`, then by `second`. */
static inline int64_t key_pair(int first, int second) {
    return first * (INT64_C(1) << 32) + second;
}

/* Disjoint sets, over a `parent` array from ints_counting. A set's name is its least member. */
int set_find(int *parent, int item);

/* Returns false if the two were in one set already. */
bool set_join(int *parent, int a, int b);
