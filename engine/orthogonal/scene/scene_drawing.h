/* Turns a scene into a drawing. */
#pragma once

#include "orthogonal/scene/scene.h"

Drawing *scene_drawing(Arena *arena, const Scene *scene);
