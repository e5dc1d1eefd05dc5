/* Rows and balance: peers, like parts, trees and the outer ranks. */
#include "support/places.h"

#include <stdlib.h>

TEST(peers_stand_level_and_in_the_order_of_the_file) {
    static const struct {
        const char *statements, *row;
    } CASES[] = {
        {"s -> {q c m a} -> t", "qcma"},
        {"z -> t; k -> t; b -> t; t -> u", "zkb"},
        {"s -> c -> x -> t; s -> a -> y -> t; s -> b -> z -> t", "cab"},
        {"s -> c -> x -> t; s -> a -> y -> t; s -> b -> z -> t", "xyz"},
        {"{a b c} -> {f e d}", "abc"},
        {"{a b c} -> {f e d}", "fed"},
        {"s -> {a b c} -> {d e} -> t", "abc"},
        {"b [width=2] s -> {b a c} -> t", "bac"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++)
        for (int start = 1; start <= 3; start++) {
            const Drawn drawn = DRAW_BOXES(
                RULES_OF_FLOW, text_of(arena, "start=%d %s", start, CASES[i].statements));
            EXPECT(are_a_row(drawn, CASES[i].row), drawn.source);
        }
}

TEST(like_parts_are_drawn_alike) {
    const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, "s -> a -> {b c} -> d -> t; "
                                                  "s -> e -> {f g} -> h -> t; "
                                                  "s -> i -> {j k} -> l -> t");
    for (int node = 'e'; node <= 'l'; node++) {
        const char place = (char)((node - 'a') % 4), top = (char)(node - place);
        const Point own = point_subtract(centre_of(drawn, (char)node), centre_of(drawn, top));
        const Point first =
            point_subtract(centre_of(drawn, (char)('a' + place)), centre_of(drawn, 'a'));
        EXPECT_NEAR(point_distance(own, first), 0);
    }
    CU_ASSERT(are_a_row(drawn, "aei"));
    CU_ASSERT_EQUAL(drawn_path(drawn, "a", "b").count, drawn_path(drawn, "e", "f").count);
    CU_ASSERT_EQUAL(drawn_path(drawn, "c", "d").count, drawn_path(drawn, "k", "l").count);
}

TEST(peers_stack_level_with_each_other_beside_a_tall_box) {
    const Drawn drawn =
        DRAW_BOXES(RULES_OF_FLOW, "t [height=2.5] s -> t -> z; s -> a -> b -> z; s -> c -> d -> z");
    CU_ASSERT(are_a_row(drawn, "ac") && are_a_row(drawn, "bd"));
    for (const char *node = "abcd"; *node; node++)
        CU_ASSERT(box_of(drawn, *node).low.y >= box_of(drawn, 't').low.y &&
                  box_of(drawn, *node).high.y <= box_of(drawn, 't').high.y);
}

static const char *const UNEVEN_TREES[] = {
    "a -> {b c} b -> {d e} c -> {f g} e -> {h i}",
    "a -> {b c} c -> {d e} e -> {f g}",
    "a -> {b c d} b -> {e f} d -> {g h i} h -> {j k}",
    "b [width=2] a -> {b c} b -> {d e f g} c -> h -> {i j}",
};

TEST(each_parent_in_an_uneven_tree_is_centred_on_its_children) {
    for (int i = 0; i < COUNT_OF(UNEVEN_TREES); i++) {
        const Drawn drawn = DRAW_BOXES(RULES_OF_FLOW, UNEVEN_TREES[i]);
        const NodeDrawing *nodes = drawn.drawing->nodes;
        for (int v = 0; v < drawn.problem->node_count; v++) {
            Box children = BOX_OF_NOTHING;
            for (int e = 0; e < drawn.problem->edge_count; e++) {
                const End *ends = drawn.problem->edges[e].end;
                if (ends[TAIL].node == v)
                    children =
                        box_union(children, box_around(nodes[ends[HEAD].node].centre, xy(0, 0)));
            }
            if (isfinite(children.low.x))
                EXPECT(is_near(nodes[v].centre.x, box_centre(children).x) &&
                           is_near(children.low.y, children.high.y),
                       text_of(arena, "%s in %s", drawn.problem->nodes[v].name, drawn.source));
        }
    }
}

/* In inches. The plain format begins with "graph", the scale and the width. */
static double width_by(Arena *arena, const char *engine, const char *statements) {
    const char *plain = render(
        arena, text_of(arena, "digraph { layout=%s node [shape=box] %s }", engine, statements),
        "plain", NULL);
    return strtod(plain + strlen("graph 1 "), NULL);
}

static double width_over_dots(Arena *arena, const char *tree) {
    return width_by(arena, "column", tree) / width_by(arena, "dot", tree);
}

TEST(trees_are_about_as_narrow_as_in_dot) {
    for (int i = 0; i < COUNT_OF(UNEVEN_TREES); i++)
        EXPECT(width_over_dots(arena, UNEVEN_TREES[i]) <= 1.25, UNEVEN_TREES[i]);
    double sum = 0;
    FOR_SEEDS (10) {
        Random random = random_stream(seed, 0);
        Text text = {.arena = arena};
        for (int v = 1; v < 24; v++)
            text_add(&text, "%d -> %d; ", random_below(&random, v), v);
        sum += width_over_dots(arena, text.at);
    }
    const double mean = sum / test_cases(10);
    EXPECT(mean > 0 && mean <= 1.15, text_of(arena, "%g", mean));
}

/* Draws a graph in which x has an outer rank, and compares x's box with all others. The nodes of
 * `source` and `sink` have their row to themselves, while `min` and `max` may share it. */
static void expect_outermost(Arena *arena, const char *rank, const char *statements) {
    const Side side = strstr("source min", rank) ? SIDE_TOP : SIDE_BOTTOM;
    const Drawn drawn = DRAW_BOXES(RULE_RANKS, text_of(arena, "%s {rank=%s x}", statements, rank));
    const Box own = drawn_box(drawn, "x");
    for (int v = 0; v < drawn.problem->node_count; v++) {
        const Box other = drawing_node_box(drawn.drawing, v);
        if (strcmp(drawn.problem->nodes[v].name, "x") == 0)
            continue;
        const double lead = rank[0] == 's'
                                ? box_side(own, side_opposite(side)) - box_side(other, side)
                                : box_centre(own).y - box_centre(other).y;
        EXPECT(side_sign(side) * lead >= 0, drawn.source);
    }
    for (int c = ROOT_CLUSTER + 1; c < drawn.problem->cluster_count && rank[0] == 's'; c++)
        EXPECT(side_sign(side) * (box_side(own, side_opposite(side)) -
                                  box_side(drawn.drawing->clusters[c].frame, side)) >=
                   0,
               drawn.source);
}

TEST(outer_ranks_are_outermost_beside_tall_boxes_and_clusters) {
    static const char *const SETTINGS[] = {"", "priority=crossings colwidth=fit", "mode=layered"};
    static const char *const GRAPHS[] = {
        "a -> b -> c -> d",
        "t [height=3] a -> b -> c -> d; t -> d; a -> u; u [height=3]",
        "subgraph cluster { label=frame a -> b -> c -> d }",
        "subgraph cluster { label=frame t [height=3] t -> c } a -> b -> c -> d",
    };
    for (int s = 0; s < COUNT_OF(SETTINGS); s++)
        for (int g = 0; g < COUNT_OF(GRAPHS); g++) {
            const char *above = text_of(arena, "%s %s; x -> d", SETTINGS[s], GRAPHS[g]);
            const char *below = text_of(arena, "%s %s; a -> x", SETTINGS[s], GRAPHS[g]);
            expect_outermost(arena, "source", above);
            expect_outermost(arena, "min", above);
            expect_outermost(arena, "sink", below);
            expect_outermost(arena, "max", below);
        }
}

TEST(even_ranks_are_equally_far_apart_whatever_stands_in_them) {
    static const char *const GRAPHS[] = {
        "b [height=1.5] a -> b -> c -> d",
        "a -> b; b -> c [label=\"one\ntwo\nthree\"] c -> d",
        "x [height=2] a -> b -> c -> d; a -> x {rank=same b x}",
        "mode=layered b [height=1.5] a -> b -> c -> d",
    };
    for (int i = 0; i < COUNT_OF(GRAPHS); i++) {
        const Drawn drawn =
            DRAW_BOXES(RULE_SPACED, text_of(arena, "ranksep=\"0.4 equally\" %s", GRAPHS[i]));
        const double pitch = drawn_at(drawn, "b").y - drawn_at(drawn, "a").y;
        EXPECT(is_near(drawn_at(drawn, "c").y - drawn_at(drawn, "b").y, pitch), drawn.source);
        EXPECT(is_near(drawn_at(drawn, "d").y - drawn_at(drawn, "c").y, pitch), drawn.source);
        EXPECT(drawn_box(drawn, "b").low.y - drawn_box(drawn, "a").high.y >= 28, drawn.source);
    }
}
