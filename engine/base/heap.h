/* A priority queue of items, as a binary heap: no entry has a smaller key than its parent. Pushing
 * and popping take O(log n). An item may be in it several times. */
#pragma once

#include "base/array.h"

typedef struct {
    int64_t key;
    int item;
} HeapEntry;

typedef LIST(HeapEntry) Heap;

static inline void heap_push(Arena *arena, Heap *heap, int64_t key, int item) {
    int at = heap->count;
    PUSH(arena, *heap, (HeapEntry){key, item});
    for (; at > 0 && heap->at[(at - 1) / 2].key > key; at = (at - 1) / 2)
        heap->at[at] = heap->at[(at - 1) / 2];
    heap->at[at] = (HeapEntry){key, item};
}

/* Takes out an entry with the least key. */
static inline HeapEntry heap_pop(Heap *heap) {
    const HeapEntry least = heap->at[0], last = POP(*heap);
    int at = 0;
    for (int child = 1; child < heap->count; at = child, child = 2 * at + 1) {
        const bool right_is_less =
            child + 1 < heap->count && heap->at[child + 1].key < heap->at[child].key;
        child += right_is_less;
        if (heap->at[child].key >= last.key)
            break;
        heap->at[at] = heap->at[child];
    }
    heap->at[at] = last;
    return least;
}
