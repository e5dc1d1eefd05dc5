#include "base/diagnostics.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

void diagnostics_note(Diagnostics *diagnostics, NoticeKind kind, const char *format, ...) {
    enum { LONGEST = 512 };
    char *text = NEW(diagnostics->arena, char, LONGEST);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, LONGEST, format, arguments);
    va_end(arguments);
    PUSH(diagnostics->arena, diagnostics->notices, (Notice){kind, text, format});
}

static void add_time(Diagnostics *diagnostics, StageTime time) {
    for (int i = 0; i < diagnostics->stages.count; i++) {
        if (strcmp(diagnostics->stages.at[i].name, time.name) == 0) {
            diagnostics->stages.at[i].seconds += time.seconds;
            return;
        }
    }
    PUSH(diagnostics->arena, diagnostics->stages, time);
}

void diagnostics_stage(Diagnostics *diagnostics, const char *name) {
    struct timespec time = {0};
    (void)timespec_get(&time, TIME_UTC);
    const double now = (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
    if (diagnostics->running)
        add_time(diagnostics, (StageTime){diagnostics->running, now - diagnostics->since});
    diagnostics->running = name;
    diagnostics->since = now;
    if (name && diagnostics->progress)
        diagnostics->progress->stage = name;
}

static bool has_like(const Diagnostics *diagnostics, Notice notice) {
    for (int i = 0; i < diagnostics->notices.count; i++)
        if (diagnostics->notices.at[i].format == notice.format)
            return true;
    return false;
}

void diagnostics_merge(Diagnostics *diagnostics, const Diagnostics *other) {
    for (int i = 0; i < other->notices.count; i++)
        if (!has_like(diagnostics, other->notices.at[i]))
            PUSH(diagnostics->arena, diagnostics->notices, other->notices.at[i]);
    for (int i = 0; i < other->stages.count; i++)
        add_time(diagnostics, other->stages.at[i]);
}

void diagnostics_refuse(Diagnostics *diagnostics, const char *reason) {
    if (diagnostics->progress)
        diagnostics->progress->refusal = reason;
    arena_give_up(diagnostics->arena);
}
