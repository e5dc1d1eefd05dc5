/* Reads what PlantUML means by the DOT that it sends.
 *
 * PlantUML draws the diagram itself. It sends bare boxes, and finds each thing again in the SVG by
 * a colour of its own. So the graph does not say how an edge looks, nor where it stops. */
#pragma once

#include "read/input.h"

/* Whether a cluster only pads another one. It then gets no frame. */
bool plantuml_is_padding(const Input *input, graph_t *cluster);

/* Where the text of a title goes, given the `centre` of all the room that is kept for it. */
Point plantuml_title_centre(const Input *input, int cluster, Point centre);

/* Whether an end meets the middle cell of a table, whose other cells only keep room for a text. */
bool plantuml_is_shielded(const Input *input, int end);

/* Amends a problem that has been read in full, if it comes from PlantUML. */
void plantuml_amend(const Input *input, Cluster *clusters, Edge *edges);
