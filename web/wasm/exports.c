/* The functions that src/engine/runtime.ts calls, in this order for each layout. */
#include "message.h"

#include <time.h>

#ifdef __wasm__
#define EXPORT(name) __attribute__((export_name(name)))
#else /* The linter reads this file as native code. */
#define EXPORT(name)
#endif

static Arena arena;
static Progress progress;
static Reply reply;

/* Room for the request. */
EXPORT("reserve") void *column_reserve(size_t size) {
    /* include/setjmp.h needs no arena_guard, but the arena reads where one would have been. */
    static jmp_buf escape;
    arena.escape = &escape;
    return arena_allocate(&arena, size, 1);
}

EXPORT("draw") const void *column_draw(const double *request) {
    reply = reply_to(&arena, request, &progress);
    return reply.bytes;
}

EXPORT("replySize") size_t column_reply_size(void) { return reply.size; }

EXPORT("release") void column_release(void) { arena_clear(&arena); }

/* After the engine has given up: its reason, or NULL if memory ran out. */
EXPORT("refusal") const char *column_refusal(void) { return progress.refusal; }

#ifdef __wasm__
/* These two replace the C library's, so that the host needs neither a clock nor a terminal. The
 * clock only serves to time the stages, which nobody reads here. */
int timespec_get(struct timespec *time, int base) { return 0; }

_Noreturn void __assert_fail(const char *condition, const char *file, int line,
                             const char *function) {
    progress.refusal = "an internal check of the engine failed";
    host_give_up();
}
#endif
