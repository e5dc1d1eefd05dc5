/* Layouts that stay put after an edit. */
#include "support/expect.h"
#include "support/sketches.h"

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

/* The furthest that a node of `before` has moved, relative to `origin`. */
static double furthest_move(Drawn before, Drawn after, const char *origin) {
    const Point shift = point_subtract(drawn_at(after, origin), drawn_at(before, origin));
    double furthest = 0;
    for (int v = 0; v < before.problem->node_count; v++) {
        const char *name = before.problem->nodes[v].name;
        furthest = fmax(furthest, point_distance(point_add(drawn_at(before, name), shift),
                                                 drawn_at(after, name)));
    }
    return furthest;
}

/* Whether each edge of `before` has the same corners in `after`. */
static bool keeps_routes(Drawn before, Drawn after) {
    const Point shift =
        point_subtract(after.drawing->nodes[0].centre, before.drawing->nodes[0].centre);
    for (int e = 0; e < before.problem->edge_count; e++) {
        const End *ends = before.problem->edges[e].end;
        const char *tail = before.problem->nodes[ends[TAIL].node].name;
        const char *head = before.problem->nodes[ends[HEAD].node].name;
        const Path old = drawn_path(before, tail, head), now = drawn_path(after, tail, head);
        if (old.count != now.count)
            return false;
        for (int i = 0; i < old.count; i++)
            if (point_distance(point_add(old.at[i], shift), now.at[i]) > 1.5)
                return false;
    }
    return true;
}

TEST(a_drawing_made_from_its_own_sketch_does_not_move) {
    static const char *const MODES[] = {"", "", "mode=uml effort=0", "mode=free effort=0"};
    FOR_SEEDS (40) {
        const char *source = sample_graph(arena, seed, 14,
                                          WITH_HEIGHTS | WITH_SHAPES | WITH_CYCLES | WITH_RANKDIR |
                                              WITH_TRUNKS | (seed % 4 < 2 ? WITH_CLUSTERS : 0),
                                          MODES[seed % 4]);
        const Drawn before = draw(arena, source), after = draw_after_edit(arena, source, "");
        EXPECT(furthest_move(before, after, "n0") < 1.5 && keeps_routes(before, after), source);
    }
}

TEST(an_edit_to_any_sketch_draws_without_a_fault) {
    static const char *const EDITS[] = {"n0 -> leaf", "n0 -> n1 [label=new]", "n1 -> mid -> n2",
                                        "n0 [xlabel=note]", "alone"};
    FOR_SEEDS (60)
        draw_after_edit(arena, sample_graph(arena, seed, 10, sample_features(seed), ""),
                        EDITS[seed % COUNT_OF(EDITS)]);
}

static const char SHOP[] =
    "digraph { node [shape=box]\n"
    "subgraph cluster_shop { label=shop; cart [shape=record label=\"<i>in|<o>out\"]; pay }\n"
    "subgraph cluster_bank { label=bank; check [shape=ellipse]; book }\n"
    "user -> cart:i [label=adds]; cart:o -> pay; pay -> check [label=asks]; check -> book; user -> "
    "book [headlabel=1] }\n";

/* What `dot-column -Tdot` of release 1 wrote for SHOP, less the indentation. */
static const char SHOP_OF_RELEASE_1[] =
    "digraph {\ngraph [bb=\"0,0,119,375\",\nlayout=column\n];\nnode [label=\"\\N\",\nshape=box\n"
    "];\nsubgraph cluster_shop {\ngraph [bb=\"3,164,89,306\",\nlabel=shop,\nlheight=0.21,\n"
    "lp=\"51,294\",\nlwidth=0.47\n];\ncart[height=0.51389,\nlabel=\"<i>in|<o>out\",\n"
    "pos=\"46,263\",\nrects=\"11,245,41,281 41,245,81,281\",\nshape=record,\nwidth=0.97222];\n"
    "pay[height=0.5,\npos=\"46,190\",\nwidth=0.75];\n}\nsubgraph cluster_bank {\n"
    "graph [bb=\"0,0,119,140\",\nlabel=bank,\nlheight=0.21,\nlp=\"72,128\",\nlwidth=0.49\n];\n"
    "check[height=0.5,\npos=\"46,98\",\nshape=ellipse,\nwidth=1.0291];\nbook[height=0.5,\n"
    "pos=\"46,26\",\nwidth=0.75];\n}\n"
    "cart:o -> pay[pos=\"e,61,208 61,245 61,245 61,218 61,218\"];\npay -> check[label=asks,\n"
    "lp=\"65,152\",\npos=\"e,46,116 46,172 46,172 46,126 46,126\"];\n"
    "check -> book[pos=\"e,46,44 46,80 46,80 46,54 46,54\"];\nuser[height=0.5,\npos=\"46,357\",\n"
    "width=0.75];\nuser -> cart:i[label=adds,\nlp=\"26,325\",\n"
    "pos=\"e,26,281 46,339 46,339 46,314 46,314 46,314 26,314 26,314 26,314 26,291 26,291\"];\n"
    "user -> book[head_lp=\"69.766,70.5\",\nheadlabel=1,\n"
    "pos=\"e,69,44 69,339 69,339 69,323 69,323 69,323 98,323 98,323 98,323 98,60 98,60 98,60 69,60 "
    "69,60 69,60 69,54 69,54\"];\n"
    "}\n";

/* The same with -Gmode=layered. */
static const char LAYERED_SHOP_OF_RELEASE_1[] =
    "digraph {\ngraph [bb=\"0,0,127,414\",\nlayout=column,\nmode=layered\n];\nnode "
    "[label=\"\\N\",\nshape=box\n];\nsubgraph cluster_shop {\ngraph "
    "[bb=\"4,185,90,327\",\nlabel=shop,\nlheight=0.21,\nlp=\"62,315\",\nlwidth=0.47\n];\ncart["
    "height=0.51389,\nlabel=\"<i>in|<o>out\",\npos=\"47,284\",\nrects=\"12,266,42,302 "
    "42,266,82,302\",\nshape=record,\nwidth=0.97222];\npay[height=0.5,\npos=\"54,211\",\nwidth=0."
    "75];\n}\nsubgraph cluster_bank {\ngraph "
    "[bb=\"0,0,127,161\",\nlabel=bank,\nlheight=0.21,\nlp=\"80,149\",\nlwidth=0.49\n];\ncheck["
    "height=0.5,\npos=\"46,119\",\nshape=ellipse,\nwidth=1.0291];\nbook[height=0.5,\npos=\"83,26\","
    "\nwidth=0.75];\n}\ncart:o -> pay[pos=\"e,62,229 62,266 62,266 62,250.06 62,239.11\"];\npay -> "
    "check[label=asks,\nlp=\"73,173\",\npos=\"e,54,136.61 54,193 54,193 54,162.91 "
    "54,146.69\"];\ncheck -> book[pos=\"e,83,44 46,101 46,101 46,99 46,99 46,86 83,86 83,73 83,73 "
    "83,62.506 83,54.143\"];\nuser[height=0.5,\npos=\"37,396\",\nwidth=0.75];\nuser -> "
    "cart:i[label=adds,\nlp=\"17,339\",\npos=\"e,37,302 37,378 37,378 37,333 37,312.25\"];\nuser "
    "-> book[head_lp=\"114,62\",\nheadlabel=1,\npos=\"e,106,44 60,378 60,378 60,376 60,376 60,363 "
    "106,363 106,350 106,350 106,107.28 106,54.181\"];\n}\n";

/* SHOP with rounded corners. */
static const char SHOP_WITH_ROUNDED_CORNERS[] =
    "digraph {\ngraph [bb=\"0,0,142,372\",\nlayout=column\n];\nnode [label=\"\\N\",\nshape=box\n"
    "];\nsubgraph cluster_shop {\ngraph [bb=\"38,164,131,306\",\nlabel=shop,\nlheight=0.21,\n"
    "lp=\"86,294\",\nlwidth=0.47\n];\ncart[height=0.51389,\nlabel=\"<i>in|<o>out\",\n"
    "pos=\"81,263\",\nrects=\"46,245,76,281 76,245,116,281\",\nshape=record,\nwidth=0.97222];\n"
    "pay[height=0.5,\npos=\"96,190\",\nwidth=0.75];\n}\nsubgraph cluster_bank {\n"
    "graph [bb=\"0,0,142,140\",\nlabel=bank,\nlheight=0.21,\nlp=\"70,128\",\nlwidth=0.49\n];\n"
    "check[height=0.5,\npos=\"96,98\",\nshape=ellipse,\nwidth=1.0291];\nbook[height=0.5,\n"
    "pos=\"96,26\",\nwidth=0.75];\n}\n"
    "cart:o -> pay[pos=\"e,96,208 96,245 96,245 96,218 96,218\"];\npay -> check[label=asks,\n"
    "lp=\"115,152\",\npos=\"e,96,116 96,172 96,172 96,126 96,126\"];\n"
    "check -> book[pos=\"e,96,44 96,80 96,80 96,54 96,54\"];\nuser[height=0.5,\npos=\"61,354\",\n"
    "width=0.75];\nuser -> cart:i[label=adds,\nlp=\"81,318\",\n"
    "pos=\"e,61,281 61,336 61,336 61,291 61,291\"];\nuser -> book[head_lp=\"61,40.5\",\n"
    "headlabel=1,\n"
    "pos=\"e,69,26 34,354 34,354 24,354 24,354 20.7,354 18,351.3 18,348 18,348 18,32 18,32 18,28.7 "
    "20.7,26 24,26 24,26 59,26 59,26\"];\n"
    "}\n";

/* The sizes of texts depend on the fonts at hand, so a stored sketch may have to make a little
 * room. The form of its routes stays in any case. */
TEST(stored_sketches_open_whole) {
    enum { LINE_OF_TEXT = 17 }; /* in points */
    const char *const sketches[] = {SHOP_OF_RELEASE_1, SHOP_WITH_ROUNDED_CORNERS};
    for (int i = 0; i < COUNT_OF(sketches); i++) {
        const Drawn drawn = draw_with_sketch(arena, sketches[i], SHOP);
        const Problem *problem = drawn.problem;
        EXPECT(!*drawn.messages, drawn.messages);
        CU_ASSERT(problem->options.revises);
        const Point shift = point_subtract(drawn.drawing->nodes[0].centre, problem->nodes[0].place);
        for (int v = 0; v < problem->node_count; v++)
            CU_ASSERT(point_distance(point_add(problem->nodes[v].place, shift),
                                     drawn.drawing->nodes[v].centre) < LINE_OF_TEXT);
        for (int e = 0; e < problem->edge_count; e++)
            CU_ASSERT_EQUAL(drawn.drawing->edges[e].path.count, problem->edges[e].route.count);
    }
}

TEST(a_stored_sketch_with_direct_lines_opens_whole) {
    const Drawn drawn = draw_with_sketch(arena, LAYERED_SHOP_OF_RELEASE_1,
                                         with_attributes(arena, SHOP, "mode=layered"));
    const Problem *problem = drawn.problem;
    EXPECT(!*drawn.messages, drawn.messages);
    for (int v = 0; v < problem->node_count; v++)
        CU_ASSERT(point_distance(problem->nodes[v].place, drawn.drawing->nodes[v].centre) < 12);
    for (int c = 1; c < problem->cluster_count; c++)
        CU_ASSERT(point_distance(problem->clusters[c].place.low,
                                 drawn.drawing->clusters[c].frame.low) < 12);
    for (int e = 0; e < problem->edge_count; e++)
        CU_ASSERT(problem->edges[e].line.count > 1);
    const EdgeDrawing *curve = &drawn.drawing->edges[drawn_edge(drawn, "check", "book")];
    CU_ASSERT(curve->kept && curve->curved);
}

TEST(a_leaf_with_room_moves_no_node_and_no_route_of_a_sketch_with_clusters) {
    const Drawn before = draw(arena, SHOP), after = draw_after_edit(arena, SHOP, "book -> leaf");
    CU_ASSERT(furthest_move(before, after, "user") < 1 && keeps_routes(before, after));
    CU_ASSERT(drawn_box(after, "leaf").low.y > drawn_box(after, "book").high.y);
}

TEST(a_longer_label_moves_a_sketch_by_no_more_than_it_grows) {
    const Drawn before = draw(arena, SHOP);
    const Drawn after = draw_after_edit(arena, SHOP, "pay [label=\"pay by card or in cash\"]");
    const double growth =
        box_size(drawn_box(after, "pay")).x - box_size(drawn_box(before, "pay")).x;
    CU_ASSERT(growth > 50 && furthest_move(before, after, "pay") <= growth);
    CU_ASSERT_EQUAL(after.measures.bends, before.measures.bends);
}

TEST(a_new_edge_in_a_sketch_does_not_double_back_round_its_label) {
    const Drawn drawn = draw_after_edit(arena, SHOP, "user -> pay [label=\"a long way to pay\"]");
    const Path path = drawn_path(drawn, "user", "pay");
    for (int i = 1; i < path.count; i++)
        CU_ASSERT(path.at[i].y >= path.at[i - 1].y);
}

TEST(a_new_leaf_in_a_sketch_is_not_circled_to_save_a_crossing) {
    const Drawn drawn = draw_after_edit(
        arena,
        "digraph { node [shape=box] a -> {b c d e f} b -> {d g e} d -> f; c -> h -> i; c -> e }",
        "b -> leaf [label=\"a label\"]");
    const Path path = drawn_path(drawn, "b", "leaf");
    for (int i = 1; i < path.count; i++)
        CU_ASSERT(path.at[i].y >= path.at[i - 1].y);
}

TEST(a_new_leaf_joins_the_trunk_and_the_row_of_its_siblings_in_a_sketch) {
    const Drawn drawn =
        draw_after_edit(arena, "digraph { node [shape=box] a -> {b c d e} }", "a -> f");
    EXPECT_NEAR(drawn_at(drawn, "f").y, drawn_at(drawn, "b").y);
    EXPECT_NEAR(drawn_path(drawn, "a", "f").at[0].x, drawn_path(drawn, "a", "b").at[0].x);
}

static bool run_together(Path first, Path second) {
    for (int i = 1; i < first.count; i++) {
        for (int k = 1; k < second.count; k++) {
            const Box a = box_spanning(first.at[i - 1], first.at[i]);
            const Box b = box_spanning(second.at[k - 1], second.at[k]);
            if (box_gap(a, b) <= 0 && (box_size(a).x == 0) == (box_size(b).x == 0))
                return true;
        }
    }
    return false;
}

TEST(a_bus_in_a_sketch_does_not_show_an_edge_that_was_removed) {
    const char *const whole = "digraph { {a b c} -> {x y z} }";
    const Drawn before = draw(arena, whole);
    const Drawn after = draw_with_sketch(arena, render(arena, whole, "dot", NULL),
                                         "digraph { {a b} -> {x y z} c -> {y z} }");
    CU_ASSERT(run_together(drawn_path(before, "c", "y"), drawn_path(before, "b", "x")));
    CU_ASSERT(!run_together(drawn_path(after, "c", "y"), drawn_path(after, "b", "x")));
}

TEST(new_settings_and_constraints_win_over_the_distances_of_a_sketch) {
    const char *const source = "digraph { a -> {b c} c -> d }";
    const Drawn wider = draw_after_edit(arena, source, "nodesep=2");
    CU_ASSERT(box_gap(drawn_box(wider, "b"), drawn_box(wider, "c")) >= 144);
    const Drawn level = draw_after_edit(arena, source, "{rank=same b d}");
    EXPECT_NEAR(drawn_at(level, "b").y, drawn_at(level, "d").y);
    EXPECT_TEXT(level.messages, "rank constraints");
}
