/* The life of Graphviz's records. Many of these faults lie inside libgvc, where only Valgrind sees
 * them, so continuous integration runs this file under it. */
#include "support/expect.h"

static const char *const MODES[] = {"column", "layered", "uml", "free"};
static const char *const MANY = "{1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24}";

static node_t *node_of(graph_t *graph, char *name) { return agnode(graph, name, false); }

/* Lays out a graph in which the node `hub` has to grow. */
static void draw_grown_hub(Arena *arena, const char *statements) {
    graph_t *graph =
        agmemread(text_of(arena, "digraph { mode=free effort=0 %s; hub -> %s }", statements, MANY));
    CU_ASSERT_EQUAL(gvLayout(drawn_context(), graph, "column"), 0);
    node_t *hub = node_of(graph, "hub");
    CU_ASSERT(ND_width(hub) > 0.8 || ND_height(hub) > 0.6);
    for (edge_t *edge = agfstout(graph, hub); edge; edge = agnxtout(graph, edge))
        CU_ASSERT(ED_spl(edge) && !ED_tail_port(edge).bp);
    gvFreeLayout(drawn_context(), graph);
    agclose(graph);
}

TEST(no_port_points_into_the_label_of_a_node_that_has_grown) {
    draw_grown_hub(arena, "hub [shape=box label=<<table><tr><td port='p'>x</td></tr></table>>] "
                          "hub:p -> y [style=invis] z -> hub:p [style=invis]");
}

TEST(graphviz_forgets_the_outline_of_a_node_that_has_grown) {
    draw_grown_hub(arena, "hub [shape=diamond label=\"\"] hub:s -> y");
}

TEST(a_graph_may_be_laid_out_again_without_gvFreeLayout) {
    static const char *const ENGINES[] = {"column", "dot", "neato", "fdp", "circo", "osage"};
    const char *const source = "digraph { effort=0 subgraph cluster_a { label=A a "
                               "subgraph cluster_b { b } } subgraph cluster_c { c } a -> {b c} }";
    for (int i = 0; i < COUNT_OF(ENGINES); i++) {
        graph_t *graph = agmemread(source);
        gvLayout(drawn_context(), graph, ENGINES[i]);
        for (int round = 0; round < 2; round++) {
            CU_ASSERT_EQUAL(gvLayout(drawn_context(), graph, "column"), 0);
            CU_ASSERT(GD_n_cluster(graph) == 2 && GD_n_cluster(GD_clust(graph)[1]) == 1);
            CU_ASSERT(ED_spl(agfstout(graph, node_of(graph, "a")))->size == 1);
        }
        gvFreeLayout(drawn_context(), graph);
        agclose(graph);
    }
}

TEST(labels_and_ports_of_every_kind_are_rendered_in_every_mode) {
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        const char *source = text_of(
            arena,
            "digraph { mode=%s effort=0 colwidth=equal label=page r [shape=record "
            "label=\"<f>f|g\"] "
            "t [shape=none label=<<table><tr><td port='p'>p</td><td>q</td></tr></table>>] "
            "subgraph cluster { label=<<b>title</b>> e [xlabel=x] } "
            "r:f -> t:p [label=<<i>middle</i>> headlabel=head] t:p:s -> e:n [taillabel=tail] "
            "{r t} -> d [style=dashed] e -> e }",
            MODES[m]);
        EXPECT_TEXT(render(arena, source, "svg", NULL), "middle");
    }
}
