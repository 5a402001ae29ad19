#include "report/inspection_json.h"

#include "download/json.h"
#include "report/context.h"
#include "report/inspection.h"

static bool append_source(json_t **sources, const tl_source *source, const tl_settings *settings,
                          tl_error *error) {
    json_t *object = tl_source_json(source);
    bool done = true;
    if (tl_source_has_download(source)) {
        tl_examination examination;
        done = tl_examine(source, settings, &examination, error) &&
               (json_object_update_new(object, tl_download_json(&examination)) == 0 ||
                tl_out_of_memory(error));
        tl_examination_free(&examination);
    }
    *sources = tl_json_append(*sources, object);
    return done;
}

static json_int_t count_signatures(const json_t *sources, const char *status) {
    json_int_t count = 0;
    for (size_t i = 0; i < json_array_size(sources); i++) {
        const json_t *signatures = json_object_get(json_array_get(sources, i), "signatures");
        count += json_integer_value(json_object_get(signatures, status));
    }
    return count;
}

bool tl_write_inspection_json(FILE *stream, const tl_analysis *analysis, tl_error *error) {
    json_t *sources = json_array();
    for (size_t i = 0; i < analysis->fleet->sources.count; i++) {
        if (!append_source(&sources, &analysis->fleet->sources.items[i], analysis->settings,
                           error)) {
            json_decref(sources);
            return false;
        }
    }
    return tl_json_write(stream,
                         json_pack("{si s{sI sI sI} so so so}", "format_version", 1, "signatures",
                                   "valid", count_signatures(sources, "valid"), "invalid",
                                   count_signatures(sources, "invalid"), "unverifiable",
                                   count_signatures(sources, "unverifiable"), "sources", sources,
                                   "drivers", tl_coverages_json(analysis), "notices",
                                   tl_notices_json(&analysis->notices)),
                         error);
}
