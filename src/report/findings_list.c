#include "report/findings_list.h"

#include "report/findings_table.h"
#include "report/listing.h"

static bool shows(const tl_analysis *analysis, const tl_ruling *ruling) {
    return tl_analysis_shows(analysis, ruling->finding.start, ruling->finding.end);
}

static void print_finding(tl_listing *listing, const tl_driver *driver, size_t index) {
    const tl_ruling *ruling = &driver->verdict.rulings.items[index];
    const tl_finding *finding = &ruling->finding;
    tl_text *text = &listing->text;
    tl_text_printf(text, "%s: %s", tl_finding_status_name(finding->status),
                   tl_rule_title(finding->rule));
    if (finding->severity != TL_UNGRADED) {
        tl_text_printf(text, ", %s (%s)", tl_severity_title(finding->severity),
                       tl_severity_name(finding->severity));
    }
    tl_listing_print(listing, 2);
    tl_ruling_sentence(&driver->verdict, ruling, driver->rules.zone, text);
    tl_listing_print(listing, 6);
    tl_ruling_remarks(&driver->verdict, ruling, driver->rules.zone, text);
    tl_listing_print(listing, 6);
    for (size_t i = 0; i < driver->annotations.count; i++) {
        if (tl_annotation_concerns(&driver->annotations.items[i], finding)) {
            tl_text_add(text, "Annotated: ");
            tl_annotation_describe(&driver->annotations.items[i], driver->rules.zone, text);
            tl_listing_print(listing, 6);
        }
    }
    if (index < driver->sensitivity.count) {
        tl_sensitivity_sentence(&driver->sensitivity.items[index], text);
        tl_listing_print(listing, 6);
    }
    tl_text_printf(text, "%s, id %s", finding->article, finding->id);
    tl_listing_print(listing, 6);
}

/* Two lines for a gap, however many findings hang on it. */
static void print_gap(tl_listing *listing, const tl_analysis *analysis, const tl_driver *driver,
                      size_t gap) {
    const tl_verdict *verdict = &driver->verdict;
    size_t counts[TL_RULE_COUNT] = {0};
    for (size_t i = 0; i < verdict->rulings.count; i++) {
        const tl_ruling *ruling = &verdict->rulings.items[i];
        counts[ruling->finding.rule] += ruling->gap == gap && shows(analysis, ruling);
    }
    tl_text *text = &listing->text;
    for (size_t rule = 0; rule < TL_RULE_COUNT; rule++) {
        if (counts[rule] == 0) {
            continue;
        }
        const bool is_first = text->length == 0;
        if (is_first) {
            tl_text_add(text, "possible: ");
            tl_gap_describe(&verdict->gaps.items[gap], driver->rules.zone, text);
            tl_listing_print(listing, 2);
        }
        tl_text_printf(text, "%s %s", is_first ? "It decides:" : ",", tl_rule_name((tl_rule)rule));
        if (counts[rule] > 1) {
            tl_text_printf(text, " (%zu)", counts[rule]);
        }
    }
    tl_listing_print(listing, 6);
}

static bool has_news(const tl_analysis *analysis, const tl_driver *driver) {
    bool any = driver->signature == TL_SIGNATURE_INVALID;
    for (size_t i = 0; !any && i < driver->verdict.rulings.count; i++) {
        any = shows(analysis, &driver->verdict.rulings.items[i]);
    }
    for (size_t i = 0; !any && i < driver->annotations.count; i++) {
        const tl_annotation *annotation = &driver->annotations.items[i];
        any = tl_analysis_shows(analysis, annotation->start, annotation->end);
    }
    return any;
}

static void print_driver(tl_listing *listing, const tl_analysis *analysis,
                         const tl_driver *driver) {
    tl_listing_driver(listing, analysis, driver);
    for (size_t i = 0; i < driver->verdict.rulings.count; i++) {
        const tl_ruling *ruling = &driver->verdict.rulings.items[i];
        if (ruling->gap == TL_NO_INDEX && shows(analysis, ruling)) {
            print_finding(listing, driver, i);
        }
    }
    for (size_t gap = 0; gap < driver->verdict.gaps.count; gap++) {
        print_gap(listing, analysis, driver, gap);
    }
    tl_listing_annotations(listing, driver,
                           (tl_span){analysis->selection.from, analysis->selection.to});
    fputc('\n', listing->stream);
}

bool tl_write_findings_list(FILE *stream, const tl_analysis *analysis, tl_error *error) {
    tl_listing listing = {.stream = stream};
    size_t drivers = 0;
    for (size_t d = 0; d < analysis->drivers.count; d++) {
        const tl_driver *driver = &analysis->drivers.items[d];
        drivers += driver->id[0] != '\0';
        if (driver->id[0] != '\0' && has_news(analysis, driver)) {
            print_driver(&listing, analysis, driver);
        }
    }
    const size_t certain = tl_count_findings(analysis, TL_INFRINGEMENT);
    const size_t possible = tl_count_findings(analysis, TL_POSSIBLE);
    tl_text_printf(&listing.text, "%zu driver%s: %zu infringement%s, %zu possible, %zu pending.",
                   drivers, drivers == 1 ? "" : "s", certain, certain == 1 ? "" : "s", possible,
                   tl_count_findings(analysis, TL_PENDING));
    tl_listing_print(&listing, 0);
    if (possible > 0) {
        tl_text_add(&listing.text,
                    "A possible finding depends on whether unrecorded time was rest or work. "
                    "Settle that with --annotations or --unknown, or see each with --format csv.");
        tl_listing_print(&listing, 0);
    }
    return tl_listing_close(&listing, analysis, error);
}
