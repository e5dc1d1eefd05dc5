/* What is painted gets its room and its place: pens, captions, end labels and pointers. */
#include "support/expect.h"

#include <stdlib.h>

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

static const char *const MODES[] = {"column", "layered", "uml", "free"};

static const char *in_mode(Arena *arena, int mode, const char *body) {
    return text_of(arena, "digraph { mode=%s %s }", MODES[mode], body);
}

/* The first point that follows `key` in an output. */
static Point point_after(const char *text, const char *key) {
    char *rest = NULL;
    const double x = strtod(strstr(text, key) + strlen(key), &rest);
    return xy(x, strtod(rest + 1, NULL));
}

static Point node_in(Arena *arena, const char *output, const char *node) {
    return point_after(strstr(output, text_of(arena, "\t%s\t", node)), "pos=\"");
}

TEST(equal_labels_at_one_port_are_printed_once_and_keep_their_places) {
    for (int mode = 0; mode < COUNT_OF(MODES); mode++) {
        const char *source = in_mode(arena, mode,
                                     "rankdir=LR node [shape=record] z [label=\"<k> key|rest\"]"
                                     "edge [headlabel=one taillabel=many] {a b c} -> z:k:w");
        DRAW(RULE_END_LABELS, source);
        EXPECT(count_text(render(arena, source, "svg", NULL), ">one<") == 1, source);
        EXPECT(count_text(render(arena, source, "svg", NULL), ">many<") == 3, source);
        EXPECT(count_text(render(arena, source, "dot", NULL), "head_lp=") == 3, source);
    }
}

TEST(different_labels_at_one_port_are_all_printed) {
    const char *source = "digraph { a -> z:n [headlabel=one] b -> z:n [headlabel=two] }";
    DRAW(0, source);
    const char *svg = render(arena, source, "svg", NULL);
    CU_ASSERT(count_text(svg, ">one<") == 1 && count_text(svg, ">two<") == 1);
}

/* dot turns the angle anticlockwise from the edge, and mirrors it with the page. */
TEST(labelangle_and_labeldistance_are_followed_as_in_dot) {
    static const struct {
        const char *rankdir;
        double x, y;
    } CASES[] = {{"TB", -26, 15}, {"LR", -15, -26}, {"BT", -26, -15}, {"RL", 15, -26}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        const char *output = render(arena,
                                    text_of(arena,
                                            "digraph { rankdir=%s ranksep=1 node [shape=box]"
                                            "a -> b [headlabel=1 labelangle=60 labeldistance=3] }",
                                            CASES[i].rankdir),
                                    "dot", NULL);
        const Point way =
            point_subtract(point_after(output, "head_lp=\""), point_after(output, "pos=\"e,"));
        EXPECT(point_distance(way, xy(CASES[i].x, CASES[i].y)) < 1, output);
    }
}

TEST(a_wish_for_an_occupied_place_is_not_followed) {
    DRAW(RULE_END_LABELS, "digraph { a -> b [headlabel=struck labelangle=0 labeldistance=2] }");
    DRAW(RULE_END_LABELS, "digraph { a -> b [headlabel=inside labelangle=170 labeldistance=2] }");
    EXPECT_TEXT(DRAW(0, "digraph { a -> b [headlabel=1 labelangle=left] }").messages,
                "labelangle=\"left\"");
}

TEST(a_wide_caption_gets_room_and_its_shape_keeps_its_size) {
    const char *const caption = "a caption that is far too wide";
    const double width =
        DRAW(0, text_of(arena, "digraph { a [shape=plain label=\"%s\"] }", caption)).page.x;
    for (int mode = 0; mode < COUNT_OF(MODES); mode++) {
        const char *source =
            in_mode(arena, mode,
                    text_of(arena,
                            "node [shape=box fixedsize=true width=0.75 label=\"%s\"]"
                            "subgraph cluster { a b c } r -> {a b c} -> s",
                            caption));
        const Drawn drawn = DRAW(0, source);
        EXPECT(fabs(box_size(drawn_box(drawn, "a")).x - width) <= 1, source);
        EXPECT(count_text(render(arena, source, "plain", NULL), " 0.75 0.5 ") == 5, source);
    }
}

TEST(an_edge_stops_at_a_caption_in_its_way_and_else_goes_on_to_the_shape) {
    const char *const form =
        "digraph { rankdir=LR a -> b b [shape=box fixedsize=true width=1 height=2 "
        "labelloc=%s label=\"a caption that is far too wide\"] }";
    const char *past = render(arena, text_of(arena, form, "b"), "dot", NULL);
    EXPECT_NEAR(node_in(arena, past, "b").x - point_after(past, "pos=\"e,").x, 36);
    const char *blocked = render(arena, text_of(arena, form, "c"), "dot", NULL);
    CU_ASSERT(node_in(arena, blocked, "b").x - point_after(blocked, "pos=\"e,").x > 70);
}

TEST(captions_that_overlap_at_fixed_places_leave_their_boxes_as_obstacles) {
    const Drawn drawn = DRAW(0, "digraph { mode=route node [shape=box fixedsize=true "
                                "label=\"a caption that is far too wide\"]"
                                "a [pos=\"0,0\"] b [pos=\"90,0\"] c [pos=\"180,0\"] a -> c }");
    CU_ASSERT_PTR_NULL(strstr(drawn.messages, "overlap"));
    CU_ASSERT(drawn.page.x > 180 + 140);
}

TEST(gaps_are_measured_from_the_outside_of_a_thick_border) {
    const char *output =
        render(arena, "digraph { node [shape=box penwidth=11] r -> {a b} }", "dot", NULL);
    CU_ASSERT(fabs(node_in(arena, output, "b").x - node_in(arena, output, "a").x) >= 54 + 18 + 10);
}

TEST(an_unpainted_ellipse_round_a_table_takes_no_room) {
    const char *const form = "digraph { a [margin=0 %s label=<<table><tr>"
                             "<td width=\"200\" height=\"80\">x</td></tr></table>>] }";
    const double table = DRAW(0, text_of(arena, form, "shape=plain")).page.x;
    EXPECT_NEAR(DRAW(0, text_of(arena, form, "penwidth=0")).page.x, table);
    CU_ASSERT(DRAW(0, text_of(arena, form, "penwidth=0 style=filled")).page.x > 1.3 * table);
    CU_ASSERT(DRAW(0, text_of(arena, form, "")).page.x > 1.3 * table);
    CU_ASSERT_PTR_NULL(
        strstr(render(arena, text_of(arena, form, "penwidth=0"), "dot", NULL), "shape"));
}

TEST(an_unclipped_end_goes_to_the_centre_of_its_field) {
    for (int i = 0; i < 2 * COUNT_OF(MODES); i++) {
        const char *output =
            render(arena,
                   in_mode(arena, i / 2,
                           text_of(arena,
                                   "node [shape=record width=2] %s"
                                   "a:p:c -> b:p [tailclip=false headclip=false dir=both]",
                                   i % 2 ? "rankdir=LR node [label=\"{x|<p> x}\"]"
                                         : "node [label=\"x|<p> x\"]")),
                   "dot", NULL);
        const Point field = xy(36, 0);
        EXPECT(point_distance(point_after(output, "\"s,"),
                              point_add(node_in(arena, output, "a"), field)) < 1.5,
               output);
        EXPECT(point_distance(point_after(output, " e,"),
                              point_add(node_in(arena, output, "b"), field)) < 1.5,
               output);
    }
}

TEST(thick_edges_keep_their_gaps_in_the_orthogonal_engine) {
    FOR_SEEDS (12)
        DRAW(RULE_SPACED,
             sample_graph(arena, seed, 10, WITH_CYCLES,
                          seed % 2 ? "mode=free effort=0.2 edge [penwidth=7]"
                                   : "mode=uml effort=0.2 edge [color=\"red:green:blue\"]"));
}

TEST(edges_end_on_a_frame_at_ports_of_their_own) {
    static const char *const OPTIONS[] = {"mode=free", "mode=route", "mode=route overlap=false"};
    for (int i = 0; i < COUNT_OF(OPTIONS); i++) {
        const Drawn drawn =
            DRAW(RULE_FRAMES | RULE_SPACED,
                 text_of(arena,
                         "digraph { %s compound=true node [shape=box] out [pos=\"200,0\" height=1]"
                         "subgraph cluster { in [shape=point pos=\"0,0\"] up [pos=\"0,50\"] down "
                         "[pos=\"0,-50\"] }"
                         "out -> in [lhead=cluster label=enter] out -> in [lhead=cluster]"
                         "in -> out [ltail=cluster label=leave] }",
                         OPTIONS[i]));
        const EdgeDrawing *edges = drawn.drawing->edges;
        const Point tips[] = {path_end(edges[0].path), path_end(edges[1].path),
                              edges[2].path.at[0]};
        for (int k = 0; k < COUNT_OF(tips); k++)
            EXPECT(point_distance(tips[k], tips[(k + 1) % COUNT_OF(tips)]) >= 8, drawn.source);
        EXPECT(!strstr(drawn.stages, "ranks"), drawn.source);
    }
}

TEST(the_orthogonal_engine_meets_every_frame_and_links_nothing_falsely) {
    FOR_SEEDS (30) {
        const char *source = sample_graph(arena, seed, 12,
                                          WITH_CLUSTERS | WITH_TRUNKS | WITH_CYCLES | WITH_PLACES |
                                              (seed % 2 ? WITH_LABELS : 0),
                                          "mode=route overlap=false effort=0.2");
        DRAW(RULE_FRAMES, source);
    }
}

TEST(end_labels_of_class_diagrams_stand_at_their_ends) {
    FOR_SEEDS (16)
        DRAW(RULE_END_LABELS,
             sample_graph(arena, seed, 8, 0,
                          text_of(arena, "mode=%s effort=0.2 edge [headlabel=1 taillabel=\"0..*\"]",
                                  seed % 2 ? "free" : "uml")));
}

TEST(an_end_label_leaves_the_middle_of_a_short_edge) {
    const Drawn drawn = DRAW(RULE_END_LABELS, "digraph { a -> b [taillabel=read] }");
    const Path path = drawn_path(drawn, "a", "b");
    CU_ASSERT(drawn.drawing->edges[0].label[LABEL_TAIL].y <
              (path.at[0].y + path_end(path).y) / 2 - 3);
}
