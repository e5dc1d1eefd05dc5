/* dot-column: dot, with the engine `column` built in and forced. */
#include "arguments.h"
#include "decode.h"
#include "graphviz.h"
#include "prepare/limits.h"
#include "read/attributes.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

extern int GvExitOnUsage;

/* glibc would hand each graph's memory back to the kernel, and fetch it again for the next. */
static void keep_freed_memory(void) {
#ifdef __GLIBC__
    enum { KEPT_BYTES = 16 << 20 };
    (void)mallopt(M_TOP_PAD, KEPT_BYTES);
    (void)mallopt(M_MMAP_THRESHOLD, KEPT_BYTES);
#endif
}

static void print_help(void) {
    (void)puts(
        "Usage: dot-column [dot's options] [files]\n\n"
        "Draws graphs with the Graphviz engine `column`. For dot's options, see `dot-column -?`.\n"
        "These attributes go in the file or on the command line. Lengths are inches,\n"
        "unless they have one of the units in, cm, mm, pt and px.\n");
    for (int i = 0; i < ATTRIBUTE_COUNT; i++)
        if (ATTRIBUTES[i].help)
            (void)printf("  -%c%-10s %s\n", ATTRIBUTES[i].kind == AGRAPH ? 'G' : 'E',
                         ATTRIBUTES[i].name, ATTRIBUTES[i].help);
    (void)puts(
        "\nDOT_COLUMN_OPTIONS may hold further arguments, which the command line overrides.\n"
        "The manual, dot-column(1), has the details.");
}

static void print_versions(void) {
    GVC_t *context = gvContext();
    (void)printf("dot-column %s\nGraphviz %s\n", PACKAGE_VERSION, gvcVersion(context));
    gvFreeContext(context);
}

/* A graph's `layout` overrides -K, so it names our engine during the layout. The output then has
 * the graph's own value again. agxset would not do: it copies the old value into each subgraph. */
static int lay_out(GVC_t *context, graph_t *graph) {
    Agsym_t *layout = agattr(graph, AGRAPH, "layout", NULL);
    if (!layout)
        return gvLayoutJobs(context, graph);
    Agattr_t *values = (Agattr_t *)aggetrec(graph, "_AG_strdata", false); /* cgraph's record */
    char *own = values->str[layout->id];
    values->str[layout->id] = agstrdup(graph, "column"); /* freed with the graph */
    const int status = gvLayoutJobs(context, graph);
    values->str[layout->id] = own;
    return status;
}

/* Returns whether there was an error. The engine owes Graphviz a drawing even of a graph that it
 * refuses. The command does not, and spares the user the wait for half a million boxes. */
static bool draw(GVC_t *context, graph_t *graph) {
    const char *refusal = limits_count_refusal(agnnodes(graph), agnedges(graph));
    if (refusal)
        agerr(AGERR, "column: %s; it is not drawn\n", refusal);
    else if (lay_out(context, graph) == 0)
        gvRenderJobs(context, graph);
    return agreseterrors() != AGWARN;
}

static bool draw_inputs(GVC_t *context) {
    bool has_failed = false;
    graph_t *previous = NULL;
    for (graph_t *graph; (graph = gvNextInputGraph(context)); previous = graph) {
        if (previous) { /* a renderer may hold on to a graph until it has the next */
            gvFreeLayout(context, previous);
            agclose(previous);
        }
        has_failed |= draw(context, graph);
    }
    return has_failed;
}

/* Returns the exit status. */
static int run(Words arguments) {
    keep_freed_memory();
    GVC_t *context = gvContext();
    gvAddLibrary(context, &gvplugin_column_LTX_library);
    GvExitOnUsage = 1;
    gvParseArgs(context, arguments.count, arguments.at);
    AgIoDisc.afread = decode_input_line;
    graph_t *plugins = gvPluginsGraph(context); /* -P asks for it in place of any input */
    const int status = plugins ? draw(context, plugins) : draw_inputs(context);
    gvFinalize(context);
    return max_int(status, gvFreeContext(context));
}

typedef struct {
    int argc;
    char **argv;
    const char *preset;
    Arguments arguments;
} Command;

static void gather(Arena *arena, void *context) {
    Command *command = context;
    command->arguments = arguments_gather(arena, command->preset, command->argc, command->argv);
}

int main(int argc, char **argv) {
    if (argc > 1 && strcmp(argv[1], "--help") == 0) {
        print_help();
        return EXIT_SUCCESS;
    }
    if (argc > 1 && strcmp(argv[1], "--version") == 0) {
        print_versions();
        return EXIT_SUCCESS;
    }
    Arena arena = {0};
    Command command = {argc, argv, getenv("DOT_COLUMN_OPTIONS")};
    int status = EXIT_FAILURE;
    if (!arena_guard(&arena, gather, &command))
        (void)fputs("dot-column: out of memory\n", stderr);
    else if (command.arguments.error)
        (void)fprintf(stderr, "dot-column: cannot use DOT_COLUMN_OPTIONS=%s: %s\n", command.preset,
                      command.arguments.error);
    else
        status = run(command.arguments.words);
    arena_clear(&arena);
    return status;
}
