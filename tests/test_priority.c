/* What `priority` and `colwidth` choose, and the polish that follows the chosen cost. */
#include "driver/contest.h"
#include "driver/polish.h"
#include "layered/order/planarize.h"
#include "layered/rank/ranks.h"
#include "model/quality.h"
#include "prepare/peers.h"
#include "support/places.h"

TEST(priority_and_colwidth_have_their_values_and_defaults) {
    static const struct {
        const char *settings;
        Priority priority;
        ColumnWidth width;
    } CASES[] = {
        {"", PRIORITY_CLARITY, COLUMNS_AUTO},
        {"priority=crossings", PRIORITY_CROSSINGS, COLUMNS_AUTO},
        {"priority=\" Crossings \" colwidth=FIT", PRIORITY_CROSSINGS, COLUMNS_FIT},
        {"colwidth=none", PRIORITY_CLARITY, COLUMNS_NONE},
        {"mode=argument", PRIORITY_CROSSINGS, COLUMNS_EQUAL},
        {"mode=argument priority=clarity colwidth=auto", PRIORITY_CLARITY, COLUMNS_AUTO},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        const Drawn drawn = DRAW_BOXES(0, text_of(arena, "%s a -> b", CASES[i].settings));
        const Options options = drawn.problem->options;
        EXPECT(options.priority == CASES[i].priority && options.column_width == CASES[i].width &&
                   !*drawn.messages,
               drawn.source);
    }
}

TEST(a_bad_priority_or_colwidth_is_told_the_good_values) {
    const Drawn drawn = DRAW_BOXES(0, "priority=bends colwidth=wide a -> b");
    static const char *const PARTS[] = {"priority=\"bends\"", "clarity", "crossings",
                                        "colwidth=\"wide\"",  "auto",    "fit"};
    for (int i = 0; i < COUNT_OF(PARTS); i++)
        EXPECT_TEXT(drawn.messages, PARTS[i]);
    CU_ASSERT(drawn.problem->options.priority == PRIORITY_CLARITY &&
              drawn.problem->options.column_width == COLUMNS_AUTO);
}

TEST(a_parent_stands_between_two_columns_unless_they_are_strict) {
    const Drawn loose = DRAW_BOXES(RULES_OF_FLOW, "colwidth=auto a -> {b c}");
    CU_ASSERT(is_midway(loose, 'a', 'b', 'c'));
    CU_ASSERT(drawn_box(loose, "c").low.x - drawn_box(loose, "b").high.x < 54);
    const Drawn strict = DRAW_BOXES(RULES_OF_COLUMNS, "colwidth=fit a -> {b c}");
    CU_ASSERT(are_aligned(strict, "ab", X) || are_aligned(strict, "ac", X) ||
              are_in_order(strict, "bac", X));
}

TEST(each_priority_wins_by_its_own_measure) {
    Measures clarity = {0}, crossings = {0};
    FOR_SEEDS (10) {
        const Measures clear = draw(arena, sample_graph(arena, seed, 30, 0, "")).measures;
        const Measures papers =
            draw(arena, sample_graph(arena, seed, 30, 0, "priority=crossings colwidth=fit"))
                .measures;
        clarity.crossings += clear.crossings;
        clarity.corners += clear.corners;
        crossings.crossings += papers.crossings;
        crossings.corners += papers.corners;
    }
    CU_ASSERT(crossings.crossings < clarity.crossings);
    CU_ASSERT(clarity.corners < crossings.corners);
}

/* A share says nothing of a few graphs, so CASES does not thin these out. */
TEST(polishing_never_raises_the_cost_and_often_lowers_it) {
    const int tried = 20;
    int lowered = 0;
    for (int seed = 0; seed < tried; seed++) {
        const Problem *problem =
            draw(arena, sample_graph(arena, seed, 16, seed % 2 ? WITH_HEIGHTS : 0, "effort=0"))
                .problem;
        Brief *brief = brief_new(arena, problem, PRIORITY_CLARITY, (Budget){0});
        brief->peers = peers_find(arena, problem, NULL);
        Diagnostics diagnostics = {.arena = arena};
        const Topology *topology = planarize_complete(
            arena,
            planarize(arena, brief, ranks_assign(arena, READING_AUTHORS, problem), 1, &diagnostics)
                .at[0]);
        const Candidate first =
            polish_first_draft(arena, topology, (Allowance){CELLS_FOR_SOME}, &diagnostics);
        Candidate best = first;
        for (int tenths = 1; tenths <= 9; tenths *= 3) {
            const double before = quality_cost(arena, brief, best.drawing);
            brief->budget.effort = tenths / 10.0;
            best = polish(arena, best, &diagnostics);
            CU_ASSERT(quality_cost(arena, brief, best.drawing) <= before);
        }
        CU_ASSERT_EQUAL(checker_find_faults(arena, problem, best.drawing, RULES_OF_FLOW).count, 0);
        lowered += best.cost < first.cost;
    }
    EXPECT(5 * lowered >= tried, text_of(arena, "%d of %d", lowered, tried));
}

TEST(more_effort_never_gives_a_worse_price_and_sometimes_a_better_one) {
    int lowered = 0;
    FOR_SEEDS (8) {
        const Problem *problem = draw(arena, sample_graph(arena, seed, 22, 0, "effort=0")).problem;
        const int *rank = ranks_assign(arena, READING_AUTHORS, problem);
        double before = INFINITY;
        for (int effort = 1; effort <= 5; effort += 2) {
            Start start = {brief_new(arena, problem, PRIORITY_CLARITY, (Budget){effort}), rank};
            const double cost = contest_draw(arena, &start, 1, &(Diagnostics){.arena = arena}).cost;
            CU_ASSERT(cost <= before);
            lowered += effort > 1 && cost < before;
            before = cost;
        }
    }
    CU_ASSERT(lowered > 0);
}

/* Small graphs get the most contenders and moves, which are drawn several at a time. */
TEST(contenders_and_polish_give_the_same_bytes_on_any_number_of_threads) {
    static const char *const SETTINGS[] = {"", "colwidth=fit", "priority=crossings colwidth=fit"};
    static const int THREADS[] = {1, 2, 3, 8};
    FOR_SEEDS (9) {
        const char *source =
            sample_graph(arena, seed, 14, sample_features(seed), SETTINGS[seed % 3]);
        const char *drawings[COUNT_OF(THREADS)];
        for (int i = 0; i < COUNT_OF(THREADS); i++) {
            drawings[i] = render(
                arena, with_attributes(arena, source, text_of(arena, "threads=%d", THREADS[i])),
                "svg", NULL);
            drawings[i] = strstr(drawings[i], "<polygon"); /* past the graph's made-up name */
            EXPECT(strcmp(drawings[i], drawings[0]) == 0, source);
        }
    }
}
