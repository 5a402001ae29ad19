/* The full sensitivity run over 56 days of one multi-drop driver, logged every second. */
#include <stdio.h>
#include <time.h>

#include "evidence/dossier.h"
#include "simulate/roster.h"
#include "support/story.h"
#include "support/test.h"

enum {
    DAYS = 56,
    ROUNDS = 5
};

/* Processor time, which other work on the machine disturbs least. */
static double now(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

static void tell_roster(story *tale) {
    const tl_roster_plan plan = {TL_PROFILE_MULTI_DROP, tl_week_start(STORY_START), DAYS, 1, true};
    tl_roster roster;
    require(tl_roster_make(&plan, 1, &roster));
    const tl_periods *periods = &roster.drivers[0].periods;
    tale->told = periods->items[0].start - STORY_START;
    for (size_t i = 0; i < periods->count; i++) {
        const tl_period *period = &periods->items[i];
        story_log(tale, period->state.activity, period->end - period->start);
    }
    tl_roster_free(&roster);
}

static void judge_once(const tl_analysis *analysis, const tl_variants *variants) {
    tl_verdict verdict = {0};
    require(tl_variant_judge(&analysis->drivers.items[0], &TL_LAST(variants), &verdict));
    tl_verdict_free(&verdict);
}

static void study_all(const tl_analysis *analysis, const tl_variants *variants) {
    const tl_driver *driver = &analysis->drivers.items[0];
    tl_study study;
    require(tl_study_run(driver, variants, &study));
    for (size_t i = 0; i < driver->verdict.rulings.count; i++) {
        require(
            tl_study_sensitivity(&study, &driver->verdict.rulings.items[i].finding).all.readings);
    }
    tl_study_free(&study);
}

static void build_dossier(const tl_analysis *analysis, const tl_variants *variants) {
    tl_dossier dossier = {.analysis = analysis,
                          .driver = &analysis->drivers.items[0],
                          .question.period = {0, TL_TIME_MAX}};
    require(tl_dossier_build(&dossier, variants));
    tl_dossier_free(&dossier);
}

static double best_time(void (*work)(const tl_analysis *, const tl_variants *),
                        const tl_analysis *analysis, const tl_variants *variants) {
    double best = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const double start = now();
        work(analysis, variants);
        const double taken = now() - start;
        best = round == 0 || taken < best ? taken : best;
    }
    return best;
}

int main(void) {
    story tale = {0};
    tell_roster(&tale);
    const tl_driver *driver = story_analyse(&tale);
    tl_variants variants = {0};
    require(tl_variants_for(&tale.fleet, driver, TL_ALL_RULES, &variants));
    printf("%d days, %zu runs of seconds, %zu findings, %zu readings\n", DAYS,
           driver->timeline.runs.count, driver->verdict.rulings.count, variants.count);
    const double one = best_time(judge_once, &tale.analysis, &variants);
    const double all = best_time(study_all, &tale.analysis, &variants);
    const double dossier = best_time(build_dossier, &tale.analysis, &variants);
    printf("one reading                      %7.1f ms\n", 1000 * one);
    printf("all readings, all findings       %7.1f ms, %.0f times one (target: under 1 s)\n",
           1000 * all, all / one);
    printf("with deciding minutes and traces %7.1f ms\n", 1000 * dossier);
    TL_ARRAY_FREE(&variants);
    story_free(&tale);
    return all < 1 ? 0 : 1;
}
