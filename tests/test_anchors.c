/* Invisible nodes that only stand for their cluster. */
#include "support/places.h"
#include "support/sketches.h"

static const char *const MODES[] = {"column", "layered"};

static Drawn draw_compound(Arena *arena, int seed, const char *statements) {
    return DRAW_BOXES(RULE_FRAMES, text_of(arena, "compound=true mode=%s %s",
                                           MODES[seed % COUNT_OF(MODES)], statements));
}

static Box frame_of_cluster(Drawn drawn, int cluster) {
    return drawn.drawing->clusters[cluster].frame;
}

TEST(an_anchor_takes_no_room_however_it_is_hidden) {
    static const char *const HIDDEN[] = {"style=invis", "shape=point style=invis",
                                         "shape=point width=0", "shape=none label=\"\""};
    FOR_SEEDS (2 * COUNT_OF(HIDDEN)) {
        const Drawn drawn = draw_compound(
            arena, seed,
            text_of(arena, "subgraph cluster_1 { z [%s] a -> b } s -> a; z -> t [ltail=cluster_1]",
                    HIDDEN[seed / 2 % COUNT_OF(HIDDEN)]));
        const Box frame = frame_of_cluster(drawn, 1);
        const Box members = box_grown(box_union(box_of(drawn, 'a'), box_of(drawn, 'b')), 8);
        EXPECT(point_distance(box_size(frame), box_size(members)) <= 1, drawn.source);
        EXPECT(box_holds(frame, centre_of(drawn, 'z')), drawn.source);
        EXPECT(box_of(drawn, 't').low.y > frame.high.y, drawn.source);
    }
}

TEST(clusters_that_only_anchors_join_stand_in_line_like_boxes) {
    FOR_SEEDS (2) {
        const Drawn drawn = draw_compound(
            arena, seed,
            "subgraph cluster_1 { y [style=invis] a -> b } subgraph cluster_2 { z [style=invis] "
            "c d e f } y -> z [ltail=cluster_1 lhead=cluster_2 label=uses]");
        const Box one = frame_of_cluster(drawn, 1), two = frame_of_cluster(drawn, 2);
        EXPECT_NEAR(box_centre(one).x, box_centre(two).x);
        EXPECT(one.high.y < two.low.y && drawn_path(drawn, "y", "z").count == 2, drawn.source);
    }
}

TEST(an_invisible_node_with_another_purpose_keeps_its_room) {
    const Drawn drawn =
        draw_compound(arena, 0,
                      "subgraph cluster_1 { z [style=invis] a -> z } subgraph cluster_2 { y "
                      "[style=invis] } z -> y [ltail=cluster_1 lhead=cluster_2]");
    CU_ASSERT(are_in_order(drawn, "azy", Y));
}

TEST(a_drawing_with_anchors_serves_as_its_own_sketch) {
    FOR_SEEDS (2) {
        const Drawn before = draw_compound(
            arena, seed,
            "subgraph cluster_1 { y [style=invis] a -> b } subgraph cluster_2 { z [style=invis] "
            "c } y -> z [ltail=cluster_1 lhead=cluster_2] s -> c");
        const Drawn after = draw_after_edit(arena, before.source, "");
        for (const char *node = "bcsyz"; *node; node++)
            EXPECT_NEAR(point_distance(centre_of(after, *node), centre_of(after, 'a')),
                        point_distance(centre_of(before, *node), centre_of(before, 'a')));
    }
}

TEST(a_labelled_edge_to_a_frame_has_a_full_gap_and_its_label_is_off_the_arrowhead) {
    const Drawn drawn =
        DRAW_BOXES(RULE_FRAMES, "compound=true ranksep=0.8 subgraph cluster_1 { label=one a -> b } "
                                "s -> a [lhead=cluster_1 label=uses] s -> t -> b");
    const int e = drawn_edge(drawn, "s", "a");
    const Path path = drawn.drawing->edges[e].path;
    const Edge *edge = &drawn.problem->edges[e];
    CU_ASSERT(path_end(path).y - box_of(drawn, 's').high.y >= 57);
    CU_ASSERT(drawn.drawing->edges[e].label[LABEL_MIDDLE].y + edge->label[LABEL_MIDDLE].y / 2 <=
              path_end(path).y - edge->end[HEAD].arrow.y + 0.5);
}

TEST(anchors_draw_without_a_fault) {
    static const char *const OPTIONS[] = {
        "", "", "mode=layered", "maxwidth=4", "mode=free effort=0.2", "mode=uml effort=0.2"};
    FOR_SEEDS (36) {
        Random random = {seed};
        Text text = {.arena = arena};
        text_add(&text, "digraph { compound=true %s node [shape=box] ",
                 OPTIONS[seed % COUNT_OF(OPTIONS)]);
        for (int c = 0; c < 4; c++)
            text_add(&text, "subgraph cluster%d { z%d [style=invis] n%d %s n%d %s", c, c, c,
                     random_below(&random, 2) ? "->" : "", c + 4,
                     c == 2   ? ""
                     : c == 3 ? "}}"
                              : "}");
        for (int e = 0; e < 6; e++) {
            const int tail = random_below(&random, 4), head = random_below(&random, 10);
            if (tail != head % 4 && (tail < 2 || head % 4 < 2))
                text_add(&text, " z%d -> %c%d [ltail=cluster%d %s label=\"%s\"]", tail,
                         head < 4 ? 'z' : 'n', head, tail,
                         head < 4 ? text_of(arena, "lhead=cluster%d", head) : "", e % 2 ? "" : "x");
        }
        DRAW(0, text_of(arena, "%s }", text.at));
    }
}
