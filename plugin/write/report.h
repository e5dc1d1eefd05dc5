/* What the user sees of a layout on standard error. */
#pragma once

#include "base/diagnostics.h"
#include "graphviz.h"
#include "model/drawing.h"

#include <pthread.h>

/* Gives the warnings; under -v also the details, each stage's time and the drawing's measures. */
void report_layout(Arena *arena, const Problem *problem, const Drawing *drawing,
                   const Diagnostics *diagnostics);

/* Warns if the finished page exceeds a bound. */
void report_overflow(graph_t *graph, pointf bound);

/* Shows the stage at work once a layout has run for two seconds. All zero is a stopped one. */
typedef struct {
    Progress progress;
    bool running;
    pthread_t thread;
    int wake[2]; /* a pipe, which is closed to stop the thread */
} Ticker;

/* Does nothing under -q, or unless standard error is a terminal. */
void ticker_start(Ticker *ticker);

void ticker_stop(Ticker *ticker);
