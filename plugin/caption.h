/* A node's caption is its label, which may stick out of a shape whose size is fixed. */
#pragma once

#include "base/geometry.h"
#include "graphviz.h"

/* The box round the lines that hold text, from the node's centre in the engine's frame. It is a
 * point at the centre if no text is drawn. */
Box caption_box(node_t *node);
