#include "support/text.h"

#include <stdarg.h>
#include <stdio.h>

__attribute__((format(printf, 2, 0))) static void append(Text *text, const char *format,
                                                         va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    const size_t length = text->length + (size_t)vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length >= text->capacity) {
        text->capacity = 2 * length + 1;
        text->at = arena_copy(text->arena, text->at, text->length, text->capacity, 1);
    }
    (void)vsnprintf(text->at + text->length, text->capacity - text->length, format, arguments);
    text->length = length;
}

void text_add(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    append(text, format, arguments);
    va_end(arguments);
}

const char *text_of(Arena *arena, const char *format, ...) {
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    append(&text, format, arguments);
    va_end(arguments);
    return text.at;
}

const char *text_of_file(Arena *arena, const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return NULL;
    Text text = {.arena = arena};
    text_add(&text, "%s", "");
    for (char line[256]; fgets(line, sizeof line, file);)
        text_add(&text, "%s", line);
    (void)fclose(file);
    return text.at;
}
