/* The drawing says what the input means: which way cycles run, where components go, and the
 * attributes that Graphviz's own engines honour. */
#include "layered/rank/ranks.h"
#include "support/expect.h"

#include <stdlib.h>

static const char *const ROW_MODES[] = {"column", "argument", "layered"};
static const char *const PACKED_MODES[] = {"column", "argument", "layered", "uml", "free"};
static const char *const DIRECTIONS[] = {"TB", "LR", "BT", "RL"};

/* What an engine makes of a graph, as a graph with the attributes of -Tdot. The caller closes it.
 */
static graph_t *laid_out_by(Arena *arena, const char *engine, const char *body) {
    graph_t *graph = agmemread(
        render(arena, text_of(arena, "digraph { layout=%s %s }", engine, body), "dot", NULL));
    CU_ASSERT_PTR_NOT_NULL_FATAL(graph);
    return graph;
}

/* A node's place on the page, where y grows upward. */
static Point place_by(Arena *arena, const char *engine, const char *body, const char *node) {
    graph_t *graph = laid_out_by(arena, engine, body);
    char *comma = NULL;
    const double x = strtod(agget(agnode(graph, (char *)node, false), "pos"), &comma);
    const Point place = xy(x, strtod(comma + 1, NULL));
    agclose(graph);
    return place;
}

/* The nodes, whose names are single letters, sorted along an axis of the page from its top or left.
 * Level ones are joined by "=". */
static const char *sorted_by(Arena *arena, const char *engine, const char *body, const char *nodes,
                             Axis axis) {
    const int count = (int)strlen(nodes);
    int64_t *key = NEW(arena, int64_t, count);
    for (int i = 0; i < count; i++)
        key[i] = llround(place_by(arena, engine, body, (char[]){nodes[i], '\0'}).on[axis]) *
                 (axis == X ? 1 : -1);
    const int *order = order_by_key(arena, count, key);
    Text text = {.arena = arena};
    for (int i = 0; i < count; i++)
        text_add(&text, "%s%c", i > 0 && key[order[i]] == key[order[i - 1]] ? "=" : "",
                 nodes[order[i]]);
    return text.at;
}

static void expect_same(const char *found, const char *wanted, const char *body, Arena *arena) {
    EXPECT(strcmp(found, wanted) == 0, text_of(arena, "%s, not %s, in %s", found, wanted, body));
}

static void expect_order(Arena *arena, const char *body, const char *nodes, Axis axis,
                         const char *wanted) {
    expect_same(sorted_by(arena, "column", body, nodes, axis), wanted, body, arena);
}

static void expect_as_in_dot(Arena *arena, const char *body, const char *nodes, Axis axis) {
    expect_order(arena, body, nodes, axis, sorted_by(arena, "dot", body, nodes, axis));
}

/* In each mode with rows, exactly these edges point up. They are given as "ab cd ". */
static void expect_upward(Arena *arena, const char *body, const char *wanted) {
    for (int m = 0; m < COUNT_OF(ROW_MODES); m++) {
        const Drawn drawn = DRAW(0, text_of(arena, "digraph { mode=%s %s }", ROW_MODES[m], body));
        Text upward = {.arena = arena};
        for (int e = 0; e < drawn.problem->edge_count; e++) {
            const char *tail = drawn.problem->nodes[drawn.problem->edges[e].end[TAIL].node].name;
            const char *head = drawn.problem->nodes[drawn.problem->edges[e].end[HEAD].node].name;
            if (drawn_at(drawn, tail).y > drawn_at(drawn, head).y)
                text_add(&upward, "%s%s ", tail, head);
        }
        expect_same(upward.at ? upward.at : "", wanted, drawn.source, arena);
    }
}

TEST(a_cycle_with_two_entries_runs_as_it_is_written) {
    const char *const body = "a -> b -> c -> d -> e -> b; s -> d";
    expect_upward(arena, body, "eb ");
    expect_as_in_dot(arena, body, "abcde", Y);
}

TEST(a_jump_into_a_loop_leaves_its_head_on_top) {
    expect_upward(arena, "s -> a -> b -> c -> d -> a; s -> b; s -> c; d -> z", "da ");
}

TEST(a_light_or_dashed_edge_points_back_first) {
    expect_upward(arena, "s -> {a c}; a -> b; b -> c; c -> a", "ca ");
    expect_upward(arena, "s -> {a c}; a -> b; b -> c [style=dashed]; c -> a", "bc ");
    expect_upward(arena, "s -> {a c}; edge [weight=3] a -> b; b -> c [weight=2]; c -> a", "bc ");
}

TEST(the_root_stays_on_top_though_edges_lead_back_to_it) {
    expect_upward(arena, "r -> a -> b -> c -> d; {a b c d} -> r", "ar br cr dr ");
    expect_upward(arena, "r -> a -> b -> r; s -> a", "br ");
    expect_as_in_dot(arena, "a b c; b -> c -> a -> b", "abc", Y);
}

TEST(a_cycle_is_entered_from_outside_if_the_input_does_that_first) {
    expect_upward(arena, "subgraph cluster_1 { a -> b } s -> o -> a; a -> o", "ao ");
}

TEST(an_entry_outranks_the_first_node_written) {
    expect_upward(arena, "a -> b; b -> c; c -> a; m -> n -> b", "ab ");
}

TEST(a_cycle_that_nothing_enters_has_a_root_of_its_own) {
    expect_upward(arena, "s -> z; a -> b -> c -> a; b -> z; b -> d -> c", "ca ");
}

TEST(the_author_reads_a_cycle_as_written_and_the_papers_reverse_the_fewest_edges) {
    const Drawn drawn = DRAW(0, "digraph { s -> {a b}; a -> b -> {c d e f} -> a }");
    const int *rank = ranks_assign(arena, READING_AUTHORS, drawn.problem);
    CU_ASSERT(rank[0] < rank[1] && rank[1] < rank[2] && rank[2] < rank[3]);
    expect_upward(arena, "priority=crossings s -> {a b}; a -> b -> {c d e f} -> a", "ab ");
}

TEST(among_equal_rankings_nodes_keep_to_their_predecessors_and_sources_to_their_successors) {
    const char *const body = "x y s a -> b -> c -> d -> e -> f; a -> x -> y -> f; s -> {e f}";
    const int *rank = ranks_assign(arena, READING_AUTHORS,
                                   DRAW(0, text_of(arena, "digraph { %s }", body)).problem);
    CU_ASSERT(rank[0] == 1 && rank[1] == 2 && rank[2] == 3);
    rank = ranks_assign(arena, READING_AUTHORS,
                        DRAW(0, text_of(arena, "digraph { TBbalance=max %s }", body)).problem);
    CU_ASSERT(rank[0] == 3 && rank[1] == 4 && rank[2] == 3);
}

TEST(a_title_written_first_is_centred_on_top) {
    for (int i = 0; i < COUNT_OF(PACKED_MODES) * COUNT_OF(DIRECTIONS); i++) {
        const char *body =
            text_of(arena, "mode=%s rankdir=%s t a -> {b c d}; b -> e",
                    PACKED_MODES[i / COUNT_OF(DIRECTIONS)], DIRECTIONS[i % COUNT_OF(DIRECTIONS)]);
        const char *source = text_of(arena, "digraph { %s }", body);
        EXPECT(strncmp(sorted_by(arena, "column", body, "abcdet", Y), "t", 1) == 0, source);
        CU_ASSERT_DOUBLE_EQUAL(place_by(arena, "column", body, "t").x, DRAW(0, source).page.x / 2,
                               1);
    }
}

TEST(components_of_any_sizes_read_in_the_order_of_the_input) {
    FOR_SEEDS (40) {
        Random random = random_stream(seed, 0);
        const int count = 2 + random_below(&random, 30);
        Text source = {.arena = arena};
        text_add(&source, "digraph { node [shape=box]");
        for (int v = 0; v < count; v++) {
            const int width = 1 + random_below(&random, 4), height = 1 + random_below(&random, 6);
            text_add(&source, " n%d [width=%d height=%d]", v, width, height);
        }
        text_add(&source, " }");
        const Drawn drawn = DRAW(RULE_SPACED, source.at);
        for (int v = 1; v < count; v++) {
            const Point before = drawing_node_box(drawn.drawing, v - 1).low;
            const Point after = drawing_node_box(drawn.drawing, v).low;
            EXPECT(before.y < after.y || (before.y == after.y && before.x < after.x), source.at);
        }
    }
}

TEST(a_bound_comes_before_the_order_of_components) {
    const Drawn drawn = DRAW(0, "digraph { maxwidth=2.3 maxheight=4.4 node [shape=box width=1] "
                                "a [height=1] b [height=3] c [height=3] d [height=1] }");
    CU_ASSERT(drawn.page.x <= 2.3 * 72 && drawn.page.y <= 4.4 * 72);
}

TEST(sortv_orders_the_components) {
    const char *const body = "packmode=array_u3 a [sortv=3] b [sortv=1] c [sortv=2]";
    expect_order(arena, body, "abc", X, sorted_by(arena, "osage", body, "abc", X));
    expect_order(arena, body, "abc", X, "bca");
    expect_order(arena,
                 "subgraph cluster_a { sortv=2 a -> c } subgraph cluster_b { sortv=1 b -> d }",
                 "ab", X, "ba");
}

TEST(first_and_last_ranks_hold_across_components) {
    expect_as_in_dot(arena, "a -> b -> c; {rank=max k}", "abck", Y);
    expect_as_in_dot(arena, "a -> b -> c; {rank=min k}", "abck", Y);
    const int *rank = ranks_assign(
        arena, READING_AUTHORS,
        DRAW(0, "digraph { {rank=source t} {rank=sink k} a -> b; subgraph cluster { x } }")
            .problem);
    CU_ASSERT(rank[0] == 0 && rank[1] == 3 && rank[2] == 1 && rank[3] == 2);
    CU_ASSERT(rank[4] == 1 || rank[4] == 2);
}

TEST(a_flat_chain_orders_the_clusters_that_it_passes_through) {
    static const char *const CHAINS[] = {"abc", "acb", "bac", "bca", "cab", "cba"};
    for (int i = 0; i < COUNT_OF(CHAINS) * COUNT_OF(ROW_MODES); i++) {
        const char *chain = CHAINS[i % COUNT_OF(CHAINS)];
        const char *body = text_of(
            arena,
            "mode=%s newrank=true subgraph cluster_a { a -> p -> s } subgraph cluster_b { b -> q } "
            "subgraph cluster_o { subgraph cluster_c { c -> r } } "
            "{ rank=same %c -> %c -> %c [style=invis] } p -> {q r} -> s",
            ROW_MODES[i / COUNT_OF(CHAINS)], chain[0], chain[1], chain[2]);
        expect_order(arena, body, "abc", X, chain);
    }
}

TEST(tbbalance_moves_sources_up_or_sinks_down) {
    const char *const body = "a -> b -> c -> d; s -> d; a -> t; f";
    for (int m = 0; m < COUNT_OF(ROW_MODES); m++) {
        expect_order(arena, text_of(arena, "mode=%s TBbalance=min %s", ROW_MODES[m], body), "asf",
                     Y, "a=s=f");
        expect_order(arena, text_of(arena, "mode=%s TBbalance=max %s", ROW_MODES[m], body), "dtf",
                     Y, "d=t=f");
    }
    expect_as_in_dot(arena, "TBbalance=max a -> b -> c -> d; a -> t", "abcdt", Y);
    expect_as_in_dot(arena, "TBbalance=max newrank=true a -> b -> c -> d; a -> t", "abcdt", Y);
}

TEST(ordering_on_a_subgraph_holds_for_its_nodes) {
    expect_as_in_dot(arena, "c b subgraph cluster { ordering=out a -> b a -> c }", "bc", X);
    expect_order(arena, "c b { ordering=out a } a -> b a -> c", "bc", X, "bc");
    expect_order(arena, "c b { ordering=out z } a -> b a -> c", "bc", X, "cb");
    expect_order(arena, "c b { ordering=in a } b -> a c -> a", "bc", X, "bc");
}

static int count_drawn(Arena *arena, const char *engine, const char *body, const char *kind) {
    return count_text(
        render(arena, text_of(arena, "digraph { layout=%s %s }", engine, body), "svg", NULL),
        text_of(arena, "class=\"%s\"", kind));
}

TEST(clusterrank_turns_the_clusters_off_as_in_dot) {
    static const char *const SETTINGS[] = {"none", "global", "local", "global newrank=true"};
    for (int i = 0; i < COUNT_OF(SETTINGS); i++) {
        const char *body =
            text_of(arena, "clusterrank=%s subgraph cluster { a b } a -> b -> c", SETTINGS[i]);
        EXPECT(count_drawn(arena, "dot", body, "cluster") == (i >= 2), body);
        EXPECT(count_drawn(arena, "column", body, "cluster") == (i >= 2), body);
    }
}

TEST(an_empty_splines_hides_the_edges_as_in_dot) {
    CU_ASSERT_EQUAL(count_drawn(arena, "dot", "splines=\"\" a -> b", "edge"), 0);
    CU_ASSERT_EQUAL(count_drawn(arena, "column", "splines=\"\" a -> b", "edge"), 0);
    CU_ASSERT_EQUAL(count_drawn(arena, "column", "{ { splines=ortho } } a -> b", "edge"), 1);
}

TEST(constraint_none_is_false_as_in_dot) {
    expect_as_in_dot(arena, "a -> {b c}; b -> c [constraint=none]", "abc", Y);
}

TEST(ranksep_may_ask_for_even_ranks) {
    CU_ASSERT(DRAW(0, "digraph { ranksep=\"0.4 equally\" a -> b }").problem->options.even_ranks);
    CU_ASSERT(DRAW(0, "digraph { ranksep=equally a -> b }").problem->options.even_ranks);
    CU_ASSERT_STRING_EQUAL(DRAW(0, "digraph { ranksep=equally a -> b }").messages, "");
    CU_ASSERT(!DRAW(0, "digraph { ranksep=0.4 a -> b }").problem->options.even_ranks);
}

TEST(pinned_nodes_stay_while_the_others_move_apart) {
    static const char *const SETTINGS[] = {"overlap=false", "sketch=true"};
    for (int i = 0; i < COUNT_OF(SETTINGS); i++) {
        const Drawn drawn =
            DRAW(0, text_of(arena,
                            "digraph { mode=route %s a [pos=\"0,0!\"] "
                            "b [pos=\"400,30\" pin=true] c [pos=\"10,5\"] "
                            "d [pos=\"390,30\"] e [pos=\"390,30\"] a -> b -> c -> d }",
                            SETTINGS[i]));
        CU_ASSERT_STRING_EQUAL(drawn.messages, "");
        EXPECT_NEAR(point_distance(drawn_at(drawn, "a"), xy(0, 0)), 0);
        EXPECT_NEAR(point_distance(drawn_at(drawn, "b"), xy(400, -30)), 0);
        CU_ASSERT(point_distance(drawn_at(drawn, "c"), xy(10, -5)) < 72);
    }
}

TEST(a_pin_holds_in_any_crowd) {
    FOR_SEEDS (25) {
        const char *source = sample_graph(
            arena, seed, 20, WITH_PLACES | WITH_CLUSTERS | WITH_SHAPES, "mode=route overlap=false");
        const Drawn drawn = DRAW(0, with_attributes(arena, source, "n0 [pos=\"90,70!\"]"));
        EXPECT(!strstr(drawn.messages, "the boxes of"), drawn.source);
        EXPECT_NEAR(point_distance(drawn_at(drawn, "n0"), xy(90, -70)), 0);
    }
}

TEST(pins_that_overlap_get_a_hint_about_units) {
    EXPECT_TEXT(DRAW(0, "digraph { mode=route a [pos=\"0,0!\"] b [pos=\"2,1!\"] }").messages,
                "inputscale=1");
}

TEST(inputscale_gives_the_unit_of_pos_as_in_neato) {
    for (int scale = 1; scale <= 2; scale++) {
        const char *body = text_of(arena, "inputscale=%d a [pos=\"1,1!\"] b [pos=\"5,4!\"]", scale);
        const char *routed = text_of(arena, "mode=route %s", body);
        EXPECT_NEAR(point_distance(place_by(arena, "column", routed, "b"),
                                   place_by(arena, "neato", body, "b")),
                    0);
    }
}

/* The first point of an attribute's value. */
static Point first_point(void *object, char *name) {
    const char *text = agget(object, name);
    char *comma = NULL;
    const double x = strtod(text + strspn(text, "e,"), &comma);
    return xy(x, strtod(comma + 1, NULL));
}

TEST(notranslate_leaves_the_whole_page_where_it_is) {
    for (int i = 0; i < COUNT_OF(DIRECTIONS); i++) {
        Point seen[2][7];
        for (int stays = 0; stays < 2; stays++) {
            graph_t *graph = laid_out_by(
                arena, "column",
                text_of(
                    arena,
                    "mode=route rankdir=%s notranslate=%d label=g b [pos=\"-200,700\" xlabel=x] "
                    "subgraph cluster { label=c a [pos=\"100,500\"] } a -> b [label=e]",
                    DIRECTIONS[i], stays));
            node_t *a = agnode(graph, "a", false);
            graph_t *cluster = agsubg(graph, "cluster", false);
            const Point points[] = {
                first_point(a, "pos"),      first_point(agfstout(graph, a), "pos"),
                first_point(graph, "bb"),   first_point(agfstout(graph, a), "lp"),
                first_point(cluster, "bb"), first_point(agnode(graph, "b", false), "xlp"),
                first_point(cluster, "lp")};
            memcpy(seen[stays], points, sizeof points);
            agclose(graph);
        }
        EXPECT_NEAR(point_distance(seen[true][0], xy(100, 500)), 0);
        EXPECT_NEAR(point_distance(seen[false][2], xy(0, 0)), 0);
        for (int k = 1; k < COUNT_OF(seen[0]); k++)
            EXPECT_NEAR(point_distance(point_subtract(seen[true][k], seen[true][0]),
                                       point_subtract(seen[false][k], seen[false][0])),
                        0);
    }
}

TEST(a_bad_value_of_these_attributes_is_named) {
    static const char *const SETTINGS[] = {"TBbalance=\"x\"",   "clusterrank=\"x\"",
                                           "inputscale=\"-1\"", "notranslate=\"x\"",
                                           "sortv=\"x\"",       "pin=\"x\""};
    for (int i = 0; i < COUNT_OF(SETTINGS); i++) {
        const char *source = text_of(arena, "digraph { mode=route %s a [pos=\"0,0\" %s] }",
                                     SETTINGS[i], SETTINGS[i]);
        EXPECT(count_text(DRAW(0, source).messages, SETTINGS[i]) == 1, source);
    }
}

TEST(a_round_loop_keeps_off_a_label_that_it_encloses) {
    const Drawn drawn = DRAW(
        0, "digraph { mode=layered rankdir=RL effort=0 node [shape=record label=\"<a> one|two|<c> "
           "three\"] "
           "subgraph cluster_a { subgraph cluster_b { n } } subgraph cluster_c { rankdir=LR m } "
           "n:c -> n:a [label=\"two\\nlines\"] n -> m:c [constraint=false] }");
    const EdgeDrawing *loop = &drawn.drawing->edges[0];
    const Box label =
        box_around(loop->label[LABEL_MIDDLE], drawn.problem->edges[0].label[LABEL_MIDDLE]);
    CU_ASSERT(checker_distance(measures_polyline(arena, loop), label) > 0);
}
