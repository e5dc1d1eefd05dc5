#include "read/ignored.h"

#include <strings.h>

static const char TUNES_DOT[] = "it tunes dot's own search; see effort";
static const char DEBUGS_DOT[] = "it serves to debug dot";
static const char HAS_PLACE[] = "every label gets a place of its own";
static const char HAS_NO_RANKS[] = "this mode has no ranks";

typedef struct {
    char *name;
    const char *idle; /* the value that asks for nothing, besides an empty one */
    int kind;         /* AGRAPH, AGNODE or AGEDGE */
    NoticeKind notice;
    const char *cause;
} Ignored;

static const Ignored ALWAYS[] = {
    {"aspect", "", AGRAPH, NOTICE_WARNING, "dot has given it up as well; see ratio and maxwidth"},
    {"compact", "false", AGRAPH, NOTICE_WARNING, "subgraphs are ranked by their edges alone"},
    {"phase", "", AGRAPH, NOTICE_WARNING, DEBUGS_DOT},
    {"showboxes", "0", AGRAPH, NOTICE_WARNING, DEBUGS_DOT},
    {"showboxes", "0", AGNODE, NOTICE_WARNING, DEBUGS_DOT},
    {"showboxes", "0", AGEDGE, NOTICE_WARNING, DEBUGS_DOT},
    {"forcelabels", "true", AGRAPH, NOTICE_DETAIL, HAS_PLACE},
    {"labelfloat", "false", AGEDGE, NOTICE_DETAIL, HAS_PLACE},
    {"mclimit", "", AGRAPH, NOTICE_DETAIL, TUNES_DOT},
    {"nslimit", "", AGRAPH, NOTICE_DETAIL, TUNES_DOT},
    {"nslimit1", "", AGRAPH, NOTICE_DETAIL, TUNES_DOT},
    {"remincross", "", AGRAPH, NOTICE_DETAIL, TUNES_DOT},
    {"searchsize", "", AGRAPH, NOTICE_DETAIL, TUNES_DOT},
};

static const Ignored WITHOUT_RANKS[] = {
    {"rank", "", AGRAPH, NOTICE_DETAIL, HAS_NO_RANKS},
    {"TBbalance", "", AGRAPH, NOTICE_DETAIL, HAS_NO_RANKS},
    {"clusterrank", "local", AGRAPH, NOTICE_DETAIL, HAS_NO_RANKS},
    {"minlen", "1", AGEDGE, NOTICE_DETAIL, HAS_NO_RANKS},
};

static const Ignored WITH_RIGHT_ANGLES = {"splines", "ortho", AGRAPH, NOTICE_DETAIL,
                                          "only mode=layered draws other lines than right angles"};

/* The object's value, if that asks for something; else NULL. */
static const char *wish_of(void *object, Agsym_t *symbol, const Ignored *ignored) {
    const char *value = agxget(object, symbol);
    return *value && strcasecmp(value, ignored->idle) != 0 ? value : NULL;
}

/* NOLINTNEXTLINE(misc-no-recursion): the parser bounds the depth */
static const char *wish_within(graph_t *graph, Agsym_t *symbol, const Ignored *ignored) {
    const char *wish = wish_of(graph, symbol, ignored);
    for (graph_t *child = agfstsubg(graph); child && !wish; child = agnxtsubg(child))
        wish = wish_within(child, symbol, ignored);
    return wish;
}

static void report(const Input *input, const Ignored *ignored, Diagnostics *diagnostics) {
    Agsym_t *symbol = agattr(agroot(input->graph), ignored->kind, ignored->name, NULL);
    if (!symbol)
        return;
    const char *wish = ignored->kind == AGRAPH ? wish_within(input->graph, symbol, ignored) : NULL;
    for (int v = 0; v < input->problem.node_count && ignored->kind == AGNODE && !wish; v++)
        wish = wish_of(input->nodes[v], symbol, ignored);
    for (int e = 0; e < input->problem.edge_count && ignored->kind == AGEDGE && !wish; e++)
        wish = wish_of(input->edges[e], symbol, ignored);
    if (wish)
        diagnostics_note(diagnostics, ignored->notice, "%s=\"%.60s\" is ignored: %s", ignored->name,
                         wish, ignored->cause);
}

void ignored_report(const Input *input, Diagnostics *diagnostics) {
    const Options *options = &input->problem.options;
    for (int i = 0; i < COUNT_OF(ALWAYS); i++)
        report(input, &ALWAYS[i], diagnostics);
    for (int i = 0; i < COUNT_OF(WITHOUT_RANKS) && options->mode >= MODE_FREE; i++)
        report(input, &WITHOUT_RANKS[i], diagnostics);
    if (options->lines == LINES_ORTHOGONAL &&
        !attribute_is(&input->attributes, input->graph, ATTRIBUTE_SPLINES, "none"))
        report(input, &WITH_RIGHT_ANGLES, diagnostics);
}
