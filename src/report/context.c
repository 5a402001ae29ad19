#include "report/context.h"

#include <string.h>

#include "base/clock.h"

const tl_option *tl_verdict_option(size_t index) {
    static const tl_option_group *const groups[] = {&tl_rule_options, &tl_minute_options};
    for (size_t i = 0; i < TL_COUNT(groups); i++) {
        if (index < groups[i]->count) {
            return &groups[i]->options[index];
        }
        index -= groups[i]->count;
    }
    return NULL;
}

const char *tl_own_setting(const tl_settings *settings, const char *driver,
                           const tl_option *option) {
    return driver == NULL || tl_settings_find(settings, driver, option) != NULL
               ? tl_settings_text(settings, driver, option)
               : NULL;
}

void tl_describe_settings(const tl_settings *settings, const char *driver, const char *separator,
                          tl_text *text) {
    const char *before = "";
    const tl_option *option = NULL;
    for (size_t i = 0; (option = tl_verdict_option(i)) != NULL; i++) {
        const char *value = tl_settings_text(settings, driver, option);
        if (value != NULL) {
            tl_text_printf(text, "%s%s=%s", before, option->name, value);
            before = separator;
        }
    }
}

void tl_table_settings(tl_table *table, const tl_settings *settings, const char *driver,
                       bool *had_memory) {
    tl_text text = {0};
    tl_describe_settings(settings, driver, " ", &text);
    tl_table_text(table, tl_text_string(&text));
    *had_memory = *had_memory && !text.failed;
    tl_text_free(&text);
}

static json_t *settings_json(const tl_settings *settings, const char *driver) {
    json_t *values = json_object();
    const tl_option *option = NULL;
    for (size_t i = 0; (option = tl_verdict_option(i)) != NULL; i++) {
        const char *value = tl_own_setting(settings, driver, option);
        if (value != NULL) {
            values = tl_json_set(values, option->name, tl_json_text(value));
        }
    }
    return values;
}

static json_t *driver_settings_json(const tl_analysis *analysis) {
    json_t *drivers = json_object();
    for (size_t i = 0; i < analysis->drivers.count; i++) {
        const char *id = analysis->drivers.items[i].id;
        json_t *own = settings_json(analysis->settings, id);
        if (own == NULL || json_object_size(own) > 0) {
            drivers = tl_json_set(drivers, id, own);
        } else {
            json_decref(own);
        }
    }
    return drivers;
}

static json_t *text_or_null(const char *text) {
    return text[0] == '\0' ? json_null() : tl_json_text(text);
}

json_t *tl_source_json(const tl_source *source) {
    json_t *facts = json_object();
    for (size_t i = 0; i < source->facts.count; i++) {
        const tl_fact *fact = &source->facts.items[i];
        facts = tl_json_set(facts, fact->name, tl_json_text(fact->value));
    }
    return json_pack(
        "{so ss ss so so so sI sI sI so}", "path", tl_json_text(source->path), "kind",
        tl_source_kind_name(source->kind), "status", tl_source_status_name(source->status),
        "problem", text_or_null(source->problem), "signature",
        text_or_null(tl_signature_status_name(source->signature)), "sha256",
        text_or_null(source->sha256.hex), "bytes", (json_int_t)source->bytes, "rows",
        (json_int_t)source->rows, "bad_rows", (json_int_t)source->bad_rows, "facts", facts);
}

static json_t *sources_json(const tl_fleet *fleet) {
    json_t *sources = json_array();
    for (size_t i = 0; i < fleet->sources.count; i++) {
        sources = tl_json_append(sources, tl_source_json(&fleet->sources.items[i]));
    }
    return sources;
}

json_t *tl_notices_json(const tl_notices *notices) {
    json_t *list = json_array();
    for (size_t i = 0; i < notices->count; i++) {
        const tl_notice *notice = &notices->items[i];
        list = tl_json_append(list, json_pack("{ss so so}", "kind", notice->kind, "driver",
                                              text_or_null(notice->driver), "message",
                                              tl_json_text(notice->message)));
    }
    return list;
}

/* Takes over `sources`. */
static json_t *context_json(const tl_analysis *analysis, json_t *sources) {
    const lt_leap_table *leaps = analysis->leaps;
    const tl_label expiry = tl_date_label(leaps->expires.seconds);
    return json_pack("{ss so so s{si ss?} so so}", "tool", "tacholog " TL_VERSION, "settings",
                     settings_json(analysis->settings, NULL), "driver_settings",
                     driver_settings_json(analysis), "leap_seconds", "count", (int)leaps->count,
                     "expires", leaps->expires.seconds == LT_NEVER_EXPIRES ? NULL : expiry.text,
                     "sources", sources, "notices", tl_notices_json(&analysis->notices));
}

json_t *tl_context_json(const tl_analysis *analysis) {
    return context_json(analysis, sources_json(analysis->fleet));
}

/* One at a time, since an archive has tens of thousands. */
static bool write_sources(FILE *stream, const tl_fleet *fleet) {
    fputc('[', stream);
    for (size_t i = 0; i < fleet->sources.count; i++) {
        json_t *source = tl_source_json(&fleet->sources.items[i]);
        if (source == NULL) {
            return false;
        }
        fputs(i > 0 ? ", " : "", stream);
        json_dumpf(source, stream, 0);
        json_decref(source);
    }
    fputc(']', stream);
    return true;
}

bool tl_write_context(FILE *stream, const tl_analysis *analysis, json_t *more) {
    json_t *context = context_json(analysis, json_null());
    bool done = json_object_update_new(context, more) == 0;
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(context, key, value) {
        fprintf(stream, ",\n  \"%s\": ", key);
        if (strcmp(key, "sources") == 0) {
            done = write_sources(stream, analysis->fleet) && done;
        } else {
            json_dumpf(value, stream, JSON_ENCODE_ANY);
        }
    }
    json_decref(context);
    return done;
}

void tl_table_attach_context(tl_table *table, const tl_analysis *analysis) {
    if (!tl_table_is_json(table)) {
        return;
    }
    json_t *context = tl_context_json(analysis);
    if (context == NULL) {
        tl_table_attach(table, "tool", NULL);
    }
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(context, key, value) {
        tl_table_attach(table, key, json_incref(value));
    }
    json_decref(context);
}
