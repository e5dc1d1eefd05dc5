/* Memory that is handed out piecemeal and returned all at once.
 *
 * Allocation never returns NULL: when memory runs out it jumps to the innermost arena_guard, so
 * no stage has a failure path. An arena belongs to one thread at a time. What a child returns is
 * kept for the other descendants of its root, so short-lived arenas cost little. */
#pragma once

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;
typedef struct SpareBlocks SpareBlocks;

/* All zero is a valid, empty arena. */
typedef struct Arena {
    ArenaBlock *blocks;
    SpareBlocks *spares; /* shared by a root and its descendants; NULL until it has a child */
    struct Arena *children, *sibling;
    bool is_child;
    /* A child inherits these from its parent. */
    jmp_buf *escape;
    struct ThreadPool *pool; /* of the workers_run that the arena was made for, if any */
} Arena;

/* Runs `task`. Returns false if it was cut short by arena_give_up or by lack of memory. */
bool arena_guard(Arena *arena, void (*task)(Arena *, void *), void *context);

/* Leaves the innermost arena_guard. */
_Noreturn void arena_give_up(Arena *arena);

/* Zeroed room for `count` items. */
void *arena_allocate(Arena *arena, size_t count, size_t size);

/* Room for `capacity` items, the first `count` of them copied from `items`. */
void *arena_copy(Arena *arena, const void *items, size_t count, size_t capacity, size_t size);

/* An arena for scratch work. It may be cleared early, and is cleared with its parent at last. */
Arena *arena_child(Arena *parent);

/* Returns all memory, the children's too. The arena stays usable. */
void arena_clear(Arena *arena);

#define NEW(arena, Type, count) ((Type *)arena_allocate(arena, (size_t)(count), sizeof(Type)))
#define CLONE(arena, Type, items, count) \
    ((Type *)arena_copy(arena, items, (size_t)(count), (size_t)(count), sizeof(Type)))
