#include <string.h>

#include "base/clock.h"
#include "cli/cli.h"
#include "simulate/simulate.h"

enum {
    PROFILE,
    VEHICLES,
    FIRST_VEHICLE,
    FIRST_DAY,
    DAYS,
    SEED,
    BREACHES,
    KIND,
    STEP,
    DUTY_ONLY,
    SPLIT,
    GZIP,
    OUTPUT
};

#define CHOICE(words, first) .kind = TL_OPTION_CHOICE, .argument = (words), .fallback = (first)
#define NUMBER(low, high, usual)                                                                   \
    .kind = TL_OPTION_INTEGER, .argument = "N", .min = (low), .max = (high), .fallback = (usual)
#define OPTION(word, text, ...)                                                                    \
    { .name = (word), .help = (text), .scope = TL_SCOPE_COMMAND_LINE, __VA_ARGS__ }

static const tl_option table[] = {
    [PROFILE] = OPTION(
        "profile", "the kind of work; the last three are short set pieces",
        CHOICE("mixed|long-haul|multi-drop|crew|ferry|dispute|leap-night|two-clocks", "mixed")),
    [VEHICLES] = OPTION("vehicles", "how many; a crew has two drivers", NUMBER(1, 100000, "1")),
    [FIRST_VEHICLE] = OPTION("first-vehicle", "the number in the first id", NUMBER(1, 100000, "1")),
    [FIRST_DAY] = OPTION("first-day", "the date to begin on", .argument = "DATE",
                         .fallback = "2025-03-03", .check = tl_check_time),
    [DAYS] = OPTION("days", "how many", NUMBER(1, 3660, "1")),
    [SEED] = OPTION("seed", "the same seed gives the same files", NUMBER(0, INT64_MAX, "1")),
    [BREACHES] =
        OPTION("breaches", "break a rule on about one working day in five", .kind = TL_OPTION_FLAG),
    [KIND] = OPTION("kind", "logs, or unsigned download files",
                    CHOICE("samples|intervals|card|unit", "samples")),
    [STEP] = OPTION("step", "seconds between samples", NUMBER(1, 3600, "1")),
    [DUTY_ONLY] =
        OPTION("duty-only", "no samples during daily and weekly rests", .kind = TL_OPTION_FLAG),
    [SPLIT] = OPTION("split", "a log for each vehicle or day", CHOICE("none|vehicle|day", "none")),
    [GZIP] = OPTION("gzip", "compress logs, as for a name ending in .gz", .kind = TL_OPTION_FLAG),
    [OUTPUT] = OPTION("output", "the file, or the folder for several; else standard output",
                      .kind = TL_OPTION_PATH, .argument = "PATH", .letter = 'o'),
};

static cli_exit run(const cli_call *call) {
    if (call->operand_count > 0) {
        return cli_usage_error("simulate takes no input; name its output with -o");
    }
    const tl_settings *settings = call->settings;
    const char *path = tl_settings_text(settings, NULL, &table[OUTPUT]);
    if (path != NULL && strcmp(path, "-") == 0) {
        path = NULL;
    }
    const char *ending = path != NULL ? strrchr(path, '.') : NULL;
    tl_time start = 0;
    tl_error error;
    if (!tl_parse_time(tl_settings_text(settings, NULL, &table[FIRST_DAY]), &start, NULL, &error)) {
        return cli_report_error(&error);
    }
    const tl_simulation simulation = {
        .plan = {.profile = (tl_profile)tl_settings_choice(settings, NULL, &table[PROFILE]),
                 .start = tl_floor(start, TL_DAY),
                 .days = tl_settings_integer(settings, NULL, &table[DAYS]),
                 .seed = (uint64_t)tl_settings_integer(settings, NULL, &table[SEED]),
                 .breaches = tl_settings_flag(settings, NULL, &table[BREACHES])},
        .first_vehicle = (int32_t)tl_settings_integer(settings, NULL, &table[FIRST_VEHICLE]),
        .vehicle_count = (int32_t)tl_settings_integer(settings, NULL, &table[VEHICLES]),
        .kind = (tl_simulated_kind)tl_settings_choice(settings, NULL, &table[KIND]),
        .split = (tl_split)tl_settings_choice(settings, NULL, &table[SPLIT]),
        .step = tl_settings_integer(settings, NULL, &table[STEP]),
        .duty_only = tl_settings_flag(settings, NULL, &table[DUTY_ONLY]),
        .gzip = tl_settings_flag(settings, NULL, &table[GZIP]) ||
                (ending != NULL && strcmp(ending, ".gz") == 0),
        .leaps = lt_builtin_leap_table(),
    };
    return tl_simulate(&simulation, path, stdout, &error) ? CLI_DONE : cli_report_error(&error);
}

static const tl_option_group group = {"Options", table, TL_COUNT(table)};
static const tl_option_group *const options[] = {&group, NULL};

const cli_command cli_simulate_command = {
    .name = "simulate",
    .summary = "make up a fleet's logs or downloads, for trials and benchmarks",
    .usage = "[OPTION...] [-o PATH]",
    .description = "Writes the records of made-up vehicles, whose ids begin with SIM. Without\n"
                   "--breaches, their drivers keep the default rules, except in the set pieces.\n"
                   "Those have a fixed length, and leap-night a fixed date.",
    .examples = "tacholog simulate --vehicles 4 --days 7 --breaches --split day --gzip -o logs/\n"
                "tacholog simulate --profile crew --days 28 --kind card -o cards/",
    .options = options,
    .run = run,
};
