#include "base/diagnostics.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum {
    LONGEST_TEXT = 512,
    MOST_NAMED = 6, /* subjects in the text of a notice */
};

void diagnostics_note(Diagnostics *diagnostics, NoticeKind kind, const char *format, ...) {
    char *text = NEW(diagnostics->arena, char, LONGEST_TEXT);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, LONGEST_TEXT, format, arguments);
    va_end(arguments);
    PUSH(diagnostics->arena, diagnostics->notices, (Notice){kind, text, .format = format});
}

/* The format with the first few subjects, and the number of the others, in place of its %s. */
static const char *text_naming(Arena *arena, const char *format, Subjects subjects) {
    static const char *const PREFIXES[] = {"", "the frame round ", "an outer frame round "};
    char names[LONGEST_TEXT / 2] = "", rest[32] = "";
    int named = 0;
    for (size_t length = 0; named < min_int(subjects.count, MOST_NAMED); named++) {
        const Subject subject = subjects.at[named];
        const size_t room = sizeof names - length;
        const size_t needed = (size_t)snprintf(names + length, room, "%s%s%s", named ? ", " : "",
                                               PREFIXES[min_int(subject.frame, 2)], subject.node);
        if (needed >= room) {
            names[length] = '\0';
            break;
        }
        length += needed;
    }
    if (named < subjects.count)
        (void)snprintf(rest, sizeof rest, named ? " and %d more" : "%d with long names",
                       subjects.count - named);
    const char *slot = strstr(format, "%s");
    assert(slot);
    char *text = NEW(arena, char, LONGEST_TEXT);
    (void)snprintf(text, LONGEST_TEXT, "%.*s%s%s%s", (int)(slot - format), format, names, rest,
                   slot + strlen("%s"));
    return text;
}

static void add_subjects(Arena *arena, Subjects *subjects, Subjects more) {
    FOR_EACH (subject, more)
        PUSH(arena, *subjects, *subject);
}

static void copy_notice(Diagnostics *diagnostics, Notice notice) {
    Notice copy = {notice.kind,
                   CLONE(diagnostics->arena, char, notice.text, strlen(notice.text) + 1),
                   .format = notice.format};
    add_subjects(diagnostics->arena, &copy.subjects, notice.subjects);
    PUSH(diagnostics->arena, diagnostics->notices, copy);
}

void diagnostics_warn_of(Diagnostics *diagnostics, Subjects subjects, const char *format) {
    if (subjects.count > 0)
        copy_notice(diagnostics,
                    (Notice){NOTICE_WARNING, text_naming(diagnostics->arena, format, subjects),
                             format, subjects});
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

static void merge_notice(Diagnostics *diagnostics, Notice notice) {
    FOR_EACH (known, diagnostics->notices) {
        if (known->format != notice.format)
            continue;
        add_subjects(diagnostics->arena, &known->subjects, notice.subjects);
        if (notice.subjects.count > 0)
            known->text = text_naming(diagnostics->arena, known->format, known->subjects);
        return;
    }
    copy_notice(diagnostics, notice);
}

void diagnostics_merge(Diagnostics *diagnostics, const Diagnostics *other) {
    for (int i = 0; i < other->notices.count; i++)
        merge_notice(diagnostics, other->notices.at[i]);
    for (int i = 0; i < other->stages.count; i++)
        add_time(diagnostics, other->stages.at[i]);
}

void diagnostics_refuse(Diagnostics *diagnostics, const char *reason) {
    if (diagnostics->progress)
        diagnostics->progress->refusal = reason;
    arena_give_up(diagnostics->arena);
}
