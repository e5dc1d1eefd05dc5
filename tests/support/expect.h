/* Assertions on drawings. */
#pragma once

#include "support/drawn.h"
#include "support/sample.h"
#include "support/test.h"

#include <string.h>

enum {
    RULES_OF_FLOW = RULE_SPACED | RULE_DOWNWARD | RULE_FEW_BENDS,
    RULES_OF_COLUMNS = RULES_OF_FLOW | RULE_COLUMNS, /* for colwidth=fit and equal */
};

/* Draws DOT text, and fails the test if the drawing has a fault. */
#define DRAW(rules, source) draw_without_fault(arena, source, rules, __FILE__, __LINE__)

static inline Drawn draw_without_fault(Arena *arena, const char *source, unsigned rules,
                                       const char *file, int line) {
    const Drawn drawn = draw(arena, source);
    const char *fault = drawn_fault(arena, drawn, rules);
    test_expect(!fault, "no fault", fault, file, line);
    return drawn;
}

#define EXPECT_NEAR(a, b) CU_ASSERT_DOUBLE_EQUAL(a, b, 0.51)
#define EXPECT_TEXT(text, part) EXPECT(strstr(text, part), text)

/* Runs the next statement for each `seed`, with an arena of its own. */
#define FOR_SEEDS(count) for (int seed = 0; arena_clear(arena), seed < test_cases(count); seed++)

static inline int count_text(const char *text, const char *part) {
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}
