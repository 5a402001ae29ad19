#include "analysis/judge.h"

#include "analysis/annotations_file.h"
#include "analysis/notices.h"

tl_case tl_driver_case(const tl_driver *driver) {
    return (tl_case){driver->id, driver->timeline.minutes.items, driver->timeline.minutes.count,
                     &driver->rules, &driver->annotations};
}

/* A mistyped id would otherwise lose its annotations in silence. */
static bool notice_stranger(tl_analysis *analysis, const char *path, const char *id) {
    const bool all_selected =
        analysis->selection.driver == NULL && analysis->selection.vehicle == NULL;
    return !all_selected ||
           tl_analysis_add_notice(analysis, "annotation", TL_NO_SOURCE, id,
                                  "%s: driver %s has annotations but no records", path, id);
}

static bool hand_out_annotations(tl_analysis *analysis, const char *path, tl_error *error) {
    tl_driver_annotations list = {0};
    bool ok = tl_read_annotations(path, &analysis->names, &list, error);
    for (size_t i = 0; ok && i < list.count; i++) {
        const tl_driver_annotation *row = &list.items[i];
        const tl_driver *found = tl_analysis_driver(analysis, row->driver);
        if (found != NULL) {
            tl_driver *driver = &analysis->drivers.items[found - analysis->drivers.items];
            ok = TL_PUSH(&driver->annotations, row->annotation) || tl_out_of_memory(error);
        } else if (i == 0 || row->driver != row[-1].driver) {
            ok = notice_stranger(analysis, path, row->driver) || tl_out_of_memory(error);
        }
    }
    TL_ARRAY_FREE(&list);
    return ok;
}

bool tl_analysis_judge(tl_analysis *analysis, tl_error *error) {
    const char *path = tl_annotations_path(analysis->settings);
    if (path != NULL && !hand_out_annotations(analysis, path, error)) {
        return false;
    }
    for (size_t i = 0; i < analysis->drivers.count; i++) {
        tl_driver *driver = &analysis->drivers.items[i];
        if (driver->id[0] == '\0') {
            continue;
        }
        if (!tl_rule_settings_from(analysis->settings, driver->id, &driver->rules, error)) {
            return false;
        }
        const tl_case subject = tl_driver_case(driver);
        if (!tl_judge(&subject, &driver->verdict)) {
            return tl_out_of_memory(error);
        }
    }
    return true;
}

void tl_driver_release_judgement(tl_driver *driver) {
    tl_rule_settings_free(&driver->rules);
    TL_ARRAY_FREE(&driver->annotations);
    tl_verdict_free(&driver->verdict);
    TL_ARRAY_FREE(&driver->sensitivity);
}
