/* Runs independent jobs on threads. */
#pragma once

#include "base/arena.h"

/* A job may read `context`, and write only what belongs to its `index`. */
typedef void (*Job)(Arena *arena, void *context, int index);

/* Runs jobs 0 to count - 1 on at most `threads` threads, the caller's among them, and waits for
 * them. What the jobs allocate lives as long as `arena`. If one gives up, so does the caller.
 * Calls that the jobs make in turn share their threads, which end with the outermost call. */
void workers_run(Arena *arena, int threads, int count, Job job, void *context);
