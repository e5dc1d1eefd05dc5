#include "support/drawn.h"

#include "driver/layout.h"
#include "records.h"
#include "support/excuses.h"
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

static double unrounded(node_t *node, char *attribute, double points) {
    const char *inches = agget(node, attribute);
    const double asked = inches ? POINTS_PER_INCH * strtod(inches, NULL) : 0;
    return fabs(points - round(asked)) < 1e-9 ? asked : points;
}

/* Before 8.0.4, Graphviz rounds the size that a node asks for to whole points. This undoes that, so
 * that the engine meets fractional sizes on every version. */
static void restore_fractions(graph_t *graph) {
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        if (shapeOf(node) != SH_POLY)
            continue;
        ND_width(node) = PS2INCH(unrounded(node, "width", INCH2PS(ND_width(node))));
        ND_height(node) = PS2INCH(unrounded(node, "height", INCH2PS(ND_height(node))));
        gv_nodesize(node, GD_flip(graph));
    }
}

static void observed_layout(graph_t *graph) {
    records_bind_nodes(graph);
    if (agget(graph, "fractional"))
        restore_fractions(graph);
    Diagnostics diagnostics = {.arena = current_arena};
    Input *input = input_read(current_arena, graph, &diagnostics);
    current->problem = &input->problem;
    current->drawing = layout(current_arena, &input->problem, &diagnostics);
    Text details = {.arena = current_arena};
    text_add(&details, "%s", "");
    for (int i = 0; i < diagnostics.notices.count; i++)
        text_add(diagnostics.notices.at[i].kind == NOTICE_WARNING ? &heard : &details, "%s\n",
                 diagnostics.notices.at[i].text);
    Text stages = {.arena = current_arena};
    for (int i = 0; i < diagnostics.stages.count; i++)
        text_add(&stages, "%s\n", diagnostics.stages.at[i].name);
    current->stages = stages.at ? stages.at : "";
    current->details = details.at;
    current->diagnostics = diagnostics;
    write_drawing(input, current->drawing);
    dotneato_postprocess(graph);
}

static GVC_t *shared_context;

static GVC_t *with_our_engines(GVC_t *context) {
    static gvlayout_engine_t engine = {observed_layout, records_release};
    static gvlayout_features_t features = {LAYOUT_USES_RANKDIR};
    static gvplugin_installed_t layouts[] = {{0, "observed", 0, &engine, &features}, {0}};
    static gvplugin_api_t apis[] = {{API_layout, layouts}, {0}};
    static gvplugin_library_t library = {"observed", apis};
    gvAddLibrary(context, &gvplugin_column_LTX_library);
    gvAddLibrary(context, &library);
    agseterrf(hear);
    return context;
}

GVC_t *drawn_context(void) {
    if (!shared_context)
        shared_context = with_our_engines(gvContext());
    return shared_context;
}

void drawn_start_with(const lt_symlist_t *plugins) {
    shared_context = with_our_engines(gvContextPlugins(plugins, true));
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

Faults drawn_faults(Arena *arena, Drawn drawn, unsigned rules) {
    return excuses_leave(arena, drawn.problem, drawn.drawing, &drawn.diagnostics, rules);
}

const char *drawn_fault(Arena *arena, Drawn drawn, unsigned rules) {
    if (!drawn.problem)
        return text_of(arena, "%s in\n%s", drawn.messages, drawn.source);
    const Faults faults = drawn_faults(arena, drawn, rules);
    if (faults.count == 0)
        return NULL;
    return text_of(arena, "%s in\n%s", fault_describe(arena, drawn.problem, faults.at[0]),
                   drawn.source);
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
