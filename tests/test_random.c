/* The checker on random graphs, in every mode. */
#include "support/expect.h"

TEST(plain_dags_keep_the_column_style) {
    FOR_SEEDS (60)
        DRAW(RULES_OF_COLUMNS, sample_graph(arena, seed, 40, seed % 2 ? WITH_HEIGHTS : 0, ""));
}

TEST(each_feature_alone_draws_without_a_fault) {
    FOR_SEEDS (180)
        DRAW(RULE_SPACED | RULE_RANKS, sample_graph(arena, seed, 16, 1U << seed % 9, ""));
}

TEST(mixed_features_draw_without_a_fault) {
    static const char *const OPTIONS[] = {"",
                                          "",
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
        DRAW(RULE_RANKS, sample_graph(arena, seed, 20, sample_features(seed),
                                      OPTIONS[seed % COUNT_OF(OPTIONS)]));
}

TEST(threads_never_change_the_drawing) {
    FOR_SEEDS (12) {
        const char *one =
            render(arena, sample_graph(arena, seed, 50, sample_features(seed), "threads=1"),
                   "plain", NULL);
        const char *many =
            render(arena, sample_graph(arena, seed, 50, sample_features(seed), "threads=5"),
                   "plain", NULL);
        CU_ASSERT_STRING_EQUAL(one, many);
    }
}
