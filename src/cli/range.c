#include "cli/range.h"

enum {
    OPTION_FROM,
    OPTION_TO
};

static const tl_option range_options[] = {
    [OPTION_FROM] = {.name = "from",
                     .argument = "DATE",
                     .check = tl_check_time,
                     .scope = TL_SCOPE_COMMAND_LINE,
                     .help = "show results from this UTC date or time on; earlier records are "
                             "still judged"},
    [OPTION_TO] = {.name = "to",
                   .argument = "DATE",
                   .check = tl_check_time,
                   .scope = TL_SCOPE_COMMAND_LINE,
                   .help = "show results to the end of this UTC date, or up to this time"},
};

const tl_option_group cli_range_options = {"Selection", range_options, TL_COUNT(range_options)};

bool cli_read_range(const tl_settings *settings, tl_selection *selection, tl_error *error) {
    const char *from = tl_settings_text(settings, NULL, &range_options[OPTION_FROM]);
    const char *to = tl_settings_text(settings, NULL, &range_options[OPTION_TO]);
    int64_t unit = 0;
    if ((from != NULL && !tl_parse_time(from, &selection->from, NULL, error)) ||
        (to != NULL && !tl_parse_time(to, &selection->to, &unit, error))) {
        return false;
    }
    selection->to += unit == TL_DAY ? TL_DAY : 0;
    return selection->from < selection->to ||
           tl_fail(error, TL_ERROR_USAGE, "--from must come before --to");
}
