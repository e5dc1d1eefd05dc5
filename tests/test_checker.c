/* The checker reports each fault that it knows, and no other with it.
 *
 * Every test damages one drawing, which is built by hand and keeps all the rules:
 *
 *                       +---------+
 *     xlabel            |  title  |
 *              +-----+  | +-----+ |
 *      [f]     | [e] |  | | [a] | |         [c]
 *              +-----+  | +--|--+ |          |
 *                       +----|----+          |
 *                            | label  [g]    |
 *                           [b]             [d]
 */
#include "support/expect.h"

#include <ctype.h>

enum { A, B, C, D, E, F, G, NODE_COUNT };
enum { AB, CD, EDGE_COUNT, MOST_EDGES = EDGE_COUNT + 2 };
enum { OUTER = 1, INNER, BESIDE, CLUSTER_COUNT };
enum { ALL_RULES = RULES_OF_COLUMNS | RULE_RANKS | RULE_END_LABELS | RULE_FRAMES };

typedef struct {
    Arena *arena;
    Node nodes[NODE_COUNT];
    Edge edges[MOST_EDGES];
    Cluster clusters[CLUSTER_COUNT];
    RankSet rank_set;
    Problem problem;
    Drawing *drawing;
} Specimen;

/* Gives an edge the path through a list of x, y pairs. */
#define ROUTE(specimen, edge, ...) \
    route(specimen, edge, (const double[]){__VA_ARGS__}, COUNT_OF(((const double[]){__VA_ARGS__})))

static void route(Specimen *s, int edge, const double *coordinates, int count) {
    Path path = {0};
    for (int i = 0; i + 1 < count; i += 2)
        PUSH(s->arena, path, xy(coordinates[i], coordinates[i + 1]));
    s->drawing->edges[edge].path = path;
}

static void state_problem(Specimen *s) {
    static const char *const NAMES[NODE_COUNT] = {"a", "b", "c", "d", "e", "f", "g"};
    for (int v = 0; v < NODE_COUNT; v++)
        s->nodes[v] = (Node){.name = NAMES[v], .size = xy(40, 20), .rank_set = NONE};
    s->nodes[A].cluster = INNER;
    s->nodes[E].cluster = BESIDE;
    s->nodes[E].rank_set = s->nodes[F].rank_set = 0;
    s->nodes[F].xlabel = xy(20, 10);
    s->edges[AB] = (Edge){.end = {{.node = A, .sides = side_bit(SIDE_BOTTOM)}, {.node = B}}};
    s->edges[AB].label[LABEL_MIDDLE] = xy(20, 10);
    s->edges[CD] = (Edge){.end = {{.node = C}, {.node = D}}};
    s->clusters[ROOT_CLUSTER] = (Cluster){.parent = NONE, .last = BESIDE};
    s->clusters[OUTER] = (Cluster){.parent = ROOT_CLUSTER, .last = INNER, .title = xy(30, 10)};
    s->clusters[INNER] = (Cluster){.parent = OUTER, .last = INNER};
    s->clusters[BESIDE] = (Cluster){.parent = ROOT_CLUSTER, .last = BESIDE};
    s->problem = (Problem){.node_count = NODE_COUNT,
                           .edge_count = EDGE_COUNT,
                           .cluster_count = CLUSTER_COUNT,
                           .rank_set_count = 1,
                           .nodes = s->nodes,
                           .edges = s->edges,
                           .clusters = s->clusters,
                           .rank_sets = &s->rank_set,
                           .options = {.lines = LINES_ORTHOGONAL,
                                       .bound = {{INFINITY, INFINITY}},
                                       .spacing = {18, 18, .edge = 6, .bundle = 6, .corner = 4}}};
    s->problem.options.tightest = s->problem.options.spacing;
}

static Specimen *sound_specimen(Arena *arena) {
    const Point centres[NODE_COUNT] = {xy(100, 50), xy(100, 200), xy(300, 50), xy(300, 200),
                                       xy(-50, 50), xy(-150, 50), xy(200, 130)};
    Specimen *s = NEW(arena, Specimen, 1);
    s->arena = arena;
    state_problem(s);
    Drawing *drawing = s->drawing = drawing_new(arena, &s->problem);
    drawing->edges = NEW(arena, EdgeDrawing, MOST_EDGES);
    for (int v = 0; v < NODE_COUNT; v++)
        drawing->nodes[v].centre = centres[v];
    drawing->nodes[F].xlabel = xy(-150, 20);
    ROUTE(s, AB, 100, 60, 100, 190);
    ROUTE(s, CD, 300, 60, 300, 190);
    drawing->edges[AB].label[LABEL_MIDDLE] = xy(115, 140);
    drawing->clusters[ROOT_CLUSTER].frame = (Box){xy(-300, -20), xy(400, 300)};
    drawing->clusters[OUTER].frame = (Box){xy(50, 0), xy(150, 100)};
    drawing->clusters[OUTER].title = xy(100, 10);
    drawing->clusters[INNER].frame = (Box){xy(70, 30), xy(130, 70)};
    drawing->clusters[BESIDE].frame = (Box){xy(-80, 30), xy(-20, 70)};
    return s;
}

static void move(Specimen *s, int node, double x, double y) {
    s->drawing->nodes[node].centre = xy(x, y);
}

static Box *frame(Specimen *s, int cluster) { return &s->drawing->clusters[cluster].frame; }

/* The edge from c to d swings out to x between two heights, with four bends. */
static void swing(Specimen *s, double x, double from, double to) {
    ROUTE(s, CD, 300, 60, 300, from, x, from, x, to, 300, to, 300, 190);
}

static void lose_edge(Specimen *s) { s->drawing->edges[CD].path.count = 0; }
static void start_late(Specimen *s) { ROUTE(s, CD, 300, 62, 300, 190); }
static void stop_short(Specimen *s) { ROUTE(s, CD, 300, 60, 300, 188); }
static void ignore_port(Specimen *s) { s->edges[CD].end[HEAD].sides = side_bit(SIDE_LEFT); }
static void bend_five_times(Specimen *s) {
    ROUTE(s, CD, 300, 60, 300, 80, 330, 80, 330, 100, 340, 100, 340, 200, 320, 200);
}
static void slant_edge(Specimen *s) { ROUTE(s, CD, 300, 60, 305, 190); }
static void turn_back(Specimen *s) {
    ROUTE(s, CD, 290, 60, 290, 120, 300, 120, 300, 100, 310, 100, 310, 190);
}
/* They run against each other, so no reader would change from one to the other. */
static void lay_edge_on_edge(Specimen *s) {
    ROUTE(s, AB, 100, 60, 100, 160, 140, 160, 140, 200, 120, 200);
    ROUTE(s, CD, 300, 60, 300, 160, 120, 160, 120, 175, 300, 175, 300, 190);
}
static void lay_edge_by_edge(Specimen *s) { swing(s, 105, 160, 175); }
static void strike_node(Specimen *s) { move(s, G, 300, 130); }
static void strike_own_node(Specimen *s) { ROUTE(s, CD, 300, 60, 300, 210); }
static void strike_label(Specimen *s) { s->drawing->edges[AB].label[LABEL_MIDDLE].x = 100; }
static void strike_xlabel(Specimen *s) { s->drawing->nodes[F].xlabel = xy(300, 130); }
static void strike_title(Specimen *s) { s->drawing->clusters[OUTER].title = xy(100, 85); }
static void graze_node(Specimen *s) { move(s, G, 325, 130); }
static void cut_cluster(Specimen *s) { swing(s, 140, 80, 90); }
static void stack_nodes(Specimen *s) { move(s, G, -160, 55); }
static void cover_label(Specimen *s) { move(s, G, 140, 140); }
static void cover_xlabel(Specimen *s) { s->drawing->nodes[F].xlabel = xy(200, 130); }
static void cover_title(Specimen *s) { s->drawing->clusters[OUTER].title = xy(100, 40); }
static void crowd_nodes(Specimen *s) { move(s, G, -207, 50); }
static void leave_column(Specimen *s) { move(s, D, 310, 200); }
static void leave_row(Specimen *s) { move(s, F, -150, 52); }
static void leave_page(Specimen *s) { move(s, G, 200, 292); }
static void set_label_adrift(Specimen *s) { s->drawing->edges[AB].label[LABEL_MIDDLE].x = 130; }
static void expel_node(Specimen *s) { frame(s, INNER)->high.y = 58; }
static void expel_title(Specimen *s) { s->drawing->clusters[OUTER].title.x = 140; }
static void expel_frame(Specimen *s) { frame(s, INNER)->high.x = 152; }
static void intrude(Specimen *s) { move(s, G, 160, 105); }
static void overlap_frames(Specimen *s) { frame(s, BESIDE)->high.x = 52; }

static void miss_frame(Specimen *s) { s->edges[AB].end[TAIL].frame = OUTER; }
static void hide_label_in_frame(Specimen *s) {
    s->edges[AB].end[TAIL].frame = OUTER;
    ROUTE(s, AB, 100, 100, 100, 190);
    s->drawing->edges[AB].label[LABEL_MIDDLE].y = 92;
}
static void squeeze_caption(Specimen *s) {
    s->nodes[G].overhang.x = 10;
    s->nodes[G].size.x += 20;
}
static void end_on_caption(Specimen *s) {
    s->nodes[D].overhang.x = 10;
    ROUTE(s, CD, 315, 60, 315, 190);
}
static void thicken_edge_by_edge(Specimen *s) {
    swing(s, 106, 160, 175);
    s->edges[CD].spread = 1;
}
static void label_tail(Specimen *s, int edge, double x, double y) {
    s->edges[edge].label[LABEL_TAIL] = xy(20, 10);
    s->drawing->edges[edge].label[LABEL_TAIL] = xy(x, y);
}
static void lead_label_astray(Specimen *s) { label_tail(s, CD, 315, 115); }
static void label_wrong_end(Specimen *s) {
    move(s, D, 300, 110);
    ROUTE(s, CD, 300, 60, 300, 100);
    label_tail(s, CD, 315, 92);
}

static int add_edge(Specimen *s, int tail, int head) {
    s->edges[s->problem.edge_count] = (Edge){.end = {{.node = tail}, {.node = head}}};
    return s->problem.edge_count++;
}

static void loop_out_of_frame(Specimen *s) {
    ROUTE(s, add_edge(s, E, E), -30, 46, 0, 46, 0, 54, -30, 54);
}

/* An edge out of g shares a stretch with one into g. Edges with a common end may lie on
 * each other, but here g seems to have a loop. */
static void link_falsely(Specimen *s) {
    const int into_g = add_edge(s, C, G), out_of_g = add_edge(s, G, D);
    ROUTE(s, into_g, 280, 50, 250, 50, 250, 135, 220, 135);
    ROUTE(s, out_of_g, 220, 125, 250, 125, 250, 200, 280, 200);
}

static void link_falsely_beside_direct_line(Specimen *s) {
    link_falsely(s);
    s->edges[AB].lines = LINES_POLYLINE;
}

/* A second edge from c to d runs beside the first. */
static void double_edge(Specimen *s, double x) { ROUTE(s, add_edge(s, C, D), x, 60, x, 190); }
static void squeeze_bundle(Specimen *s) { double_edge(s, 305); }
static void run_back_on_edge(Specimen *s) {
    const int forth = add_edge(s, C, G), back = add_edge(s, G, C);
    move(s, G, 200, 50);
    ROUTE(s, forth, 280, 50, 220, 50);
    ROUTE(s, back, 220, 50, 280, 50);
    s->edges[forth].end[HEAD].arrow = s->edges[back].end[HEAD].arrow = xy(7, 10);
}
static void end_at_corner(Specimen *s) { ROUTE(s, CD, 300, 60, 300, 80, 317, 80, 317, 190); }

static const Manner TURNED = {.sideways = true};

static void leave_row_of_nest(Specimen *s) {
    s->clusters[BESIDE].own = &TURNED;
    move(s, F, -150, 72);
}

/* In a nest whose flow runs sideways, a row is upright. */
static void leave_row_in_nest(Specimen *s) {
    s->clusters[BESIDE].own = &TURNED;
    s->nodes[F].cluster = s->rank_set.cluster = BESIDE;
    frame(s, BESIDE)->low.x = -180;
}

static const struct {
    void (*damage)(Specimen *);
    FaultKind kind;
    unsigned rule; /* without which it is no fault; 0 if it always is one */
    const char *words;
} CASES[] = {
    {lose_edge, FAULT_EDGE_MISSING, 0, "\"c\" -> \"d\" is missing"},
    {start_late, FAULT_END_OFF_NODE, 0, "misses node \"c\""},
    {stop_short, FAULT_END_OFF_NODE, 0, "misses node \"d\""},
    {ignore_port, FAULT_END_OFF_PORT_SIDE, 0, "its port at node \"d\""},
    {miss_frame, FAULT_END_OFF_FRAME, RULE_FRAMES, "does not end on the frame of cluster 1"},
    {hide_label_in_frame, FAULT_INSIDE_FOREIGN_FRAME, RULE_FRAMES, "\"b\" intrudes into the frame"},
    {squeeze_caption, FAULT_CAPTION_WITHOUT_ROOM, 0, "node \"g\" has no room"},
    {end_on_caption, FAULT_END_BESIDE_SHAPE, 0, "beside node \"d\""},
    {thicken_edge_by_edge, FAULT_EDGES_TOO_NEAR, RULE_SPACED, "too near \"c\" -> \"d\""},
    {lead_label_astray, FAULT_END_LABEL_ASTRAY, RULE_END_LABELS, "is not at its end"},
    {label_wrong_end, FAULT_END_LABEL_ASTRAY, RULE_END_LABELS, "is not at its end"},
    {link_falsely, FAULT_FALSE_LINK, 0, "\"g\" seems to have an edge to node \"g\""},
    {link_falsely_beside_direct_line, FAULT_FALSE_LINK, 0, "\"g\" seems to have an edge"},
    {squeeze_bundle, FAULT_BUNDLE_TOO_TIGHT, RULE_SPACED, "too tightly with \"c\" -> \"d\""},
    {end_at_corner, FAULT_END_NEAR_CORNER, RULE_SPACED, "a corner of node \"d\""},
    {leave_row_of_nest, FAULT_NOT_LEVEL, RULE_RANKS, "not level with node \"f\""},
    {leave_row_in_nest, FAULT_NOT_LEVEL, RULE_RANKS, "not level with node \"f\""},
    {bend_five_times, FAULT_TOO_MANY_BENDS, RULE_FEW_BENDS, "too many bends"},
    {slant_edge, FAULT_EDGE_SLANTS, 0, "slants"},
    {turn_back, FAULT_EDGE_UPSTREAM, RULE_DOWNWARD, "upstream"},
    {lay_edge_on_edge, FAULT_EDGES_COINCIDE, 0, "lies on \"c\" -> \"d\""},
    {run_back_on_edge, FAULT_TWO_WAY_LINE, 0, "in the other direction"},
    {lay_edge_by_edge, FAULT_EDGES_TOO_NEAR, RULE_SPACED, "too near \"c\" -> \"d\""},
    {strike_node, FAULT_EDGE_THROUGH_BOX, 0, "through node \"g\""},
    {strike_own_node, FAULT_EDGE_THROUGH_BOX, 0, "through node \"d\""},
    {strike_label, FAULT_EDGE_THROUGH_BOX, 0, "through the label"},
    {strike_xlabel, FAULT_EDGE_THROUGH_BOX, 0, "through the xlabel"},
    {strike_title, FAULT_EDGE_THROUGH_BOX, 0, "through the title"},
    {graze_node, FAULT_EDGE_TOO_NEAR_NODE, RULE_SPACED, "too near node \"g\""},
    {cut_cluster, FAULT_EDGE_THROUGH_CLUSTER, 0, "through the frame of cluster 1"},
    {loop_out_of_frame, FAULT_EDGE_LEAVES_CLUSTER, 0, "leaves the frame of cluster 3"},
    {stack_nodes, FAULT_BOXES_OVERLAP, 0, "node \"f\" overlaps node \"g\""},
    {cover_label, FAULT_BOXES_OVERLAP, 0, "overlaps the label"},
    {cover_xlabel, FAULT_BOXES_OVERLAP, 0, "the xlabel of node \"f\" overlaps"},
    {cover_title, FAULT_BOXES_OVERLAP, 0, "overlaps the title"},
    {crowd_nodes, FAULT_NODES_TOO_NEAR, RULE_SPACED, "is too near node \"g\""},
    {leave_column, FAULT_OUT_OF_COLUMN, RULE_COLUMNS, "out of column with node \"d\""},
    {leave_row, FAULT_NOT_LEVEL, RULE_RANKS, "not level with node \"f\""},
    {leave_page, FAULT_OFF_PAGE, 0, "node \"g\" is off the page"},
    {set_label_adrift, FAULT_LABEL_ADRIFT, 0, "is adrift"},
    {expel_node, FAULT_OUTSIDE_OWN_FRAME, 0, "node \"a\" sticks out"},
    {expel_title, FAULT_OUTSIDE_OWN_FRAME, 0, "the title of cluster 1 sticks out"},
    {expel_frame, FAULT_OUTSIDE_OWN_FRAME, 0, "the frame of cluster 2 sticks out"},
    {intrude, FAULT_INSIDE_FOREIGN_FRAME, 0, "node \"g\" intrudes"},
    {overlap_frames, FAULT_FRAMES_OVERLAP, 0, "cluster 3 overlaps the frame of cluster 1"},
};

static Faults faults_of(const Specimen *s, unsigned rules) {
    return checker_find_faults(s->arena, &s->problem, s->drawing, rules);
}

TEST(a_sound_drawing_has_no_fault_even_at_the_limits) {
    Specimen *s = sound_specimen(arena);
    CU_ASSERT_EQUAL(faults_of(s, ALL_RULES).count, 0);
    swing(s, 106, 160, 175);
    move(s, G, -208, 50);
    ROUTE(s, add_edge(s, C, D), 310, 60, 310, 190);
    double_edge(s, 316);
    CU_ASSERT_EQUAL(faults_of(s, ALL_RULES).count, 0);
}

TEST(each_damage_is_reported_as_its_own_fault_and_no_other) {
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Specimen *s = sound_specimen(arena);
        CASES[i].damage(s);
        const Faults faults = faults_of(s, ALL_RULES);
        EXPECT(faults.count == 1, CASES[i].words);
        FOR_EACH (fault, faults) {
            const char *words = fault_describe(arena, &s->problem, *fault);
            EXPECT(fault->kind == CASES[i].kind && strstr(words, CASES[i].words), words);
        }
        EXPECT(faults_of(s, CASES[i].rule).count == 1, CASES[i].words);
        if (CASES[i].rule)
            EXPECT(faults_of(s, ALL_RULES & ~CASES[i].rule).count == 0, CASES[i].words);
    }
}

TEST(edges_without_a_common_end_may_share_only_a_whole_bus) {
    Specimen *s = sound_specimen(arena);
    swing(s, 100, 160, 175);
    const int ad = add_edge(s, A, D);
    ROUTE(s, ad, 100, 60, 100, 175, 300, 175, 300, 190);
    CU_ASSERT_EQUAL(faults_of(s, ALL_RULES).count,
                    2); /* the shared line, and c seeming to reach b */
    const int cb = add_edge(s, C, B);
    ROUTE(s, cb, 300, 60, 300, 160, 100, 160, 100, 190);
    CU_ASSERT_EQUAL(faults_of(s, ALL_RULES).count, 0);
}

TEST(only_equal_end_labels_that_are_printed_once_may_share_a_place) {
    Specimen *s = sound_specimen(arena);
    const int second = add_edge(s, C, D);
    ROUTE(s, second, 300, 60, 300, 190);
    label_tail(s, CD, 315, 70);
    label_tail(s, second, 315, 70);
    CU_ASSERT_EQUAL(faults_of(s, ALL_RULES).count, 1);
    s->drawing->edges[second].repeats_label[TAIL] = true;
    CU_ASSERT_EQUAL(faults_of(s, ALL_RULES).count, 0);
    s->edges[second].end[TAIL].label_text = 1;
    CU_ASSERT_EQUAL(faults_of(s, ALL_RULES).count, 1);
}

TEST(every_kind_of_fault_has_a_damage) {
    bool has_damage[FAULT_KINDS] = {false};
    for (int i = 0; i < COUNT_OF(CASES); i++)
        has_damage[CASES[i].kind] = true;
    for (int kind = 0; kind < FAULT_KINDS; kind++)
        EXPECT(has_damage[kind], text_of(arena, "kind %d", kind));
}

TEST(one_fault_hides_no_other) {
    Specimen *s = sound_specimen(arena);
    slant_edge(s);
    stack_nodes(s);
    overlap_frames(s);
    CU_ASSERT_EQUAL(faults_of(s, ALL_RULES).count, 3);
}

TEST(ends_may_crowd_only_on_a_side_that_is_too_short_for_them) {
    Specimen *s = sound_specimen(arena);
    squeeze_bundle(s);
    s->problem.options.spacing.bundle = 32;
    CU_ASSERT_EQUAL(faults_of(s, ALL_RULES).count, 1);
    s->problem.options.spacing.bundle = 33;
    CU_ASSERT_EQUAL(faults_of(s, ALL_RULES).count, 0);
}

static int count_unexcused(const Specimen *s, Diagnostics diagnostics) {
    const Drawn drawn = {.problem = &s->problem, .drawing = s->drawing, .diagnostics = diagnostics};
    return drawn_faults(s->arena, drawn, ALL_RULES).count;
}

static bool is_excused(Arena *arena, void (*damage)(Specimen *), const char *warning) {
    Specimen *s = sound_specimen(arena);
    damage(s);
    Diagnostics diagnostics = {.arena = arena};
    diagnostics_note(&diagnostics, NOTICE_WARNING, "%s", warning);
    return count_unexcused(s, diagnostics) == 0;
}

/* Each letter names a node, and a capital the innermost frame round that node. */
static bool is_excused_for(Arena *arena, void (*damage)(Specimen *), const char *format,
                           const char *letters) {
    Specimen *s = sound_specimen(arena);
    damage(s);
    Subjects subjects = {0};
    for (; *letters; letters++)
        PUSH(arena, subjects,
             (Subject){s->nodes[tolower(*letters) - 'a'].name, isupper(*letters) != 0});
    Diagnostics diagnostics = {.arena = arena};
    diagnostics_warn_of(&diagnostics, subjects, format);
    return count_unexcused(s, diagnostics) == 0;
}

TEST(a_warning_of_no_room_excuses_only_that_the_named_label_touches_something) {
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        void (*const damage)(Specimen *) = CASES[i].damage;
        EXPECT(is_excused(arena, damage, "no room for the label of \"a\" -> \"b\"\n") ==
                   (damage == strike_label || damage == cover_label),
               CASES[i].words);
        EXPECT(is_excused(arena, damage, "no room for the xlabel of node \"f\"\n") ==
                   (damage == strike_xlabel || damage == cover_xlabel),
               CASES[i].words);
        EXPECT(!is_excused(arena, damage, "no room for the headlabel of \"a\" -> \"b\"\n"),
               CASES[i].words);
    }
}

static void enter_frame_beside(Specimen *s) {
    move(s, G, -50, 88);
    frame(s, BESIDE)->high.y = 80;
}

TEST(a_warning_of_overlapping_places_excuses_only_collisions_of_what_it_names) {
    const char *warning = "%s overlap at their pos";
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        EXPECT(is_excused_for(arena, CASES[i].damage, warning, "ef") == false, CASES[i].words);
        EXPECT(is_excused_for(arena, CASES[i].damage, warning, "E") == false, CASES[i].words);
    }
    CU_ASSERT(is_excused_for(arena, stack_nodes, warning, "fg"));
    CU_ASSERT(is_excused_for(arena, strike_node, warning, "fg"));
    CU_ASSERT(is_excused_for(arena, enter_frame_beside, warning, "Eg"));
    CU_ASSERT(!is_excused_for(arena, enter_frame_beside, warning, "Ag"));
    CU_ASSERT(!is_excused_for(arena, strike_node, warning, "cd"));
    CU_ASSERT(!is_excused_for(arena, lose_edge, warning, "cd"));
    CU_ASSERT(!is_excused_for(arena, stop_short, warning, "cd"));
    CU_ASSERT(!is_excused_for(arena, leave_page, warning, "fg"));
}

TEST(a_warning_of_dropped_ranks_excuses_only_the_sets_that_it_names) {
    const char *warning = "no room for the rank constraints on %s";
    CU_ASSERT(is_excused_for(arena, leave_row, warning, "e"));
    CU_ASSERT(is_excused_for(arena, leave_row_of_nest, warning, "e"));
    CU_ASSERT(!is_excused_for(arena, leave_row, warning, "abcdg"));
    CU_ASSERT(!is_excused_for(arena, stack_nodes, warning, "efg"));
}

/* Puts a bound on the page, and leaves 5 points between two edges that should keep 6. */
static int count_faults_under_bound(Arena *arena, double width, int tightest) {
    Specimen *s = sound_specimen(arena);
    lay_edge_by_edge(s);
    s->problem.options.bound.x = width;
    s->problem.options.tightest.edge = tightest;
    s->problem.options.aspect = s->problem.options.threads = 1;
    return count_unexcused(s, (Diagnostics){.arena = arena});
}

TEST(only_a_default_gap_gives_way_and_only_to_a_bound_that_presses) {
    CU_ASSERT_EQUAL(count_faults_under_bound(arena, 50, 5), 0);
    CU_ASSERT_EQUAL(count_faults_under_bound(arena, 50, 6), 1);
    CU_ASSERT_EQUAL(count_faults_under_bound(arena, 5000, 5), 1);
}

TEST(a_long_warning_counts_the_subjects_that_it_does_not_spell_out) {
    Text text = {.arena = arena};
    text_add(&text, "digraph { mode=route apart [pos=\"500,0\"]");
    for (int v = 0; v < 20; v++)
        text_add(&text, " n%d [pos=\"0,%d\"]", v, 30 * v);
    const Drawn drawn = DRAW(0, text_of(arena, "%s }", text.at));
    EXPECT_TEXT(drawn.messages, "the boxes of n0, n1, n2, n3, n4, n5 and 14 more touch");
}

TEST(one_warning_names_the_dropped_rank_sets_of_all_components) {
    const Drawn drawn = DRAW(RULE_RANKS, "digraph { maxwidth=2 r -> { rank=same a b c d e f g h } "
                                         "s -> { rank=same i j k l m n o p } }");
    EXPECT_TEXT(drawn.messages, "leaves no room for the rank constraints on a, i\n");
}

TEST(the_engine_names_each_label_that_has_no_room) {
    const Drawn drawn =
        DRAW(0, "digraph { mode=route node [shape=box width=1 height=1 fixedsize=true]"
                "a [pos=\"0,0\" xlabel=enclosed] n [pos=\"0,80\"] s [pos=\"0,-80\"]"
                "node [height=4] e [pos=\"80,0\"] w [pos=\"-80,0\"]"
                "a -> n [headlabel=\"too long for the gap\"] }");
    EXPECT_TEXT(drawn.messages, "the xlabel of node \"a\"");
    EXPECT_TEXT(drawn.messages, "the headlabel of \"a\" -> \"n\"");
    CU_ASSERT(checker_find_faults(arena, drawn.problem, drawn.drawing, 0).count > 0);
}

TEST(labels_beyond_the_length_of_the_warning_are_counted) {
    Text text = {.arena = arena};
    text_add(&text, "digraph { mode=route node [shape=box width=1 height=1 fixedsize=true]");
    for (int v = 0; v < 49; v++)
        text_add(&text, " n%d [pos=\"%d,%d\" xlabel=enclosed]", v, 80 * (v % 7), 80 * (v / 7));
    const Drawn drawn = draw(arena, text_of(arena, "%s }", text.at));
    const int enclosed = 5 * 5, named = count_text(drawn.messages, "the xlabel");
    EXPECT_TEXT(drawn.messages, text_of(arena, "\" and %d more\n", enclosed - named));
}
