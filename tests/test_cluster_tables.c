/* `packmode=array` on a cluster. */
#include "support/places.h"
#include "support/sketches.h"

static Drawn draw_table(Arena *arena, const char *outside, const char *packmode,
                        const char *members) {
    return DRAW_BOXES(
        0, text_of(arena, "subgraph cluster_1 { packmode=%s %s } %s", packmode, members, outside));
}

/* Whether the nodes are plumb, and read from top to bottom. */
static bool are_a_column(Drawn drawn, const char *nodes) {
    return are_aligned(drawn, nodes, X) && are_in_order(drawn, nodes, Y);
}

TEST(members_fill_the_rows_of_a_table_in_every_mode_that_places_them) {
    static const char *const MODES[] = {"mode=column", "mode=layered", "mode=uml", "mode=free"};
    FOR_SEEDS (COUNT_OF(MODES)) {
        const Drawn drawn =
            draw_table(arena, MODES[seed % COUNT_OF(MODES)], "array_u3", "a b c d e [width=2] f g");
        EXPECT(are_a_row(drawn, "abc") && are_a_row(drawn, "def"), drawn.source);
        EXPECT(are_a_column(drawn, "adg") && are_a_column(drawn, "be"), drawn.source);
    }
}

TEST(members_with_edges_from_outside_keep_their_cells) {
    FOR_SEEDS (2) {
        const Drawn drawn = draw_table(
            arena, seed % 2 ? "mode=layered s -> {a b c d e f}" : "s -> {a b c d e f} -> t",
            "array_u3", "a b c d e f");
        EXPECT(are_a_row(drawn, "abc") && are_a_row(drawn, "def"), drawn.source);
        EXPECT(are_a_column(drawn, "ad") && are_a_column(drawn, "be") && are_a_column(drawn, "cf"),
               drawn.source);
    }
}

TEST(the_flags_choose_the_order) {
    CU_ASSERT(are_a_row(draw_table(arena, "", "array_u3", "a [sortv=2] b c [sortv=1]"), "bca"));
    CU_ASSERT(are_a_row(draw_table(arena, "", "array3", "a b [width=2] c"), "bac"));
    const Drawn by_columns = draw_table(arena, "", "array_cu3", "a b c d");
    CU_ASSERT(are_a_column(by_columns, "abc") && are_a_row(by_columns, "ad"));
    CU_ASSERT(are_a_column(draw_table(arena, "", "array", "a b c d"), "ac"));
}

TEST(the_flags_align_members_in_their_cells) {
    const Drawn drawn = draw_table(arena, "", "array_ulb2", "a b [height=1] c [width=2] d");
    EXPECT_NEAR(box_of(drawn, 'a').low.x, box_of(drawn, 'c').low.x);
    EXPECT_NEAR(box_of(drawn, 'a').high.y, box_of(drawn, 'b').high.y);
    EXPECT_NEAR(box_size(box_of(drawn, 'a')).x, 54);
}

TEST(a_table_reads_the_same_in_every_direction) {
    static const char *const DIRECTIONS[] = {"TB", "LR", "BT", "RL"};
    const char *drawn[COUNT_OF(DIRECTIONS)];
    for (int i = 0; i < COUNT_OF(DIRECTIONS); i++) {
        drawn[i] =
            render(arena,
                   text_of(arena,
                           "digraph { rankdir=%s nodesep=0.5 node [shape=box] subgraph "
                           "cluster_1 { packmode=array_ult3 a b [height=1] c d [width=2] e } }",
                           DIRECTIONS[i]),
                   "plain", NULL);
        EXPECT(strcmp(drawn[i], drawn[0]) == 0, drawn[i]);
    }
}

TEST(an_inner_cluster_is_one_cell_and_connected_members_stay_out) {
    const Drawn drawn =
        draw_table(arena, "", "array_u2", "a subgraph cluster_2 { b -> c } d e p -> q");
    EXPECT_NEAR(box_centre(drawn.drawing->clusters[2].frame).y, centre_of(drawn, 'a').y);
    CU_ASSERT(are_a_column(drawn, "ad") && are_a_column(drawn, "bce") && are_a_column(drawn, "pq"));
}

TEST(a_packmode_is_not_handed_down_but_may_be_repeated) {
    CU_ASSERT(are_a_row(DRAW_BOXES(0, "packmode=array_u1 subgraph cluster_1 { a b }"), "ab"));
    CU_ASSERT(are_a_column(
        DRAW_BOXES(0, "packmode=array_u1 subgraph cluster_1 { packmode=array_u1 a b }"), "ab"));
}

TEST(another_packmode_on_a_cluster_is_named) {
    EXPECT_TEXT(draw_table(arena, "", "grid", "a b").messages, "packmode");
}

TEST(a_table_survives_its_sketch) {
    FOR_SEEDS (2) {
        const Drawn before = draw_table(arena, "s -> {a d}", "array_u2", "a b c d");
        const Drawn after = draw_after_edit(arena, before.source, seed % 2 ? "nodesep=1" : "");
        CU_ASSERT(are_a_row(after, "ab") && are_a_column(after, "ac") && are_a_column(after, "bd"));
    }
}

TEST(tables_draw_without_a_fault) {
    static const char *const OPTIONS[] = {"", "mode=layered", "maxwidth=4", "colwidth=fit"};
    FOR_SEEDS (24)
        DRAW(0, with_attributes(
                    arena,
                    sample_graph(arena, seed, 10, sample_features(seed) & ~WITH_CLUSTERS,
                                 OPTIONS[seed % COUNT_OF(OPTIONS)]),
                    "subgraph cluster_t { packmode=array_r2 a b c d subgraph cluster_u { e f } } "
                    "n0 -> {a e} d -> n1"));
}
