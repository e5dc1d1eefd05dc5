/* The checker must see the faults that it is there for. */
#include "support/expect.h"

static const char *const SOURCE =
    "digraph { node [shape=box] subgraph cluster_a { label=T a } a -> b [label=x] a -> c c -> d }";

enum { A, B, C, D };

static void stack_boxes(Drawing *drawing) { drawing->nodes[B].size = xy(900, 900); }
static void lose_edge(Drawing *drawing) { drawing->edges[0].path.count = 0; }
static void move_head(Drawing *drawing) { drawing->nodes[D].centre.y += 5; }
static void shrink_frame(Drawing *drawing) { drawing->clusters[1].frame.high.y -= 15; }
static void cover_label(Drawing *drawing) {
    drawing->edges[0].label[LABEL_MIDDLE] = drawing->nodes[D].centre;
}
static void slant_edge(Drawing *drawing) { drawing->edges[2].path.at[0].x += 3; }
static void shrink_page(Drawing *drawing) { drawing->clusters[ROOT_CLUSTER].frame.high.y -= 9; }

TEST(each_kind_of_damage_is_found) {
    static const struct {
        void (*damage)(Drawing *);
        const char *fault;
    } CASES[] = {{stack_boxes, "misses"},      {lose_edge, "missing"},    {move_head, "misses"},
                 {shrink_frame, "wrong side"}, {cover_label, "too near"}, {slant_edge, "slants"},
                 {shrink_page, "off the page"}};
    const Drawn drawn = DRAW(RULES_OF_COLUMNS, SOURCE);
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Drawing *damaged = drawing_copy(arena, drawn.drawing, drawn.problem);
        CASES[i].damage(damaged);
        const char *fault = checker_find_fault(arena, drawn.problem, damaged, 0);
        EXPECT(fault && strstr(fault, CASES[i].fault), CASES[i].fault);
    }
}

TEST(a_cycle_breaks_the_rule_of_downward_edges) {
    EXPECT_TEXT(drawn_fault(arena, draw(arena, "digraph { a -> b -> a }"), RULE_DOWNWARD),
                "upstream");
}
