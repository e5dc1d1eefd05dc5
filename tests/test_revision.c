/* Sketches with direct lines, and drawings that are their own sketch. */
#include "base/segments.h"
#include "support/expect.h"
#include "support/sketches.h"

static const double STILL = 1.5; /* in points: rounding moves a text by half a point each way */

static const char *with_own_sketch(Arena *arena, const char *source, const char *edit) {
    return with_attributes(arena, render(arena, source, "dot", NULL),
                           text_of(arena, "sketch=true; %s", edit));
}

static Point shift_between(Drawn before, Drawn after) {
    const char *name = before.problem->nodes[0].name;
    return point_subtract(drawn_at(after, name), drawn_at(before, name));
}

static bool keeps_boxes(Drawn before, Drawn after) {
    const Point shift = shift_between(before, after);
    for (int v = 0; v < before.problem->node_count; v++) {
        const char *name = before.problem->nodes[v].name;
        const Box old = drawn_box(before, name), now = drawn_box(after, name);
        if (point_distance(point_add(old.low, shift), now.low) > STILL ||
            point_distance(point_add(old.high, shift), now.high) > STILL)
            return false;
    }
    return true;
}

static bool lies_on(Path old, Point shift, Path now) {
    FOR_EACH (point, old) {
        double least = INFINITY;
        for (int i = 1; i < now.count; i++)
            least = fmin(least, segment_distance((Segment){now.at[i - 1], now.at[i]},
                                                 point_add(*point, shift)));
        if (least > STILL)
            return false;
    }
    return true;
}

/* Whether some edge of `after` has the line and the label of edge `e` of `before`. */
static bool keeps_edge(Arena *arena, Drawn before, Drawn after, int e) {
    const Point shift = shift_between(before, after);
    const EdgeDrawing *old = &before.drawing->edges[e];
    const bool has_label = !size_is_empty(before.problem->edges[e].label[LABEL_MIDDLE]);
    for (int f = 0; f < after.problem->edge_count; f++) {
        const EdgeDrawing *now = &after.drawing->edges[f];
        if (lies_on(measures_polyline(arena, old), shift, measures_polyline(arena, now)) &&
            (!has_label || point_distance(point_add(old->label[LABEL_MIDDLE], shift),
                                          now->label[LABEL_MIDDLE]) <= STILL))
            return true;
    }
    return false;
}

static bool keeps_all(Arena *arena, Drawn before, Drawn after) {
    for (int e = 0; e < before.problem->edge_count; e++)
        if (!keeps_edge(arena, before, after, e))
            return false;
    return keeps_boxes(before, after);
}

enum {
    VARIED = WITH_HEIGHTS | WITH_SHAPES | WITH_CYCLES | WITH_RANKDIR | WITH_LABELS | WITH_CLUSTERS
};

TEST(direct_lines_made_from_their_own_sketch_do_not_move) {
    FOR_SEEDS (30) {
        const char *source = sample_graph(
            arena, seed, 12, VARIED, seed % 3 ? "mode=layered" : "mode=layered splines=polyline");
        EXPECT(keeps_all(arena, draw(arena, source), draw_after_edit(arena, source, "")), source);
    }
}

TEST(a_drawing_that_is_fed_back_as_its_own_sketch_does_not_move) {
    static const char *const MODES[] = {"", "mode=argument", "mode=layered", "mode=uml effort=0",
                                        "mode=free effort=0"};
    FOR_SEEDS (30) {
        const char *source = sample_graph(arena, seed, 12, VARIED, MODES[seed % COUNT_OF(MODES)]);
        EXPECT(keeps_all(arena, draw(arena, source), DRAW(0, with_own_sketch(arena, source, ""))),
               source);
    }
}

/* A sketch could not tell such a loop from a line along the border. */
TEST(a_direct_loop_does_not_collapse_into_what_a_sketch_cannot_hold) {
    const Drawn drawn =
        DRAW(0, "digraph { mode=layered splines=polyline rankdir=BT node [shape=box] "
                "a [height=1.55] a -> a [xlabel=\"a rather long piece of text\"] a -> a }");
    for (int e = 0; e < drawn.problem->edge_count; e++) {
        const Path line = measures_polyline(arena, &drawn.drawing->edges[e]);
        double reach = 0;
        FOR_EACH (point, line)
            reach = fmax(reach, box_gap(drawn_box(drawn, "a"), (Box){*point, *point}));
        CU_ASSERT(reach >= 8);
    }
}

TEST(shapes_do_not_grow_in_a_drawing_that_is_its_own_sketch) {
    const char *source = "digraph { a [shape=doublecircle] b [shape=box peripheries=3] a -> b }";
    CU_ASSERT(keeps_boxes(draw(arena, source), DRAW(0, with_own_sketch(arena, source, ""))));
}

TEST(a_sketch_keeps_nests_with_lines_of_both_kinds) {
    const char *source = "digraph { subgraph cluster_a { mode=layered rankdir=LR a -> {b c} -> d; "
                         "a -> d [label=x] } s -> {a t}; d -> t; s -> u -> t }";
    const Drawn before = draw(arena, source);
    CU_ASSERT(keeps_all(arena, before, draw_after_edit(arena, source, "")));
    CU_ASSERT(keeps_all(arena, before, DRAW(0, with_own_sketch(arena, source, ""))));
}

TEST(an_edit_to_a_sketch_with_direct_lines_draws_without_a_fault) {
    static const char *const EDITS[] = {"n0 -> leaf", "n0 -> n1 [label=new]", "n1 -> mid -> n2",
                                        "n0 [xlabel=note]", "n0 [width=2.5]"};
    FOR_SEEDS (60)
        draw_after_edit(arena, sample_graph(arena, seed, 10, sample_features(seed), "mode=layered"),
                        EDITS[seed % COUNT_OF(EDITS)]);
}

static const char LOOP[] = "digraph { mode=layered a -> {b c} -> d; d -> a [label=again]; d -> e }";

TEST(a_new_leaf_in_a_sketch_gets_a_direct_line_and_moves_no_other) {
    const Drawn after = draw_after_edit(arena, LOOP, "e -> leaf");
    CU_ASSERT(keeps_all(arena, draw(arena, LOOP), after));
    CU_ASSERT_EQUAL(drawn_path(after, "e", "leaf").count, 2);
}

TEST(the_direct_lines_of_a_sketch_follow_a_node_that_grows) {
    const Drawn after = draw_after_edit(arena, LOOP, "e [height=1.5]");
    CU_ASSERT(box_size(drawn_box(after, "e")).y > 100);
    for (int e = 0; e < after.problem->edge_count; e++)
        CU_ASSERT(after.drawing->edges[e].kept);
}

TEST(a_drawing_that_is_its_own_sketch_gives_way_to_settings_that_it_does_not_meet) {
    const char *const source = "digraph { a -> {b c d e f g} }";
    const Drawn wider = DRAW(0, with_own_sketch(arena, source, "nodesep=1"));
    CU_ASSERT(box_gap(drawn_box(wider, "b"), drawn_box(wider, "c")) >= 72);
    const Drawn taller = DRAW(0, with_own_sketch(arena, source, "ranksep=2"));
    CU_ASSERT(drawn_box(taller, "b").low.y - drawn_box(taller, "a").high.y >= 144);
    const Drawn direct = DRAW(0, with_own_sketch(arena, source, "mode=layered"));
    EXPECT_TEXT(direct.messages, "in place of direct lines");
    CU_ASSERT(DRAW(0, with_own_sketch(arena, source, "maxwidth=4")).page.x <= 4 * 72);
}

TEST(a_sketch_stays_where_a_bound_has_overridden_a_rank_set) {
    const char *source = "digraph { maxwidth=2 {rank=same a -> b -> c -> d -> e -> f -> g -> h} }";
    const Drawn before = draw(arena, source);
    CU_ASSERT(drawn_at(before, "a").y != drawn_at(before, "h").y);
    CU_ASSERT(keeps_all(arena, before, draw_after_edit(arena, source, "")));
    CU_ASSERT(keeps_all(arena, before, DRAW(0, with_own_sketch(arena, source, ""))));
}

TEST(a_bus_in_a_drawing_that_is_its_own_sketch_does_not_show_a_removed_edge) {
    char *text =
        (char *)text_of(arena, "%s", with_own_sketch(arena, "digraph { {a b c} -> {x y z} }", ""));
    char *edge = strstr(text, "c -> x");
    memset(edge, ' ', strcspn(edge, ";") + 1);
    CU_ASSERT_EQUAL(DRAW(0, text).problem->edge_count, 8);
}

TEST(a_node_added_to_the_end_of_a_cluster_follows_its_flow) {
    static const char *const DIRECTIONS[] = {
        [SIDE_TOP] = "BT", [SIDE_RIGHT] = "LR", [SIDE_BOTTOM] = "TB", [SIDE_LEFT] = "RL"};
    for (Side side = SIDE_TOP; side < SIDE_COUNT; side++) {
        const Drawn drawn = draw_after_edit(
            arena,
            text_of(
                arena,
                "digraph { node [shape=box] subgraph cluster_a { rankdir=%s a -> b -> c } x -> a }",
                DIRECTIONS[side]),
            "subgraph cluster_a { c -> d }");
        const Point way = point_subtract(drawn_at(drawn, "d"), drawn_at(drawn, "c"));
        EXPECT(side_sign(side) * way.on[side_axis(side)] > 36, drawn.source);
    }
}

TEST(a_new_cluster_goes_round_its_nodes_where_they_stand) {
    const char *const source = "digraph { node [shape=box] {a b} -> c -> {d e f} }";
    const Drawn before = DRAW(0, source);
    const Drawn after = draw_after_edit(
        arena, source, "subgraph cluster_a { label=New a b } subgraph cluster_b { label=Other e }");
    EXPECT(!strstr(after.messages, "drawn anew"), after.messages);
    EXPECT_NEAR(drawn_at(after, "e").x - drawn_at(after, "c").x,
                drawn_at(before, "e").x - drawn_at(before, "c").x);
    CU_ASSERT(drawn_box(after, "a").low.x - after.drawing->clusters[1].frame.low.x >= 8);
}

TEST(a_node_with_a_longer_name_stays_between_its_neighbours) {
    const char *const sketch = render(
        arena, "digraph { rankdir=LR node [shape=box] r -> {a b c}; a -> {x y z}; b -> {p q} }",
        "dot", NULL);
    const Drawn drawn = draw_with_sketch(arena, sketch,
                                         "digraph { rankdir=LR node [shape=box] n [width=3] r -> "
                                         "{n b c}; n -> {x y z}; b -> {p q} }");
    CU_ASSERT(drawn_box(drawn, "r").high.y < drawn_box(drawn, "n").low.y);
    CU_ASSERT(drawn_box(drawn, "n").high.y < drawn_box(drawn, "x").low.y);
    EXPECT_NEAR(drawn_path(drawn, "n", "x").at[0].x, drawn_path(drawn, "n", "z").at[0].x);
}

TEST(the_order_of_a_sketch_gives_way_to_a_bound) {
    const char *const head = "digraph { rankdir=LR maxwidth=6.5 node [shape=box width=1.6] a -> b";
    const char *const rest = "-> c -> d -> e -> f -> g -> h }";
    const char *const sketch = render(arena, text_of(arena, "%s %s", head, rest), "dot", NULL);
    const Drawn drawn =
        draw_with_sketch(arena, sketch, text_of(arena, "%s -> x -> y %s", head, rest));
    CU_ASSERT(drawn.page.x <= 6.5 * 72);
}

TEST(a_cluster_that_changes_its_direction_does_not_keep_the_old_one) {
    const char *const format = "digraph { s -> a; subgraph cluster_a { %s a -> b -> c } c -> t }";
    const char *const sketch = render(arena, text_of(arena, format, ""), "dot", NULL);
    const Drawn drawn = draw_with_sketch(arena, sketch, text_of(arena, format, "rankdir=LR"));
    EXPECT_NEAR(drawn_at(drawn, "a").y, drawn_at(drawn, "c").y);
}

TEST(new_nodes_do_not_stretch_an_old_one) {
    const Drawn drawn = draw_after_edit(
        arena, "graph { mode=free node [shape=box] subgraph cluster_a { h -- {a b c d} } }",
        "subgraph cluster_a { h -- {e f g} }");
    for (char leaf[] = "a"; leaf[0] <= 'd'; leaf[0]++)
        EXPECT_NEAR(box_size(drawn_box(drawn, leaf)).y, 36);
}

TEST(a_node_that_is_widened_in_the_drawn_graph_pushes_its_neighbours_aside) {
    static const char *const MODES[] = {"column", "uml"};
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        const char *old = render(arena,
                                 text_of(arena,
                                         "digraph { mode=%s node [shape=box] subgraph cluster_1 { "
                                         "label=title labeljust=l margin=20 a b } "
                                         "s -> {a b c d e f g h i j} -> t }",
                                         MODES[m]),
                                 "dot", NULL);
        for (int points = 72; points <= 110; points += 4) {
            for (const char *node = "abcd"; *node; node++) {
                const Drawn drawn = DRAW(
                    0, with_attributes(arena, old,
                                       text_of(arena, "sketch=true effort=0 %c [width=%g] t -> a",
                                               *node, points / 72.0)));
                for (const char *other = "abcd"; *other; other++)
                    EXPECT(other[0] == *node || box_gap(drawn_box(drawn, (char[]){*node, 0}),
                                                        drawn_box(drawn, (char[]){*other, 0})) >= 5,
                           drawn.source);
            }
        }
    }
}

TEST(a_kept_line_does_not_clip_a_label_by_as_much_as_a_point) {
    const char *const format =
        "digraph { mode=layered sketch=true bb=\"0,0,300,236\" edge [dir=none] "
        "node [shape=box width=0.75 height=0.5] "
        "a [pos=\"50,218\"] b [pos=\"50,18\"] c [pos=\"250,218\"] d [pos=\"250,18\"] "
        "a -> b [pos=\"50,200 50,150 50,86 50,36\" lp=\"%.2f,118\" "
        "label=<<table border=\"0\" fixedsize=\"true\" width=\"40\" height=\"20\">"
        "<tr><td></td></tr></table>>] "
        "c -> d [pos=\"250,200 250,150 250,86 250,36\"] }";
    for (int quarters = 0; quarters <= 8; quarters++) {
        const Drawn drawn = DRAW(0, text_of(arena, format, 70 - quarters / 4.0));
        CU_ASSERT(drawn.drawing->edges[drawn_edge(drawn, "c", "d")].kept);
    }
}
