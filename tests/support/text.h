/* Text that grows in an arena. */
#pragma once

#include "base/array.h"

/* All zero but for `arena` is an empty one. */
typedef struct {
    Arena *arena;
    char *at;
    size_t length, capacity;
} Text;

__attribute__((format(printf, 2, 3))) void text_add(Text *text, const char *format, ...);

__attribute__((format(printf, 2, 3))) const char *text_of(Arena *arena, const char *format, ...);

/* The whole file, or NULL. */
const char *text_of_file(Arena *arena, const char *path);
