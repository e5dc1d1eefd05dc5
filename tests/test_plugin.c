/* What Graphviz gets back from the plugin. */
#include "support/expect.h"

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
