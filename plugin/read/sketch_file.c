#include "read/sketch_file.h"

#include "decode.h"

#include <sys/stat.h>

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

graph_t *sketch_file_read(const char *name) {
    const char *path = safefile(name);
    struct stat status;
    FILE *file =
        path && stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
    if (!file)
        return NULL;
    graph_t *sketch = parse(file);
    (void)fclose(file);
    return sketch;
}
