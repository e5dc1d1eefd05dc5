/* Tells from a sketch's looks whether it was drawn with the problem's settings.
 *
 * An input that is its own sketch keeps no record of the settings that it was drawn with. Any
 * drawing has a few exceptions to a setting, such as an earlier revision leaves, so only a setting
 * that is broken in many places counts as new. This takes linear time. */
#pragma once

#include "model/problem.h"

/* The words for a setting that the sketch plainly does not meet, or NULL. */
const char *settings_find_unmet(Arena *arena, const Problem *problem);
