#include "base/arena.h"

#include <pthread.h>
#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* The sanitizers see an overrun only where each request has a fresh block of its own. */
#ifdef ARENA_EXACT
enum { BLOCK_SIZE = 0 };
#else
enum { BLOCK_SIZE = 16 * 1024 };
#endif

/* Blocks that are used again hold BLOCK_SIZE times a power of two. Larger ones are made to measure.
 */
enum { SIZE_CLASSES = 4 };

struct ArenaBlock {
    ArenaBlock *next;
    size_t size, used; /* the bytes that are not used are zero */
    alignas(max_align_t) unsigned char bytes[];
};

struct SpareBlocks {
    pthread_mutex_t lock;
    ArenaBlock *of_class[SIZE_CLASSES];
};

bool arena_guard(Arena *arena, void (*task)(Arena *, void *), void *context) {
    jmp_buf escape;
    jmp_buf *const outer = arena->escape;
    if (setjmp(escape) != 0) {
        arena->escape = outer;
        return false;
    }
    arena->escape = &escape;
    task(arena, context);
    arena->escape = outer;
    return true;
}

void arena_give_up(Arena *arena) { longjmp(*arena->escape, 1); }

/* How often BLOCK_SIZE must be doubled to hold `size` bytes, but at most SIZE_CLASSES. */
static int size_class(size_t size) {
    int doublings = 0;
    while (doublings < SIZE_CLASSES && ((size_t)BLOCK_SIZE << doublings) < size)
        doublings++;
    return doublings;
}

static ArenaBlock *take_spare(SpareBlocks *spares, int doublings) {
    pthread_mutex_lock(&spares->lock);
    ArenaBlock *block = spares->of_class[doublings];
    if (block)
        spares->of_class[doublings] = block->next;
    pthread_mutex_unlock(&spares->lock);
    return block;
}

static void keep_spare(SpareBlocks *spares, int doublings, ArenaBlock *block) {
    pthread_mutex_lock(&spares->lock);
    block->next = spares->of_class[doublings];
    spares->of_class[doublings] = block;
    pthread_mutex_unlock(&spares->lock);
}

/* An empty block of at least `size` bytes. */
static ArenaBlock *new_block(Arena *arena, size_t size) {
    const int doublings = size_class(size);
    if (doublings < SIZE_CLASSES) {
        ArenaBlock *spare = arena->spares ? take_spare(arena->spares, doublings) : NULL;
        if (spare) {
            memset(spare->bytes, 0, spare->used);
            spare->used = 0;
            return spare;
        }
        size = (size_t)BLOCK_SIZE << doublings;
    }
    ArenaBlock *block = calloc(1, sizeof *block + size);
    if (!block)
        arena_give_up(arena);
    block->size = size;
    return block;
}

void *arena_allocate(Arena *arena, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2)
        arena_give_up(arena);
    const size_t grain = alignof(max_align_t);
    ArenaBlock *first = arena->blocks, *block = first;
    size_t start = first ? (first->used + grain - 1) / grain * grain : 0;
    if (!first || start + bytes > first->size) {
        block = new_block(arena, bytes);
        start = 0;
        /* Requests are served from the first block, so that is the one with more room left. */
        const bool is_fuller = first && block->size - bytes < first->size - first->used;
        ArenaBlock **link = is_fuller ? &first->next : &arena->blocks;
        block->next = *link;
        *link = block;
    }
    block->used = start + bytes;
    return block->bytes + start;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t capacity, size_t size) {
    void *copy = arena_allocate(arena, capacity, size);
    if (count > 0)
        memcpy(copy, items, count * size);
    return copy;
}

Arena *arena_child(Arena *parent) {
    if (!parent->spares) {
        SpareBlocks *spares = NEW(parent, SpareBlocks, 1);
        if (pthread_mutex_init(&spares->lock, NULL) != 0)
            arena_give_up(parent);
        parent->spares = spares;
    }
    Arena *child = NEW(parent, Arena, 1);
    *child = (Arena){.spares = parent->spares,
                     .sibling = parent->children,
                     .is_child = true,
                     .escape = parent->escape,
                     .pool = parent->pool};
    parent->children = child;
    return child;
}

/* Frees a list of blocks, apart from those that `spares` can keep. It may be NULL. */
static void release(ArenaBlock *blocks, SpareBlocks *spares) {
    while (blocks) {
        ArenaBlock *block = blocks;
        blocks = block->next;
        const int doublings = size_class(block->size);
        if (spares && doublings < SIZE_CLASSES)
            keep_spare(spares, doublings, block);
        else
            free(block);
    }
}

void arena_clear(Arena *arena) { /* NOLINT(misc-no-recursion): as deep as stages nest */
    for (Arena *child = arena->children; child; child = child->sibling)
        arena_clear(child);
    if (arena->spares && !arena->is_child) {
        for (int doublings = 0; doublings < SIZE_CLASSES; doublings++)
            release(arena->spares->of_class[doublings], NULL);
        pthread_mutex_destroy(&arena->spares->lock);
        arena->spares = NULL;
    }
    release(arena->blocks, arena->spares);
    arena->blocks = NULL;
    arena->children = NULL;
}
