/* Takes the place of engine/base/workers.c, since this WebAssembly has no threads. */
#include "base/workers.h"

void workers_run(Arena *arena, int threads, int count, Job job, void *context) {
    (void)threads;
    Arena *own = arena_child(arena);
    for (int index = 0; index < count; index++)
        job(own, context, index);
}
