/* The orthogonal engine chooses sides by the rules of the default drawing. */
#include "base/random.h"
#include "model/clearances.h"
#include "support/places.h"

static Side side_at(Path path, EndIndex end) {
    return end == TAIL ? tail_side(path) : head_side(path);
}

static Side mirrored(Side side) { return side_axis(side) == X ? side_opposite(side) : side; }

/* A third node takes the hub's top, so that the pair has a choice to make. */
TEST(the_edges_to_a_pair_of_children_are_mirror_images) {
    static const char *const PLACED[] = {"route", "route sketch=true", "uml sketch=true"};
    FOR_SEEDS (36) {
        Random random = {(uint64_t)seed};
        const int left = 70 + random_below(&random, 90), right = 70 + random_below(&random, 90);
        const Drawn drawn =
            DRAW(RULE_SPACED,
                 text_of(arena,
                         "digraph { mode=%s node [shape=box] hub [pos=\"0,0\"] top [pos=\"0,90\"] "
                         "node [width=%.2f] l [pos=\"%d,-90\"] r [pos=\"%d,-90\"] top -> hub; %s }",
                         PLACED[seed % 3], 0.75 + 0.25 * random_below(&random, 4), -left, right,
                         seed % 2 ? "hub -> {l r}" : "{l r} -> hub"));
        const Path a = drawn.drawing->edges[1].path, b = drawn.drawing->edges[2].path;
        for (int end = TAIL; end <= HEAD; end++)
            EXPECT(side_at(a, (EndIndex)end) == mirrored(side_at(b, (EndIndex)end)), drawn.source);
    }
}

TEST(opposite_edges_between_fixed_boxes_run_side_by_side) {
    const Drawn drawn = DRAW(RULE_SPACED, "digraph { mode=route node [shape=box] a [pos=\"0,0\"] "
                                          "b [pos=\"150,-120\"] a -> b -> a }");
    const Path there = drawn_path(drawn, "a", "b"), back = drawn_path(drawn, "b", "a");
    CU_ASSERT_EQUAL(side_at(there, TAIL), side_at(back, HEAD));
    CU_ASSERT_EQUAL(side_at(there, HEAD), side_at(back, TAIL));
    CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
}

TEST(a_self_loop_keeps_to_one_free_side_without_rows) {
    static const char *const MODES[] = {"route", "free", "uml"};
    for (int i = 0; i < COUNT_OF(MODES); i++) {
        const Drawn drawn =
            DRAW(RULE_SPACED, text_of(arena,
                                      "graph { mode=%s node [shape=box] a [pos=\"0,0\"] "
                                      "b [pos=\"120,0\"] a -- a -- b }",
                                      MODES[i]));
        const Path loop = drawn_path(drawn, "a", "a");
        EXPECT(loop.count == 4 && side_at(loop, TAIL) == side_at(loop, HEAD), drawn.source);
        EXPECT(side_at(loop, TAIL) != side_at(drawn_path(drawn, "a", "b"), TAIL), drawn.source);
    }
}

TEST(an_edge_between_fixed_boxes_does_not_turn_right_behind_its_arrowhead) {
    const Drawn drawn = DRAW(0, "digraph { mode=route a [width=0.8 pos=\"0,0\"] node [width=1.2] "
                                "b [pos=\"-56,-72\"] c [pos=\"53,-72\"] a -> {b c} }");
    for (int e = 0; e < 2; e++) {
        const Path path = drawn.drawing->edges[e].path;
        CU_ASSERT(point_distance(path_end(path), path.at[path.count - 2]) >= STUB + SHAFT);
    }
}

TEST(a_step_that_cannot_be_closed_between_fixed_boxes_is_no_jog) {
    const Drawn drawn =
        DRAW(0, "digraph { mode=route node [width=0.5] a [pos=\"0,0\"] b [pos=\"32,-72\"] "
                "r [pos=\"42,0\"] l [pos=\"-10,-72\"] a -> b }");
    CU_ASSERT_EQUAL(drawn.measures.bends, 2);
    CU_ASSERT_EQUAL(drawn.measures.jogs, 0);
}

TEST(edges_into_a_point_share_no_side_with_those_out_of_it) {
    const Drawn drawn = DRAW(0, "digraph { mode=free subgraph cluster_a { p [shape=point] a } "
                                "{a b c d} -> p -> {e f g h} a -> e; b -> f }");
    unsigned sides[2] = {0, 0};
    for (int end = 0; end < 2 * drawn.problem->edge_count; end++)
        if (strcmp(drawn.problem->nodes[problem_end(drawn.problem, end)->node].name, "p") == 0)
            sides[end % 2] |=
                side_bit(side_at(drawn.drawing->edges[end / 2].path, (EndIndex)(end % 2)));
    CU_ASSERT(sides[TAIL] && sides[HEAD] && !(sides[TAIL] & sides[HEAD]));
}

TEST(a_class_that_inherits_from_itself_has_no_loop_round_its_box) {
    const Drawn drawn = DRAW(0, "digraph { mode=uml sketch=true rankdir=LR node [shape=box] "
                                "a [pos=\"75,275\"] b -> b [arrowhead=empty] a:sw -> c; a -> c }");
    CU_ASSERT(drawn_path(drawn, "b", "b").count <= 5);
}

TEST(an_edge_meets_a_narrow_field_on_the_side_that_it_touches) {
    static const char *const MODES[] = {"column", "free", "uml"};
    for (int i = 0; i < COUNT_OF(MODES); i++) {
        const Drawn drawn =
            DRAW(0, text_of(arena,
                            "graph { mode=%s node [shape=record "
                            "label=\"{one|<p>two|three}|the middle|{four|five|six}\"] a:p -- b:p }",
                            MODES[i]));
        const Path path = drawn_path(drawn, "a", "b");
        EXPECT(tail_side(path) == SIDE_LEFT && head_side(path) == SIDE_LEFT, drawn.source);
    }
}
