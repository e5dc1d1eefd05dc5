#include "read/sketch_file.h"

#include "base/array.h"
#include "decode.h"
#include "read/parser.h"

#include <sys/stat.h>

typedef struct {
    Decoder decoder;
    LIST(char) text;
} Loader;

/* Graphviz's safefile holds its guard for servers, so every name goes through it. */
static FILE *open_within(char *folders, const char *name) {
    char *image_folders = Gvimagepath;
    Gvimagepath = folders;
    const char *path = safefile(name);
    Gvimagepath = image_folders;
    struct stat status;
    return path && stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
}

static void load(Arena *arena, void *context) {
    Loader *loader = context;
    char line[BUFSIZ];
    for (int length; (length = decode_line(&loader->decoder, line, sizeof line)) > 0;)
        for (int i = 0; i < length; i++)
            PUSH(arena, loader->text, line[i]);
    PUSH(arena, loader->text, '\0');
}

graph_t *sketch_file_read(Arena *arena, const char *name) {
    FILE *file = open_within(NULL, name);
    if (!file)
        file = open_within(Gvimagepath, name);
    if (!file) {
        agerr(AGWARN,
              "column: sketch=\"%.200s\" is ignored: expected true, or the name of a DOT file that "
              "can be read\n",
              name);
        return NULL;
    }
    Loader loader = {.decoder.file = file};
    const bool has_memory = arena_guard(arena, load, &loader);
    (void)fclose(file);
    if (!has_memory)
        arena_give_up(arena);
    const Parsed parsed = parser_read(arena, loader.text.at);
    if (!parsed.graph)
        agerr(AGWARN,
              "column: sketch=\"%.200s\" is ignored: expected a DOT file, but line %d has a syntax "
              "error\n",
              name, parsed.line);
    return parsed.graph;
}
