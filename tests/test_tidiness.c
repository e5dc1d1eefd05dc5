/* What a good drawing looks like. */
#include "base/random.h"
#include "support/expect.h"

static double mirror_of(Drawn drawn, const char *a, const char *b) {
    return (drawn_at(drawn, a).x + drawn_at(drawn, b).x) / 2;
}

TEST(a_chain_is_one_straight_line) {
    const Drawn drawn =
        DRAW(RULES_OF_FLOW, "digraph { a -> b -> c -> d -> e; b [width=3] d [shape=diamond] }");
    CU_ASSERT_EQUAL(drawn.measures.bends, 0);
    EXPECT_NEAR(drawn_at(drawn, "a").x, drawn_at(drawn, "e").x);
}

TEST(a_diamond_is_symmetric) {
    const Drawn drawn = DRAW(RULES_OF_FLOW, "digraph { node [shape=box] a -> {b c} -> d }");
    EXPECT_NEAR(drawn_at(drawn, "a").x, mirror_of(drawn, "b", "c"));
    EXPECT_NEAR(drawn_at(drawn, "d").x, drawn_at(drawn, "a").x);
    EXPECT_NEAR(drawn_at(drawn, "b").y, drawn_at(drawn, "c").y);
    CU_ASSERT(drawn_at(drawn, "b").x < drawn_at(drawn, "c").x);
}

TEST(each_parent_in_a_full_tree_is_centred_on_its_children) {
    for (int arity = 2; arity <= 3; arity++) {
        const int parents = 1 + arity + arity * arity;
        Text text = {.arena = arena};
        for (int v = 1; v <= parents * arity; v++)
            text_add(&text, "%d -> %d\n", (v - 1) / arity, v);
        const Drawn drawn =
            DRAW(RULES_OF_FLOW, text_of(arena, "digraph { node [shape=box] %s }", text.at));
        const NodeDrawing *nodes = drawn.drawing->nodes;
        CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
        for (int v = 0; v < parents; v++)
            EXPECT_NEAR(nodes[v].centre.x,
                        (nodes[arity * v + 1].centre.x + nodes[arity * v + arity].centre.x) / 2);
    }
}

TEST(random_trees_have_no_crossing_whichever_way_they_point) {
    FOR_SEEDS (20) {
        Random random = random_stream(seed, 0);
        Text text = {.arena = arena};
        for (int v = 1; v < 60; v++) {
            const int parent = random_below(&random, v);
            text_add(&text, "%d -> %d\n", seed % 2 ? v : parent, seed % 2 ? parent : v);
        }
        CU_ASSERT_EQUAL(
            DRAW(RULES_OF_FLOW, text_of(arena, "digraph { %s }", text.at)).measures.crossings, 0);
    }
}

TEST(a_grid_is_planar_and_symmetric) {
    enum { SIDE = 5 };
    Text text = {.arena = arena};
    for (int i = 0; i < SIDE; i++)
        for (int j = 1; j < SIDE; j++)
            text_add(&text, "n%d%d -> n%d%d n%d%d -> n%d%d\n", i, j - 1, i, j, j - 1, i, j, i);
    const Drawn drawn =
        DRAW(RULES_OF_FLOW, text_of(arena, "digraph { node [shape=box] %s }", text.at));
    CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
    for (int i = 0; i < SIDE; i++)
        for (int j = 0; j <= i; j++)
            EXPECT_NEAR(
                mirror_of(drawn, text_of(arena, "n%d%d", i, j), text_of(arena, "n%d%d", j, i)),
                drawn_at(drawn, "n00").x);
}

TEST(small_boxes_stack_beside_a_tall_one) {
    const Drawn drawn =
        DRAW(RULES_OF_FLOW,
             "digraph { node [shape=box] t [height=3] s -> t -> z; s -> a -> b -> c -> z }");
    EXPECT_NEAR(drawn.page.y, 36 + 36 + 216 + 36 + 36);
    CU_ASSERT(drawn_path(drawn, "t", "z").count <= 4);
}

TEST(the_search_leaves_the_ranks_to_avoid_a_crossing) {
    CU_ASSERT_EQUAL(DRAW(RULES_OF_FLOW, "digraph { {a b} -> {c d} }").measures.crossings, 0);
}

TEST(more_effort_gives_fewer_crossings) {
    int64_t crossings[3] = {0};
    /* Only the sum has to fall, so CASES must not shrink the sample. */
    for (int seed = 0; seed < 6; seed++, arena_clear(arena))
        for (int i = 0; i < COUNT_OF(crossings); i++)
            crossings[i] += draw(arena, sample_graph(arena, seed, 70, 0,
                                                     text_of(arena, "effort=%d", i * i * i)))
                                .measures.crossings;
    CU_ASSERT(crossings[0] > crossings[1] && crossings[1] > crossings[2]);
}

TEST(a_wide_fan_wraps_into_rows) {
    Text text = {.arena = arena};
    for (int leaf = 0; leaf < 48; leaf++)
        text_add(&text, "hub -> %d\n", leaf);
    const Drawn drawn =
        DRAW(RULES_OF_FLOW, text_of(arena, "digraph { node [shape=box] %s }", text.at));
    CU_ASSERT(drawn.page.x < 2 * drawn.page.y);
    CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
}

TEST(components_pack_into_a_page) {
    const Drawn drawn = DRAW(RULE_SPACED, "digraph { x -> y; a b c d e f g h i j k l m n o p }");
    CU_ASSERT(drawn.page.x < 2 * drawn.page.y && drawn.page.y < 2 * drawn.page.x);
}

TEST(a_back_edge_runs_between_side_ports) {
    const Drawn loop = DRAW(RULE_SPACED, "digraph { a -> b -> c -> d -> e; d -> b }");
    const Drawn retry =
        DRAW(RULE_SPACED, "digraph { b [shape=diamond] a -> b -> {c x} x -> d d -> b [weight=3] }");
    for (int i = 0; i < 2; i++) {
        const Path back = drawn_path(i == 0 ? loop : retry, "d", "b");
        CU_ASSERT(back.count == 4 && back.at[0].y == back.at[1].y);
    }
}

TEST(heavy_edges_leave_siblings_level) {
    const Drawn drawn =
        DRAW(0, "digraph { edge [weight=100] a -> {b c} a -> d [label=\"two\nlines\"] }");
    EXPECT_NEAR(drawn_at(drawn, "b").y, drawn_at(drawn, "d").y);
    EXPECT_NEAR(drawn_at(drawn, "c").y, drawn_at(drawn, "d").y);
}

TEST(a_regular_network_keeps_its_rows) {
    const Drawn drawn = DRAW(RULE_SPACED, "digraph { {a b c} -> {d e f g} -> {h i} }");
    static const char *const LEVEL[] = {"a", "b", "b", "c", "d", "g", "h", "i"};
    for (int i = 0; i < COUNT_OF(LEVEL); i += 2)
        EXPECT_NEAR(drawn_at(drawn, LEVEL[i]).y, drawn_at(drawn, LEVEL[i + 1]).y);
}

TEST(a_timeline_that_comes_first_stands_on_the_left) {
    for (int seed = 1; seed <= 6; seed++) {
        const Drawn drawn = DRAW(RULE_RANKS, text_of(arena,
                                                     "digraph { start=%d 1 -> 2 -> 3 {rank=same 1 "
                                                     "a b} {rank=same 2 c d e} {rank=same 3 f} "
                                                     "a -> {c d} b -> {c d e} c -> f }",
                                                     seed));
        for (const char *name = "abcdef"; *name; name++)
            CU_ASSERT(drawn_at(drawn, "1").x < drawn_at(drawn, text_of(arena, "%c", *name)).x);
    }
}
