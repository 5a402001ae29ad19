#include "cli/archive_file.h"

enum {
    OPTION_DB,
    OPTION_WAIT
};

static const tl_option options[] = {
    [OPTION_DB] = {.name = "db",
                   .kind = TL_OPTION_PATH,
                   .argument = "FILE",
                   .scope = TL_SCOPE_COMMAND_LINE,
                   .help = "the archive, which tacholog import fills"},
    [OPTION_WAIT] = {.name = "wait",
                     .kind = TL_OPTION_INTEGER,
                     .argument = "SECONDS",
                     .min = 0,
                     .max = 86400,
                     .fallback = "600",
                     .help = "how long to wait while another process uses the archive"},
};

const tl_option_group cli_archive_options = {"Archive", options, TL_COUNT(options)};

const char *cli_archive_path(const tl_settings *settings) {
    return tl_settings_text(settings, NULL, &options[OPTION_DB]);
}

tl_archive *cli_open_archive(const tl_settings *settings, const lt_leap_table *leaps, bool create,
                             tl_error *error) {
    const tl_archive_access access = {
        .path = cli_archive_path(settings),
        .settings = settings,
        .leaps = leaps,
        .wait_seconds = (int)tl_settings_integer(settings, NULL, &options[OPTION_WAIT]),
        .create = create,
    };
    if (access.path == NULL) {
        tl_error_set(error, TL_ERROR_USAGE, "name the archive with --db FILE");
        return NULL;
    }
    return tl_archive_open(access, error);
}
