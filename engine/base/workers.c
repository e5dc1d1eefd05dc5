#include "base/workers.h"

#include "base/array.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct {
    Job job;
    void *context;
    int count;
    atomic_int next;
    atomic_bool failed;
} Queue;

typedef struct {
    Queue *queue;
    Arena *arena;
    pthread_t thread;
} Worker;

static void drain(Arena *arena, void *context) {
    Queue *queue = context;
    for (int index = queue->next++; index < queue->count && !queue->failed; index = queue->next++)
        queue->job(arena, queue->context, index);
}

static void *work(void *context) {
    Worker *worker = context;
    if (!arena_attempt(worker->arena, drain, worker->queue))
        worker->queue->failed = true;
    return NULL;
}

void workers_run(Arena *arena, int threads, int count, Job job, void *context) {
    Queue queue = {.job = job, .context = context, .count = count};
    const int wanted = clamp_int(count, 1, threads);
    Worker *workers = NEW(arena, Worker, wanted);
    for (int i = 0; i < wanted; i++)
        workers[i] = (Worker){.queue = &queue, .arena = arena_child(arena)};

    int started = 1; /* a thread that cannot start leaves its share to the others */
    while (started < wanted &&
           pthread_create(&workers[started].thread, NULL, work, &workers[started]) == 0)
        started++;
    work(&workers[0]);
    for (int i = 1; i < started; i++)
        pthread_join(workers[i].thread, NULL);
    if (queue.failed)
        arena_give_up(arena);
}
