#include "support/drawn.h"

#include "layout.h"
#include "records.h"
#include "write/output.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Graphviz passes no context to a layout or to an error handler. */
static Arena *current_arena;
static Drawn *current;
static Text heard;

static int hear(char *message) { /* NOLINT(readability-non-const-parameter): Graphviz's type */
    text_add(&heard, "%s", message);
    return 0;
}

static void listen(Arena *arena) {
    heard = (Text){.arena = arena};
    text_add(&heard, "%s", "");
    agreseterrors();
}

static void observed_layout(graph_t *graph) {
    records_bind_nodes(graph);
    Diagnostics diagnostics = {.arena = current_arena};
    Input *input = input_read(current_arena, graph);
    current->problem = &input->problem;
    current->drawing = layout(current_arena, &input->problem, &diagnostics);
    Text details = {.arena = current_arena};
    text_add(&details, "%s", "");
    for (int i = 0; i < diagnostics.notices.count; i++)
        text_add(diagnostics.notices.at[i].kind == NOTICE_WARNING ? &heard : &details, "%s\n",
                 diagnostics.notices.at[i].text);
    current->details = details.at;
    write_drawing(input, current->drawing);
    dotneato_postprocess(graph);
}

GVC_t *drawn_context(void) {
    static gvlayout_engine_t engine = {observed_layout, records_release};
    static gvlayout_features_t features = {LAYOUT_USES_RANKDIR};
    static gvplugin_installed_t layouts[] = {{0, "observed", 0, &engine, &features}, {0}};
    static gvplugin_api_t apis[] = {{API_layout, layouts}, {0}};
    static gvplugin_library_t library = {"observed", apis};
    static GVC_t *context;
    if (!context) {
        context = gvContext();
        gvAddLibrary(context, &gvplugin_column_LTX_library);
        gvAddLibrary(context, &library);
        agseterrf(hear);
    }
    return context;
}

Drawn draw(Arena *arena, const char *source) {
    Drawn drawn = {.source = source};
    GVC_t *context = drawn_context();
    current_arena = arena;
    current = &drawn;
    listen(arena);
    graph_t *graph = agmemread(source);
    if (graph) {
        agsafeset(graph, "layout", "observed", "");
        gvLayout(context, graph, "observed");
        drawn.page =
            xy(GD_bb(graph).UR.x - GD_bb(graph).LL.x, GD_bb(graph).UR.y - GD_bb(graph).LL.y);
        drawn.measures = measures_of(arena, drawn.problem, drawn.drawing);
        gvFreeLayout(context, graph);
        agclose(graph);
    }
    drawn.messages = heard.at;
    current = NULL;
    return drawn;
}

const char *drawn_fault(Arena *arena, Drawn drawn, unsigned rules) {
    if (!drawn.problem)
        return text_of(arena, "%s in\n%s", drawn.messages, drawn.source);
    if (strstr(drawn.messages, "rank constraint") || drawn.problem->options.mode >= MODE_FREE)
        rules &= ~RULE_RANKS;
    const bool is_excused =
        strstr(drawn.messages, "no room") && !strstr(drawn.messages, "rank constraint");
    const char *fault = checker_find_fault(
        arena, drawn.problem, drawn.drawing,
        rules | (is_excused || strstr(drawn.messages, "overlap at their pos") ? RULE_ONLY_COMPLETE
                                                                              : 0));
    return fault ? text_of(arena, "%s in\n%s", fault, drawn.source) : NULL;
}

static int node_named(Drawn drawn, const char *name) {
    for (int v = 0; v < drawn.problem->node_count; v++)
        if (strcmp(drawn.problem->nodes[v].name, name) == 0)
            return v;
    abort();
}

Box drawn_box(Drawn drawn, const char *node) {
    return drawing_node_box(drawn.drawing, node_named(drawn, node));
}
Point drawn_at(Drawn drawn, const char *node) {
    return drawn.drawing->nodes[node_named(drawn, node)].centre;
}

int drawn_edge(Drawn drawn, const char *tail, const char *head) {
    const int from = node_named(drawn, tail), to = node_named(drawn, head);
    for (int e = 0; e < drawn.problem->edge_count; e++)
        if (drawn.problem->edges[e].end[TAIL].node == from &&
            drawn.problem->edges[e].end[HEAD].node == to)
            return e;
    abort();
}

Path drawn_path(Drawn drawn, const char *tail, const char *head) {
    return drawn.drawing->edges[drawn_edge(drawn, tail, head)].path;
}

const char *render(Arena *arena, const char *source, const char *format, const char **messages) {
    GVC_t *context = drawn_context();
    listen(arena);
    char *bytes = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&bytes, &size);
    graph_t *graph = agmemread(source);
    gvLayout(context, graph, "column");
    gvRender(context, graph, format, stream);
    gvFreeLayout(context, graph);
    agclose(graph);
    (void)fclose(stream);
    const char *output = CLONE(arena, char, bytes, size + 1);
    free(bytes);
    if (messages)
        *messages = heard.at;
    return output;
}
