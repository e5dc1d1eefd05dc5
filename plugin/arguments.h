/* The arguments that dot-column hands to Graphviz. */
#pragma once

#include "base/array.h"

typedef LIST(char *) Words;

typedef struct {
    Words words;       /* the program's name first, and NULL after the last */
    const char *error; /* what is wrong with the preset, or NULL */
} Arguments;

/* Joins the command line to the `preset` in DOT_COLUMN_OPTIONS, which may be NULL.
 *
 * The preset is split as a shell would split it, by spaces, quotes and backslashes, but nothing in
 * it is expanded. The command line overrides it. Arguments that choose an engine are left out. */
Arguments arguments_gather(Arena *arena, const char *preset, int argc, char *const *argv);
