#include "read/input.h"

#include "prepare/overhangs.h"
#include "read/ignored.h"
#include "read/misspellings.h"
#include "read/plantuml.h"

Input *input_read(Arena *arena, graph_t *graph, Diagnostics *diagnostics) {
    Input *input = NEW(arena, Input, 1);
    *input = (Input){arena, graph, frame_of(graph), .attributes = attributes_of(agroot(graph))};
    misspellings_report(agroot(graph));
    read_options(input);
    read_drawn_sizes(input);
    Node *nodes = read_nodes(input);
    Cluster *clusters = read_subgraphs(input, nodes);
    Edge *edges = read_edges(input);
    read_opposites(input, edges);
    read_concentrate(input, edges);
    read_places(input, nodes, clusters, edges);
    plantuml_amend(input, clusters, edges);
    overhangs_include(arena, &input->problem, nodes);
    read_table_margins(input, nodes);
    ignored_report(input, diagnostics);
    return input;
}
