/* Tells which labels have found no room among boxes that cannot give way. */
#pragma once

#include "base/diagnostics.h"
#include "orthogonal/scene/scene.h"
#include "prepare/label_boxes.h"

/* The scene shows `problem` with `boxes` added, and has a crowded label. */
void crowding_notes_add(const Problem *problem, const Scene *scene, LabelBoxes boxes,
                        Diagnostics *diagnostics);
