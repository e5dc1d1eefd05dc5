/* The layout engine `column`, as Graphviz sees it. */
#include "driver/layout.h"
#include "prepare/limits.h"
#include "records.h"
#include "version.h"
#include "write/origin.h"
#include "write/output.h"
#include "write/pages.h"
#include "write/report.h"

typedef struct {
    graph_t *graph;
    pointf bound;
    Ticker ticker;
} Session;

static void draw(Arena *arena, void *context) {
    Session *session = context;

    Diagnostics diagnostics = {arena, &session->ticker.progress, .running = NULL};
    diagnostics_stage(&diagnostics, "reading");
    Input *input = input_read(arena, session->graph, &diagnostics);
    diagnostics_stage(&diagnostics, NULL);

    ticker_start(&session->ticker);
    const Drawing *drawing = layout(arena, &input->problem, &diagnostics);
    ticker_stop(&session->ticker);
    report_layout(arena, &input->problem, drawing, &diagnostics);
    write_drawing(input, drawing);
    const bool keeps_origin = input->problem.options.keeps_origin && input->problem.node_count > 0;
    const pointf landmark = keeps_origin ? origin_find_landmark(session->graph) : (pointf){0, 0};
    dotneato_postprocess(session->graph);
    if (keeps_origin)
        origin_restore(session->graph, landmark);
    write_repeated_labels(input, drawing);
    session->bound = input->bound;
}

static void report_refusal(const char *reason) {
    agerr(AGERR, "column: %s; the boxes are drawn in a plain grid\n", reason);
}

/* Reports the reason if it fails. */
static bool try_to_draw(Session *session) {
    Arena arena = {0};
    const bool is_drawn = arena_guard(&arena, draw, session);
    if (!is_drawn) {
        ticker_stop(&session->ticker);
        const char *refusal = session->ticker.progress.refusal;
        report_refusal(refusal ? refusal : "out of memory");
    }
    arena_clear(&arena);
    return is_drawn;
}

static gvlayout_engine_t engine;

/* Graphviz lets no layout fail, so an error still leaves a complete drawing. */
static void column_layout(graph_t *graph) {
    const bool fits = version_fits(graph);
    /* Graphviz replaces the graph's cleanup function afterwards, unless the engine has none. */
    engine.cleanup = fits ? records_release : NULL;
    if (!fits) {
        version_lay_out_with_dot(graph);
        return;
    }
    records_release_earlier(graph);
    const char *refusal = limits_count_refusal(agnnodes(graph), agnedges(graph));
    if (refusal)
        report_refusal(refusal);
    records_bind_nodes(graph);
    Session session = {.graph = graph};
    if (refusal || !try_to_draw(&session)) {
        write_grid(graph);
        dotneato_postprocess(graph);
    }
    pages_choose_size(graph);
    report_overflow(graph, session.bound);
}

static gvlayout_engine_t engine = {column_layout, records_release};
static gvlayout_features_t features = {LAYOUT_USES_RANKDIR};
static gvplugin_installed_t layouts[] = {{0, "column", 0, &engine, &features}, {0}};
static gvplugin_api_t apis[] = {{API_layout, layouts}, {0}};

gvplugin_library_t gvplugin_column_LTX_library = {"column", apis};
