/* Layouts that stay put after an edit. */
#include "support/expect.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* A file for the length of one drawing. */
static Drawn draw_with_sketch(Arena *arena, const char *sketch, const char *source) {
    char folder[] = "/tmp/column-XXXXXX";
    const char *path = text_of(arena, "%s/sketch.gv", mkdtemp(folder));
    FILE *file = fopen(path, "w");
    CU_ASSERT(file && fputs(sketch, file) >= 0 && fclose(file) == 0);
    const Drawn drawn =
        DRAW(0, with_attributes(arena, source, text_of(arena, "sketch=\"%s\"", path)));
    CU_ASSERT(unlink(path) == 0 && rmdir(folder) == 0);
    return drawn;
}

typedef struct {
    int pairs, kept;
} Stability;

static int order_on(Axis axis, Point a, Point b) {
    return sign_int((int)lround(a.on[axis] - b.on[axis]));
}

/* Over the nodes of `fewer`. Two nodes that were in line must stay so. */
static void compare(Stability *stability, Drawn fewer, Drawn more) {
    for (int v = 0; v < fewer.problem->node_count; v++) {
        for (int w = 0; w < v; w++) {
            const char *a = fewer.problem->nodes[v].name, *b = fewer.problem->nodes[w].name;
            stability->pairs++;
            stability->kept += order_on(X, drawn_at(fewer, a), drawn_at(fewer, b)) ==
                                   order_on(X, drawn_at(more, a), drawn_at(more, b)) &&
                               order_on(Y, drawn_at(fewer, a), drawn_at(fewer, b)) ==
                                   order_on(Y, drawn_at(more, a), drawn_at(more, b));
        }
    }
}

static void expect_stability(Arena *arena, const char *edit, bool undo) {
    static const char *const MODES[] = {"mode=column", "mode=uml effort=0",
                                        "mode=column rankdir=LR", "mode=uml effort=0 rankdir=BT"};
    Stability stability[2] = {0};
    FOR_SEEDS (24) {
        const char *plain = with_attributes(
            arena, sample_graph(arena, seed, 30, WITH_HEIGHTS | WITH_TRUNKS, MODES[seed % 4]),
            "n0 -> n1");
        const char *edited = with_attributes(arena, plain, edit), *first = undo ? edited : plain;
        const Drawn before = draw(arena, first);
        const Drawn after =
            draw_with_sketch(arena, render(arena, first, "dot", NULL), undo ? plain : edited);
        compare(&stability[seed % 2], undo ? after : before, undo ? before : after);
    }
    for (int mode = 0; mode < 2; mode++)
        EXPECT(stability[mode].kept >= 0.99 * stability[mode].pairs,
               text_of(arena, "%s keeps %d of %d pairs", MODES[mode], stability[mode].kept,
                       stability[mode].pairs));
}

TEST(a_new_leaf_keeps_the_order_of_the_old_nodes) {
    expect_stability(arena, "n0 -> leaf [arrowhead=empty]", false);
}
TEST(a_removed_node_keeps_the_order_of_the_rest) {
    expect_stability(arena, "n0 -> extra -> n1", true);
}
TEST(a_new_edge_keeps_the_order_of_the_nodes) { expect_stability(arena, "n1 -> n2", false); }

TEST(an_unchanged_graph_keeps_its_crossings) {
    FOR_SEEDS (16) {
        const char *source =
            sample_graph(arena, seed, 24, 0, seed % 2 ? "mode=uml effort=0" : "node [width=1.5]");
        EXPECT(draw_with_sketch(arena, render(arena, source, "dot", NULL), source)
                       .measures.crossings == draw(arena, source).measures.crossings,
               source);
    }
}

TEST(a_rough_sketch_is_made_tidy) {
    static const char *const MODES[] = {"column", "uml"};
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        const Drawn drawn = DRAW(
            RULE_SPACED, text_of(arena,
                                 "digraph { mode=%s sketch=true node [shape=box] z [pos=\"0,100\"] "
                                 "y [pos=\"40,103\"] x [pos=\"5,0\"] z -> x; y -> x; x -> new }",
                                 MODES[m]));
        EXPECT_NEAR(drawn_at(drawn, "z").y, drawn_at(drawn, "y").y);
        EXPECT_NEAR(drawn_at(drawn, "z").x, drawn_at(drawn, "x").x);
        CU_ASSERT(drawn_at(drawn, "z").x < drawn_at(drawn, "y").x);
    }
}

TEST(an_unreadable_sketch_gets_a_warning_and_a_normal_layout) {
    const char *const source = "digraph { a -> {b c} }";
    const Drawn cases[] = {DRAW(0, with_attributes(arena, source, "sketch=\"/no/such/file\"")),
                           DRAW(0, with_attributes(arena, source, "sketch=\"/\"")),
                           DRAW(0, with_attributes(arena, source, "sketch=true")),
                           draw_with_sketch(arena, "digraph { a -> ", source),
                           draw_with_sketch(arena, "", source)};
    CU_ASSERT(agerrors() < AGERR);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        EXPECT(count_text(cases[i].messages, "is ignored") == 1 &&
                   count_text(cases[i].messages, "\n") == 1,
               cases[i].messages);
        CU_ASSERT_EQUAL(cases[i].measures.length, draw(arena, source).measures.length);
    }
}
