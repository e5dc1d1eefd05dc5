#include "support/drawn.h"

#include "driver/layout.h"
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
    Input *input = input_read(current_arena, graph);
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

/* Whether the fault is that a label touches something, and a warning of no room names that label.
 */
static bool is_crowded_label(Arena *arena, Drawn drawn, Fault fault) {
    const char *warning = strstr(drawn.messages, "no room for the ");
    if (!warning || (fault.kind != FAULT_BOXES_OVERLAP && fault.kind != FAULT_EDGE_THROUGH_BOX))
        return false;
    const char *named = text_of(arena, "%.*s", (int)strcspn(warning, "\n"), warning);
    for (int i = 0; i < COUNT_OF(fault.things); i++) {
        const Thing thing = fault.things[i];
        if ((thing.kind == THING_LABEL || thing.kind == THING_XLABEL) &&
            strstr(named, checker_name(arena, drawn.problem, thing)))
            return true;
    }
    return false;
}

/* The faults that may follow where the input fixes boxes or frames on top of each other. */
static bool follows_from_overlap(FaultKind kind) {
    switch (kind) {
    case FAULT_END_OFF_PORT_SIDE:
    case FAULT_END_OFF_FRAME:
    case FAULT_EDGES_COINCIDE:
    case FAULT_FALSE_LINK:
    case FAULT_EDGES_TOO_NEAR:
    case FAULT_EDGE_THROUGH_BOX:
    case FAULT_EDGE_TOO_NEAR_NODE:
    case FAULT_EDGE_THROUGH_CLUSTER:
    case FAULT_BOXES_OVERLAP:
    case FAULT_NODES_TOO_NEAR:
    case FAULT_INSIDE_FOREIGN_FRAME:
    case FAULT_FRAMES_OVERLAP:
        return true;
    default:
        return false;
    }
}

const char *drawn_fault(Arena *arena, Drawn drawn, unsigned rules) {
    if (!drawn.problem)
        return text_of(arena, "%s in\n%s", drawn.messages, drawn.source);
    if (strstr(drawn.messages, "rank constraint") || drawn.problem->options.mode >= MODE_FREE)
        rules &= ~RULE_RANKS;
    const bool input_overlaps = strstr(drawn.messages, "overlap at their pos");
    const Faults faults = checker_find_faults(arena, drawn.problem, drawn.drawing, rules);
    FOR_EACH (fault, faults)
        if (!(input_overlaps && follows_from_overlap(fault->kind)) &&
            !is_crowded_label(arena, drawn, *fault))
            return text_of(arena, "%s in\n%s", checker_describe(arena, drawn.problem, *fault),
                           drawn.source);
    return NULL;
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
