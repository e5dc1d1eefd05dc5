/* What is painted gets its room and its place: pens, captions, end labels and pointers. */
#include "support/expect.h"

static Edge edge_with(Arena *arena, const char *attributes) {
    return DRAW(0, text_of(arena, "digraph { a -> b [%s] }", attributes)).problem->edges[0];
}

TEST(constraint_none_is_false_and_nonsense_gets_a_warning) {
    const Drawn none = DRAW(0, "digraph { a -> b [constraint=none] }");
    CU_ASSERT(!none.problem->edges[0].constraint);
    CU_ASSERT_STRING_EQUAL(none.messages, "");
    CU_ASSERT(!DRAW(0, "digraph { mode=uml a -> b [arrowhead=empty constraint=none] }")
                   .problem->edges[0]
                   .flows);
    EXPECT_TEXT(DRAW(0, "digraph { a -> b [constraint=flase] }").messages, "constraint=\"flase\"");
}

TEST(dashed_and_dotted_edges_are_told_from_solid_ones) {
    CU_ASSERT(edge_with(arena, "style=\"bold,dashed\"").dashed);
    CU_ASSERT(edge_with(arena, "style=dotted").dashed);
    CU_ASSERT(!edge_with(arena, "style=bold").dashed);
}

TEST(the_spread_of_an_edge_counts_its_pen_and_its_parallel_colours) {
    static const struct {
        const char *attributes;
        int spread;
    } CASES[] = {{"", 0},
                 {"penwidth=0", 0},
                 {"penwidth=9", 4},
                 {"style=\"setlinewidth(5)\"", 2},
                 {"color=\"red:green:blue\"", 2},
                 {"color=\"red:green:blue\" penwidth=3", 3},
                 {"color=\"red;0.3:blue\"", 0},
                 {"style=tapered penwidth=7", 3}};
    for (int i = 0; i < COUNT_OF(CASES); i++)
        EXPECT(edge_with(arena, CASES[i].attributes).spread == CASES[i].spread,
               CASES[i].attributes);
}

TEST(end_labels_are_equal_only_if_they_read_and_look_the_same) {
    const Edge *edges =
        DRAW(0,
             "digraph { edge [headlabel=1] a -> z b -> z c -> z [headlabel=2]"
             "d -> z [labelfontcolor=red] e -> z [labelfontsize=9]"
             "edge [headlabel=\"\\T\"] f -> z g -> z edge [headlabel=<<b>\\T</b>>] h -> z i -> z }")
            .problem->edges;
    CU_ASSERT_EQUAL(edges[0].end[TAIL].label_text, 0);
    CU_ASSERT_EQUAL(edges[0].end[HEAD].label_text, edges[1].end[HEAD].label_text);
    for (int e = 1; e < 9; e++)
        for (int f = 1; f < e; f++)
            CU_ASSERT_NOT_EQUAL(edges[e].end[HEAD].label_text, edges[f].end[HEAD].label_text);
}
