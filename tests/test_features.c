/* Clusters, labels, ports, hints and trunks do what the DOT file says. */
#include "model/frames.h"
#include "support/expect.h"

static const char *const RANKDIRS[] = {"TB", "LR", "BT", "RL"};

TEST(a_frame_is_as_tight_as_its_margin) {
    const Drawn drawn = DRAW(0, "digraph { subgraph cluster_a { margin=20 a } x -> a -> y }");
    const Box frame = drawn.drawing->clusters[1].frame;
    const Box wanted = box_grown(drawn_box(drawn, "a"), 20);
    EXPECT_NEAR(point_distance(frame.low, wanted.low) + point_distance(frame.high, wanted.high), 0);
}

TEST(a_title_follows_labelloc_and_labeljust) {
    const Drawn drawn =
        DRAW(0, "digraph { subgraph cluster_a { label=T labelloc=b labeljust=r a b } }");
    const ClusterDrawing cluster = drawn.drawing->clusters[1];
    CU_ASSERT(cluster.title.y > drawn_box(drawn, "a").high.y);
    CU_ASSERT(cluster.title.x > cluster.frame.high.x - 20);
}

TEST(lhead_and_ltail_end_on_the_frames) {
    const Drawn drawn = DRAW(0, "digraph { compound=true subgraph cluster_a { a } subgraph "
                                "cluster_b { b } a -> b [ltail=cluster_a lhead=cluster_b] }");
    EXPECT_NEAR(drawn_path(drawn, "a", "b").at[0].y, drawn.drawing->clusters[1].frame.high.y);
    EXPECT_NEAR(path_end(drawn_path(drawn, "a", "b")).y, drawn.drawing->clusters[2].frame.low.y);
}

TEST(a_label_is_nearest_to_its_own_edge) {
    FOR_SEEDS (30) {
        const Drawn drawn = DRAW(0, sample_graph(arena, seed, 12, WITH_LABELS | WITH_CYCLES, ""));
        for (int e = 0; e < drawn.problem->edge_count; e++) {
            const Box label = box_around(drawn.drawing->edges[e].label[LABEL_MIDDLE],
                                         drawn.problem->edges[e].label[LABEL_MIDDLE]);
            const double own = checker_distance(drawn.drawing->edges[e].path, label);
            for (int f = 0; f < drawn.problem->edge_count && !size_is_empty(box_size(label)); f++)
                EXPECT(own <= checker_distance(drawn.drawing->edges[f].path, label) + 0.1,
                       drawn.source);
        }
    }
}

TEST(end_labels_stand_at_their_ends) {
    const Drawn drawn = DRAW(0, "digraph { a -> b [minlen=4 taillabel=t headlabel=h] }");
    const EdgeDrawing *edge = &drawn.drawing->edges[0];
    CU_ASSERT(point_distance(edge->label[LABEL_TAIL], edge->path.at[0]) < 30);
    CU_ASSERT(point_distance(edge->label[LABEL_HEAD], path_end(edge->path)) < 30);
}

TEST(end_labels_stay_at_their_ends_on_bent_and_on_short_edges) {
    static const char *const MODES[] = {"column", "layered", "uml", "free"};
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        const Drawn drawn = DRAW(0, text_of(arena,
                                            "digraph { mode=%s node [shape=box width=2] edge "
                                            "[taillabel=t headlabel=h] a -> {b c d} -> e }",
                                            MODES[m]));
        for (int end = 0; end < 2 * drawn.problem->edge_count; end++) {
            const EdgeDrawing *edge = &drawn.drawing->edges[end / 2];
            const Point tips[] = {edge->path.at[0], path_end(edge->path)};
            const double own = point_distance(edge->label[end % 2], tips[end % 2]);
            EXPECT(own < 36 && own + 6 < point_distance(edge->label[end % 2], tips[1 - end % 2]),
                   drawn.source);
        }
    }
}

TEST(compass_ports_hold_under_every_rankdir) {
    static const Point EAST[] = {
        {{1, 0}}, {{0, 1}}, {{1, 0}}, {{0, -1}}}; /* in the engine's frame */
    for (int r = 0; r < COUNT_OF(RANKDIRS); r++) {
        const Drawn drawn =
            DRAW(0, text_of(arena, "digraph { rankdir=%s node [shape=square width=1] a:e -> b:w }",
                            RANKDIRS[r]));
        const Point out = xy(36 * EAST[r].x, 36 * EAST[r].y);
        EXPECT_NEAR(
            point_distance(drawn_path(drawn, "a", "b").at[0], point_add(drawn_at(drawn, "a"), out)),
            0);
        EXPECT_NEAR(point_distance(path_end(drawn_path(drawn, "a", "b")),
                                   point_subtract(drawn_at(drawn, "b"), out)),
                    0);
    }
}

TEST(an_edge_meets_a_table_level_with_its_row) {
    const Drawn drawn = DRAW(0, "digraph { t [shape=plain label=<<table cellspacing='0' "
                                "border='0'><tr><td height='40'>head</td></tr>"
                                "<tr><td port='p' height='40'>row</td></tr></table>>] t:p -> u }");
    const Point start = drawn_path(drawn, "t", "u").at[0];
    EXPECT_NEAR(start.y, drawn_at(drawn, "t").y + 20);
    EXPECT_NEAR(fabs(start.x - drawn_at(drawn, "t").x), box_size(drawn_box(drawn, "t")).x / 2);
}

TEST(the_order_of_ports_decides_the_order_of_nodes) {
    const Drawn drawn = DRAW(
        0,
        "digraph { x y z r [shape=record label=\"<a>a|<b>b|<c>c\"] r:c -> x r:b -> y r:a -> z }");
    CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
    CU_ASSERT(drawn_at(drawn, "z").x < drawn_at(drawn, "x").x);
}

TEST(source_and_sink_have_rows_of_their_own) {
    const Drawn drawn =
        DRAW(RULE_RANKS, "digraph { a -> b -> c; a -> z; s -> c; {rank=source s} {rank=sink z} }");
    CU_ASSERT(drawn_box(drawn, "s").high.y < drawn_box(drawn, "a").low.y);
    CU_ASSERT(drawn_box(drawn, "z").low.y > drawn_box(drawn, "c").high.y);
}

TEST(min_and_max_share_the_outer_rows) {
    const Drawn drawn =
        DRAW(RULE_RANKS, "digraph { a -> b -> c; a -> z; s -> c; {rank=min s} {rank=max z} }");
    CU_ASSERT(drawn_at(drawn, "s").y <= drawn_at(drawn, "a").y);
    CU_ASSERT(drawn_at(drawn, "z").y >= drawn_at(drawn, "c").y);
}

TEST(a_flat_edge_between_neighbours_is_straight) {
    const Drawn drawn = DRAW(RULE_RANKS, "digraph { {rank=same b a} a -> b [label=x] }");
    CU_ASSERT_EQUAL(drawn.measures.bends, 0);
    CU_ASSERT(drawn_at(drawn, "a").x < drawn_at(drawn, "b").x);
}

TEST(minlen_stretches_and_a_loose_edge_does_not_rank) {
    const Drawn drawn = DRAW(
        0, "digraph { a -> b [minlen=2] a -> c -> d; x -> y -> z; z -> a [constraint=false] }");
    EXPECT_NEAR(drawn_at(drawn, "b").y, drawn_at(drawn, "d").y);
    EXPECT_NEAR(drawn_at(drawn, "x").y, drawn_at(drawn, "a").y);
}

TEST(weight_and_group_straighten_an_edge) {
    static const char *const HINTS[] = {"a -> b a -> c a -> d [weight=20]",
                                        "a, d [group=g] a -> {b c d}"};
    for (int i = 0; i < COUNT_OF(HINTS); i++)
        CU_ASSERT_EQUAL(
            drawn_path(DRAW(0, text_of(arena, "digraph { %s }", HINTS[i])), "a", "d").count, 2);
}

TEST(ordering_keeps_the_edges_in_input_order) {
    const Drawn drawn = DRAW(0, "digraph { ordering=out x y z; a -> z a -> x a -> y }");
    CU_ASSERT(drawn_at(drawn, "z").x < drawn_at(drawn, "x").x &&
              drawn_at(drawn, "x").x < drawn_at(drawn, "y").x);
}

TEST(an_invisible_edge_places_but_takes_no_room) {
    const Drawn drawn =
        DRAW(0, "digraph { a -> b -> c; a -> c [style=invis] c -> d [style=invis] }");
    EXPECT_NEAR(drawn.page.x, 54);
    CU_ASSERT(drawn_at(drawn, "d").y > drawn_at(drawn, "c").y);
}

TEST(a_trunk_has_one_tip_and_whole_routes) {
    static const char *const TRUNKS[] = {"concentrate=true", "edge [samehead=h]"};
    for (int i = 0; i < COUNT_OF(TRUNKS); i++) {
        const Drawn drawn = DRAW(0, text_of(arena, "digraph { %s {a b} -> z }", TRUNKS[i]));
        EXPECT_NEAR(point_distance(path_end(drawn_path(drawn, "a", "z")),
                                   path_end(drawn_path(drawn, "b", "z"))),
                    0);
    }
}

TEST(edges_that_look_different_share_no_trunk) {
    const Drawn drawn = DRAW(0, "digraph { concentrate=true a -> z; b -> z [arrowhead=diamond] }");
    CU_ASSERT(point_distance(path_end(drawn_path(drawn, "a", "z")),
                             path_end(drawn_path(drawn, "b", "z"))) > 7);
}

TEST(contradictory_hints_get_one_warning) {
    const Drawn drawn = DRAW(0, "digraph { {rank=min a c} {rank=max a c} a -> b }");
    CU_ASSERT_EQUAL(count_text(drawn.messages, "rank=min and rank=max"), 1);
    EXPECT_TEXT(DRAW(0, "digraph { subgraph cluster_x { a } subgraph cluster_y { a b } }").messages,
                "both cluster_x and cluster_y");
}

TEST(gaps_follow_nodesep_and_ranksep) {
    const Drawn drawn = DRAW(RULE_SPACED, "digraph { nodesep=1 ranksep=2 a -> {b c d} }");
    EXPECT_NEAR(box_gap(drawn_box(drawn, "b"), drawn_box(drawn, "c")), 72);
    EXPECT_NEAR(box_gap(drawn_box(drawn, "a"), drawn_box(drawn, "c")), 144);
}

TEST(edges_keep_edgesep) {
    FOR_SEEDS (15)
        DRAW(RULES_OF_FLOW, sample_graph(arena, seed, 20, 0,
                                         "edgesep=0.2 bundlesep=0.15 nodesep=0.5 node [width=3]"));
}

TEST(without_columns_a_drawing_is_tighter) {
    const char *const body = "node [shape=box] r -> {a b} a -> c b -> d; a, d [width=1.5]";
    CU_ASSERT(DRAW(0, text_of(arena, "digraph { colwidth=none %s }", body)).page.x <
              DRAW(0, text_of(arena, "digraph { colwidth=equal %s }", body)).page.x);
}

TEST(packmode_and_ratio_shape_the_page) {
    const Drawn row = DRAW(0, "digraph { packmode=array_u4 pack=10 a b c d }");
    EXPECT_NEAR(row.page.x, 4 * 54 + 3 * 10);
    const Drawn flat = DRAW(0, "digraph { ratio=0.25 a -> {b c d} }");
    CU_ASSERT_DOUBLE_EQUAL(flat.page.y / flat.page.x, 0.25, 0.01);
    const Drawn full = DRAW(0, "digraph { ratio=fill size=\"5,7\" a -> {b c d} }");
    EXPECT_NEAR(point_distance(full.page, xy(360, 504)), 0);
}

TEST(components_with_edges_stand_further_apart_unless_pack_or_a_bound_says_otherwise) {
    static const struct {
        const char *statements;
        int gap;
    } CASES[] = {{"a -> b c -> d", 36},
                 {"a -> b c", 36},
                 {"x -> y a c -> d", 36},
                 {"packmode=array a -> b c -> d", 36},
                 {"maxwidth=2 maxheight=2 a -> b c -> d", 36},
                 {"a c x y", 18},
                 {"pack=true a -> b c -> d", 18},
                 {"maxwidth=1.75 maxheight=1.5 a -> b c -> d", 18}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        const Drawn drawn = DRAW(0, text_of(arena, "digraph { %s }", CASES[i].statements));
        EXPECT(box_gap(drawn_box(drawn, "a"), drawn_box(drawn, "c")) == CASES[i].gap,
               CASES[i].statements);
    }
}

TEST(loops_on_a_point_stay_open) {
    DRAW(0, "digraph { mode=argument p [shape=point] a -> p -> b "
            "p -> p p -> p p -> p p -> p [dir=none] }");
}

TEST(stretching_keeps_a_port_on_the_corner_of_an_odd_box) {
    DRAW(0, "digraph { mode=free ratio=9 node [shape=box height=0.514] a -> b:ne a -> b:ne "
            "b -> b:ne b -> b:ne }");
}

TEST(an_edge_that_passes_through_its_frame_keeps_its_label) {
    const Point corners[] = {xy(0, 50), xy(0, -50), xy(5, -50), xy(5, 0)};
    const Cluster clusters[2] = {{0}};
    const Edge edge = {.end[HEAD].frame = 1};
    Edge labelled = edge;
    labelled.label[LABEL_MIDDLE] = xy(10, 10);
    for (int has_label = 0; has_label < 2; has_label++) {
        const Problem problem = {.edges = has_label ? &labelled : &edge,
                                 .edge_count = 1,
                                 .clusters = clusters,
                                 .cluster_count = 2};
        Drawing *drawing = drawing_new(arena, &problem);
        drawing->clusters[1].frame = box_around(xy(0, 0), xy(40, 40));
        for (int i = 0; i < COUNT_OF(corners); i++)
            path_extend(arena, &drawing->edges[0].path, corners[i]);
        frames_stop_edge(drawing, &problem, 0, HEAD);
        EXPECT_NEAR(LAST(drawing->edges[0].path).y, has_label ? -20 : 20);
    }
}

TEST(a_flat_cycle_keeps_its_first_edge_rightward_and_runs_across) {
    const Drawn drawn =
        DRAW(RULE_RANKS, "digraph { {rank=same b a} a -> b [label=on] b -> a [label=off] "
                         "a -> a [label=idle] r -> a r -> b r -> z [label=past minlen=2] }");
    CU_ASSERT(drawn_box(drawn, "a").high.x < drawn_box(drawn, "b").low.x);
    CU_ASSERT(drawn_path(drawn, "a", "b").count == 2 && drawn_path(drawn, "b", "a").count == 2);
}

TEST(a_labelled_flat_edge_turns_close_to_its_row) {
    const Drawn drawn = DRAW(RULE_RANKS, "digraph { {rank=same a -> b -> c; c -> a [label=back]} "
                                         "{rank=same b -> d [style=invis]} d -> e -> f -> g }");
    const Path path = drawn_path(drawn, "c", "a");
    CU_ASSERT(fabs(path.at[1].y - path.at[0].y) < 54);
}

TEST(the_outer_fields_of_a_line_meet_a_sideways_flow_head_on) {
    const Drawn drawn = DRAW(0, "digraph { rankdir=LR node [shape=record] "
                                "a, b [label=\"{<in> 1|2|<out> 3}\"] a:out -> b:in }");
    CU_ASSERT_EQUAL(drawn_path(drawn, "a", "b").count, 2);
}

TEST(siblings_share_a_row_however_small_nodesep_is) {
    const Drawn drawn = DRAW(0, "digraph { nodesep=0.02 node [shape=box] a -> {b c d} }");
    EXPECT_NEAR(drawn_box(drawn, "b").low.y, drawn_box(drawn, "d").low.y);
}

TEST(a_chain_stays_straight_beside_a_long_edge) {
    const Drawn drawn =
        DRAW(RULES_OF_FLOW, "digraph { node [shape=box] s -> {a0 b0} "
                            "a0 -> a1 -> a2 -> a3 b0 -> b1 -> b2 -> b3 a1 -> b3 {a3 b3} -> z }");
    EXPECT_NEAR(drawn_box(drawn, "a0").low.x, drawn_box(drawn, "a3").low.x);
}

TEST(edges_in_and_out_of_a_small_node_close_up_instead_of_crossing) {
    const Drawn drawn = DRAW(0, "digraph { node [shape=circle] ordering=out s -> a -> x -> s "
                                "s -> b -> y -> s x -> z y -> z s -> z }");
    CU_ASSERT_EQUAL(drawn.measures.crossings, 0);
}

TEST(an_edge_to_a_row_meets_the_table_whatever_surrounds_it) {
    static const char *const OPTIONS[] = {"rankdir=LR", "node [shape=plaintext]", "mode=free",
                                          "mode=layered rankdir=RL"};
    for (int i = 0; i < COUNT_OF(OPTIONS); i++) {
        graph_t *graph =
            agmemread(text_of(arena,
                              "digraph { %s node [penwidth=0 label=<<table><tr><td>title</td></tr>"
                              "<tr><td port='row'>row</td></tr></table>>] a:row:e -> b:row }",
                              OPTIONS[i]));
        gvLayout(drawn_context(), graph, "column");
        node_t *tail = agnode(graph, "a", 0), *head = agnode(graph, "b", 0);
        const bezier curve = ED_spl(agfstout(graph, tail))->list[0];
        const double reach = ND_label(tail)->dimen.x / 2;
        CU_ASSERT_DOUBLE_EQUAL(fabs(curve.list->x - ND_coord(tail).x), reach, 1);
        CU_ASSERT_DOUBLE_EQUAL(fabs(curve.ep.x - ND_coord(head).x), reach, 1);
        gvFreeLayout(drawn_context(), graph);
        agclose(graph);
    }
}

TEST(self_loops_keep_cornersep) {
    DRAW(RULE_SPACED, "digraph { cornersep=0.15 node [shape=box] a -> a a -> a }");
    DRAW(RULE_SPACED, "digraph { cornersep=0.21 node [shape=box] a -> a }");
}
