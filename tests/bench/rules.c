/* Times the rules on one driver over one and ten years, for several patterns of weekly rest. */
#include <malloc.h>
#include <stdio.h>
#include <time.h>

#include "base/random.h"
#include "support/test.h"
#include "support/timeline.h"

enum {
    WEEKS_A_YEAR = 52,
    RUNS = 3
};

#define SHIFT "W0:30 D2 R0:15 D2:30 R0:30 W1 D2 A0:30 D2:15 R0:45 W0:45 "

typedef void (*week_writer)(tl_random *random, tl_text *text);

/* The card is out at night, so both readings of the gaps are judged. */
static void day_work(tl_random *random, tl_text *text) {
    (void)random;
    tl_text_add(text, "(" SHIFT "U11)*5 U48 ");
}

/* One debt that is never repaid, only handed on. */
static void handed_on(tl_random *random, tl_text *text) {
    (void)random;
    tl_text_add(text, text->length == 0 ? "(" SHIFT "R11)*5 W8 R40 " : "(" SHIFT "R11)*5 W3 R45 ");
}

/* Every rest has its own length and could serve in several ways. */
static void irregular(tl_random *random, tl_text *text) {
    for (int64_t left = TL_WEEK / TL_MINUTE; left > 0;) {
        const int64_t rest = tl_random_chance(random, 25)
                                 ? tl_random_between(random, 20 * 60, 50 * 60)
                                 : tl_random_between(random, 9 * 60, 12 * 60);
        tl_text_printf(text, SHIFT "R0:%d ", (int)rest);
        left -= 13 * 60 + rest;
    }
}

/* Every other day off: the most readings, as every rest is a reduced one or a little more. */
static void alternate_days(tl_random *random, tl_text *text) {
    for (int64_t left = TL_WEEK / TL_MINUTE; left > 0;) {
        const int64_t rest = tl_random_between(random, 24 * 60, 48 * 60);
        tl_text_printf(text, SHIFT "R0:%d ", (int)rest);
        left -= 13 * 60 + rest;
    }
}

static double fastest_run(const char *options, week_writer write_week, int years) {
    tl_random random = {1};
    tl_text text = {0};
    for (int week = 0; week < years * WEEKS_A_YEAR; week++) {
        write_week(&random, &text);
    }
    tl_periods periods = test_timeline(tl_text_string(&text));
    tl_rule_settings rules = test_rule_settings(options);
    double fastest = 0;
    for (int run = 0; run < RUNS; run++) {
        tl_verdict verdict = {0};
        const clock_t start = clock();
        require(tl_judge(&(tl_case){"D1", periods.items, periods.count, &rules, NULL}, &verdict));
        const double taken = (double)(clock() - start) / CLOCKS_PER_SEC;
        fastest = run == 0 || taken < fastest ? taken : fastest;
        tl_verdict_free(&verdict);
    }
    tl_rule_settings_free(&rules);
    TL_ARRAY_FREE(&periods);
    tl_text_free(&text);
    return fastest;
}

int main(void) {
    /* Or only the long runs would pay for fresh pages each time. */
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 1 << 30);
    static const struct {
        const char *name, *options;
        week_writer write_week;
    } patterns[] = {
        {"day work, card out at night", "", day_work},
        {"one debt handed on", "", handed_on},
        {"irregular rests", "", irregular},
        {"irregular, coach", "service=occasional-passenger", irregular},
        {"irregular, international", "service=international-goods", irregular},
        {"alternate days", "", alternate_days},
        {"alternate days, international", "service=international-goods", alternate_days},
    };
    bool linear = true;
    printf("%-30s %12s %12s %12s %10s\n", "CPU time for all rules", "1 year", "10 years",
           "40 years", "40 : 10");
    for (size_t i = 0; i < TL_COUNT(patterns); i++) {
        const double one = fastest_run(patterns[i].options, patterns[i].write_week, 1);
        const double ten = fastest_run(patterns[i].options, patterns[i].write_week, 10);
        const double forty = fastest_run(patterns[i].options, patterns[i].write_week, 40);
        printf("%-30s %9.1f ms %9.1f ms %9.1f ms %10.1f\n", patterns[i].name, one * 1e3, ten * 1e3,
               forty * 1e3, forty / ten);
        linear = linear && forty < 8 * ten; /* 4 is linear and 16 quadratic */
    }
    puts(linear ? "linear in the weeks" : "FAIL: the time grows faster than the weeks");
    return !linear;
}
