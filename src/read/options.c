#include "read/options.h"

#include <glib.h>
#include <iconv.h>

#include "read/timing.h"

static bool check_max_gap(const char *value, tl_error *error) {
    return strcmp(value, "none") == 0 ||
           g_ascii_string_to_signed(value, 10, 0, INT32_MAX, NULL, NULL) ||
           tl_fail(error, TL_ERROR_USAGE, "'%s' is neither a number of seconds nor none", value);
}

/* A suffix such as //IGNORE would let iconv drop letters in silence. */
static bool check_encoding(const char *value, tl_error *error) {
    iconv_t converter = iconv_open("UTF-8", value);
    const bool known = (intptr_t)converter != -1;
    if (known) {
        iconv_close(converter);
    }
    return (known && strchr(value, '/') == NULL) ||
           tl_fail(
               error, TL_ERROR_USAGE,
               "'%s' is not an encoding; give a name such as windows-1250 (iconv -l lists them)",
               value);
}

static bool check_column(const char *value, tl_error *error) {
    return value[strspn(value, "0")] != '\0' ||
           tl_fail(error, TL_ERROR_USAGE, "columns are counted from 1");
}

/* Those before SKIP_BAD_ROWS can change what a file that is accepted without them says. */
typedef enum {
    DRIVER,
    VEHICLE,
    TIME_COLUMN,
    DATE_COLUMN,
    START_COLUMN,
    END_COLUMN,
    DRIVER_COLUMN,
    VEHICLE_COLUMN,
    ACTIVITY_COLUMN,
    SPEED_COLUMN,
    ODOMETER_COLUMN,
    SPEED_UNIT,
    ENCODING,
    DATE_ORDER,
    INPUT_ZONE,
    REPEATED_HOUR,
    TIMESCALE,
    START,
    MAX_GAP,
    SKIP_BAD_ROWS,
    REJECTS,
    THREADS,
    OPTION_COUNT
} option_index;

#define COLUMN_OPTION(role, text)                                                                  \
    { .name = role "-column", .argument = "COLUMN", .help = (text), .check = check_column }

static const tl_option options[OPTION_COUNT] = {
    [DRIVER] = {.name = "driver",
                .argument = "ID",
                .help = "show only this driver; also names a log that has no driver column",
                .scope = TL_SCOPE_COMMAND_LINE},
    [VEHICLE] = {.name = "vehicle",
                 .argument = "ID",
                 .help = "show only this vehicle; also names a log that has no vehicle column",
                 .scope = TL_SCOPE_COMMAND_LINE},
    [TIME_COLUMN] = COLUMN_OPTION("time", "the time: a header, or a position from 1"),
    [DATE_COLUMN] = COLUMN_OPTION("date", "the date, where the time has none"),
    [START_COLUMN] = COLUMN_OPTION("start", "the start of an interval"),
    [END_COLUMN] = COLUMN_OPTION("end", "the end of an interval"),
    [DRIVER_COLUMN] = COLUMN_OPTION("driver", "the driver; none leaves any column unused"),
    [VEHICLE_COLUMN] = COLUMN_OPTION("vehicle", "the vehicle"),
    [ACTIVITY_COLUMN] = COLUMN_OPTION("activity", "the activity"),
    [SPEED_COLUMN] = COLUMN_OPTION("speed", "the speed"),
    [ODOMETER_COLUMN] = COLUMN_OPTION("odometer", "the odometer"),
    [SPEED_UNIT] = {.name = "speed-unit",
                    .argument = "kmh|mph|mps|knots|cmps",
                    .help = "the unit of speeds, if not the one that the header names",
                    .kind = TL_OPTION_CHOICE},
    [ENCODING] = {.name = "encoding",
                  .argument = "NAME",
                  .help = "the code page of text that is neither UTF-8 nor UTF-16",
                  .check = check_encoding},
    [DATE_ORDER] = {.name = "date-order",
                    .argument = "dmy|mdy|ymd",
                    .help = "the order of day, month and year, where dates do not show it",
                    .kind = TL_OPTION_CHOICE},
    [INPUT_ZONE] = {.name = "input-zone",
                    .argument = "ZONE",
                    .help =
                        "the zone of times that have no offset, such as Europe/Berlin; else UTC",
                    .check = tl_check_zone},
    [REPEATED_HOUR] = {.name = "repeated-hour",
                       .argument = "refuse|earlier|later",
                       .fallback = "refuse",
                       .help = "a time that the clock shows twice, where row order does not tell",
                       .kind = TL_OPTION_CHOICE},
    [TIMESCALE] = {.name = "timescale",
                   .argument = "unix|utc|gps|tai",
                   .fallback = "unix",
                   .help = "what a time that is a number counts",
                   .kind = TL_OPTION_CHOICE},
    [START] = {.name = "start",
               .argument = "TIME",
               .help = "the time of second 0, for a log that counts from its own start"},
    [MAX_GAP] = {.name = "max-gap",
                 .argument = "SECONDS",
                 .fallback = "60",
                 .help = "how long a row may hold until the next; none for logs of changes only",
                 .check = check_max_gap},
    [SKIP_BAD_ROWS] = {.name = "skip-bad-rows",
                       .help = "leave out rows that cannot be read, instead of refusing their file",
                       .kind = TL_OPTION_FLAG},
    [REJECTS] = {.name = "rejects",
                 .argument = "FILE",
                 .fallback = "tacholog-rejects.csv",
                 .help = "where skipped rows are written, with their reasons",
                 .kind = TL_OPTION_PATH},
    [THREADS] = {.name = "threads",
                 .argument = "N",
                 .help = "how many threads read; by default one for each processor, up to 16",
                 .kind = TL_OPTION_INTEGER,
                 .min = 1,
                 .max = 256},
};

const tl_option_group tl_read_options = {"Reading logs", options, OPTION_COUNT};
const tl_option *const tl_driver_option = &options[DRIVER];
const tl_option *const tl_vehicle_option = &options[VEHICLE];
const tl_option *const tl_max_gap_option = &options[MAX_GAP];

static const tl_option *const column_options[TL_COLUMN_ROLES] = {
    [TL_COLUMN_TIME] = &options[TIME_COLUMN],
    [TL_COLUMN_DATE] = &options[DATE_COLUMN],
    [TL_COLUMN_START] = &options[START_COLUMN],
    [TL_COLUMN_END] = &options[END_COLUMN],
    [TL_COLUMN_DRIVER] = &options[DRIVER_COLUMN],
    [TL_COLUMN_VEHICLE] = &options[VEHICLE_COLUMN],
    [TL_COLUMN_ACTIVITY] = &options[ACTIVITY_COLUMN],
    [TL_COLUMN_SPEED] = &options[SPEED_COLUMN],
    [TL_COLUMN_ODOMETER] = &options[ODOMETER_COLUMN],
};

const char *tl_column_option_name(tl_column_role role) {
    return column_options[role] == NULL ? NULL : column_options[role]->name;
}

const char *tl_date_order_name(tl_date_order order) {
    static const char *const names[] = {"dmy", "mdy", "ymd"};
    return names[order];
}

const char *tl_timescale_name(tl_timescale scale) {
    static const char *const names[] = {"unix", "utc", "gps", "tai"};
    return names[scale];
}

static const char *text_of(const tl_settings *settings, option_index index) {
    return tl_settings_text(settings, NULL, &options[index]);
}

static int choice_of(const tl_settings *settings, option_index index) {
    return tl_settings_choice(settings, NULL, &options[index]);
}

int64_t tl_max_gap(const tl_settings *settings) {
    return strcmp(text_of(settings, MAX_GAP), "none") == 0
               ? TL_NO_MAX_GAP
               : tl_settings_integer(settings, NULL, &options[MAX_GAP]);
}

size_t tl_thread_count(const tl_settings *settings) {
    const int64_t given = tl_settings_integer(settings, NULL, &options[THREADS]);
    return (size_t)(given > 0 ? given : tl_min(g_get_num_processors(), 16));
}

/* UTF-8 and UTF-16 are known by their bytes, so naming one changes nothing. */
static const char *code_page_of(const tl_settings *settings) {
    const char *name = text_of(settings, ENCODING);
    return name != NULL && g_ascii_strncasecmp(name, "utf", 3) == 0 ? NULL : name;
}

bool tl_reading_open(tl_reading *reading, const tl_settings *settings, const lt_leap_table *leaps,
                     tl_read_wants wants, tl_error *error) {
    const int unit = choice_of(settings, SPEED_UNIT);
    const int order = choice_of(settings, DATE_ORDER);
    const char *zone = text_of(settings, INPUT_ZONE);
    const char *start = text_of(settings, START);
    *reading = (tl_reading){
        .settings = settings,
        .leaps = leaps,
        .wants = wants,
        .vocabulary.code_page = code_page_of(settings),
        .driver = text_of(settings, DRIVER),
        .vehicle = text_of(settings, VEHICLE),
        .speed_unit = unit < 0 ? TL_NO_UNIT : (tl_speed_unit)unit,
        .date_orders = order < 0 ? TL_ANY_DATE_ORDER : 1U << order,
        .has_zone = zone != NULL,
        .timescale = (tl_timescale)choice_of(settings, TIMESCALE),
        .repeat_choice = (tl_repeat_choice)choice_of(settings, REPEATED_HOUR),
        .max_gap = tl_max_gap(settings),
        .skip_bad_rows = tl_settings_flag(settings, NULL, &options[SKIP_BAD_ROWS]),
        .rejects_path = text_of(settings, REJECTS),
        .threads = tl_thread_count(settings),
    };
    for (size_t role = 0; role < TL_COLUMN_ROLES; role++) {
        if (column_options[role] != NULL) {
            reading->columns[role] = tl_settings_text(settings, NULL, column_options[role]);
        }
    }
    reading->has_start = start != NULL;
    return (zone == NULL || tl_zone_open(zone, &reading->zone, error)) &&
           (start == NULL || tl_read_start(reading, start, &reading->start, error)) &&
           tl_vocabulary_learn(&reading->vocabulary, settings, error);
}

void tl_reading_close(tl_reading *reading) {
    tl_zone_close(reading->zone);
    TL_ARRAY_FREE(&reading->vocabulary.terms);
}

void tl_reading_describe(const tl_reading *reading, bool used_driver, bool used_vehicle,
                         tl_text *description) {
    for (option_index i = 0; i < SKIP_BAD_ROWS; i++) {
        const char *value = text_of(reading->settings, i);
        const bool unused = (i == DRIVER && !used_driver) || (i == VEHICLE && !used_vehicle);
        if (!unused && g_strcmp0(value, options[i].fallback) != 0) {
            tl_text_printf(description, "%s--%s %s", description->length > 0 ? " " : "",
                           options[i].name, value);
        }
    }
    for (size_t i = 0; i < reading->vocabulary.terms.count; i++) {
        const tl_folded_term *term = &reading->vocabulary.terms.items[i];
        tl_text_printf(description, "%s[%s] %s=%s", description->length > 0 ? " " : "",
                       term->kind == TL_TERM_WORD ? "words" : "columns", term->text.text,
                       term->meaning.text);
    }
    tl_text_add(description, description->length > 0 ? "" : "defaults");
}
