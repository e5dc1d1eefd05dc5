#include "read/sketch_file.h"

#include "base/array.h"
#include "decode.h"

#include <string.h>
#include <sys/stat.h>

char *const SKETCH_SETTINGS[] = {"mode",     "rankdir",   "splines", "colwidth",  "nodesep",
                                 "ranksep",  "edgesep",   "maxsep",  "bundlesep", "cornersep",
                                 "maxwidth", "maxheight", "ratio",   NULL};

/* A value from -G. cgraph gives it to every graph that it reads, and if it is fixed, it even
 * overrides the file. A sketch would then always seem to have the settings of this run. */
typedef struct {
    char *name, *value;
    bool is_fixed;
} Override;

typedef LIST(Override) Overrides;

static Overrides find_overrides(Arena *arena) {
    Overrides overrides = {0};
    for (char *const *name = SKETCH_SETTINGS; *name; name++) {
        const Agsym_t *symbol = agattr(NULL, AGRAPH, *name, NULL);
        if (!symbol)
            continue;
        const size_t size = strlen(symbol->defval) + 1;
        const Override found = {*name, memcpy(NEW(arena, char, size), symbol->defval, size),
                                symbol->fixed};
        PUSH(arena, overrides, found);
    }
    return overrides;
}

static void switch_overrides(Overrides overrides, bool on) {
    for (int i = 0; i < overrides.count; i++) {
        const Override given = overrides.at[i];
        agattr(NULL, AGRAPH, given.name, on ? given.value : "")->fixed = on && given.is_fixed;
    }
}

/* cgraph has one lexer for all files, so this one is read to its end. A syntax error in it must not
 * count as an error of the run. */
static graph_t *parse(FILE *file) {
    static Agiodisc_t reader; /* a graph keeps its address */
    reader = AgIoDisc;
    reader.afread = decode_line;
    Agdisc_t discipline = AgDefaultDisc;
    discipline.io = &reader;
    Decoder decoder = {.file = file};

    const agerrlevel_t shown = agseterr(AGMAX);
    const int errors_before = agerrors();
    graph_t *first = agread(&decoder, &discipline);
    for (graph_t *later; first && (later = agread(&decoder, &discipline));)
        agclose(later);
    if (errors_before == 0)
        agreseterrors();
    agseterr(shown);
    return first;
}

graph_t *sketch_file_read(Arena *arena, const char *name) {
    const Overrides overrides = find_overrides(arena);
    const char *path = safefile(name);
    struct stat status;
    FILE *file =
        path && stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
    if (!file)
        return NULL;
    switch_overrides(overrides, false);
    graph_t *sketch = parse(file);
    switch_overrides(overrides, true);
    (void)fclose(file);
    return sketch;
}
