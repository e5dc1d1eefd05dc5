/* Draws with a sketch file, and fails the test if the drawing has a fault. */
#pragma once

#include "support/drawn.h"

/* The text of the sketch is in a file for the length of the drawing. */
Drawn draw_with_sketch(Arena *arena, const char *sketch, const char *source);

/* The source with more statements, from a sketch of the source alone. */
Drawn draw_after_edit(Arena *arena, const char *source, const char *edit);
