#include "measure.h"

#include "model/measures.h"

#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

typedef struct {
    graph_t *graph;
    Timing measures;
} TimedRun;

static double now(void) {
    struct timespec time = {0};
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static EdgeDrawing read_curve(Arena *arena, const bezier *curve) {
    EdgeDrawing edge = {.curved = false};
    for (int i = 1; i < (int)curve->size; i++)
        edge.curved |= fabs(curve->list[i].x - curve->list[i - 1].x) > 0.5 &&
                       fabs(curve->list[i].y - curve->list[i - 1].y) > 0.5;
    for (int i = 0; i < (int)curve->size; i++) {
        if (edge.curved)
            PUSH(arena, edge.path, xy(curve->list[i].x, curve->list[i].y));
        else
            path_extend(arena, &edge.path, xy(round(curve->list[i].x), round(curve->list[i].y)));
    }
    return edge;
}

static int count_visible_curves(edge_t *edge) {
    const char *style = agget(edge, "style");
    return !ED_spl(edge) || (style && strstr(style, "invis")) ? 0 : (int)ED_spl(edge)->size;
}

static void count_measures(Arena *arena, void *context) {
    TimedRun *run = context;
    LIST(EdgeDrawing) edges = {0};
    for (node_t *node = agfstnode(run->graph); node; node = agnxtnode(run->graph, node))
        for (edge_t *edge = agfstout(run->graph, node); edge; edge = agnxtout(run->graph, edge))
            for (int i = 0; i < count_visible_curves(edge); i++)
                PUSH(arena, edges, read_curve(arena, &ED_spl(edge)->list[i]));
    const Measures measures =
        measures_of(arena, &(Problem){.edge_count = edges.count}, &(Drawing){.edges = edges.at});
    run->measures.of[SEEN_CROSSINGS] = (double)measures.seen_crossings;
    run->measures.of[LENGTH] = measures.length;
    run->measures.of[CROSSINGS] = (double)measures.crossings;
    run->measures.of[BENDS] = (double)measures.bends;
    FOR_EACH (edge, edges)
        if (edge->curved)
            run->measures.of[BENDS] = NAN;
}

/* Graphviz loads an engine and the fonts at their first use, which takes longer than a small
 * layout. One node does that before the clock starts; it has text only if the nodes of `graph` do.
 */
static void warm_up(GVC_t *context, graph_t *graph, const char *engine) {
    const Agsym_t *label = agattr(graph, AGNODE, "label", NULL);
    graph_t *small = agopen("small", Agdirected, NULL);
    agattr(small, AGNODE, "label", label && !*label->defval ? "" : "text");
    agattr(small, AGNODE, "pos", "0,0");
    agnode(small, "node", true);
    if (gvLayout(context, small, engine) == 0)
        gvFreeLayout(context, small);
    agclose(small);
}

static Timing lay_out(GVC_t *context, graph_t *graph, Layout layout) {
    if (layout.attribute)
        agsafeset(graph, layout.attribute, layout.value, "");
    agsafeset(graph, "layout", (char *)layout.engine, "");
    agsafeset(graph, "radius", "0", ""); /* only sharp corners can be counted */
    agseterr(AGMAX);
    warm_up(context, graph, layout.engine);
    const double start = now();
    TimedRun run = {graph, .measures.finished = gvLayout(context, graph, layout.engine) == 0};
    run.measures.of[SECONDS] = now() - start;
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    usage.ru_maxrss /= 1024; /* from bytes to the kilobytes of other systems */
#endif
    run.measures.of[MEGABYTES] = (double)usage.ru_maxrss / 1024;
    const boxf page = GD_bb(graph);
    run.measures.of[AREA] = (page.UR.x - page.LL.x) * (page.UR.y - page.LL.y);
    Arena arena = {0};
    run.measures.finished = run.measures.finished && arena_guard(&arena, count_measures, &run);
    arena_clear(&arena);
    return run.measures;
}

Timing measure(GVC_t *context, graph_t *graph, Layout layout, unsigned patience) {
    Timing measures = {0};
    int channel[2];
    if (pipe(channel) != 0)
        return measures;
    const pid_t child = fork();
    if (child == 0) {
        alarm(patience);
        measures = lay_out(context, graph, layout);
        _exit(write(channel[1], &measures, sizeof measures) < 0);
    }
    close(channel[1]);
    if (read(channel[0], &measures, sizeof measures) != sizeof measures)
        measures.finished = false;
    close(channel[0]);
    waitpid(child, NULL, 0);
    return measures;
}
