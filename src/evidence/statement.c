#include "evidence/statement.h"

#include "evidence/drawings.h"
#include "evidence/phrases.h"
#include "evidence/sections.h"

static void write_masthead(tl_sheet *sheet, const tl_bundle *bundle) {
    static const char kind[] = "Analysis of drivers' hours records";
    const tl_case_file *case_file = &bundle->case_file;
    tl_text title = {0};
    tl_text subtitle = {0};
    tl_text_printf(&title, tl_has_text(case_file->name) ? "%s (%s)" : "%sDriver %s",
                   case_file->name, case_file->driver);
    tl_text_add(&subtitle, tl_period_phrase(case_file->question.period).text);
    if (tl_has_text(case_file->reference)) {
        tl_text_printf(&subtitle, "; reference: %s", case_file->reference);
    }
    if (sheet->pdf != NULL) {
        tl_pdf_masthead(sheet->pdf, kind, tl_text_string(&title), tl_text_string(&subtitle));
    } else {
        tl_sheet_section(sheet, kind);
        tl_sheet_say(sheet, "%s; %s", tl_text_string(&title), tl_text_string(&subtitle));
        tl_sheet_paragraph(sheet);
    }
    sheet->failed |= title.failed || subtitle.failed;
    tl_text_free(&title);
    tl_text_free(&subtitle);
}

static void say_how_times_read(tl_sheet *sheet, const tl_dossier *dossier) {
    tl_sheet_say(sheet, "Times are UTC, as a tachograph records them");
    const tl_zone *zone = dossier->driver->rules.zone;
    const tl_time start = dossier->question.period.start;
    const int64_t ahead = tl_zone_local(zone, start).seconds - start;
    if (ahead != 0) {
        tl_sheet_say(sheet, "; at the start of the period, clocks in %s were %s %s",
                     tl_zone_name(zone), tl_duration_label(llabs(ahead)).text,
                     ahead > 0 ? "ahead" : "behind");
    }
    tl_sheet_say(sheet, ". Lengths are hours and minutes: 4:30 is four and a half hours. ");
}

static void write_conclusion(tl_sheet *sheet, const tl_bundle *bundle) {
    tl_sheet_section(sheet, "Conclusion");
    tl_write_answer(sheet, &bundle->dossier);
    tl_write_findings_in_brief(sheet, &bundle->dossier);
    tl_say_what_it_rests_on(sheet, bundle);
    tl_sheet_paragraph(sheet);
    tl_sheet_say(sheet, "A reading is one way to take the records or the law. The law supports "
                        "some; an argument is one that the wording allows but real tachographs "
                        "are not seen to follow; a what-if only tests how close the case is. ");
    say_how_times_read(sheet, &bundle->dossier);
    tl_sheet_say(sheet, "This is a calculation and not legal advice; its limits are set out near "
                        "the end.");
    tl_sheet_note(sheet);
}

static void write_days(tl_sheet *sheet, const tl_dossier *dossier) {
    if (sheet->pdf != NULL) {
        tl_pdf_new_page(sheet->pdf);
        tl_sheet_section(sheet, "The period, day by day");
        tl_sheet_say(sheet, "Days with no record are left out.");
        tl_sheet_note(sheet);
        tl_draw_days(sheet->pdf, dossier);
    }
}

void tl_write_statement(tl_sheet *sheet, const tl_bundle *bundle) {
    const tl_dossier *dossier = &bundle->dossier;
    write_masthead(sheet, bundle);
    write_conclusion(sheet, bundle);
    write_days(sheet, dossier);
    for (size_t i = 0; i < dossier->points.count; i++) {
        tl_write_point(sheet, dossier, i);
    }
    tl_write_alleged_minutes(sheet, dossier);
    tl_write_newcomers(sheet, dossier);
    tl_write_downloads(sheet, bundle);
    tl_write_records(sheet, bundle);
    tl_write_method(sheet, bundle);
}
