/* A Graphviz layout cannot fail: whatever goes wrong, a message and a whole drawing come out. */
#include "prepare/limits.h"
#include "support/expect.h"

#include <stdatomic.h>

#ifndef LINKER_CANNOT_WRAP

/* The linker sends every calloc of the project and of lp_solve here. */
static atomic_int calls_until_failure = NONE;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
void *__real_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size);

void *__wrap_calloc(size_t count, size_t size) {
    return calls_until_failure >= 0 && calls_until_failure-- == 0 ? NULL
                                                                  : __real_calloc(count, size);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static bool is_whole(graph_t *graph) {
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node))
        for (edge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge))
            if (!ED_spl(edge) || (ED_label(edge) && !ED_label(edge)->set))
                return false;
    return GD_bb(graph).UR.x > 0;
}

TEST(each_allocation_may_fail_in_turn) {
    static const char *const SOURCES[] = {
        "digraph { effort=0 threads=2 subgraph cluster_a { label=t a } a -> b [label=x] c }",
        "digraph { effort=0 mode=layered maxwidth=1 a -> {b c} }",
        "digraph { effort=0 mode=uml edge [arrowhead=empty] {a b} -> c }",
        "digraph { effort=0 sketch=true a [pos=\"0,0\"] a -> b }",
        "digraph { effort=0 mode=route a [pos=\"0,0\"] b [pos=\"90,90\"] a -> b [label=x] }",
    };
    GVC_t *context = drawn_context();
    const agerrlevel_t shown = agseterr(AGMAX);
    for (int s = 0; s < COUNT_OF(SOURCES); s++) {
        graph_t *graph = agmemread(SOURCES[s]);
        int errors = 0;
        for (int failing = 0, left = NONE; left == NONE; failing++) {
            calls_until_failure = failing;
            gvLayout(context, graph, "column");
            left = atomic_exchange(&calls_until_failure, NONE);
            errors += agreseterrors() >= AGERR;
            EXPECT(is_whole(graph), SOURCES[s]);
            gvFreeLayout(context, graph);
        }
        EXPECT(errors > 3, SOURCES[s]);
        agclose(graph);
    }
    agseterr(shown);
}

#endif

static void expect_grid(Arena *arena, const char *body, const char *reason) {
    const char *messages = NULL;
    const char *output =
        render(arena, text_of(arena, "digraph { first -> second %s }", body), "plain", &messages);
    EXPECT(strstr(messages, reason) && strstr(messages, "plain grid") && agerrors() >= AGERR,
           messages);
    EXPECT_TEXT(output, "edge first second");
}

TEST(a_graph_can_be_refused_by_its_counts_alone) {
    CU_ASSERT_PTR_NULL(limits_count_refusal(500000, 1000000));
    EXPECT_TEXT(limits_count_refusal(500001, 0), "500,000 nodes");
    EXPECT_TEXT(limits_count_refusal(2, 1000001), "1,000,000 edges");
}

TEST(beyond_a_limit_comes_an_error_and_a_grid) {
    expect_grid(arena, "first [width=2000]", "over 1,000 inches");
    Text nest = {.arena = arena}, chain = {.arena = arena};
    for (int i = 0; i < 2 * 501; i++)
        text_add(&nest, i < 501 ? "subgraph cluster%d { first\n" : "}", i);
    expect_grid(arena, nest.at, "nested over 500 deep");
    for (int i = 0; i < 1100; i++)
        text_add(&chain, "%d -> %d [minlen=1000]\n", i, i + 1);
    expect_grid(arena, chain.at, "ranks in all");
}

TEST(a_plugin_for_another_graphviz_says_so) {
    char **version = &gvcInfo(drawn_context())[1], *const real = *version;
    const char *messages = NULL;
    *version = "0.1";
    EXPECT_TEXT(render(arena, "digraph { layout=column first -> second }", "plain", &messages),
                "edge first second");
    *version = real;
    EXPECT_TEXT(messages, "not 0.1; build it again");
}
