/* The INI file. inih splits it; this file feeds it lines that it cannot cut short or misjoin. */
#include <glib.h>
#include <ini.h>
#include <string.h>

#include "base/files.h"
#include "settings/settings.h"

enum {
    MAX_FILE_SIZE = 16 * 1024 * 1024
};

typedef struct {
    const char *path;
    const tl_option_group *const *groups;
    const char *start; /* of the line in the file's text */
    const char *rest;  /* after it */
    int line;
    char section[256]; /* inih would cut it at 49 bytes */
    tl_settings found;
    tl_names *warnings;
    tl_error *error;
    bool failed;
} ini_parse_state;

static bool is_blank_or_comment(const char *text) {
    return strchr("#;\n", text[strspn(text, " \t")]) != NULL;
}

/* An id may hold a bracket, so the name ends at the first that a comment or nothing follows, and
 * failing that at the last. */
static bool note_section(ini_parse_state *reader, const char *line) {
    const char *last = strrchr(line, ']');
    if (last == NULL) {
        return tl_fail(reader->error, TL_ERROR_USAGE, "the section's name has no closing ]");
    }
    const char *end = strchr(line, ']');
    while (end != last && !is_blank_or_comment(end + 1)) {
        end = strchr(end + 1, ']');
    }
    snprintf(reader->section, sizeof reader->section, "%.*s", (int)(end - line - 1), line + 1);
    g_strstrip(reader->section);
    return is_blank_or_comment(end + 1) ||
           tl_names_printf(reader->warnings, "%s:%d: the text after [%s] is ignored", reader->path,
                           reader->line, reader->section) != NULL ||
           tl_out_of_memory(reader->error);
}

static bool holds_terms(const char *section) {
    return strcmp(section, "words") == 0 || strcmp(section, "columns") == 0;
}

/* inih would end the key of "Time (hh:mm) = time" at the colon. */
static void mask_colons_in_key(char *line) {
    const size_t length = strcspn(line, "=;");
    for (size_t i = 0; line[length] == '=' && i < length; i++) {
        if (line[i] == ':') {
            line[i] = '_';
        }
    }
}

/* Drops the indentation, which inih would take for the continuation of a value. */
static char *next_line(char *line, int size, void *context) {
    ini_parse_state *reader = context;
    if (reader->failed || *reader->rest == '\0') {
        return NULL;
    }
    reader->line++;
    const char *start = reader->rest + strspn(reader->rest, " \t");
    const size_t length = strcspn(start, "\r\n");
    reader->start = start;
    reader->rest = start + length + (start[length] == '\r');
    reader->rest += *reader->rest == '\n';
    const bool is_comment = *start == '#' || *start == ';';
    if (!is_comment && length + 3 > (size_t)size) {
        tl_error_set(reader->error, TL_ERROR_USAGE, "the line is over %d bytes long", size - 3);
        reader->failed = true;
        return NULL;
    }
    snprintf(line, (size_t)size, "%.*s\n", is_comment ? 0 : (int)length, start);
    if (line[0] == '[') {
        reader->failed = !note_section(reader, line);
    } else if (holds_terms(reader->section)) {
        mask_colons_in_key(line);
    }
    return reader->failed ? NULL : line;
}

static bool add_term(ini_parse_state *reader, const char *masked_key, const char *value) {
    const tl_term term = {
        strcmp(reader->section, "words") == 0 ? TL_TERM_WORD : TL_TERM_COLUMN,
        tl_names_printf(&reader->found.names, "%.*s", (int)strlen(masked_key), reader->start),
        value};
    return term.text != NULL ? tl_settings_add_term(&reader->found, term, reader->error)
                             : tl_out_of_memory(reader->error);
}

/* The words of "FILE|embedded|none" are no paths. */
static bool is_relative_path(const tl_option *option, const char *value) {
    return option->kind == TL_OPTION_PATH && value[0] != '/' && value[0] != '\0' &&
           tl_option_choice(option, value) <= 0;
}

static bool add_setting(ini_parse_state *reader, const char *driver, const char *key,
                        const char *value) {
    const tl_option *option = tl_setting_named(reader->groups, key, reader->error);
    if (option == NULL) {
        return false;
    }
    if (option->scope == TL_SCOPE_COMMAND_LINE) {
        return tl_fail(reader->error, TL_ERROR_USAGE, "%s can only be set on the command line",
                       key);
    }
    if (tl_settings_find(&reader->found, driver, option) != NULL) {
        return tl_fail(reader->error, TL_ERROR_USAGE, "%s is set twice", key);
    }
    const bool relative = is_relative_path(option, value);
    const int folder_length = relative ? (int)(tl_base_name(reader->path) - reader->path) : 0;
    const char *whole =
        tl_names_printf(&reader->found.names, "%.*s%s", folder_length, reader->path, value);
    return (whole != NULL || tl_out_of_memory(reader->error)) &&
           tl_settings_put(&reader->found, driver, option, whole, reader->error);
}

static bool add_entry(ini_parse_state *reader, const char *key, const char *value) {
    static const char driver_prefix[] = "driver ";
    const char *section = reader->section;
    if (section[0] == '\0' || strcmp(section, "fleet") == 0) {
        return add_setting(reader, NULL, key, value);
    }
    if (g_str_has_prefix(section, driver_prefix)) {
        const char *driver = section + strlen(driver_prefix);
        return add_setting(reader, driver + strspn(driver, " "), key, value);
    }
    if (holds_terms(section)) {
        return add_term(reader, key, value);
    }
    return tl_fail(reader->error, TL_ERROR_USAGE,
                   "[%s] is not one of [fleet], [driver ID], [words] and [columns]", section);
}

static int on_entry(void *context, const char *section, const char *key, const char *value) {
    (void)section;
    ini_parse_state *reader = context;
    reader->failed = !add_entry(reader, key, value);
    return !reader->failed;
}

static bool parse(ini_parse_state *reader) {
    const int bad_line = ini_parse_stream(next_line, reader, on_entry, reader);
    if (reader->failed) {
        return tl_fail(reader->error, reader->error->kind, "%s:%d: %s", reader->path, reader->line,
                       reader->error->message);
    }
    return bad_line == 0 ||
           tl_fail(reader->error, TL_ERROR_USAGE, "%s:%d: expected [section] or key = value",
                   reader->path, bad_line);
}

/* The text as UTF-8 with no byte-order mark, for g_free; NULL if it is neither that nor UTF-16. */
static char *decode(const tl_text *content) {
    const char *bytes = tl_text_string(content);
    if (g_str_has_prefix(bytes, "\xFF\xFE") || g_str_has_prefix(bytes, "\xFE\xFF")) {
        return g_convert(bytes, (gssize)content->length, "UTF-8", "UTF-16", NULL, NULL, NULL);
    }
    return g_utf8_validate_len(bytes, content->length, NULL)
               ? g_strdup(bytes + (g_str_has_prefix(bytes, "\uFEFF") ? 3 : 0))
               : NULL;
}

bool tl_settings_read_file(tl_settings *settings, const char *path,
                           const tl_option_group *const *groups, tl_names *warnings,
                           tl_error *error) {
    tl_text content = {0};
    const bool read = tl_read_file(path, MAX_FILE_SIZE, &content, error);
    char *text = read ? decode(&content) : NULL;
    tl_text_free(&content);
    if (text == NULL) {
        return read && tl_fail(error, TL_ERROR_USAGE, "%s is not UTF-8; save it as that", path);
    }
    ini_parse_state reader = {
        .path = path, .groups = groups, .rest = text, .warnings = warnings, .error = error};
    const bool done = parse(&reader) && tl_settings_add_missing(settings, &reader.found, error);
    tl_settings_clear(&reader.found);
    g_free(text);
    return done;
}
