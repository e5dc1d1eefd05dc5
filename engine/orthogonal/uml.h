/* The topology-shape-metrics pipeline, which the free mode tries too. */
#pragma once

#include "base/random.h"
#include "orthogonal/scene.h"

/* A routed scene, not yet compacted; NULL where the Kandinsky model cannot hold the problem. */
Scene *uml_kandinsky(Arena *arena, const Problem *problem, Random *random);

/* Whether the problem has more nodes or edges than the model takes. */
bool uml_is_too_large(const Problem *problem);
