#include "archive/changes.h"

#include <string.h>

#include "archive/database.h"

typedef struct {
    const char *driver;
    const tl_finding *finding;
} driver_finding;

typedef TL_ARRAY(driver_finding) driver_findings;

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

/* The order of the table's key. */
static int by_driver_and_id(const void *left, const void *right) {
    const driver_finding *a = left;
    const driver_finding *b = right;
    const int order = strcmp(a->driver, b->driver);
    return order != 0 ? order : strcmp(a->finding->id, b->finding->id);
}

static int by_urgency(const void *left, const void *right) {
    const tl_finding_change *a = left;
    const tl_finding_change *b = right;
    int order = tl_order(a->kind, b->kind);
    order = order != 0 ? order : tl_order(a->finding.status, b->finding.status);
    order = order != 0 ? order : tl_order(b->finding.severity, a->finding.severity);
    order = order != 0 ? order : strcmp(a->driver, b->driver);
    order = order != 0 ? order : tl_order(a->finding.start, b->finding.start);
    return order != 0 ? order : strcmp(a->finding.id, b->finding.id);
}

static bool differ(const tl_finding *a, const tl_finding *b) {
    return a->status != b->status || a->severity != b->severity || a->start != b->start ||
           a->end != b->end || a->measured != b->measured || a->limit != b->limit;
}

static driver_findings present_findings(tl_archive *archive, const tl_analysis *analysis) {
    driver_findings present = {0};
    for (size_t i = 0; i < analysis->drivers.count; i++) {
        const tl_driver *driver = &analysis->drivers.items[i];
        for (size_t j = 0; j < driver->verdict.rulings.count; j++) {
            const driver_finding next = {driver->id, &driver->verdict.rulings.items[j].finding};
            tl_archive_has_memory(archive, TL_PUSH(&present, next));
        }
    }
    TL_SORT(&present, by_driver_and_id);
    return present;
}

/* `earlier` is NULL unless the finding has changed. */
static void add(tl_archive *archive, tl_finding_changes *changes, tl_change_kind kind,
                driver_finding subject, const tl_finding *earlier) {
    tl_finding_change change = {.kind = kind,
                                .driver = tl_names_add(&changes->names, subject.driver),
                                .finding = *subject.finding};
    if (earlier != NULL) {
        change.earlier = *earlier;
    }
    tl_archive_has_memory(archive, change.driver != NULL && TL_PUSH(&changes->list, change));
}

/* Walks the present and the remembered findings side by side. */
bool tl_archive_changes(tl_archive *archive, const tl_analysis *analysis,
                        tl_finding_changes *changes, tl_error *error) {
    tl_archive_begin_reading(archive);
    driver_findings present = present_findings(archive, analysis);
    size_t next = 0;
    sqlite3_stmt *row = tl_sql_query(archive, "findings");
    while (tl_sql_next(archive, row)) {
        const tl_finding earlier = read_finding(archive, row);
        const driver_finding remembered = {tl_column_text(row, 0), &earlier};
        while (next < present.count && by_driver_and_id(&present.items[next], &remembered) < 0) {
            add(archive, changes, TL_FINDING_NEW, present.items[next++], NULL);
        }
        if (next == present.count || by_driver_and_id(&present.items[next], &remembered) > 0) {
            add(archive, changes, TL_FINDING_GONE, remembered, NULL);
            continue;
        }
        const driver_finding kept = present.items[next++];
        if (differ(kept.finding, &earlier)) {
            add(archive, changes, TL_FINDING_CHANGED, kept, &earlier);
        }
    }
    while (next < present.count) {
        add(archive, changes, TL_FINDING_NEW, present.items[next++], NULL);
    }
    TL_ARRAY_FREE(&present);
    TL_SORT(&changes->list, by_urgency);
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
