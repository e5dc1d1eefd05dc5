/* What a layout has to tell its caller: notices, and the time that each stage took. */
#pragma once

#include "base/array.h"

#include <stdatomic.h>

typedef enum { NOTICE_DETAIL, NOTICE_WARNING } NoticeKind;

typedef struct {
    NoticeKind kind;
    const char *text, *format;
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

/* Ends the running stage, and starts the named one unless that is NULL. */
void diagnostics_stage(Diagnostics *diagnostics, const char *name);

/* Adds the times of `other`, and those of its notices that are the first of their format. */
void diagnostics_merge(Diagnostics *diagnostics, const Diagnostics *other);

/* Gives the layout up, because the problem is beyond a limit. */
_Noreturn void diagnostics_refuse(Diagnostics *diagnostics, const char *reason);
