/* Chooses the leap second table for every command. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "cli/cli.h"

#define LARGEST_TABLE_FILE ((size_t)1 << 20)

static const tl_option leap_option = {
    .name = "leap-seconds",
    .kind = TL_OPTION_PATH,
    .argument = "FILE|embedded|none",
    .help = "the leap second table, as leap-seconds.list or tzdata's leapseconds; without it, the "
            "newer of the embedded and the system's"};

const tl_option_group cli_leap_options = {"Leap seconds", &leap_option, 1};

static bool read_table(const char *path, lt_leap_table *table, tl_error *error) {
    tl_text content = {0};
    if (!tl_read_file(path, LARGEST_TABLE_FILE, &content, error)) {
        tl_text_free(&content);
        return false;
    }
    size_t line = 0;
    const lt_status status =
        lt_parse_leap_table_checked(tl_text_string(&content), content.length, &line, table);
    tl_text_free(&content);
    if (status == LT_OK) {
        return true;
    }
    tl_error_set(error, TL_ERROR_INPUT, "%s; get a whole leap-seconds.list from tzdata or the IERS",
                 lt_status_text(status));
    return line > 0 ? tl_fail(error, TL_ERROR_INPUT, "%s:%zu: %s", path, line, error->message)
                    : tl_fail(error, TL_ERROR_INPUT, "%s: %s", path, error->message);
}

/* Replaces the choice if the system has a table that vouches for a later date. */
static void prefer_newer_system_table(cli_leap_table *chosen) {
    static const char *const names[] = {"leap-seconds.list", "leapseconds"};
    const char *folder = getenv("TZDIR");
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        char *path = tl_format(
            "%s/%s", folder != NULL && *folder != '\0' ? folder : "/usr/share/zoneinfo", names[i]);
        const bool present = path != NULL && access(path, F_OK) == 0;
        lt_leap_table table;
        tl_error error;
        if (present && !read_table(path, &table, &error)) {
            cli_warn("ignoring the system's leap second table: %s", error.message);
        } else if (present && table.expires.seconds > chosen->table.expires.seconds &&
                   table.expires.seconds != LT_NEVER_EXPIRES) {
            *chosen = (cli_leap_table){table, "system"};
        }
        free(path);
    }
}

bool cli_choose_leap_table(const tl_settings *settings, cli_leap_table *chosen, tl_error *error) {
    const char *wanted = tl_settings_text(settings, NULL, &leap_option);
    *chosen = (cli_leap_table){*lt_builtin_leap_table(), "embedded"};
    if (wanted == NULL) {
        prefer_newer_system_table(chosen);
        return true;
    }
    if (strcmp(wanted, "none") == 0) {
        *chosen = (cli_leap_table){*lt_empty_leap_table(), "none"};
        return true;
    }
    chosen->origin = wanted;
    if (strcmp(wanted, "embedded") != 0 && !read_table(wanted, &chosen->table, error)) {
        return false;
    }
    /* tzdata's format has no hash, and its expiry comes last: a cut file still parses. */
    if (chosen->table.count > 0 && chosen->table.expires.seconds == LT_NEVER_EXPIRES) {
        cli_warn("%s states no expiry, so it may be cut short; no leap second after %s is assumed",
                 wanted,
                 lt_format_date(lt_leap_at(&chosen->table, chosen->table.count - 1).date).text);
    }
    return true;
}
