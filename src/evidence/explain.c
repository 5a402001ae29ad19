#include "evidence/explain.h"

#include "evidence/figures.h"
#include "evidence/phrases.h"
#include "evidence/rows.h"
#include "evidence/sections.h"
#include "report/context.h"
#include "report/page/dates.h"

enum {
    MINUTES_AROUND = 2 /* of a moment, which are traced even if they are uniform */
};

static bool ask_about_finding(const char *id, tl_dossier *dossier, tl_error *error) {
    const tl_analysis *analysis = dossier->analysis;
    for (size_t i = 0; i < analysis->drivers.count; i++) {
        const tl_ruling *ruling = tl_verdict_find(&analysis->drivers.items[i].verdict, id);
        if (ruling != NULL) {
            dossier->driver = &analysis->drivers.items[i];
            dossier->question =
                (tl_question){.period = tl_finding_span(&ruling->finding), .finding = id};
            return true;
        }
    }
    return tl_fail(error, TL_ERROR_USAGE,
                   "these records and settings give no finding '%s'; tacholog check lists the ids",
                   id);
}

static bool ask_about_moment(tl_time moment, tl_dossier *dossier, tl_error *error) {
    const tl_analysis *analysis = dossier->analysis;
    size_t drivers = 0;
    for (size_t i = 0; i < analysis->drivers.count; i++) {
        if (analysis->drivers.items[i].id[0] != '\0') {
            dossier->driver = &analysis->drivers.items[i];
            drivers++;
        }
    }
    const tl_time minute = tl_floor(moment, TL_MINUTE);
    dossier->question = (tl_question){
        .period = {minute, minute + TL_MINUTE},
        .traced = {minute - MINUTES_AROUND * TL_MINUTE, minute + (MINUTES_AROUND + 1) * TL_MINUTE}};
    return drivers == 1 || tl_fail(error, TL_ERROR_USAGE,
                                   "the records have %zu drivers; name one with --driver", drivers);
}

static void write_moment(tl_sheet *sheet, const tl_dossier *dossier) {
    const tl_time minute = dossier->question.period.start;
    const tl_activity activity = tl_state_at(&dossier->driver->timeline.minutes, minute).activity;
    tl_sheet_say(sheet, "The minute %s", tl_full_moment_text(NULL, minute).text);
    tl_sheet_heading(sheet);
    if (tl_record_at(dossier->driver, minute) != NULL) {
        tl_sheet_say(sheet, "It was recorded as %s; its seconds are not available. ",
                     tl_activity_name(activity));
    } else if (activity == TL_UNKNOWN) {
        tl_sheet_say(sheet, "It counts as time with no record. ");
    } else {
        tl_sheet_say(sheet, "It counts as %s. ", tl_activity_name(activity));
    }
    tl_sheet_say(sheet, dossier->points.count == 0 ? "It lies in no finding." : "It lies in %s.",
                 tl_counted((int64_t)dossier->points.count, "finding").text);
    tl_sheet_paragraph(sheet);
    tl_write_minutes_of(sheet, dossier, dossier->question.traced, NULL);
}

static bool write_text(const tl_dossier *dossier, FILE *stream, tl_error *error) {
    const tl_driver *driver = dossier->driver;
    tl_sheet sheet = {.stream = stream};
    tl_sheet_say(&sheet, "Driver %s%s%s. Times are UTC, and lengths are hours and minutes.",
                 driver->id, tl_has_text(driver->name) ? ", " : "", driver->name);
    tl_sheet_paragraph(&sheet);
    tl_write_answer(&sheet, dossier);
    if (dossier->question.finding == NULL) {
        write_moment(&sheet, dossier);
    }
    for (size_t i = 0; i < dossier->points.count; i++) {
        tl_write_point(&sheet, dossier, i);
    }
    tl_write_newcomers(&sheet, dossier);
    tl_sheet_say(&sheet, "Settings: ");
    tl_describe_settings(dossier->analysis->settings, driver->id, ", ", &sheet.draft);
    tl_sheet_note(&sheet);
    return tl_sheet_finish(&sheet) || tl_out_of_memory(error);
}

static bool write_figures(const tl_dossier *dossier, tl_format_kind format, FILE *stream,
                          tl_error *error) {
    json_t *figures = tl_figures_json(dossier, NULL);
    json_t *context = tl_context_json(dossier->analysis);
    const bool done =
        (json_object_update_missing(figures, context) == 0 || tl_out_of_memory(error)) &&
        (format == TL_FORMAT_JSON ? tl_json_write(stream, json_incref(figures), error)
                                  : tl_figures_write_csv(figures, "traced_minutes", stream, error));
    json_decref(context);
    json_decref(figures);
    return done;
}

bool tl_explain(const tl_explain_request *request, FILE *stream, tl_error *error) {
    const tl_analysis *analysis = request->analysis;
    tl_dossier dossier = {.analysis = analysis};
    const bool by_id = request->finding != NULL;
    tl_variants variants = {0};
    const bool done =
        (by_id ? ask_about_finding(request->finding, &dossier, error)
               : ask_about_moment(request->moment, &dossier, error)) &&
        tl_allegation_from(analysis->settings,
                           by_id ? dossier.question.period : (tl_span){TL_TIME_MIN, TL_TIME_MAX},
                           &dossier.question.allegation, error) &&
        ((tl_variants_for(analysis->fleet, dossier.driver, TL_ALL_RULES, &variants) &&
          tl_dossier_build(&dossier, &variants)) ||
         tl_out_of_memory(error)) &&
        tl_dossier_add_original_rows(&dossier, request->archive, error) &&
        (request->format == TL_FORMAT_TABLE
             ? write_text(&dossier, stream, error)
             : write_figures(&dossier, request->format, stream, error));
    TL_ARRAY_FREE(&variants);
    tl_dossier_free(&dossier);
    return done;
}
