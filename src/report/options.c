#include "report/options.h"

#include <string.h>
#include <time.h>

#include "base/clock.h"
#include "read/read.h"
#include "report/report.h"

enum {
    OUTPUT,
    OPERATOR,
    DISPLAY_ZONE,
    AS_OF,
    PDF,
    SPEED_LIMIT,
    CARD_DAYS,
    UNIT_DAYS
};

static bool check_as_of(const char *text, tl_error *error) {
    return strcmp(text, "now") == 0 || tl_check_time(text, error);
}

static const tl_option options[] = {
    [OUTPUT] = {.name = "output",
                .letter = 'o',
                .kind = TL_OPTION_PATH,
                .argument = "DIR",
                .scope = TL_SCOPE_COMMAND_LINE,
                .help = "the folder to write the report into"},
    [OPERATOR] = {.name = "operator",
                  .argument = "TEXT",
                  .help = "the operator's name, for the top of pages and letters"},
    [DISPLAY_ZONE] = {.name = "display-zone",
                      .argument = "ZONE",
                      .fallback = "UTC",
                      .check = tl_check_zone,
                      .help = "show times and cut days in this IANA zone; no verdict changes"},
    [AS_OF] = {.name = "as-of",
               .argument = "DATE",
               .check = check_as_of,
               .help = "'today' for deadlines and hours left: a date, a time or 'now'; else the "
                       "end of the records or the latest download"},
    [PDF] = {.name = "pdf",
             .kind = TL_OPTION_CHOICE,
             .argument = "none|fleet|letters|all",
             .fallback = "letters",
             .help = "each adds to the one before: the fleet report, infringement letters, every "
                     "driver's page"},
    [SPEED_LIMIT] = {.name = "speed-limit",
                     .kind = TL_OPTION_INTEGER,
                     .argument = "KMH",
                     .min = 1,
                     .max = 250,
                     .fallback = "90",
                     .help = "a whole minute above this speed is listed as overspeed"},
    [CARD_DAYS] = {.name = "card-download-days",
                   .kind = TL_OPTION_INTEGER,
                   .argument = "N",
                   .min = 1,
                   .max = 365,
                   .fallback = "28",
                   .help = "days from one download of a driver card to the next"},
    [UNIT_DAYS] = {.name = "unit-download-days",
                   .kind = TL_OPTION_INTEGER,
                   .argument = "N",
                   .min = 1,
                   .max = 365,
                   .fallback = "90",
                   .help = "the same for a vehicle unit"},
};

const tl_option_group tl_report_options = {"Report", options, TL_COUNT(options)};

const char *tl_report_folder(const tl_settings *settings) {
    const char *folder = tl_settings_text(settings, NULL, &options[OUTPUT]);
    return folder != NULL && folder[0] != '\0' ? folder : NULL;
}

static bool read_as_of(const char *text, tl_report_choices *choices, tl_error *error) {
    int64_t unit = 0;
    if (strcmp(text, "now") == 0) {
        choices->as_of = time(NULL);
    } else if (!tl_parse_time(text, &choices->as_of, &unit, error)) {
        return false;
    }
    choices->as_of = unit == TL_DAY
                         ? tl_zone_first_instant(choices->zone, (tl_local){choices->as_of})
                         : tl_floor(choices->as_of, TL_MINUTE);
    return true;
}

bool tl_report_choices_from(const tl_settings *settings, tl_report_choices *choices,
                            tl_error *error) {
    const char *name = tl_settings_text(settings, NULL, &options[OPERATOR]);
    const char *as_of = tl_settings_text(settings, NULL, &options[AS_OF]);
    *choices = (tl_report_choices){
        .operator_name = name != NULL ? name : "",
        .has_as_of = as_of != NULL,
        .speed_limit = tl_settings_integer(settings, NULL, &options[SPEED_LIMIT]),
        .card_days = tl_settings_integer(settings, NULL, &options[CARD_DAYS]),
        .unit_days = tl_settings_integer(settings, NULL, &options[UNIT_DAYS]),
        .pdfs = (tl_pdfs)tl_settings_choice(settings, NULL, &options[PDF]),
        .threads = (int64_t)tl_thread_count(settings),
    };
    return tl_zone_open(tl_settings_text(settings, NULL, &options[DISPLAY_ZONE]), &choices->zone,
                        error) &&
           (as_of == NULL || read_as_of(as_of, choices, error));
}
