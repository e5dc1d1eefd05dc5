/* The first step of the pipeline of Hegemann and Wolff (2023), here with a placement by stress. */
#pragma once

#include "base/random.h"
#include "model/budget.h"
#include "orthogonal/scene/scene.h"

/* A scene without routes, from the placement among a few whose straight lines cross least. No nodes
 * or frames overlap in it. */
Scene *stress_scene(Arena *arena, const Problem *problem, Budget budget, Random *random);
