/* Turns a scene into a drawing. */
#pragma once

#include "orthogonal/scene.h"

Drawing *drawing_of_scene(Arena *arena, const Scene *scene);
