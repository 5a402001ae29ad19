/* A night in words, for a mail. */
#include <string.h>

#include "archive/night.h"

enum {
    MOST_LINES_OF_A_KIND = 50
};

static void describe_figures(const tl_finding *finding, tl_text *text) {
    tl_text_add(text, tl_duration_label(finding->measured).text);
    if (finding->rule == TL_RULE_COMPENSATION) {
        tl_text_add(text, " owed");
    } else {
        tl_text_printf(text, " (at %s %s)", tl_rule_sets_minimum(finding->rule) ? "least" : "most",
                       tl_duration_label(finding->limit).text);
    }
    tl_text_printf(text, ", %s", tl_finding_status_name(finding->status));
    if (finding->severity != TL_UNGRADED) {
        tl_text_printf(text, ", %s", tl_severity_title(finding->severity));
    }
}

static void describe_change(const tl_finding_change *change, tl_text *text) {
    const tl_finding *finding = &change->finding;
    const tl_finding *earlier = &change->earlier;
    tl_text_add_printable(text, change->driver);
    tl_text_printf(text, "  %s  %s: ", tl_minute_label(finding->start).text,
                   tl_rule_title(finding->rule));
    describe_figures(finding, text);
    if (change->kind == TL_FINDING_CHANGED) {
        tl_text_add(text, "; was ");
        describe_figures(earlier, text);
        if (earlier->start != finding->start ||
            (earlier->end != finding->end && earlier->measured == finding->measured)) {
            tl_text_printf(text, ", %s to %s", tl_minute_label(earlier->start).text,
                           tl_minute_label(earlier->end).text);
        }
    }
}

static size_t count_changes(const tl_finding_changes *changes, tl_change_kind kind) {
    size_t count = 0;
    for (size_t i = 0; i < changes->list.count; i++) {
        count += changes->list.items[i].kind == kind;
    }
    return count;
}

static void name_report_file(const tl_night *night, const char *name, tl_text *text) {
    tl_text_add_printable(text, night->folder);
    tl_text_printf(text, "%s%s\n", night->folder[strlen(night->folder) - 1] == '/' ? "" : "/",
                   name);
}

static void list_changes(const tl_night *night, tl_change_kind kind, const char *title,
                         tl_text *text) {
    size_t count = 0;
    for (size_t i = 0; i < night->changes.list.count; i++) {
        const tl_finding_change *change = &night->changes.list.items[i];
        if (change->kind == kind && ++count <= MOST_LINES_OF_A_KIND) {
            if (count == 1) {
                tl_text_printf(text, "\n%s\n", title);
            }
            tl_text_add(text, "  ");
            describe_change(change, text);
            tl_text_add(text, "\n");
        }
    }
    if (count > MOST_LINES_OF_A_KIND) {
        tl_text_printf(text, "  and %zu more in ", count - MOST_LINES_OF_A_KIND);
        name_report_file(night, TL_CHANGES_FILE, text);
    }
}

void tl_describe_night(const tl_night *night, tl_text *text) {
    const tl_report_summary *report = &night->report;
    tl_text_printf(text, "Findings since the last run: %zu new, %zu changed, %zu gone\n",
                   count_changes(&night->changes, TL_FINDING_NEW),
                   count_changes(&night->changes, TL_FINDING_CHANGED),
                   count_changes(&night->changes, TL_FINDING_GONE));
    tl_describe_intake(&night->intake, text);
    tl_text_add(text, "\nReport: ");
    name_report_file(night, "index.html", text);
    tl_text_printf(text, "  drivers: %zu, vehicles: %zu\n", report->drivers, report->vehicles);
    tl_text_printf(text, "  infringements: %zu, possible: %zu, pending: %zu\n",
                   report->infringements, report->possible, report->pending);
    tl_text_printf(text, "  overdue downloads, cards and calibrations: %zu\n", report->overdue);
    tl_text_printf(text, "  notices about the data: %zu\n", night->analysis.notices.count);
    list_changes(night, TL_FINDING_NEW, "New", text);
    list_changes(night, TL_FINDING_CHANGED, "Changed", text);
    list_changes(night, TL_FINDING_GONE, "Gone", text);
}
