/* dot-column: dot, with the engine `column` built in and forced. */
#include "decode.h"
#include "graphviz.h"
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
    (void)puts("\nThe manual, dot-column(1), has the details.");
}

static void print_versions(void) {
    GVC_t *context = gvContext();
    (void)printf("dot-column %s\nGraphviz %s\n", PACKAGE_VERSION, gvcVersion(context));
    gvFreeContext(context);
}

/* libgvc opens the files one after the other, and the next may get the last one's address. */
static int read_decoded(void *file, char *buffer, int size) {
    static Decoder decoder;
    if (decoder.file != file)
        decoder = (Decoder){.file = file};
    const int count = decode_line(&decoder, buffer, size);
    decoder.file = count > 0 ? file : NULL;
    return count;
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

static int draw_all(GVC_t *context) {
    int status = 0;
    graph_t *previous = NULL;
    for (graph_t *graph; (graph = gvNextInputGraph(context)); previous = graph) {
        if (previous) { /* a renderer may hold on to a graph until it has the next */
            gvFreeLayout(context, previous);
            agclose(previous);
        }
        if (lay_out(context, graph) == 0)
            gvRenderJobs(context, graph);
        status |= agreseterrors() != AGWARN;
    }
    gvFinalize(context);
    return status;
}

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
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
    char **arguments = calloc((size_t)argc + 2, sizeof *arguments);
    if (!arguments) {
        perror("dot-column");
        return EXIT_FAILURE;
    }
    int count = 0;
    arguments[count++] = "dot";
    arguments[count++] = "-Kcolumn";
    for (int i = 1; i < argc; i++) { /* the arguments that choose an engine are left out */
        if (strcmp(argv[i], "-K") == 0)
            i++;
        else if (!starts_with(argv[i], "-K") && !starts_with(argv[i], "-Glayout="))
            arguments[count++] = argv[i];
    }

    keep_freed_memory();
    GVC_t *context = gvContext();
    gvAddLibrary(context, &gvplugin_column_LTX_library);
    GvExitOnUsage = 1;
    gvParseArgs(context, count, arguments);
    AgIoDisc.afread = read_decoded;
    const int status = draw_all(context);
    const int errors = gvFreeContext(context);
    free(arguments);
    return errors > status ? errors : status;
}
