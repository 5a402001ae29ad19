/* The letter that a driver signs for infringements. */
#include "report/views/finding.h"
#include "report/views/sections.h"

/* A verdict's rulings are in order of time. */
static int by_place(const void *left, const void *right) {
    return tl_order(*(const tl_ruling *const *)left - *(const tl_ruling *const *)right, 0);
}

static void put_infringements(tl_view *view, tl_pdf *pdf, const tl_driver *driver) {
    const double writing_room = 50;
    tl_ruling_list list = tl_findings_by_gravity(view, driver, TL_INFRINGEMENT);
    list.count = tl_cut_list(view, list.count, "gravest", "the operator's findings.csv");
    TL_SORT(&list, by_place);
    for (size_t i = 0; i < list.count; i++) {
        tl_finding_card made;
        tl_make_finding_card(view, driver, list.items[i], &made);
        made.card.title = tl_say(&view->document, "%zu. %s", i + 1, made.card.title);
        tl_pdf_keep(pdf, tl_pdf_card_height(pdf, &made.card) + writing_room);
        tl_pdf_card(pdf, &made.card);
        tl_pdf_writing_room(pdf, "Driver's comment", 2);
    }
    TL_ARRAY_FREE(&list);
}

void tl_put_letter(tl_view *view, const tl_driver_report *driver) {
    static const char *const signers[] = {"Driver", "For the operator"};
    tl_document *document = &view->document;
    tl_pdf *pdf = document->pdf;
    if (pdf == NULL) {
        return;
    }
    tl_put_driver_alerts(view, driver);
    tl_text text = {0};
    tl_text_printf(&text,
                   "Your records for this period show %s of the rules on drivers' hours or working "
                   "time. Please check each against what you remember, write down any reason or "
                   "correction, and sign at the end.",
                   tl_counted(driver->tally.infringements, "infringement").text);
    if (driver->tally.possible > 0) {
        tl_text_printf(&text,
                       " Gaps in the records leave %s open, which this letter does not hold "
                       "against you.",
                       tl_counted(driver->tally.possible, "more finding").text);
    }
    tl_put_text(document, TL_TONE_PLAIN, tl_keep(document, &text));
    tl_put_driver_legend(view, driver);
    put_infringements(view, pdf, driver->driver);
    tl_put_annotations(view, driver);
    tl_pdf_keep(pdf, 175);
    tl_pdf_writing_room(pdf, "Action agreed", 2);
    tl_put_text(document, TL_TONE_PLAIN,
                "The driver's signature confirms that this letter was received and discussed. It "
                "is not an admission.");
    tl_pdf_signatures(pdf, signers, TL_COUNT(signers));
    tl_put_settings(view, driver);
}
