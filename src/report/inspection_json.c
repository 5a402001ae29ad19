#include "report/inspection_json.h"

#include "download/json.h"
#include "report/context.h"
#include "report/inspection.h"

static void put_document(tl_json_writer *out, const tl_analysis *analysis,
                         const tl_examination *examinations) {
    const tl_fleet *fleet = analysis->fleet;
    tl_verification all = {0};
    for (size_t i = 0; i < fleet->sources.count; i++) {
        all.valid += examinations[i].verification.valid;
        all.invalid += examinations[i].verification.invalid;
        all.unverifiable += examinations[i].verification.unverifiable;
    }
    tl_json_open(out, NULL, '{');
    tl_json_put(out, "format_version", json_integer(1));
    tl_json_put(out, "signatures", tl_signature_counts_json(&all));
    tl_json_open(out, "sources", '[');
    for (size_t i = 0; i < fleet->sources.count; i++) {
        tl_json_open(out, NULL, '{');
        tl_json_put_members(out, tl_source_json(&fleet->sources.items[i]));
        if (tl_source_has_download(&fleet->sources.items[i])) {
            tl_put_download_members(out, &examinations[i]);
        }
        tl_json_close(out, '}');
    }
    tl_json_close(out, ']');
    tl_json_put(out, "drivers", tl_coverages_json(analysis));
    tl_json_put(out, "notices", tl_notices_json(&analysis->notices));
    tl_json_close(out, '}');
}

/* All are examined first, since the document opens with their totals. */
bool tl_write_inspection_json(FILE *stream, const tl_analysis *analysis, tl_error *error) {
    const tl_fleet *fleet = analysis->fleet;
    tl_examination *examinations = calloc(fleet->sources.count + 1, sizeof *examinations);
    if (examinations == NULL) {
        return tl_out_of_memory(error);
    }
    bool done = true;
    for (size_t i = 0; done && i < fleet->sources.count; i++) {
        const tl_source *source = &fleet->sources.items[i];
        done = !tl_source_has_download(source) ||
               tl_examine(source, analysis->settings, &examinations[i], error);
    }
    if (done) {
        tl_json_writer out = {.stream = stream};
        put_document(&out, analysis, examinations);
        done = tl_json_finish(&out, error);
    }
    for (size_t i = 0; i < fleet->sources.count; i++) {
        tl_examination_free(&examinations[i]);
    }
    free(examinations);
    return done;
}
