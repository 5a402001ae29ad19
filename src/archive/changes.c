#include "archive/changes.h"

#include <string.h>

#include "archive/database.h"

typedef TL_ARRAY(tl_finding_change) change_list;

static tl_finding read_finding(tl_archive *archive, sqlite3_stmt *row) {
    tl_finding finding = {
        .start = tl_column_within(archive, row, 5, LT_MIN_UNIX, LT_MAX_UNIX),
        .end = tl_column_within(archive, row, 6, LT_MIN_UNIX, LT_MAX_UNIX),
        .measured = tl_column_within(archive, row, 7, -LT_MAX_UNIX, LT_MAX_UNIX),
        .limit = tl_column_within(archive, row, 8, -LT_MAX_UNIX, LT_MAX_UNIX),
        .article = "",
    };
    sqlite3_snprintf(sizeof finding.id, finding.id, "%s", tl_column_text(row, 1));
    tl_archive_is_sound(archive, tl_rule_named(tl_column_text(row, 2), &finding.rule));
    while (finding.status < TL_PENDING &&
           strcmp(tl_finding_status_name(finding.status), tl_column_text(row, 3)) != 0) {
        finding.status++;
    }
    while (finding.severity < TL_MOST_SERIOUS &&
           strcmp(tl_severity_name(finding.severity), tl_column_text(row, 4)) != 0) {
        finding.severity++;
    }
    return finding;
}

static void add(tl_archive *archive, change_list *all, tl_names *names, tl_change_kind kind,
                const char *driver, tl_finding finding) {
    const tl_finding_change change = {
        .kind = kind, .driver = tl_names_add(names, driver), .finding = finding};
    tl_archive_has_memory(archive, change.driver != NULL && TL_PUSH(all, change));
}

static int by_finding(const tl_finding_change *a, const tl_finding_change *b) {
    const int order = strcmp(a->driver, b->driver);
    return order != 0 ? order : strcmp(a->finding.id, b->finding.id);
}

static int by_finding_then_kind(const void *left, const void *right) {
    const tl_finding_change *a = left;
    const tl_finding_change *b = right;
    const int order = by_finding(a, b);
    return order != 0 ? order : tl_order(a->kind, b->kind);
}

static int by_urgency(const void *left, const void *right) {
    const tl_finding_change *a = left;
    const tl_finding_change *b = right;
    int order = tl_order(a->kind, b->kind);
    order = order != 0 ? order : tl_order(a->finding.status, b->finding.status);
    order = order != 0 ? order : tl_order(b->finding.severity, a->finding.severity);
    order = order != 0 ? order : strcmp(a->driver, b->driver);
    order = order != 0 ? order : tl_order(a->finding.start, b->finding.start);
    return order != 0 ? order : by_finding(a, b);
}

static bool differ(const tl_finding *a, const tl_finding *b) {
    return a->status != b->status || a->severity != b->severity || a->start != b->start ||
           a->end != b->end || a->measured != b->measured || a->limit != b->limit;
}

/* `all` has each present finding as new and each remembered one as gone. */
static void pair_up(tl_archive *archive, change_list *all, tl_finding_changes *changes) {
    TL_SORT(all, by_finding_then_kind);
    for (size_t i = 0; i < all->count; i++) {
        tl_finding_change change = all->items[i];
        if (i + 1 < all->count && all->items[i + 1].kind == TL_FINDING_GONE &&
            by_finding(&change, &all->items[i + 1]) == 0) {
            change.kind = TL_FINDING_CHANGED;
            change.earlier = all->items[++i].finding;
            if (!differ(&change.finding, &change.earlier)) {
                continue;
            }
        }
        tl_archive_has_memory(archive, TL_PUSH(&changes->list, change));
    }
    TL_SORT(&changes->list, by_urgency);
}

bool tl_archive_changes(tl_archive *archive, const tl_analysis *analysis,
                        tl_finding_changes *changes, tl_error *error) {
    change_list all = {0};
    for (size_t i = 0; i < analysis->drivers.count; i++) {
        const tl_driver *driver = &analysis->drivers.items[i];
        for (size_t j = 0; j < driver->verdict.rulings.count; j++) {
            add(archive, &all, &changes->names, TL_FINDING_NEW, driver->id,
                driver->verdict.rulings.items[j].finding);
        }
    }
    tl_archive_begin_reading(archive);
    sqlite3_stmt *row = tl_sql_query(archive, "findings");
    while (tl_sql_next(archive, row)) {
        add(archive, &all, &changes->names, TL_FINDING_GONE, tl_column_text(row, 0),
            read_finding(archive, row));
    }
    pair_up(archive, &all, changes);
    TL_ARRAY_FREE(&all);
    return tl_archive_end(archive, error);
}

bool tl_archive_remember(tl_archive *archive, const tl_finding_changes *changes, tl_error *error) {
    tl_archive_begin_writing(archive);
    for (size_t i = 0; i < changes->list.count; i++) {
        const tl_finding_change *change = &changes->list.items[i];
        const tl_finding *finding = &change->finding;
        if (change->kind == TL_FINDING_GONE) {
            TL_RUN(archive, "drop_finding", tl_sql_text(change->driver), tl_sql_text(finding->id));
        } else {
            TL_RUN(archive, "put_finding", tl_sql_text(change->driver), tl_sql_text(finding->id),
                   tl_sql_text(tl_rule_name(finding->rule)),
                   tl_sql_text(tl_finding_status_name(finding->status)),
                   tl_sql_text(tl_severity_name(finding->severity)), tl_sql_int(finding->start),
                   tl_sql_int(finding->end), tl_sql_int(finding->measured),
                   tl_sql_int(finding->limit));
        }
    }
    return tl_archive_end(archive, error);
}

void tl_finding_changes_free(tl_finding_changes *changes) {
    TL_ARRAY_FREE(&changes->list);
    tl_names_free(&changes->names);
}

const char *tl_change_kind_name(tl_change_kind kind) {
    static const char *const names[] = {"new", "changed", "gone"};
    return names[kind];
}
