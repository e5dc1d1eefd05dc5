/* Compares the engine with its peers.
 *
 *     run                   generated graphs: quality, then hard graphs and growth
 *     run FILES             those DOT files
 *     run --figures FILES   those files and the generated graphs, for quality alone */
#include "base/array.h"
#include "generate.h"
#include "measure.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PATIENCE = 120, LONG_PATIENCE = 900 }; /* seconds */

static char *const MODES[] = {"column", "argument", "layered", "uml", "free", "route"};

static const Layout OURS = {.engine = "column"};

static const Layout DOT = {.engine = "dot"};

static const struct {
    const char *name;
    Layout ours, theirs;
} CONTESTS[] = {{"column / dot", {.engine = "column"}, {.engine = "dot"}},
                {"layered / dot", {"column", "mode", "layered"}, {.engine = "dot"}},
                {"column / dot ortho", {.engine = "column"}, {"dot", "splines", "ortho"}}};

/* dot with splines=ortho aborts on some of Graphviz's examples, so --figures leaves it out. */
enum { FIGURE_CONTESTS = 2 };

/* Sums over the graphs that both layouts finished. */
typedef struct {
    Timing ours, theirs;
    int count;
} Match;

static void add_to_match(Match *match, Timing ours, Timing theirs) {
    if (!ours.finished || !theirs.finished)
        return;
    match->count++;
    for (int m = 0; m < MEASURES; m++) {
        match->ours.of[m] += ours.of[m];
        match->theirs.of[m] += theirs.of[m];
    }
}

static void print_match(const char *graphs, const char *contest, const Match *match) {
    printf("%-22s %-20s %6d", graphs, contest, match->count);
    for (int m = 0; m < MEASURES; m++) {
        if (match->theirs.of[m] > 0) /* false for NAN too */
            printf(" %9.2f", match->ours.of[m] / match->theirs.of[m]);
        else
            printf(" %9s", "-");
    }
    printf("\n");
}

/* Closes the graph. */
static void compare(GVC_t *context, graph_t *graph, Match *matches, int contests) {
    for (int c = 0; c < contests; c++)
        add_to_match(&matches[c], measure(context, graph, CONTESTS[c].ours, PATIENCE),
                     measure(context, graph, CONTESTS[c].theirs, PATIENCE));
    agclose(graph);
}

static void print_matches(const char *graphs, const Match *matches, int contests) {
    for (int c = 0; c < contests; c++)
        print_match(graphs, CONTESTS[c].name, &matches[c]);
}

static int compare_files(GVC_t *context, char **paths, int contests) {
    Match matches[COUNT_OF(CONTESTS)] = {0};
    for (; *paths; paths++) {
        FILE *file = fopen(*paths, "r");
        if (!file) {
            perror(*paths);
            return EXIT_FAILURE;
        }
        for (graph_t *graph; (graph = agread(file, NULL));)
            compare(context, graph, matches, contests);
        (void)fclose(file);
    }
    print_matches("files", matches, contests);
    return EXIT_SUCCESS;
}

typedef struct {
    const char *name;
    GraphShape shape;
    int node_count, graph_count;
} Family;

static void compare_generated(GVC_t *context, int contests) {
    static const Family FAMILIES[] = {{"30 nodes", SHAPE_SPARSE, 30, 40},
                                      {"100 nodes", SHAPE_SPARSE, 100, 20},
                                      {"100 of mixed heights", SHAPE_TALL, 100, 20},
                                      {"1,000 nodes", SHAPE_SPARSE, 1000, 1}};
    for (const Family *family = FAMILIES; family < FAMILIES + COUNT_OF(FAMILIES); family++) {
        Match matches[COUNT_OF(CONTESTS)] = {0};
        for (int seed = 0; seed < family->graph_count; seed++)
            compare(context, generate(family->shape, family->node_count, seed), matches, contests);
        print_matches(family->name, matches, contests);
    }
}

/* Both route among the boxes as dot has placed them; nop2 is the engine of neato -n2. */
static void compare_routers(GVC_t *context) {
    graph_t *graph = generate(SHAPE_SPARSE, 1000, 0);
    agsafeset(graph, "splines", "none", "");
    gvLayout(context, graph, "dot");
    attach_attrs(graph);
    gvFreeLayout(context, graph);
    agsafeset(graph, "splines", "ortho", "");
    Match match = {0};
    add_to_match(&match, measure(context, graph, (Layout){"column", "mode", "route"}, PATIENCE),
                 measure(context, graph, (Layout){.engine = "nop2"}, PATIENCE));
    print_match("1,000 placed nodes", "route / neato ortho", &match);
    agclose(graph);
}

static double ratio(Timing run, Timing unit, Measure measure) {
    return run.finished && unit.finished ? run.of[measure] / unit.of[measure] : INFINITY;
}

/* A row of times, one for each mode. The unit is that of `yardstick`, or of dot if that is NULL. */
static void time_modes(GVC_t *context, Family family, const Timing *yardstick) {
    graph_t *graph = generate(family.shape, family.node_count, 0);
    const Timing unit = yardstick ? *yardstick : measure(context, graph, DOT, PATIENCE);
    printf("%-34s", family.name);
    for (int m = 0; m < COUNT_OF(MODES); m++)
        printf(" %9.1f",
               ratio(measure(context, graph, (Layout){"column", "mode", MODES[m]}, PATIENCE), unit,
                     SECONDS));
    printf("\n");
    agclose(graph);
}

static void print_modes(const char *title) {
    printf("\n%-34s", title);
    for (int m = 0; m < COUNT_OF(MODES); m++)
        printf(" %9s", MODES[m]);
    printf("\n");
}

/* dot does not finish all the extremes, so their yardstick is our own run on 1,000 sparse nodes. */
static void compare_modes(GVC_t *context) {
    static const Family HARD[] = {{"30 nodes, dense", SHAPE_DENSE, 30, 1},
                                  {"99 nodes, dense", SHAPE_DENSE, 99, 1},
                                  {"30 nodes with hubs", SHAPE_HUBS, 30, 1},
                                  {"99 nodes with hubs", SHAPE_HUBS, 99, 1},
                                  {"complete on 17", SHAPE_COMPLETE, 17, 1}};
    static const Family EXTREMES[] = {{"chain of 50,000", SHAPE_CHAIN, 50000, 1},
                                      {"star of 5,000", SHAPE_STAR, 5000, 1},
                                      {"complete on 40", SHAPE_COMPLETE, 40, 1},
                                      {"200 nested clusters", SHAPE_NESTED, 200, 1}};
    print_modes("Time divided by dot's");
    for (int i = 0; i < COUNT_OF(HARD); i++)
        time_modes(context, HARD[i], NULL);
    graph_t *graph = generate(SHAPE_SPARSE, 1000, 0);
    const Timing unit = measure(context, graph, OURS, PATIENCE);
    agclose(graph);
    print_modes("Time divided by ours on 1,000 nodes");
    for (int i = 0; i < COUNT_OF(EXTREMES); i++)
        time_modes(context, EXTREMES[i], &unit);
}

static void measure_growth(GVC_t *context) {
    static const struct {
        const char *name;
        GraphShape shape;
        Layout layout;
    } KINDS[] = {{"plain", SHAPE_LONG, {.engine = "column"}},
                 {"labelled", SHAPE_LABELLED, {.engine = "column"}},
                 {"clustered", SHAPE_CLUSTERED, {.engine = "column"}},
                 {"bounded", SHAPE_LONG, {"column", "maxwidth", "8"}},
                 {"wide", SHAPE_SPARSE, {.engine = "column"}}};
    printf("\n%-22s %12s %9s %9s %9s %9s\n", "Growth from a tenth", "nodes", "time", "memory",
           "seconds", "MB");
    for (int k = 0; k < COUNT_OF(KINDS); k++) {
        Timing tenth = {0};
        for (int nodes = 1000; nodes <= 100000; nodes *= 10) {
            graph_t *graph = generate(KINDS[k].shape, nodes, 0);
            const Timing run = measure(context, graph, KINDS[k].layout, LONG_PATIENCE);
            if (tenth.finished)
                printf("%-22s %12d %9.1f %9.1f %9.1f %9.0f\n", KINDS[k].name, nodes,
                       ratio(run, tenth, SECONDS), ratio(run, tenth, MEGABYTES), run.of[SECONDS],
                       run.of[MEGABYTES]);
            tenth = run;
            agclose(graph);
        }
    }
}

int main(int argc, char **argv) {
    GVC_t *context = gvContext();
    gvAddLibrary(context, &gvplugin_column_LTX_library);
    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    printf("%-22s %-20s %6s %9s %9s %9s %9s %9s %9s %9s\n", "Graphs", "ours / peer", "count",
           "seen", "pairs", "bends", "length", "area", "time", "memory");
    const bool wants_figures = argc > 1 && strcmp(argv[1], "--figures") == 0;
    const int contests = wants_figures ? FIGURE_CONTESTS : COUNT_OF(CONTESTS);
    if (argc > 1) {
        const int status = compare_files(context, argv + 1 + wants_figures, contests);
        if (status == EXIT_SUCCESS && wants_figures)
            compare_generated(context, contests);
        return status;
    }
    compare_generated(context, contests);
    compare_routers(context);
    compare_modes(context);
    measure_growth(context);
    return EXIT_SUCCESS;
}
