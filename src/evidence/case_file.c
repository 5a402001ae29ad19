#include "evidence/case_file.h"

#include "evidence/layout.h"
#include "evidence/stored_settings.h"
#include "evidence/stored_values.h"

static const char *const forms[] = {"whole", "rows", "stored_runs", "own_minutes"};
static const char *const kinds[] = {"log", "unit", "card"};

const char *tl_form_name(tl_form form) {
    return forms[form];
}

static json_t *allegation_json(const tl_allegation *allegation) {
    return !allegation->is_made ? json_null()
                                : json_pack("{ss so so sI}", "rule", tl_rule_name(allegation->rule),
                                            "start", tl_stored_time(allegation->period.start),
                                            "end", tl_stored_time(allegation->period.end),
                                            "measured_s", (json_int_t)allegation->measured);
}

static json_t *annotations_json(const tl_annotations *annotations) {
    json_t *list = json_array();
    for (size_t i = 0; i < annotations->count; i++) {
        const tl_annotation *note = &annotations->items[i];
        json_t *rules = json_array();
        for (int rule = 0; rule < TL_RULE_COUNT; rule++) {
            if ((note->rules & TL_RULE_BIT(rule)) != 0) {
                rules = tl_json_append(rules, json_string(tl_rule_name((tl_rule)rule)));
            }
        }
        list = tl_json_append(
            list, json_pack("{ss so so so so}", "kind", tl_annotation_kind_name(note->kind),
                            "start", tl_stored_time(note->start), "end", tl_stored_time(note->end),
                            "rules", rules, "note", tl_json_text(note->note)));
    }
    return list;
}

static json_t *words_json(const char *const *words, size_t count) {
    json_t *list = json_array();
    for (size_t i = 0; i < count; i++) {
        list = tl_json_append(list, json_string(words[i]));
    }
    return list;
}

static json_t *exhibit_json(const tl_exhibit *exhibit) {
    return json_pack("{so ss ss sI sI sb so so ss ss ss}", "name", tl_json_text(exhibit->name),
                     "kind", kinds[exhibit->kind], "sha256", exhibit->sha256.hex, "bytes",
                     (json_int_t)exhibit->bytes, "bad_rows", (json_int_t)exhibit->bad_rows,
                     "damaged", exhibit->damaged, "options", tl_stored_options(&exhibit->reading),
                     "terms", tl_stored_terms(&exhibit->reading), "form", forms[exhibit->form],
                     "file", exhibit->file, "lines", exhibit->lines);
}

json_t *tl_case_file_json(const tl_case_file *case_file) {
    json_t *sources = json_array();
    for (size_t i = 0; i < case_file->exhibits.count; i++) {
        sources = tl_json_append(sources, exhibit_json(&case_file->exhibits.items[i]));
    }
    const tl_question *question = &case_file->question;
    return json_pack(
        "{si so so so so so so so so so so so}", "format_version", TL_BUNDLE_FORMAT, "driver",
        tl_json_text(case_file->driver), "name", tl_json_text(case_file->name), "reference",
        tl_json_text(case_file->reference), "start", tl_stored_time(question->period.start), "end",
        tl_stored_time(question->period.end), "allegation", allegation_json(&question->allegation),
        "settings", tl_stored_options(&case_file->settings), "annotations",
        annotations_json(&case_file->annotations), "interpretations",
        words_json(case_file->interpretations.items, case_file->interpretations.count), "roots",
        words_json(case_file->roots.items, case_file->roots.count), "sources", sources);
}

static bool keep_text(tl_case_file *case_file, json_t *object, const char *key, const char **text) {
    if (!tl_member_text(object, key, text)) {
        return false;
    }
    *text = tl_names_add(&case_file->strings, *text);
    return *text != NULL;
}

static bool parse_span(json_t *json, tl_span *span) {
    return tl_member_time(json, "start", &span->start) && tl_member_time(json, "end", &span->end) &&
           span->start < span->end;
}

static bool parse_allegation(json_t *json, tl_allegation *allegation) {
    const char *rule = "";
    allegation->is_made = !json_is_null(json);
    return !allegation->is_made ||
           (tl_member_text(json, "rule", &rule) && tl_rule_named(rule, &allegation->rule) &&
            parse_span(json, &allegation->period) &&
            tl_member_count(json, "measured_s", &allegation->measured));
}

static bool parse_annotation(json_t *json, tl_case_file *case_file) {
    const char *words[TL_ANNOTATION_KIND_COUNT];
    for (int i = 0; i < TL_ANNOTATION_KIND_COUNT; i++) {
        words[i] = tl_annotation_kind_name((tl_annotation_kind)i);
    }
    int kind = 0;
    tl_span span = {0};
    tl_annotation note = {0};
    bool parsed = tl_member_word(json, "kind", words, TL_COUNT(words), &kind) &&
                  parse_span(json, &span) && keep_text(case_file, json, "note", &note.note);
    json_t *rules = json_object_get(json, "rules");
    for (size_t i = 0; parsed && i < json_array_size(rules); i++) {
        const char *name = json_string_value(json_array_get(rules, i));
        tl_rule rule = TL_RULE_BREAK;
        parsed = name != NULL && tl_rule_named(name, &rule);
        note.rules |= TL_RULE_BIT(rule);
    }
    note.kind = (tl_annotation_kind)kind;
    note.start = span.start;
    note.end = span.end;
    tl_annotations *all = &case_file->annotations;
    return parsed && (all->count == 0 || TL_LAST(all).start <= note.start) && TL_PUSH(all, note);
}

static const char *kept_word(json_t *json, tl_case_file *case_file) {
    return json_is_string(json) ? tl_names_add(&case_file->strings, json_string_value(json)) : NULL;
}

static bool parse_interpretation(json_t *json, tl_case_file *case_file) {
    const char *name = kept_word(json, case_file);
    return name != NULL && TL_PUSH(&case_file->interpretations, name);
}

static bool parse_root(json_t *json, tl_case_file *case_file) {
    const char *name = kept_word(json, case_file);
    return name != NULL && TL_PUSH(&case_file->roots, name);
}

static bool parse_exhibit(json_t *json, tl_case_file *case_file) {
    if (!TL_PUSH(&case_file->exhibits, (tl_exhibit){0})) {
        return false;
    }
    tl_exhibit *exhibit = &TL_LAST(&case_file->exhibits);
    const char *sha256 = "";
    int kind = 0;
    int form = 0;
    const bool parsed = keep_text(case_file, json, "name", &exhibit->name) &&
                        tl_member_word(json, "kind", kinds, TL_COUNT(kinds), &kind) &&
                        tl_member_text(json, "sha256", &sha256) &&
                        tl_digest_parse(sha256, &exhibit->sha256) &&
                        tl_member_count(json, "bytes", &exhibit->bytes) &&
                        tl_member_count(json, "bad_rows", &exhibit->bad_rows) &&
                        tl_member_flag(json, "damaged", &exhibit->damaged) &&
                        tl_member_word(json, "form", forms, TL_COUNT(forms), &form) &&
                        keep_text(case_file, json, "file", &exhibit->file) &&
                        keep_text(case_file, json, "lines", &exhibit->lines);
    exhibit->kind = (tl_source_kind)kind;
    exhibit->form = (tl_form)form;
    return parsed && (exhibit->form == TL_FORM_ROWS) == (exhibit->lines[0] != '\0') &&
           (exhibit->form != TL_FORM_ROWS || exhibit->kind == TL_SOURCE_LOG);
}

static bool malformed(const char *what, tl_error *error) {
    return tl_fail(error, TL_ERROR_INPUT, "%s is malformed in %s", TL_FILE_CASE, what);
}

static bool parse_each(json_t *json, const char *key, bool (*parse)(json_t *, tl_case_file *),
                       tl_case_file *case_file, tl_error *error) {
    json_t *list = json_object_get(json, key);
    bool parsed = json_is_array(list);
    for (size_t i = 0; parsed && i < json_array_size(list); i++) {
        parsed = parse(json_array_get(list, i), case_file);
    }
    return parsed || malformed(key, error);
}

static bool parse_settings(json_t *json, tl_case_file *case_file, tl_error *error) {
    bool parsed = tl_verdict_settings_parse(json_object_get(json, "settings"), case_file->driver,
                                            &case_file->settings, error);
    for (size_t i = 0; parsed && i < case_file->exhibits.count; i++) {
        json_t *source = json_array_get(json_object_get(json, "sources"), i);
        parsed = tl_reading_settings_parse(json_object_get(source, "options"),
                                           json_object_get(source, "terms"),
                                           &case_file->exhibits.items[i].reading, error);
    }
    return parsed || tl_fail(error, TL_ERROR_INPUT, "%s: %s", TL_FILE_CASE, error->message);
}

bool tl_case_file_parse(json_t *json, tl_case_file *case_file, tl_error *error) {
    *case_file = (tl_case_file){0};
    if (json_integer_value(json_object_get(json, "format_version")) != TL_BUNDLE_FORMAT) {
        return malformed("format_version", error);
    }
    if (!keep_text(case_file, json, "driver", &case_file->driver) || case_file->driver[0] == '\0' ||
        !keep_text(case_file, json, "name", &case_file->name) ||
        !keep_text(case_file, json, "reference", &case_file->reference) ||
        !parse_span(json, &case_file->question.period)) {
        return malformed("its driver or its period", error);
    }
    return (parse_allegation(json_object_get(json, "allegation"),
                             &case_file->question.allegation) ||
            malformed("allegation", error)) &&
           parse_each(json, "annotations", parse_annotation, case_file, error) &&
           parse_each(json, "interpretations", parse_interpretation, case_file, error) &&
           parse_each(json, "roots", parse_root, case_file, error) &&
           parse_each(json, "sources", parse_exhibit, case_file, error) &&
           parse_settings(json, case_file, error);
}

void tl_case_file_free(tl_case_file *case_file) {
    for (size_t i = 0; i < case_file->exhibits.count; i++) {
        tl_settings_clear(&case_file->exhibits.items[i].reading);
    }
    tl_settings_clear(&case_file->settings);
    TL_ARRAY_FREE(&case_file->annotations);
    TL_ARRAY_FREE(&case_file->interpretations);
    TL_ARRAY_FREE(&case_file->roots);
    TL_ARRAY_FREE(&case_file->exhibits);
    tl_names_free(&case_file->strings);
}
