/* Graphs that are large enough for the bands of the search and the windows of the solver. */
#include "support/expect.h"

/* Each node hangs from one or two of the `reach` nodes before it. */
static const char *long_graph(Arena *arena, int count, int reach, bool has_clusters) {
    Random random = random_stream(1, 0);
    Text text = {.arena = arena};
    text_add(&text, "node [shape=box] effort=0.3\n");
    for (int v = 0; v < count; v++) {
        if (has_clusters)
            text_add(&text, "subgraph cluster%d { n%d }\n", v / 10, v);
        for (int i = 0; v > 0 && i < 1 + (v % 3 == 0); i++)
            text_add(&text, "n%d -> n%d\n", max_int(0, v - 1 - random_below(&random, reach)), v);
    }
    return text.at;
}

TEST(a_tall_graph_has_the_same_bytes_on_any_number_of_threads) {
    const char *const body = long_graph(arena, 700, 5, false);
    CU_ASSERT_STRING_EQUAL(
        render(arena, text_of(arena, "digraph { threads=1 %s }", body), "plain", NULL),
        render(arena, text_of(arena, "digraph { threads=6 %s }", body), "plain", NULL));
}

TEST(a_huge_graph_keeps_the_rules_of_the_flow) {
    const Drawn drawn =
        DRAW(RULES_OF_FLOW, text_of(arena, "digraph { %s }", long_graph(arena, 700, 5, false)));
    CU_ASSERT(drawn.measures.crossings < drawn.problem->edge_count / 10);
}

TEST(a_detour_goes_round_the_clusters_in_its_way_and_no_further) {
    const Drawn drawn = DRAW(0, text_of(arena, "digraph { %s }", long_graph(arena, 400, 30, true)));
    int detours = 0;
    for (int e = 0; e < drawn.problem->edge_count; e++) {
        const Path path = drawn.drawing->edges[e].path;
        double below = 0;
        for (int i = 0; i < path.count; i++)
            below = fmax(below, path.at[i].y - path_end(path).y);
        detours += below > 0;
        CU_ASSERT(below < drawn.page.y / 3);
    }
    CU_ASSERT(detours > 0);
}
