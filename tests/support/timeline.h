/* Drivers' timelines in shorthand, and what the rules make of them. */
#ifndef TL_TESTS_TIMELINE_H
#define TL_TESTS_TIMELINE_H

#include "base/clock.h"
#include "rules/rules.h"
#include "support/test.h"

/* "(D4:30 R0:45)*2 W1": D driving, W work, A availability, R rest, U no record, S stopped, F rest
 * on a ferry, O driving out of scope; in lower case, as one of a crew. It starts on TEST_MONDAY, or
 * on the date of a first word such as "@2019-03-04". 48 hours of rest come before it, unless it
 * starts with "!", and after it, unless it ends with ".". */
tl_periods test_timeline(const char *shorthand);

/* From words such as "service=passenger fixed-windows=on". Free the result. */
tl_rule_settings test_rule_settings(const char *options);

/* Free the result. `annotations` may be NULL. */
tl_verdict test_judge(const char *options, const char *shorthand,
                      const tl_annotations *annotations);

typedef struct {
    const char *options, *timeline;
    /* In order, each as rule:measured:class, with "?" behind a possible one and "~" behind a
     * pending one: "break:4:31:MI wt_break:0:15:?". */
    const char *findings;
} test_rule_case;

/* Compares the findings of the rules in the mask, and that their counted parts add up. */
#define assert_cases(rules, cases) test_rule_cases(rules, cases, TL_COUNT(cases))

void test_rule_cases(uint32_t rules, const test_rule_case *cases, size_t count);

#endif
