/* Declares tests. Each file is a suite, and each test's name is the promise that it holds. */
#pragma once

#include "base/array.h"

#include <CUnit/CUnit.h>

void test_register(const char *file, const char *name, CU_TestFunc test);

/* Counts a test that this build cannot run. */
void test_leave_out(void);

/* The body gets an `arena`, which is cleared after it. */
#define TEST(name) TEST_IF(true, name)

/* A test that only some builds can run. */
#define TEST_IF(condition, name) \
    static void name(Arena *arena, void *unused); \
    static void run_##name(void) { test_run(name); } \
    __attribute__((constructor)) static void register_##name(void) { \
        if (condition) \
            test_register(__FILE__, #name, run_##name); \
        else \
            test_leave_out(); \
    } \
    static void name(Arena *arena __attribute__((unused)), void *unused __attribute__((unused)))

void test_run(void (*body)(Arena *, void *));

/* Fails with `context` in the report unless the condition holds. */
#define EXPECT(condition, context) test_expect(condition, #condition, context, __FILE__, __LINE__)

bool test_expect(bool holds, const char *condition, const char *context, const char *file,
                 int line);

/* How many random cases a property test tries: `usual`, times the variable CASES if that is set. */
int test_cases(int usual);
