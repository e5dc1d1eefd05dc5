#include "layered/argument_notes.h"

#include "base/digraph.h"

#include <stdio.h>

enum { MOST_NAMED = 12, LONGEST_NAME = 24 };

static const char *list_names(Arena *arena, const Problem *problem, IntList nodes) {
    enum { SIZE = (MOST_NAMED + 1) * (LONGEST_NAME + 2) };
    char *text = NEW(arena, char, SIZE);
    int length = 0;
    for (int i = 0; i < min_int(nodes.count, MOST_NAMED); i++)
        length += snprintf(text + length, (size_t)(SIZE - length), "%s%.*s", i > 0 ? ", " : "",
                           LONGEST_NAME, problem->nodes[nodes.at[i]].name);
    if (nodes.count > MOST_NAMED)
        (void)snprintf(text + length, (size_t)(SIZE - length), " and %d more",
                       nodes.count - MOST_NAMED);
    return text;
}

/* The edges between different rows, each from its upper node to its lower one. */
static Digraph downward_graph(Arena *arena, const Topology *topology) {
    const Problem *problem = topology->problem;
    IntList upper = {0}, lower = {0};
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const int node = problem_end(problem, end)->node;
        const int other = problem_end(problem, end ^ 1)->node;
        if (topology->node_row[node] < topology->node_row[other]) {
            PUSH(arena, upper, node);
            PUSH(arena, lower, other);
        }
    }
    return digraph_make(arena, problem->node_count, upper.count, upper.at, lower.at);
}

/* Sets `seen_from` to `node` for all that leads to one of its predecessors, up to their top row. */
static void mark_indirect(Arena *arena, const Digraph *graph, const int *row, int node,
                          int *seen_from) {
    IntList queue = {0};
    int top = row[node];
    FOR_BUCKET (arc, graph->in, node) {
        PUSH(arena, queue, graph->from[arc]);
        top = min_int(top, row[graph->from[arc]]);
    }
    for (int i = 0; i < queue.count; i++) {
        const int lower = queue.at[i];
        FOR_BUCKET (arc, graph->in, lower) {
            const int upper = graph->from[arc];
            if (seen_from[upper] != node && row[upper] >= top) {
                seen_from[upper] = node;
                PUSH(arena, queue, upper);
            }
        }
    }
}

/* Leaves out the predecessors that `seen_from` marks. Halves of odd heights are rounded. */
static bool predecessors_are_level(const Digraph *graph, const Drawing *drawing, int node,
                                   const int *seen_from) {
    double least = INFINITY, most = -INFINITY;
    FOR_BUCKET (arc, graph->in, node) {
        if (seen_from[graph->from[arc]] != node) {
            least = fmin(least, drawing_node_box(drawing, graph->from[arc]).high.y);
            most = fmax(most, drawing_node_box(drawing, graph->from[arc]).high.y);
        }
    }
    return most - least <= 1;
}

/* The paper promises nothing for a predecessor that leads to another. */
static IntList find_unlevel(Arena *arena, const Topology *topology, const Drawing *drawing) {
    const Digraph graph = downward_graph(arena, topology);
    int *seen_from = ints_filled(arena, graph.vertex_count, NONE);
    Arena *scratch = arena_child(arena);
    IntList unlevel = {0};
    for (int v = 0; v < graph.vertex_count; v++) {
        if (predecessors_are_level(&graph, drawing, v, seen_from))
            continue;
        mark_indirect(scratch, &graph, topology->node_row, v, seen_from);
        arena_clear(scratch);
        if (!predecessors_are_level(&graph, drawing, v, seen_from))
            PUSH(arena, unlevel, v);
    }
    return unlevel;
}

/* The tails of the edges that jog or turn back, although neither a port nor a rank asks for it. */
static IntList find_diverted(Arena *arena, const Topology *topology) {
    const Problem *problem = topology->problem;
    bool *is_listed = NEW(arena, bool, problem->node_count);
    IntList tails = {0};
    for (int l = 0; l < topology->links.count && problem->cluster_count > 1; l++) {
        const Link *link = &topology->links.at[l];
        const End *ends = problem->edges[link->edge].end;
        const int tail = ends[TAIL].node;
        const bool is_diverted =
            link->below[TAIL] == link->below[HEAD] || l >= topology->first_link[link->edge] + 2;
        if (is_diverted && !is_listed[tail] && !ends[TAIL].sides && !ends[HEAD].sides &&
            topology->node_row[tail] != topology->node_row[ends[HEAD].node]) {
            is_listed[tail] = true;
            PUSH(arena, tails, tail);
        }
    }
    return tails;
}

void argument_notes_add(Arena *arena, const Topology *topology, const Drawing *drawing,
                        Diagnostics *diagnostics) {
    const Problem *problem = topology->problem;
    if (topology->lopsided.count > 0)
        diagnostics_note(diagnostics, NOTICE_DETAIL,
                         "the edges are not symmetric at %s, because a frame keeps them out of "
                         "the node's column or off one side of it",
                         list_names(arena, problem, topology->lopsided));
    const IntList diverted = find_diverted(arena, topology);
    if (diverted.count > 0)
        diagnostics_note(diagnostics, NOTICE_DETAIL,
                         "edges may turn back or bend more than four times from %s, because a "
                         "frame or a straight edge is in their way",
                         list_names(arena, problem, diverted));
    const IntList unlevel = find_unlevel(arena, topology, drawing);
    if (unlevel.count > 0)
        diagnostics_note(diagnostics, NOTICE_DETAIL,
                         "the predecessors are not level at %s, because frames, edges or other "
                         "level boxes hold one above another",
                         list_names(arena, problem, unlevel));
}
