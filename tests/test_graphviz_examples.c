/* Graphviz's own examples, from the folder that the variable GRAPHVIZ_EXAMPLES names. */
#include "support/expect.h"

#include <glob.h>
#include <stdlib.h>

static void graphviz_examples_draw_without_a_fault(Arena *arena, void *unused) {
    (void)unused;
    glob_t files;
    if (!EXPECT(glob(text_of(arena, "%s/*.gv", getenv("GRAPHVIZ_EXAMPLES")), 0, NULL, &files) == 0,
                "no examples"))
        return;
    for (size_t i = 0; i < files.gl_pathc; i++, arena_clear(arena))
        EXPECT(!drawn_fault(arena, draw(arena, text_of_file(arena, files.gl_pathv[i])), RULE_RANKS),
               files.gl_pathv[i]);
    globfree(&files);
}

static void run(void) { test_run(graphviz_examples_draw_without_a_fault); }

__attribute__((constructor)) static void register_if_there(void) {
    if (getenv("GRAPHVIZ_EXAMPLES"))
        test_register(__FILE__, "graphviz_examples_draw_without_a_fault", run);
}
