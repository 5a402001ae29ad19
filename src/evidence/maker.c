#include "evidence/maker.h"

#include <glib.h>
#include <string.h>
#include <sys/utsname.h>

#include "report/pdf/pdf.h"

/* Each character that is not ASCII once, since it may bring in a font of its own. */
static void add_test_characters(const tl_pdf *pdf, const char *text, tl_text *sample) {
    for (int character = ' '; character <= '~'; character++) {
        tl_text_printf(sample, "%c", character);
    }
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        if (character > 0x7F && g_utf8_strchr(tl_text_string(sample), -1, character) == NULL) {
            tl_text_append(sample, at, (size_t)(g_utf8_next_char(at) - at));
        }
    }
    /* These may break or place lines differently where the test page does not show it. */
    tl_text_add(sample, tl_pdf_typesetter_version(pdf));
    struct utsname system;
    tl_text_add(sample, uname(&system) == 0 ? system.machine : "");
}

static bool write_test_page(const char *text, FILE *stream, tl_error *error) {
    tl_pdf *pdf = tl_pdf_open("", 0, error);
    if (pdf == NULL) {
        return false;
    }
    tl_text sample = {0};
    add_test_characters(pdf, text, &sample);
    for (int type = TL_TYPE_BODY; type <= TL_TYPE_TITLE; type++) {
        tl_pdf_paragraph(pdf, (tl_type)type, TL_TONE_PLAIN, tl_text_string(&sample));
    }
    const bool failed = sample.failed;
    tl_text_free(&sample);
    return tl_pdf_close(pdf, stream, error) && (!failed || tl_out_of_memory(error));
}

bool tl_maker_here(const char *text, tl_maker *maker, tl_error *error) {
    *maker = (tl_maker){.version = TL_VERSION};
    g_strlcpy(maker->build.hex, tl_source_digest, sizeof maker->build.hex);
    char *page = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&page, &size);
    if (stream == NULL) {
        return tl_out_of_memory(error);
    }
    bool done = write_test_page(text, stream, error);
    done = (fclose(stream) == 0 || tl_out_of_memory(error)) && done;
    if (done) {
        maker->typesetting = tl_sha256_of(page, size);
    }
    free(page);
    return done;
}

json_t *tl_maker_json(const tl_maker *maker) {
    return json_pack("{ss ss ss ss}", "tool", "tacholog", "version", maker->version, "build",
                     maker->build.hex, "typesetting", maker->typesetting.hex);
}

bool tl_maker_parse(const tl_text *json, tl_maker *maker) {
    json_t *object = json_loadb(tl_text_string(json), json->length, JSON_REJECT_DUPLICATES, NULL);
    const char *tool = NULL;
    const char *version = NULL;
    const char *build = NULL;
    const char *typesetting = NULL;
    const bool parsed =
        json_unpack(object, "{ss ss ss ss !}", "tool", &tool, "version", &version, "build", &build,
                    "typesetting", &typesetting) == 0 &&
        strcmp(tool, "tacholog") == 0 &&
        g_strlcpy(maker->version, version, sizeof maker->version) < sizeof maker->version &&
        tl_digest_parse(build, &maker->build) && tl_digest_parse(typesetting, &maker->typesetting);
    json_decref(object);
    return parsed;
}
