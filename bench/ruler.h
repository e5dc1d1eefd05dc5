/* A Graphviz plugin that sizes text by counting its characters, so that no font has a say. */
#pragma once

#include "graphviz.h"

/* For gvContextPlugins. It outranks Graphviz's own plugins for text. */
extern const lt_symlist_t RULER_PLUGINS[];
