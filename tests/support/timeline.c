#include "support/timeline.h"

#include <ctype.h>
#include <glib.h>
#include <string.h>

#include "support/test.h"

static void add(tl_periods *periods, tl_time *now, char letter, int64_t length) {
    static const char letters[] = "USRAWD"; /* in the order of tl_activity */
    const char upper = (char)toupper(letter);
    const char *found = strchr(letters, upper == 'F' ? 'R' : upper == 'O' ? 'D' : upper);
    require(found != NULL);
    const tl_state state = {.vehicle = "",
                            .activity = (tl_activity)(found - letters),
                            .condition = upper == 'F'   ? TL_CONDITION_FERRY
                                         : upper == 'O' ? TL_CONDITION_OUT
                                                        : TL_CONDITION_NONE,
                            .crew = letter != upper};
    require(tl_periods_append(periods, (tl_period){*now, *now + length, state}));
    *now += length;
}

/* Returns where it stopped: at the end, a full stop or a closing bracket. */
static const char *add_words(tl_periods *periods, tl_time *now, const char *text) {
    char *end = NULL;
    for (text += strspn(text, " "); strchr(".)", *text) == NULL; text = end + strspn(end, " ")) {
        if (*text == '(') {
            const char *closing = add_words(periods, now, text + 1);
            for (long times = strtol(closing + strlen(")*"), &end, 10); times > 1; times--) {
                add_words(periods, now, text + 1);
            }
            continue;
        }
        int64_t length = strtol(text + 1, &end, 10) * TL_HOUR;
        for (int64_t unit = TL_MINUTE; *end == ':'; unit = 1) {
            length += strtol(end + 1, &end, 10) * unit;
        }
        add(periods, now, *text, length);
    }
    return text;
}

tl_periods test_timeline(const char *shorthand) {
    tl_periods periods = {0};
    tl_time now = TEST_MONDAY;
    if (shorthand[0] == '@') {
        char date[sizeof "2025-03-03"];
        tl_error error;
        g_strlcpy(date, shorthand + 1, sizeof date);
        require_ok(tl_parse_time(date, &now, NULL, &error), error);
        shorthand += sizeof date + 1;
    }
    if (shorthand[0] == '!') {
        shorthand++;
    } else {
        now -= 2 * TL_DAY;
        add(&periods, &now, 'R', 2 * TL_DAY);
    }
    if (*add_words(&periods, &now, shorthand) != '.') {
        add(&periods, &now, 'R', 2 * TL_DAY);
    }
    return periods;
}

tl_rule_settings test_rule_settings(const char *options) {
    const tl_option_group *const groups[] = {&tl_rule_options, NULL};
    tl_settings given = {0};
    tl_error error;
    char **words = g_strsplit_set(options, " =", -1);
    for (char **word = words; *word != NULL; word += 2) {
        const tl_option *option = tl_option_find(groups, word[0]);
        require(option != NULL);
        require_ok(tl_settings_put(&given, NULL, option, word[1], &error), error);
    }
    g_strfreev(words);
    tl_rule_settings rules;
    require_ok(tl_rule_settings_from(&given, NULL, &rules, &error), error);
    tl_settings_clear(&given);
    return rules;
}

tl_verdict test_judge(const char *options, const char *shorthand,
                      const tl_annotations *annotations) {
    tl_rule_settings rules = test_rule_settings(options);
    tl_periods periods = test_timeline(shorthand);
    tl_verdict verdict = {0};
    require(
        tl_judge(&(tl_case){"D1", periods.items, periods.count, &rules, annotations}, &verdict));
    TL_ARRAY_FREE(&periods);
    tl_rule_settings_free(&rules);
    return verdict;
}

static void describe(const tl_verdict *verdict, const tl_ruling *ruling, tl_text *text) {
    static const char *const marks[] = {"", "?", "~"};
    const tl_finding *finding = &ruling->finding;
    tl_text_printf(text, "%s%s:%s:%s%s", text->length > 0 ? " " : "", tl_rule_name(finding->rule),
                   tl_duration_label(finding->measured).text, tl_severity_name(finding->severity),
                   marks[finding->status]);
    int64_t sum = 0;
    for (size_t i = 0; i < ruling->part_count; i++) {
        const tl_part *part = &verdict->parts.items[ruling->first_part + i];
        sum += part->counted ? part->seconds : 0;
    }
    const bool adds_up = finding->rule == TL_RULE_WT_AVERAGE
                             ? llabs(sum / ruling->figure - finding->measured) <= TL_MINUTE
                             : sum == finding->measured;
    tl_text_add(text, adds_up ? "" : " (its parts do not add up)");
}

void test_rule_cases(uint32_t rules, const test_rule_case *cases, size_t count) {
    size_t wrong = 0;
    for (const test_rule_case *one = cases; one < cases + count; one++) {
        tl_verdict verdict = test_judge(one->options, one->timeline, NULL);
        tl_text found = {0};
        for (size_t i = 0; i < verdict.rulings.count; i++) {
            if ((rules & TL_RULE_BIT(verdict.rulings.items[i].finding.rule)) != 0) {
                describe(&verdict, &verdict.rulings.items[i], &found);
            }
        }
        if (strcmp(tl_text_string(&found), one->findings) != 0) {
            print_error("%s | %s\n  wanted: %s\n  found:  %s\n", one->options, one->timeline,
                        one->findings, tl_text_string(&found));
            wrong++;
        }
        tl_text_free(&found);
        tl_verdict_free(&verdict);
    }
    assert_int_equal(wrong, 0);
}
