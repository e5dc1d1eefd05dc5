#include "base/workers.h"

#include "base/array.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>

/* The jobs of a small graph take less time than it takes to wake a thread. So a thread that has
 * nothing to do first offers the processor to others this many times, and only then sleeps. */
enum { POLLS = 1500 };

/* A job may recurse as deeply on any thread as on the first. By default musl gives the others only
 * 128 kB of stack, and macOS 512 kB. */
enum { STACK_BYTES = 8 << 20 };

typedef struct {
    Job job;
    void *context;
    int count;
    atomic_int next;
    atomic_bool failed;
} Queue;

typedef enum { WORKER_WAITING, WORKER_RUNNING, WORKER_DONE } WorkerState;

/* One thread's part in a queue. It waits until a thread of the pool takes it up. */
typedef struct Worker {
    Queue *queue;
    Arena *arena;
    _Atomic WorkerState state;
    struct Worker *_Atomic next; /* that waits */
} Worker;

typedef struct PoolThread {
    pthread_t id;
    struct PoolThread *next;
} PoolThread;

/* The lock guards all changes to the other fields, and to the states of the workers. */
typedef struct ThreadPool {
    pthread_mutex_t lock;
    pthread_cond_t has_work, has_finished;
    Worker *_Atomic waiting;
    PoolThread *threads;
    int spare; /* the idle threads less the waiting workers */
    atomic_bool is_closed;
} ThreadPool;

static void drain(Arena *arena, void *context) {
    Queue *queue = context;
    for (int index = queue->next++; index < queue->count && !queue->failed; index = queue->next++)
        queue->job(arena, queue->context, index);
}

static void work(const Worker *worker) {
    if (!arena_guard(worker->arena, drain, worker->queue))
        worker->queue->failed = true;
}

/* The next worker, or NULL once the pool is closed. */
static Worker *await_worker(ThreadPool *pool) {
    for (int i = 0; i < POLLS && !pool->waiting && !pool->is_closed; i++)
        sched_yield();
    pthread_mutex_lock(&pool->lock);
    while (!pool->waiting && !pool->is_closed)
        pthread_cond_wait(&pool->has_work, &pool->lock);
    Worker *worker = pool->waiting;
    if (worker) {
        pool->waiting = worker->next;
        worker->state = WORKER_RUNNING;
    }
    pthread_mutex_unlock(&pool->lock);
    return worker;
}

static void *serve(void *context) {
    ThreadPool *pool = context;
    for (Worker *worker; (worker = await_worker(pool));) {
        work(worker);
        pthread_mutex_lock(&pool->lock);
        pool->spare++;
        worker->state = WORKER_DONE;
        pthread_cond_broadcast(&pool->has_finished);
        pthread_mutex_unlock(&pool->lock);
    }
    return NULL;
}

static bool create_thread(pthread_t *id, ThreadPool *pool) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    const bool created = pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0 &&
                         pthread_create(id, &attributes, serve, pool) == 0;
    pthread_attr_destroy(&attributes);
    return created;
}

/* A thread that cannot start leaves its share to the others. */
static void start_thread(ThreadPool *pool) {
    PoolThread *thread = malloc(sizeof *thread);
    if (!thread || !create_thread(&thread->id, pool)) {
        free(thread);
        return;
    }
    thread->next = pool->threads;
    pool->threads = thread;
    pool->spare++;
}

static void offer(ThreadPool *pool, Worker *worker) {
    pthread_mutex_lock(&pool->lock);
    worker->next = pool->waiting;
    pool->waiting = worker;
    if (--pool->spare < 0)
        start_thread(pool);
    pthread_mutex_unlock(&pool->lock);
    pthread_cond_signal(&pool->has_work);
}

/* Waits for a worker whose queue is empty, or takes it back if no thread has come for it. */
static void recall(ThreadPool *pool, const Worker *worker) {
    for (int i = 0; i < POLLS && worker->state == WORKER_RUNNING; i++)
        sched_yield();
    pthread_mutex_lock(&pool->lock);
    if (worker->state == WORKER_WAITING) {
        Worker *_Atomic *link = &pool->waiting;
        while (*link != worker)
            link = &(*link)->next;
        *link = worker->next;
        pool->spare++;
    }
    while (worker->state == WORKER_RUNNING)
        pthread_cond_wait(&pool->has_finished, &pool->lock);
    pthread_mutex_unlock(&pool->lock);
}

static ThreadPool *open_pool(Arena *arena) {
    ThreadPool *pool = NEW(arena, ThreadPool, 1);
    *pool =
        (ThreadPool){PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER, PTHREAD_COND_INITIALIZER};
    return pool;
}

static void close_pool(ThreadPool *pool) {
    pthread_mutex_lock(&pool->lock);
    pool->is_closed = true;
    pthread_mutex_unlock(&pool->lock);
    pthread_cond_broadcast(&pool->has_work);
    while (pool->threads) {
        PoolThread *thread = pool->threads;
        pool->threads = thread->next;
        pthread_join(thread->id, NULL);
        free(thread);
    }
    pthread_cond_destroy(&pool->has_finished);
    pthread_cond_destroy(&pool->has_work);
    pthread_mutex_destroy(&pool->lock);
}

void workers_run(Arena *arena, int threads, int count, Job job, void *context) {
    Queue queue = {.job = job, .context = context, .count = count};
    const bool is_outermost = !arena->pool || arena->pool->is_closed;
    ThreadPool *pool = is_outermost ? open_pool(arena) : arena->pool;
    const int wanted = clamp_int(count, 1, threads);
    Worker *workers = NEW(arena, Worker, wanted);
    for (int i = 0; i < wanted; i++) {
        workers[i] = (Worker){&queue, arena_child(arena), WORKER_WAITING};
        workers[i].arena->pool = pool;
    }

    for (int i = 1; i < wanted; i++)
        offer(pool, &workers[i]);
    work(&workers[0]);
    for (int i = 1; i < wanted; i++)
        recall(pool, &workers[i]);
    if (is_outermost)
        close_pool(pool);
    if (queue.failed)
        arena_give_up(arena);
}
