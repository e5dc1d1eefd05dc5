/* What a layout has to tell its caller: notices, and the time that each stage took. */
#pragma once

#include "base/array.h"

#include <stdatomic.h>

typedef enum { NOTICE_DETAIL, NOTICE_WARNING } NoticeKind;

/* A node, or a frame round it. It goes by name, since each part of a problem has its own numbers.
 */
typedef struct {
    const char *node; /* must last as long as the problem */
    int frame;        /* 0 for the node itself, 1 for the innermost frame round it, and so on */
} Subject;

typedef LIST(Subject) Subjects;

typedef struct {
    NoticeKind kind;
    const char *text, *format;
    Subjects subjects; /* all that it is about, if it comes from diagnostics_warn_of */
} Notice;

typedef struct {
    const char *name;
    double seconds;
} StageTime;

/* What all threads of a layout share. The texts are literals. */
typedef struct {
    _Atomic(const char *) stage;   /* the one that is running */
    _Atomic(const char *) refusal; /* why the layout gave up, unless memory ran out */
} Progress;

/* Belongs to one thread. Only `arena` needs a value at the start. */
typedef struct {
    Arena *arena;
    Progress *progress;
    LIST(Notice) notices;
    LIST(StageTime) stages;
    const char *running;
    double since;
} Diagnostics;

__attribute__((format(printf, 3, 4))) void
diagnostics_note(Diagnostics *diagnostics, NoticeKind kind, const char *format, ...);

/* Warns of all the subjects in one notice, unless there are none. `format` is a literal whose only
 * conversion is one %s. That becomes "a, b, c", or the first few names and "and 12 more". */
void diagnostics_warn_of(Diagnostics *diagnostics, Subjects subjects, const char *format);

/* Ends the running stage, and starts the named one unless that is NULL. */
void diagnostics_stage(Diagnostics *diagnostics, const char *name);

/* Adds the times of `other`, and those of its notices that are the first of their format. The
 * subjects of a later one join those of the first. */
void diagnostics_merge(Diagnostics *diagnostics, const Diagnostics *other);

/* Gives the layout up, because the problem is beyond a limit. */
_Noreturn void diagnostics_refuse(Diagnostics *diagnostics, const char *reason);
