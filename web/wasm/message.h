/* The two messages that pass between JavaScript and the engine.
 *
 * Each is a run of doubles followed by texts, and its first double says how many doubles there are.
 * A text is UTF-8 and ends with a zero byte. Places are those of the page, where y grows downward.
 * src/engine/request.ts and reply.ts are the other halves, and have the fields in the same order.
 */
#pragma once

#include "base/diagnostics.h"
#include "model/drawing.h"

typedef struct {
    Problem problem; /* turned, so that its flow runs down */
    Options page;    /* to which its drawing is turned back */
    bool has_hops;
} Request;

/* JavaScript has checked all values. The names of the nodes stay in `message`. */
Request request_read(Arena *arena, const double *message);

typedef struct {
    const void *bytes;
    size_t size;
} Reply;

/* Draws what a request asks for. The reply's texts are the warnings. */
Reply reply_to(Arena *arena, const double *message, Progress *progress);
