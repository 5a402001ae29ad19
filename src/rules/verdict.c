#include "rules/verdict.h"

#include <string.h>

#define WORD(words, value) ((words)[(size_t)(value) < TL_COUNT(words) ? (size_t)(value) : 0])

typedef struct {
    const char *name, *title;
} naming;

static const naming rules[TL_RULE_COUNT] = {
    {"break", "Too long without a break"},
    {"daily_driving", "Too much driving in a day"},
    {"weekly_driving", "Too much driving in a week"},
    {"fortnight_driving", "Too much driving in two weeks"},
    {"daily_rest", "Daily rest too short"},
    {"weekly_rest_late", "Weekly rest too late"},
    {"weekly_rest_short", "Weekly rest too short"},
    {"compensation", "Compensation owed"},
    {"night_driving", "Too long without a break at night"},
    {"wt_break", "Too little break from work"},
    {"wt_weekly", "Too much work in a week"},
    {"wt_average", "Too much work on average"},
    {"wt_night", "Too much work with night work"},
};

static const naming severities[] = {
    {"", "not graded"},      {"MI", "minor"},         {"SI", "serious"},
    {"VSI", "very serious"}, {"MSI", "most serious"},
};

const char *tl_rule_name(tl_rule rule) {
    return WORD(rules, rule).name;
}

const char *tl_rule_title(tl_rule rule) {
    return WORD(rules, rule).title;
}

const char *tl_severity_name(tl_severity severity) {
    return WORD(severities, severity).name;
}

const char *tl_severity_title(tl_severity severity) {
    return WORD(severities, severity).title;
}

const char *tl_finding_status_name(tl_finding_status status) {
    static const char *const names[] = {"infringement", "possible", "pending"};
    return WORD(names, status);
}

const char *tl_role_name(tl_role role) {
    static const char *const names[] = {"driving", "work",          "break",  "rest",
                                        "leave",   "between_rests", "window", "owed"};
    return WORD(names, role);
}

const char *tl_rest_kind_name(tl_rest_kind kind) {
    static const char *const names[] = {"unfinished", "too_short", "reduced", "regular",
                                        "split",      "crew",      "ferry",   "weekly"};
    return WORD(names, kind);
}

const char *tl_ledger_kind_name(tl_ledger_kind kind) {
    static const char *const names[] = {"regular", "reduced", "short",
                                        "missing", "extra",   "repayment"};
    return WORD(names, kind);
}

const char *tl_debt_status_name(tl_debt_status status) {
    static const char *const names[] = {"", "repaid", "open", "overdue"};
    return WORD(names, status);
}

bool tl_rule_named(const char *name, tl_rule *rule) {
    for (size_t i = 0; i < TL_COUNT(rules); i++) {
        if (strcmp(rules[i].name, name) == 0) {
            *rule = (tl_rule)i;
            return true;
        }
    }
    return false;
}

bool tl_rule_sets_minimum(tl_rule rule) {
    return rule == TL_RULE_DAILY_REST || rule == TL_RULE_WEEKLY_REST_SHORT ||
           rule == TL_RULE_WT_BREAK;
}

const tl_ruling *tl_verdict_find(const tl_verdict *verdict, const char *id) {
    for (size_t i = 0; i < verdict->rulings.count; i++) {
        if (strcmp(verdict->rulings.items[i].finding.id, id) == 0) {
            return &verdict->rulings.items[i];
        }
    }
    return NULL;
}

void tl_verdict_free(tl_verdict *verdict) {
    TL_ARRAY_FREE(&verdict->rulings);
    TL_ARRAY_FREE(&verdict->parts);
    TL_ARRAY_FREE(&verdict->gaps);
    TL_ARRAY_FREE(&verdict->driving_periods);
    TL_ARRAY_FREE(&verdict->shifts);
    TL_ARRAY_FREE(&verdict->weeks);
    TL_ARRAY_FREE(&verdict->ledger);
}
