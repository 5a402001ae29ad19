/* The letter that a driver signs for infringements. */
#include "report/views/finding.h"
#include "report/views/sections.h"

static void put_letter_findings(tl_view *view, tl_pdf *pdf, const tl_driver *driver) {
    const double writing_room = 50;
    int number = 0;
    for (size_t i = 0; i < driver->verdict.rulings.count; i++) {
        const tl_ruling *ruling = &driver->verdict.rulings.items[i];
        if (ruling->finding.status == TL_INFRINGEMENT &&
            tl_report_shows(view->report, &ruling->finding)) {
            tl_finding_card made;
            tl_make_finding_card(view, driver, ruling, &made);
            made.card.title = tl_say(&view->document, "%d. %s", ++number, made.card.title);
            tl_pdf_keep(pdf, tl_pdf_card_height(pdf, &made.card) + writing_room);
            tl_pdf_card(pdf, &made.card);
            tl_pdf_writing_room(pdf, "Driver's comment", 2);
        }
    }
}

void tl_put_letter(tl_view *view, const tl_driver_report *driver) {
    static const char *const signers[] = {"Driver", "For the operator"};
    tl_document *document = &view->document;
    tl_pdf *pdf = document->pdf;
    if (pdf == NULL) {
        return;
    }
    tl_put_alerts(view, driver);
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
    put_letter_findings(view, pdf, driver->driver);
    tl_put_annotations(view, driver);
    tl_pdf_keep(pdf, 175);
    tl_pdf_writing_room(pdf, "Action agreed", 2);
    tl_put_text(document, TL_TONE_PLAIN,
                "The driver's signature confirms that this letter was received and discussed. It "
                "is not an admission.");
    tl_pdf_signatures(pdf, signers, TL_COUNT(signers));
    tl_put_settings(view, driver);
}
