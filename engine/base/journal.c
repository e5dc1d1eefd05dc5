#include "base/journal.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

void journal_note(Journal *journal, NoticeKind kind, const char *format, ...) {
    enum { LONGEST = 512 };
    char *text = NEW(journal->arena, char, LONGEST);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, LONGEST, format, arguments);
    va_end(arguments);
    PUSH(journal->arena, journal->notices, (Notice){kind, text, format});
}

static void add_time(Journal *journal, StageTime time) {
    for (int i = 0; i < journal->stages.count; i++) {
        if (strcmp(journal->stages.at[i].name, time.name) == 0) {
            journal->stages.at[i].seconds += time.seconds;
            return;
        }
    }
    PUSH(journal->arena, journal->stages, time);
}

void journal_stage(Journal *journal, const char *name) {
    struct timespec time = {0};
    (void)timespec_get(&time, TIME_UTC);
    const double now = (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
    if (journal->running)
        add_time(journal, (StageTime){journal->running, now - journal->since});
    journal->running = name;
    journal->since = now;
    if (name && journal->progress)
        journal->progress->stage = name;
}

static bool has_like(const Journal *journal, Notice notice) {
    for (int i = 0; i < journal->notices.count; i++)
        if (journal->notices.at[i].format == notice.format)
            return true;
    return false;
}

void journal_merge(Journal *journal, const Journal *other) {
    for (int i = 0; i < other->notices.count; i++)
        if (!has_like(journal, other->notices.at[i]))
            PUSH(journal->arena, journal->notices, other->notices.at[i]);
    for (int i = 0; i < other->stages.count; i++)
        add_time(journal, other->stages.at[i]);
}

void journal_refuse(Journal *journal, const char *reason) {
    if (journal->progress)
        journal->progress->refusal = reason;
    arena_give_up(journal->arena);
}
