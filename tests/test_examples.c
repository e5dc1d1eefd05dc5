/* Our examples, and Graphviz's own if the variable GRAPHVIZ_EXAMPLES names their folder. */
#include "support/expect.h"

#include <glob.h>
#include <stdlib.h>

static void draw_folder(Arena *arena, const char *folder, bool may_warn) {
    glob_t files;
    if (!EXPECT(glob(text_of(arena, "%s/*.gv", folder), 0, NULL, &files) == 0, "no examples"))
        return;
    for (size_t i = 0; i < files.gl_pathc; i++, arena_clear(arena)) {
        const Drawn drawn = draw(arena, text_of_file(arena, files.gl_pathv[i]));
        EXPECT(!drawn_fault(arena, drawn, RULE_RANKS), files.gl_pathv[i]);
        EXPECT(may_warn || drawn.messages[0] == '\0', drawn.messages);
    }
    globfree(&files);
}

TEST(our_examples_draw_without_a_fault_or_a_warning) {
    draw_folder(arena, SOURCE_FOLDER "/examples", false);
}

static void graphviz_examples_draw_without_a_fault(Arena *arena, void *unused) {
    (void)unused;
    draw_folder(arena, getenv("GRAPHVIZ_EXAMPLES"), true);
}

static void run(void) { test_run(graphviz_examples_draw_without_a_fault); }

__attribute__((constructor)) static void register_if_there(void) {
    if (getenv("GRAPHVIZ_EXAMPLES"))
        test_register(__FILE__, "graphviz_examples_draw_without_a_fault", run);
}
