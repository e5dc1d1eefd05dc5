/* Compares the engine with its peers: on the DOT files named, or else on generated graphs. */
#include "base/array.h"
#include "generate.h"
#include "measure.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { PATIENCE = 120 }; /* seconds */

static const Layout OURS = {.engine = "column"};

static const struct {
    const char *name;
    Layout layout;
} PEERS[] = {{"dot", {.engine = "dot"}}, {"dot ortho", {"dot", "splines", "ortho"}}};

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

static void print_match(const char *graphs, const char *peer, const Match *match) {
    printf("%-22s %-12s %6d", graphs, peer, match->count);
    for (int m = 0; m < MEASURES; m++) {
        if (match->theirs.of[m] > 0) /* false for NAN too */
            printf(" %9.2f", match->ours.of[m] / match->theirs.of[m]);
        else
            printf(" %9s", "-");
    }
    printf("\n");
}

/* Closes the graph. */
static void compare(GVC_t *context, graph_t *graph, Match *matches) {
    const Timing ours = measure(context, graph, OURS, PATIENCE);
    for (int p = 0; p < COUNT_OF(PEERS); p++)
        add_to_match(&matches[p], ours, measure(context, graph, PEERS[p].layout, PATIENCE));
    agclose(graph);
}

static void print_matches(const char *graphs, const Match *matches) {
    for (int p = 0; p < COUNT_OF(PEERS); p++)
        print_match(graphs, PEERS[p].name, &matches[p]);
}

static int compare_files(GVC_t *context, char **paths) {
    Match matches[COUNT_OF(PEERS)] = {0};
    for (; *paths; paths++) {
        FILE *file = fopen(*paths, "r");
        if (!file) {
            perror(*paths);
            return EXIT_FAILURE;
        }
        for (graph_t *graph; (graph = agread(file, NULL));)
            compare(context, graph, matches);
        (void)fclose(file);
    }
    print_matches("your files", matches);
    return EXIT_SUCCESS;
}

typedef struct {
    const char *name;
    GraphShape shape;
    int node_count, graph_count;
} Family;

static void compare_generated(GVC_t *context) {
    static const Family FAMILIES[] = {{"30 nodes", SHAPE_SPARSE, 30, 40},
                                      {"100 nodes", SHAPE_SPARSE, 100, 20},
                                      {"100 of mixed heights", SHAPE_TALL, 100, 20},
                                      {"1,000 nodes", SHAPE_SPARSE, 1000, 1}};
    for (const Family *family = FAMILIES; family < FAMILIES + COUNT_OF(FAMILIES); family++) {
        Match matches[COUNT_OF(PEERS)] = {0};
        for (int seed = 0; seed < family->graph_count; seed++)
            compare(context, generate(family->shape, family->node_count, seed), matches);
        print_matches(family->name, matches);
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
    print_match("1,000 placed nodes", "neato ortho", &match);
    agclose(graph);
}

/* No peer finishes all of these, so the yardstick is our own run on 1,000 sparse nodes. */
static void run_extremes(GVC_t *context) {
    static const Family EXTREMES[] = {
        {"10,000 nodes", SHAPE_SPARSE, 10000, 1},   {"100,000 nodes", SHAPE_SPARSE, 100000, 1},
        {"chain of 50,000", SHAPE_CHAIN, 50000, 1}, {"star of 5,000", SHAPE_STAR, 5000, 1},
        {"complete on 40", SHAPE_COMPLETE, 40, 1},  {"200 nested clusters", SHAPE_NESTED, 200, 1}};
    static char *const MODES[] = {"column", "argument", "layered", "uml", "free", "route"};
    graph_t *graph = generate(SHAPE_SPARSE, 1000, 0);
    const Timing unit = measure(context, graph, OURS, PATIENCE);
    agclose(graph);
    printf("\n%-22s %-12s %9s %9s %9s %9s\n", "Over 1,000 nodes", "mode", "time", "memory",
           "seconds", "MB");
    for (const Family *extreme = EXTREMES; extreme < EXTREMES + COUNT_OF(EXTREMES); extreme++) {
        graph = generate(extreme->shape, extreme->node_count, 0);
        for (int m = 0; m < (extreme->shape == SHAPE_SPARSE ? 1 : COUNT_OF(MODES)); m++) {
            const Timing run =
                measure(context, graph, (Layout){"column", "mode", MODES[m]}, PATIENCE);
            const double seconds = run.finished ? run.of[SECONDS] : INFINITY;
            printf("%-22s %-12s %9.1f %9.1f %9.1f %9.0f\n", extreme->name, MODES[m],
                   seconds / unit.of[SECONDS], run.of[MEGABYTES] / unit.of[MEGABYTES], seconds,
                   run.of[MEGABYTES]);
        }
        agclose(graph);
    }
}

int main(int argc, char **argv) {
    GVC_t *context = gvContext();
    gvAddLibrary(context, &gvplugin_column_LTX_library);
    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    printf("%-22s %-12s %6s %9s %9s %9s %9s %9s\n", "Ours over the peer's", "peer", "graphs",
           "crossings", "bends", "area", "time", "memory");
    if (argc > 1)
        return compare_files(context, argv + 1);
    compare_generated(context);
    compare_routers(context);
    run_extremes(context);
    return EXIT_SUCCESS;
}
