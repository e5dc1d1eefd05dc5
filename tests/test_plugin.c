/* What Graphviz gets back from the plugin. */
#include "support/expect.h"
#include "version.h"

#include <stdio.h>
#include <stdlib.h>

typedef void (*Inspection)(graph_t *graph);

static void inspect(const char *source, Inspection inspection) {
    graph_t *graph = agmemread(source);
    for (int round = 0; round < 2; round++) { /* LeakSanitizer sees what a round leaves behind */
        CU_ASSERT_EQUAL(gvLayout(drawn_context(), graph, "column"), 0);
        inspection(graph);
        gvFreeLayout(drawn_context(), graph);
    }
    agclose(graph);
}

static double distance(pointf a, pointf b) { return hypot(a.x - b.x, a.y - b.y); }

static void check_arrows(graph_t *graph) {
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        for (edge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            const bezier curve = ED_spl(edge)->list[0];
            CU_ASSERT_DOUBLE_EQUAL(distance(curve.sp, ND_coord(agtail(edge))), 36, 1);
            CU_ASSERT_DOUBLE_EQUAL(distance(curve.ep, ND_coord(aghead(edge))), 36, 1);
            CU_ASSERT(distance(curve.sp, curve.list[0]) > 9.5 &&
                      distance(curve.ep, curve.list[curve.size - 1]) > 9.5);
        }
    }
}

TEST(whole_arrowheads_touch_the_outline_at_their_own_ends) {
    static const char *const RANKDIRS[] = {"TB", "LR", "BT", "RL"};
    for (int r = 0; r < COUNT_OF(RANKDIRS); r++)
        inspect(text_of(arena,
                        "digraph { rankdir=%s node [shape=circle width=1] edge [dir=both] a -> {b "
                        "c} -> d -> a; d -> d; d -> e }",
                        RANKDIRS[r]),
                check_arrows);
}

static void check_ends_on_ellipse(graph_t *graph) {
    node_t *hub = agnode(graph, "hub", 0);
    for (edge_t *edge = agfstout(graph, hub); edge; edge = agnxtout(graph, edge)) {
        const pointf start = ED_spl(edge)->list->list[0];
        CU_ASSERT_DOUBLE_EQUAL(hypot((start.x - ND_coord(hub).x) / ND_rw(hub),
                                     (start.y - ND_coord(hub).y) / ND_ht(hub) * 2),
                               1, 0.06);
    }
}

TEST(edges_meet_the_outline_of_an_ellipse_that_has_grown) {
    for (int letters = 10; letters < 20; letters += 3)
        inspect(text_of(arena,
                        "digraph { mode=free effort=0 hub [label=%.*s] "
                        "hub -> {1 2 3 4 5 6 7 8 9 10 11 12 13 14} [label=\"a\\nb\"] }",
                        letters, "abcdefghijklmnopqrstuvwxyz"),
                check_ends_on_ellipse);
}

static void check_tangents(graph_t *graph) {
    const bezier curve = ED_spl(agfstout(graph, agnode(graph, "a", 0)))->list[0];
    for (int i = 1; i < (int)curve.size; i++)
        CU_ASSERT(distance(curve.list[i - 1], curve.list[i]) > 0);
}

TEST(a_double_line_has_a_tangent_at_every_corner) {
    inspect("digraph { a -> {b c} [color=\"black:invis:black\"] }", check_tangents);
}

static void check_flow_to_the_right(graph_t *graph) {
    const pointf a = ND_coord(agnode(graph, "a", 0));
    const pointf b = ND_coord(agnode(graph, "b", 0));
    const pointf c = ND_coord(agnode(graph, "c", 0));
    CU_ASSERT(a.x < b.x && b.y > c.y);
    CU_ASSERT(GD_label(graph)->pos.y < GD_bb(GD_clust(graph)[1]).LL.y);
}

TEST(sideways_input_order_runs_down_and_the_label_is_clear) {
    inspect("digraph { rankdir=LR label=title colwidth=equal a -> {b c} subgraph cluster_c { c "
            "[label=wider] } }",
            check_flow_to_the_right);
}

TEST(each_text_format_has_every_node_edge_and_label) {
    static const char *const FORMATS[] = {"svg", "dot", "xdot", "json", "plain"};
    for (int f = 0; f < COUNT_OF(FORMATS); f++) {
        const char *messages = NULL;
        const char *output = render(arena, "graph { north -- south [label=road] south -- south }",
                                    FORMATS[f], &messages);
        EXPECT(strstr(output, "north") && strstr(output, "south") && strstr(output, "road"),
               output);
        CU_ASSERT_STRING_EQUAL(messages, "");
    }
    CU_ASSERT_NSTRING_EQUAL(render(arena, "digraph { a -> b }", "png", NULL), "\x89PNG", 4);
    CU_ASSERT_NSTRING_EQUAL(render(arena, "digraph { a -> b }", "pdf", NULL), "%PDF", 4);
}

TEST(an_empty_graph_is_an_empty_page) {
    CU_ASSERT_STRING_EQUAL(render(arena, "digraph {}", "plain", NULL), "graph 1 0 0\nstop\n");
}

TEST(splines_none_hides_edges_and_other_values_change_nothing) {
    CU_ASSERT_EQUAL(
        count_text(render(arena, "digraph { splines=none a -> b }", "svg", NULL), "<path"), 0);
    CU_ASSERT_STRING_EQUAL(render(arena, "digraph { splines=curved a -> {b c} }", "plain", NULL),
                           render(arena, "digraph { a -> {b c} }", "plain", NULL));
}

static const char *const MODES[] = {"column", "layered", "uml", "free"};

static edge_t *first_edge(graph_t *graph) { return agfstout(graph, agfstnode(graph)); }

static double painted_arrow_length(const char *source) {
    graph_t *graph = agmemread(source);
    gvLayout(drawn_context(), graph, "column");
    const bezier curve = ED_spl(first_edge(graph))->list[0];
    const double length = distance(curve.ep, curve.list[curve.size - 1]);
    gvFreeLayout(drawn_context(), graph);
    agclose(graph);
    return length;
}

TEST(the_room_for_an_arrowhead_matches_what_graphviz_paints) {
    static const char *const ARROWS[] = {
        "normal", "empty", "inv",     "vee",      "crow", "tee",      "box",    "odiamond",
        "dot",    "curve", "lnormal", "rdiamond", "lvee", "crowodot", "teetee", "normalnormal"};
    static const double PENS[] = {1, 2, 6}, SCALES[] = {0.5, 1, 2};
    for (int a = 0; a < COUNT_OF(ARROWS); a++) {
        for (int i = 0; i < COUNT_OF(PENS) * COUNT_OF(SCALES); i++) {
            const double pen = PENS[i % COUNT_OF(PENS)];
            const char *source = text_of(
                arena, "digraph { ranksep=2 a -> b [arrowhead=%s penwidth=%g arrowsize=%g] }",
                ARROWS[a], pen, SCALES[i / COUNT_OF(PENS)]);
            const double room = DRAW(0, source).problem->edges[0].end[HEAD].arrow.y;
            const double painted = painted_arrow_length(source);
            EXPECT(room > painted - 0.1 && room < painted + 2 * pen + 0.1,
                   text_of(arena, "%g for %g in %s", room, painted, source));
        }
    }
}

static void check_ends_on_thick_borders(graph_t *graph) {
    const double outline = 36 + (version_is_from(7, 0) ? 4.5 : 0);
    const bool is_round = strcmp(ND_shape(agfstnode(graph))->name, "circle") == 0;
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        for (edge_t *edge = agfstin(graph, node); edge; edge = agnxtin(graph, edge)) {
            const pointf tip = ED_spl(edge)->list->ep, centre = ND_coord(node);
            CU_ASSERT_DOUBLE_EQUAL(is_round ? distance(tip, centre)
                                            : fmax(fabs(tip.x - centre.x), fabs(tip.y - centre.y)),
                                   outline, 0.51);
        }
    }
}

TEST(edges_end_where_graphviz_has_the_outline_of_a_thick_border) {
    for (int i = 0; i < 2 * COUNT_OF(MODES); i++)
        inspect(
            text_of(arena,
                    "digraph { mode=%s node [shape=%s width=1 height=1 penwidth=9 fixedsize=true] "
                    "a -> {b c} -> d; a -> d; b -> e:n }",
                    MODES[i / 2], i % 2 ? "circle" : "box"),
            check_ends_on_thick_borders);
}

TEST(components_of_fractional_sizes_keep_nodesep) {
    enum { FIFTHS = 10 }; /* of a point, so that half of a width takes each tenth */
    for (int i = 0; i < FIFTHS * FIFTHS; i++) {
        const int left = i % FIFTHS, right = i / FIFTHS;
        DRAW(RULE_SPACED,
             text_of(arena,
                     "digraph { fractional=true effort=0 packmode=array_u2 node [shape=box] "
                     "a -> {b c} d -> {e f} b [width=%f] c [width=%f] }",
                     PS2INCH(54 + left / 5.0), PS2INCH(54 + right / 5.0)));
    }
}

/* Graphviz 14.1 paints an edge whose corners it rounds as several pieces. */
TEST(graphviz_finds_no_corner_left_to_round) {
    static const char *const WISHES[] = {"edge [radius=8]", "edge [radius=0.1]",
                                         "edge [radius=500]", "edge [style=rounded]",
                                         "radius=0 edge [style=rounded]"};
    for (int i = 0; i < COUNT_OF(WISHES) * COUNT_OF(MODES); i++) {
        const char *source =
            text_of(arena, "digraph { splines=ortho mode=%s %s a -> {b c d} -> e -> a -> a }",
                    MODES[i % COUNT_OF(MODES)], WISHES[i / COUNT_OF(MODES)]);
        const char *svg = render(arena, source, "svg", NULL);
        EXPECT(count_text(svg, "<path") == 8 && !strstr(svg, "<polyline"), source);
    }
}

/* Lays a graph out while Graphviz claims a version so far from its own. Returns whether dot drew.
 */
static bool is_refused(graph_t *graph, int majors, int minors, int patches) {
    char **version = &gvcInfo(drawn_context())[1], *own = *version, *rest = NULL, claimed[64];
    const long major = strtol(own, &rest, 10), minor = strtol(rest + 1, &rest, 10);
    (void)snprintf(claimed, sizeof claimed, "%ld.%ld.%ld", major + majors, minor + minors,
                   strtol(rest + 1, NULL, 10) + patches);
    *version = claimed;
    agreseterrors();
    CU_ASSERT_EQUAL(gvLayout(drawn_context(), graph, "column"), 0);
    *version = own;
    const bool has_ranks = ND_rank(aghead(first_edge(graph))) > 0; /* only dot sets these */
    CU_ASSERT_EQUAL(agreseterrors() > 0, has_ranks);
    CU_ASSERT_PTR_NOT_NULL(ED_spl(first_edge(graph)));
    gvFreeLayout(drawn_context(), graph);
    return has_ranks;
}

TEST(another_release_of_graphviz_is_refused_but_a_patch_release_is_not) {
    render(arena, "digraph {}", "plain", NULL); /* so that messages go to this test's arena */
    graph_t *graph = agmemread("digraph { a -> b }");
    CU_ASSERT(is_refused(graph, 1, 0, 0));
    CU_ASSERT(is_refused(graph, 0, 1, 0));
    CU_ASSERT(!is_refused(graph, 0, 0, 0));
    CU_ASSERT_EQUAL(is_refused(graph, 0, 0, 1), version_is_from(2, 44) && !version_is_from(2, 45));
    agclose(graph);
}

TEST(a_refusal_leaves_nothing_of_dot_on_the_graph) {
    for (int is_named = 0; is_named < 2; is_named++) {
        render(arena, "digraph {}", "plain", NULL); /* so that messages go to this test's arena */
        graph_t *graph = agmemread(text_of(arena, "digraph { %s label=title a -> b [label=text] }",
                                           is_named ? "layout=column" : ""));
        CU_ASSERT(is_refused(graph, 1, 0, 0));
        const char *layout = agget(graph, "layout");
        CU_ASSERT(is_named ? layout && strcmp(layout, "column") == 0 : !layout);
        CU_ASSERT_PTR_NULL(aggetrec(agfstnode(graph), "Agnodeinfo_t", false));
        CU_ASSERT_PTR_NULL(aggetrec(first_edge(graph), "Agedgeinfo_t", false));
        agclose(graph);
    }
}
