#include "base/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* The sanitizers see an overrun only where each request has a block of its own. */
#ifdef ARENA_EXACT
enum { BLOCK_SIZE = 0 };
#else
enum { BLOCK_SIZE = 16 * 1024 };
#endif

struct ArenaBlock {
    ArenaBlock *next;
    size_t size;
    alignas(max_align_t) unsigned char bytes[];
};

bool arena_attempt(Arena *arena, void (*task)(Arena *, void *), void *context) {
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

static ArenaBlock *new_block(Arena *arena, size_t size) {
    ArenaBlock *block = calloc(1, sizeof *block + size);
    if (!block)
        arena_give_up(arena);
    block->size = size;
    return block;
}

void *arena_allocate(Arena *arena, size_t count, size_t size) {
    if (count > SIZE_MAX / 2 / size)
        arena_give_up(arena);
    const size_t bytes = count * size, grain = alignof(max_align_t);
    ArenaBlock *first = arena->blocks;
    if (first && bytes > BLOCK_SIZE / 4) { /* keeps the first block's remainder in use */
        ArenaBlock *own = new_block(arena, bytes);
        own->next = first->next;
        first->next = own;
        return own->bytes;
    }
    if (!first || arena->used + bytes > first->size) {
        arena->blocks = new_block(arena, bytes > BLOCK_SIZE ? bytes : BLOCK_SIZE);
        arena->blocks->next = first;
        arena->used = 0;
    }
    void *room = arena->blocks->bytes + arena->used;
    arena->used += (bytes + grain - 1) / grain * grain;
    return room;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t capacity, size_t size) {
    void *copy = arena_allocate(arena, capacity, size);
    if (count > 0)
        memcpy(copy, items, count * size);
    return copy;
}

Arena *arena_child(Arena *parent) {
    Arena *child = NEW(parent, Arena, 1);
    child->escape = parent->escape;
    child->sibling = parent->children;
    parent->children = child;
    return child;
}

void arena_clear(Arena *arena) { /* NOLINT(misc-no-recursion): as deep as stages nest */
    for (Arena *child = arena->children; child; child = child->sibling)
        arena_clear(child);
    while (arena->blocks) {
        ArenaBlock *next = arena->blocks->next;
        free(arena->blocks);
        arena->blocks = next;
    }
    arena->children = NULL;
    arena->used = 0;
}
