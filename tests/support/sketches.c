#include "support/sketches.h"

#include "support/expect.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

Drawn draw_with_sketch(Arena *arena, const char *sketch, const char *source) {
    char folder[] = "/tmp/column-XXXXXX";
    const char *path = text_of(arena, "%s/sketch.gv", mkdtemp(folder));
    FILE *file = fopen(path, "w");
    CU_ASSERT(file && fputs(sketch, file) >= 0 && fclose(file) == 0);
    const Drawn drawn =
        DRAW(0, with_attributes(arena, source, text_of(arena, "sketch=\"%s\"", path)));
    CU_ASSERT(unlink(path) == 0 && rmdir(folder) == 0);
    return drawn;
}

Drawn draw_after_edit(Arena *arena, const char *source, const char *edit) {
    return draw_with_sketch(arena, render(arena, source, "dot", NULL),
                            with_attributes(arena, source, edit));
}
