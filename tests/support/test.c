/* The test program. With an argument, it runs only the tests whose file or name contains that. */
#include "support/test.h"

#include <CUnit/Basic.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_TESTS = 1024 };

static struct {
    const char *file, *name;
    CU_TestFunc run;
} tests[MOST_TESTS];
static int test_count, left_out;

void test_register(const char *file, const char *name, CU_TestFunc test) {
    if (test_count == MOST_TESTS)
        abort();
    tests[test_count].file = strrchr(file, '/') + 1;
    tests[test_count].name = name;
    tests[test_count++].run = test;
}

void test_leave_out(void) { left_out++; }

void test_run(void (*body)(Arena *, void *)) {
    Arena arena = {0};
    CU_ASSERT(arena_guard(&arena, body, NULL));
    arena_clear(&arena);
}

bool test_expect(bool holds, const char *condition, const char *context, const char *file,
                 int line) {
    if (!holds)
        (void)fprintf(stderr, "%s:%d: %s\n", file, line, context);
    return CU_assertImplementation(holds, (unsigned)line, condition, file, "", CU_FALSE);
}

int test_cases(int usual) {
    const char *factor = getenv("CASES");
    return factor ? (int)ceil(usual * strtod(factor, NULL)) : usual;
}

int main(int argc, char **argv) {
    const char *wanted = argc > 1 ? argv[1] : "";
    if (CU_initialize_registry() != CUE_SUCCESS)
        return EXIT_FAILURE;
    for (int i = 0; i < test_count; i++) {
        if (!strstr(tests[i].file, wanted) && !strstr(tests[i].name, wanted))
            continue;
        CU_pSuite suite = CU_get_suite(tests[i].file);
        CU_add_test(suite ? suite : CU_add_suite(tests[i].file, NULL, NULL), tests[i].name,
                    tests[i].run);
    }
    CU_basic_run_tests();
    if (left_out > 0)
        printf("Left out, as this build cannot run them: %d tests\n", left_out);
    const bool passed = CU_get_number_of_tests_run() > 0 && CU_get_number_of_failures() == 0;
    CU_cleanup_registry();
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
