/* The measures and irregularities of drawings that are made by hand. */
#include "model/ambiguities.h"
#include "model/irregularities.h"
#include "support/expect.h"

enum { MOST_PARTS = 8, BOX = 40 };

/* Square boxes, and edges between them. */
typedef struct {
    Problem problem;
    Drawing drawing;
    Node nodes[MOST_PARTS];
    Edge edges[MOST_PARTS];
    NodeDrawing boxes[MOST_PARTS];
    EdgeDrawing lines[MOST_PARTS];
    int peers[MOST_PARTS];
    Arena *arena;
} Figure;

#define NUMBERS(...) (const double[]){__VA_ARGS__}, COUNT_OF(((const double[]){__VA_ARGS__}))

/* Both take the x and y of each point in turn: of the boxes' centres, and of an edge's path. */
#define FIGURE(...) figure_new(arena, NUMBERS(__VA_ARGS__))
#define JOIN(figure, tail, head, ...) figure_join(figure, tail, head, NUMBERS(__VA_ARGS__))

static Figure *figure_new(Arena *arena, const double *numbers, int count) {
    Figure *figure = NEW(arena, Figure, 1);
    figure->arena = arena;
    figure->problem =
        (Problem){.node_count = count / 2, .nodes = figure->nodes, .edges = figure->edges};
    figure->drawing = (Drawing){.nodes = figure->boxes, .edges = figure->lines};
    for (int i = 0; i < count; i += 2) {
        figure->nodes[i / 2] = (Node){.size = xy(BOX, BOX), .rank_set = NONE};
        figure->boxes[i / 2] = (NodeDrawing){xy(numbers[i], numbers[i + 1]), xy(BOX, BOX)};
    }
    return figure;
}

static void figure_join(Figure *figure, int tail, int head, const double *numbers, int count) {
    const int e = figure->problem.edge_count++;
    figure->edges[e] =
        (Edge){.end = {{.node = tail}, {.node = head}}, .weight = 1, .constraint = true};
    for (int i = 0; i < count; i += 2)
        PUSH(figure->arena, figure->lines[e].path, xy(numbers[i], numbers[i + 1]));
}

static Measures measured(const Figure *figure) {
    return measures_of(figure->arena, &figure->problem, &figure->drawing);
}

static Ambiguities ambiguous(Figure *figure) {
    return ambiguities_of(figure->arena, &figure->problem, &figure->drawing);
}

static Irregularities irregular(const Figure *figure) {
    Brief *brief = brief_new(figure->arena, &figure->problem, PRIORITY_CLARITY, (Budget){1});
    brief->peers = figure->peers;
    return irregularities_of(figure->arena, brief, &figure->drawing);
}

/* Node 0 has a trunk to the peers 1 and 2. */
static Figure *fork_at(Arena *arena, double hub_x) {
    Figure *figure = FIGURE(hub_x, 0, -100, 100, 100, 100);
    figure->peers[1] = figure->peers[2] = 2;
    JOIN(figure, 0, 1, hub_x, 20, hub_x, 50, -100, 50, -100, 80);
    JOIN(figure, 0, 2, hub_x, 20, hub_x, 50, 100, 50, 100, 80);
    return figure;
}

TEST(a_trunk_counts_once_as_ink_and_its_junction_as_less_than_a_corner) {
    const Measures measures = measured(fork_at(arena, 0));
    CU_ASSERT(measures.bends == 4 && measures.corners == 2 && measures.crossings == 0);
    EXPECT_NEAR(measures.length, 320);
    EXPECT_NEAR(measures.ink, 290);
    EXPECT_NEAR(measures.detour, 0);
}

TEST(a_line_across_a_trunk_is_seen_to_cross_once) {
    Figure *figure = fork_at(arena, 0);
    JOIN(figure, 1, 2, -50, 35, 50, 35);
    CU_ASSERT(measured(figure).crossings == 2 && measured(figure).seen_crossings == 1);
    JOIN(figure, 1, 2, 70, 40, 70, 60);
    CU_ASSERT(measured(figure).crossings == 3 && measured(figure).seen_crossings == 2);
}

TEST(a_jog_is_a_short_step_aside_and_not_a_short_turn_back) {
    static const struct {
        double step, last_y;
        int jogs;
    } CASES[] = {{5, 80, 1}, {30, 80, 0}, {5, 20, 0}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Figure *figure = FIGURE(0, 0, 0, 100);
        JOIN(figure, 0, 1, 0, 20, 0, 50, CASES[i].step, 50, CASES[i].step, CASES[i].last_y);
        CU_ASSERT_EQUAL(measured(figure).jogs, CASES[i].jogs);
    }
}

static double detour_by(Arena *arena, double x) {
    Figure *figure = FIGURE(0, 0, 0, 200);
    JOIN(figure, 0, 1, 20, 0, x, 0, x, 200, 20, 200);
    return measured(figure).detour;
}

TEST(a_detour_is_the_way_out_and_back_beyond_a_plain_swerve) {
    EXPECT_NEAR(detour_by(arena, 40), 0);
    EXPECT_NEAR(detour_by(arena, 300) - detour_by(arena, 200), 200);
}

TEST(a_curve_has_its_length_and_no_bend) {
    Figure *figure = FIGURE(0, 0, 100, 100);
    JOIN(figure, 0, 1, 0, 0, 0, 55.23, 44.77, 100, 100, 100); /* a quarter of a circle */
    figure->lines[0].curved = true;
    CU_ASSERT(measured(figure).bends == 0 && measured(figure).corners == 0);
    EXPECT_NEAR(measured(figure).length, 157.08);
}

TEST(a_symmetric_fork_has_no_irregularity) {
    const Irregularities found = irregular(fork_at(arena, 0));
    CU_ASSERT_EQUAL(found.strays + found.inversions + found.unlike_edges, 0);
    CU_ASSERT_DOUBLE_EQUAL(found.spine_bends + found.side_ports + found.hooks +
                               found.lopsided_fans + found.off_middle_ports,
                           0, 1e-9);
}

TEST(peers_out_of_level_or_order_are_counted_and_other_nodes_are_not) {
    Figure *figure = FIGURE(0, 0, 200, 0, 100, 0, 300, 100);
    CU_ASSERT(irregular(figure).strays == 0 && irregular(figure).inversions == 0);
    figure->peers[0] = figure->peers[1] = figure->peers[2] = 1;
    CU_ASSERT(irregular(figure).strays == 0 && irregular(figure).inversions == 1);
    figure->peers[3] = 1;
    CU_ASSERT(irregular(figure).strays == 1 && irregular(figure).inversions == 1);
}

TEST(a_hub_off_the_middle_is_lopsided_by_a_share_of_one_at_most) {
    const double slight = irregular(fork_at(arena, 6)).lopsided_fans;
    CU_ASSERT(slight > 0 && slight < 1);
    CU_ASSERT_DOUBLE_EQUAL(irregular(fork_at(arena, -60)).lopsided_fans, 1, 1e-9);
}

TEST(edges_to_peers_that_bend_differently_are_unlike) {
    Figure *figure = fork_at(arena, 0);
    figure->problem.edge_count--;
    figure->lines[1].path.count = 0;
    JOIN(figure, 0, 2, 20, 0, 100, 0, 100, 80);
    const Irregularities found = irregular(figure);
    CU_ASSERT_EQUAL(found.unlike_edges, 1);
    CU_ASSERT_DOUBLE_EQUAL(found.lopsided_fans, 1, 1e-9);
    CU_ASSERT_DOUBLE_EQUAL(found.side_ports, 1, 1e-9);
}

TEST(a_branch_of_a_trunk_is_mixed_if_its_far_node_has_another_edge_there) {
    Figure *figure = fork_at(arena, 0);
    JOIN(figure, 1, 2, -100, 120, -100, 140, 110, 140, 110, 120);
    CU_ASSERT_EQUAL(ambiguous(figure).mixed_branches, 1);
}

TEST(only_the_bends_of_a_heavy_edge_are_spine_bends) {
    Figure *figure = fork_at(arena, 0);
    figure->edges[0].weight = 2;
    const double doubled = irregular(figure).spine_bends;
    figure->edges[0].weight = 4;
    CU_ASSERT_DOUBLE_EQUAL(doubled, 2, 1e-9);
    CU_ASSERT_DOUBLE_EQUAL(irregular(figure).spine_bends - doubled, 2, 1e-9);
}

TEST(an_early_turn_from_a_side_is_a_hook_but_a_shortcut_is_not) {
    Figure *early = FIGURE(0, 0, 30, 100), *late = FIGURE(0, 0, 100, 100);
    Figure *shortcut = FIGURE(0, 0, 0, 200);
    JOIN(early, 0, 1, 20, 0, 30, 0, 30, 80);
    JOIN(late, 0, 1, 20, 0, 100, 0, 100, 80);
    JOIN(shortcut, 0, 1, 20, 0, 30, 0, 30, 200, 20, 200);
    CU_ASSERT(irregular(early).hooks > 0.5 && irregular(late).hooks == 0);
    CU_ASSERT_DOUBLE_EQUAL(irregular(late).side_ports, 3, 1e-9); /* the node's only way out */
    CU_ASSERT(irregular(shortcut).hooks == 0 && irregular(shortcut).side_ports == 0);
}

TEST(a_lone_port_belongs_in_the_middle_of_its_side_but_a_pair_does_not) {
    Figure *figure = FIGURE(0, 0, 0, 100);
    JOIN(figure, 0, 1, 8, 20, 8, 80);
    CU_ASSERT(irregular(figure).off_middle_ports > 0);
    JOIN(figure, 0, 1, -8, 20, -8, 80);
    CU_ASSERT(irregular(figure).off_middle_ports == 0);
    JOIN(figure, 0, 1, 19, 20, 19, 80);
    CU_ASSERT(irregular(figure).off_middle_ports > 0);
}

/* It is UBSan that sees a pointer into the missing path. */
TEST(an_edge_without_a_path_is_priced_without_undefined_behaviour) {
    const Drawn drawn = DRAW(0, "digraph { a -> {b c} -> d; a -> d [style=invis] b -> c }");
    CU_ASSERT_EQUAL(drawn_path(drawn, "a", "d").count, 0);
}
