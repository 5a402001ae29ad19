#include "report/listing.h"

#include <errno.h>
#include <glib.h>
#include <string.h>

#include "report/context.h"

enum {
    WIDTH = 100
};

void tl_listing_print(tl_listing *listing, int indent) {
    tl_text safe = {0};
    tl_text_add_printable(&safe, tl_text_string(&listing->text));
    listing->failed = listing->failed || listing->text.failed || safe.failed;
    for (const char *line = safe.failed ? "" : tl_text_string(&safe); *line != '\0';) {
        size_t length = strcspn(line, " ");
        while (line[length] != '\0') {
            const size_t longer = length + 1 + strcspn(line + length + 1, " ");
            if (indent + g_utf8_strlen(line, (gssize)longer) > WIDTH) {
                break;
            }
            length = longer;
        }
        fprintf(listing->stream, "%*s%.*s\n", indent, "", (int)length, line);
        line += length + strspn(line + length, " ");
    }
    tl_text_free(&safe);
    tl_text_clear(&listing->text);
}

static void add_own_settings(tl_text *text, const tl_settings *settings, const char *driver) {
    const char *before = "Own settings: ";
    const tl_option *option = NULL;
    for (size_t i = 0; (option = tl_verdict_option(i)) != NULL; i++) {
        const char *value = tl_own_setting(settings, driver, option);
        if (value != NULL) {
            tl_text_printf(text, "%s%s=%s", before, option->name, value);
            before = " ";
        }
    }
}

void tl_listing_driver(tl_listing *listing, const tl_analysis *analysis, const tl_driver *driver) {
    tl_text_printf(&listing->text, "%s%s%s (times in %s)", driver->id,
                   driver->name[0] != '\0' ? ", " : "", driver->name,
                   tl_zone_name(driver->rules.zone));
    tl_listing_print(listing, 0);
    add_own_settings(&listing->text, analysis->settings, driver->id);
    tl_listing_print(listing, 2);
    if (driver->signature == TL_SIGNATURE_INVALID) {
        tl_text_add(&listing->text, "A download of this driver has an invalid signature.");
        tl_listing_print(listing, 2);
    }
}

void tl_listing_annotations(tl_listing *listing, const tl_driver *driver, tl_span span) {
    for (size_t i = 0; i < driver->annotations.count; i++) {
        const tl_annotation *annotation = &driver->annotations.items[i];
        if (annotation->start < span.end && annotation->end > span.start) {
            tl_text_add(&listing->text, "Annotated: ");
            tl_annotation_describe(annotation, driver->rules.zone, &listing->text);
            tl_listing_print(listing, 2);
        }
    }
}

bool tl_listing_close(tl_listing *listing, const tl_analysis *analysis, tl_error *error) {
    tl_text_add(&listing->text, "Settings: ");
    tl_describe_settings(analysis->settings, NULL, " ", &listing->text);
    tl_listing_print(listing, 0);
    tl_text_free(&listing->text);
    if (fflush(listing->stream) != 0 || ferror(listing->stream)) {
        return tl_fail(error, TL_ERROR_OUTPUT, "cannot write the results: %s", strerror(errno));
    }
    return !listing->failed || tl_out_of_memory(error);
}
