/* cmocka with the headers that it needs, and what most tests want beside it. */
#ifndef TL_TESTS_TEST_H
#define TL_TESTS_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

#include "base/error.h"

#define TEST_MONDAY INT64_C(1740960000) /* 2025-03-03 */

/* Defines a cmocka test that has no fixture. */
#define TEST(name) static void name(void **fixture __attribute__((unused)))

/* Like assert_true, but analysers see that the test ends here. */
#define require(condition) ((condition) ? (void)0 : test_stop(#condition, __FILE__, __LINE__))

/* Fails with the error's message unless the call succeeded. */
#define require_ok(call, error) ((call) ? (void)0 : test_stop((error).message, __FILE__, __LINE__))

#define assert_contains(text, part) test_contains(text, part, __FILE__, __LINE__)

_Noreturn void test_stop(const char *why, const char *file, int line);
void test_contains(const char *text, const char *part, const char *file, int line);

typedef struct {
    char text[512];
} test_path;

/* A path in a folder of this program's own, which is removed when it exits. */
test_path test_scratch(const char *name);
test_path test_write(const char *name, const void *bytes, size_t size);
test_path test_write_text(const char *name, const char *text);

/* A file of the outside data in ../shared/data. Skips the test when it is absent. */
test_path test_outside_data(const char *name);

#endif
