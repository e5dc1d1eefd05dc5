/* The checker on random graphs, in every mode. */
#include "support/expect.h"

enum { RULES_OF_ROWS = RULE_RANKS | RULE_FRAMES };

TEST(plain_dags_follow_the_flow_with_four_bends_at_most) {
    FOR_SEEDS (40)
        DRAW(RULES_OF_FLOW, sample_graph(arena, seed, 40, seed % 2 ? WITH_HEIGHTS : 0, ""));
}

TEST(plain_dags_keep_strict_columns_under_either_priority) {
    FOR_SEEDS (40)
        DRAW(RULES_OF_COLUMNS,
             sample_graph(arena, seed, 30, seed % 2 ? WITH_HEIGHTS : 0,
                          seed % 4 < 2 ? "colwidth=fit priority=crossings" : "colwidth=fit"));
}

TEST(each_feature_alone_draws_without_a_fault) {
    FOR_SEEDS (180)
        DRAW(RULE_SPACED | RULES_OF_ROWS | RULE_END_LABELS,
             sample_graph(arena, seed, 16, 1U << seed % 9, ""));
}

TEST(mixed_features_draw_without_a_fault) {
    static const char *const OPTIONS[] = {"",
                                          "",
                                          "priority=crossings colwidth=fit",
                                          "priority=crossings",
                                          "colwidth=fit",
                                          "colwidth=none",
                                          "colwidth=equal",
                                          "mode=argument",
                                          "effort=0",
                                          "mode=layered",
                                          "mode=layered splines=polyline",
                                          "mode=layered splines=ortho",
                                          "maxwidth=3",
                                          "maxheight=3",
                                          "mode=layered maxwidth=3 maxheight=4",
                                          "maxwidth=min maxsep=0.5",
                                          "ratio=1 edge [straight=true]"};
    FOR_SEEDS (350)
        DRAW(RULES_OF_ROWS, sample_graph(arena, seed, 20, sample_features(seed),
                                         OPTIONS[seed % COUNT_OF(OPTIONS)]));
}

TEST(bounded_pages_keep_their_gaps) {
    static const char *const BOUNDS[] = {"maxwidth=3", "maxheight=3", "maxwidth=4 maxheight=5",
                                         "maxwidth=30 maxheight=30", "maxwidth=3 edgesep=0.2"};
    FOR_SEEDS (60)
        DRAW(RULE_SPACED | RULES_OF_ROWS,
             sample_graph(arena, seed, 16, 1U << seed % 9, BOUNDS[seed % COUNT_OF(BOUNDS)]));
}

TEST(gaps_that_are_set_are_kept) {
    static const char *const MODES[] = {"column", "argument", "layered splines=ortho", "uml",
                                        "free"};
    FOR_SEEDS (40)
        DRAW(RULE_SPACED,
             sample_graph(arena, seed, 12, seed % 2 ? WITH_CYCLES : WITH_HEIGHTS,
                          text_of(arena,
                                  "edgesep=0.2 bundlesep=0.25 cornersep=0.15 effort=0.2 mode=%s",
                                  MODES[seed % COUNT_OF(MODES)])));
}

TEST(nests_keep_their_rank_sets) {
    FOR_SEEDS (60)
        DRAW(RULE_RANKS, sample_graph(arena, seed, 14, WITH_CLUSTERS | WITH_NESTS | WITH_HINTS,
                                      seed % 4 ? "effort=0.2" : "effort=0.2 maxwidth=4"));
}

/* Whether the Kandinsky stage drew every component, even if a drawing in rows then beat it. */
static bool is_by_kandinsky(Drawn drawn) {
    return strstr(drawn.stages, "kandinsky") && !strstr(drawn.details, "no room") &&
           !strstr(drawn.details, "too many");
}

TEST(kandinsky_draws_plain_class_diagrams_without_a_fault) {
    FOR_SEEDS (20) {
        const Drawn drawn =
            DRAW(RULE_SPACED,
                 sample_graph(arena, seed, 16, sample_features(seed) & (WITH_CYCLES | WITH_HEIGHTS),
                              "mode=uml effort=0.2"));
        EXPECT(is_by_kandinsky(drawn), drawn.source);
    }
}

/* A label with no room sends a component to the column mode, but seldom. */
TEST(kandinsky_draws_most_class_diagrams_with_labels_and_trunks) {
    int tried = 0, kept = 0;
    FOR_SEEDS (40) {
        const unsigned features =
            WITH_LABELS | WITH_TRUNKS | (sample_features(seed) & (WITH_CYCLES | WITH_HEIGHTS));
        const Drawn drawn =
            DRAW(RULE_SPACED, sample_graph(arena, seed, 16, features, "mode=uml effort=0.2"));
        EXPECT_TEXT(drawn.stages, "kandinsky");
        tried++;
        kept += is_by_kandinsky(drawn);
    }
    EXPECT(4 * kept >= 3 * tried, text_of(arena, "%d of %d", kept, tried));
}

TEST(class_diagrams_with_any_feature_draw_without_a_fault) {
    FOR_SEEDS (60)
        DRAW(0, sample_graph(arena, seed, 16, sample_features(seed), "mode=uml effort=0.2"));
}

TEST(free_graphs_draw_without_a_fault) {
    FOR_SEEDS (80)
        DRAW(seed % 2 ? 0 : RULE_SPACED,
             sample_graph(arena, seed, 14,
                          seed % 2 ? sample_features(seed) : WITH_CYCLES | WITH_HEIGHTS,
                          "mode=free effort=0.2"));
}

/* Where the layered mode has left room for everything, routing finds a way. */
TEST(placed_graphs_are_routed_without_a_fault) {
    FOR_SEEDS (80) {
        const char *placed =
            render(arena,
                   sample_graph(arena, seed, 14, sample_features(seed) & ~WITH_LABELS,
                                "mode=layered nodesep=0.6"),
                   "dot", NULL);
        DRAW(0, with_attributes(arena, placed, "mode=route nodesep=0.25"));
    }
}

TEST(sketches_and_overlapping_places_draw_without_a_fault) {
    static const char *const MODES[] = {"sketch=true mode=column", "sketch=true mode=uml",
                                        "sketch=true mode=route", "overlap=false mode=route",
                                        "sketch=true mode=layered"};
    FOR_SEEDS (150) {
        const char *source =
            sample_graph(arena, seed, 12, sample_features(seed) | (seed % 2 ? WITH_PLACES : 0),
                         seed % 4 ? "" : "mode=uml effort=0");
        DRAW(0, with_attributes(arena, seed % 2 ? source : render(arena, source, "dot", NULL),
                                MODES[seed % COUNT_OF(MODES)]));
    }
}

TEST(threads_never_change_the_drawing) {
    static const char *const MODES[] = {"column", "uml effort=0.3", "free effort=0.3"};
    FOR_SEEDS (12) {
        const char *one = render(arena,
                                 sample_graph(arena, seed, 30, sample_features(seed),
                                              text_of(arena, "threads=1 mode=%s", MODES[seed % 3])),
                                 "plain", NULL);
        const char *many =
            render(arena,
                   sample_graph(arena, seed, 30, sample_features(seed),
                                text_of(arena, "threads=5 mode=%s", MODES[seed % 3])),
                   "plain", NULL);
        CU_ASSERT_STRING_EQUAL(one, many);
    }
}

TEST(graphs_with_fractional_sizes_draw_without_a_fault) {
    EXPECT(fabs(DRAW(0, "digraph { fractional=true a [height=1.55] }").page.y - 111.6) < 0.01, "");
    static const char *const MODES[] = {"column", "layered", "uml", "free"};
    FOR_SEEDS (80)
        DRAW(0, sample_graph(arena, seed, 12, sample_features(seed) | WITH_HEIGHTS | WITH_SHAPES,
                             text_of(arena, "fractional=true effort=0.2 mode=%s",
                                     MODES[seed % COUNT_OF(MODES)])));
    FOR_SEEDS (40)
        DRAW(RULE_SPACED, sample_graph(arena, seed, 12, WITH_HEIGHTS | WITH_SHAPES,
                                       text_of(arena, "fractional=true effort=0.2 mode=%s",
                                               seed % 2 ? "column" : "free")));
}
