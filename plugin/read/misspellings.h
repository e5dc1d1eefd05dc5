/* Graphviz accepts any attribute name, so a misspelt one would be ignored without a word. */
#pragma once

#include "graphviz.h"

/* Warns of each attribute of the graph whose name is one slip away from one of ours. */
void misspellings_report(graph_t *root);
