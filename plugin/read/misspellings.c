#include "read/misspellings.h"

#include "read/attributes.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* In a shorter name, a letter more, less or other makes another word: `mode` becomes `node`, or
 * Graphviz's own `model`. */
enum { SHORTEST_DISTINCT_NAME = 6 };

static bool is_same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* A slip swaps two neighbouring letters, or adds, drops or changes one. Wrong case is one too, and
 * may come on top of another. */
static bool is_slip(const char *written, const char *name) {
    if (strcmp(written, name) == 0)
        return false;
    const bool is_distinct = strlen(name) >= SHORTEST_DISTINCT_NAME;
    for (; *name && is_same_letter(*written, *name); name++)
        written++;
    if (!*written && !*name)
        return true;
    if (*written && *name && is_same_letter(written[0], name[1]) &&
        is_same_letter(written[1], name[0]) && strcasecmp(written + 2, name + 2) == 0)
        return true;
    return is_distinct && ((*written && strcasecmp(written + 1, name) == 0) ||
                           (*name && strcasecmp(written, name + 1) == 0) ||
                           (*written && *name && strcasecmp(written + 1, name + 1) == 0));
}

void misspellings_report(graph_t *root) {
    for (int a = 0; a < ATTRIBUTE_COUNT; a++) {
        if (!ATTRIBUTES[a].help) /* Graphviz's own */
            continue;
        for (Agsym_t *given = NULL; (given = agnxtattr(root, ATTRIBUTES[a].kind, given));)
            if (is_slip(given->name, ATTRIBUTES[a].name))
                agerr(AGWARN, "column: the attribute %s is unknown and ignored; did you mean %s?\n",
                      given->name, ATTRIBUTES[a].name);
    }
}
