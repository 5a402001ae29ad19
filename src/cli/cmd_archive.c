#include <string.h>

#include "archive/purge.h"
#include "archive/sources_table.h"
#include "cli/inputs.h"

enum {
    DRIVER,
    VEHICLE,
    BEFORE,
    DOWNLOADS,
    YES,
    OUTPUT
};

#define OPTION(word, text, ...)                                                                    \
    { .name = (word), .help = (text), .scope = TL_SCOPE_COMMAND_LINE, __VA_ARGS__ }

static const tl_option table[] = {
    [DRIVER] = OPTION("driver", "list, extract or purge only this driver's", .argument = "ID"),
    [VEHICLE] = OPTION("vehicle", "list or extract only this vehicle's", .argument = "ID"),
    [BEFORE] = OPTION("before", "purge what lies before this UTC date", .argument = "DATE",
                      .check = tl_check_time),
    [DOWNLOADS] = OPTION("downloads",
                         "where a purge takes only part of a download: keep the rest without "
                         "its signatures, or leave the file whole",
                         .kind = TL_OPTION_CHOICE, .argument = "cut|keep"),
    [YES] = OPTION("yes", "really purge; without it, only count", .kind = TL_OPTION_FLAG),
    [OUTPUT] = OPTION("output", "the folder to extract into", .kind = TL_OPTION_PATH,
                      .argument = "DIR", .letter = 'o'),
};

typedef struct {
    const tl_settings *settings;
    tl_archive *archive;
    tl_source_choice sources;
    tl_selection selection;
} job;

static const char *given(const job *work, size_t option) {
    return tl_settings_text(work->settings, NULL, &table[option]);
}

static cli_exit list(const job *work) {
    tl_error error;
    tl_table *rows = tl_open_sources_table(stdout, tl_table_style_from(work->settings));
    const cli_exit status = tl_archive_list(work->archive, work->sources, &work->selection,
                                            tl_add_source_row, rows, &error)
                                ? CLI_DONE
                                : cli_report_error(&error);
    return tl_table_close(rows, &error) ? status : cli_report_error(&error);
}

static void print_and_count(void *count, const char *line) {
    ++*(size_t *)count;
    cli_print_line("%s", line);
}

static cli_exit check(const job *work) {
    size_t faults = 0;
    size_t sources = 0;
    tl_error error;
    if (!tl_archive_check(work->archive, print_and_count, &faults, &sources, &error)) {
        return cli_report_error(&error);
    }
    cli_print_line("The archive is %s. Sources checked: %zu", faults > 0 ? "damaged" : "whole",
                   sources);
    return faults > 0 ? CLI_FOUND : CLI_DONE;
}

static cli_exit set_withdrawn(const job *work, bool withdrawn) {
    size_t changed = 0;
    tl_error error;
    if (!tl_archive_set_withdrawn(work->archive, work->sources, withdrawn, &changed, &error)) {
        return cli_report_error(&error);
    }
    cli_print_line("Sources %s: %zu", withdrawn ? "withdrawn" : "restored", changed);
    return CLI_DONE;
}

static cli_exit withdraw(const job *work) {
    return set_withdrawn(work, true);
}

static cli_exit restore(const job *work) {
    return set_withdrawn(work, false);
}

static cli_exit extract(const job *work) {
    size_t count = 0;
    tl_retrieval into = {given(work, OUTPUT), print_and_count, &count};
    tl_error error;
    if (into.folder == NULL) {
        return cli_usage_error("name the folder to extract into with -o DIR");
    }
    if (!tl_archive_list(work->archive, work->sources, &work->selection, tl_extract_download, &into,
                         &error)) {
        return cli_report_error(&error);
    }
    return count > 0 ? CLI_DONE
                     : cli_usage_error("there is no such download; only downloads are kept "
                                       "whole, and tacholog archive list shows them");
}

static void print_purge(const tl_purge *plan, const tl_purge_tally *tally) {
    static const char *const fates[] = {"cut, losing their signatures", "left whole",
                                        "for --downloads cut|keep to decide"};
    cli_print_line("Files %s: %zu wholly, %zu in part", plan->trial ? "to purge" : "purged",
                   tally->wholly, tally->logs_in_part);
    if (tally->mixed_downloads > 0) {
        cli_print_line("Downloads that also hold other data: %zu, %s", tally->mixed_downloads,
                       fates[plan->mixed]);
    }
    if (plan->trial) {
        cli_print_line("Nothing has been changed. Add --yes to purge for good.");
    } else if (tally->mixed_downloads > 0 && plan->mixed == TL_MIXED_KEEP) {
        cli_warn("the downloads that were left whole still hold data that this purge names");
    }
}

static cli_exit purge(const job *work) {
    const int mixed = tl_settings_choice(work->settings, NULL, &table[DOWNLOADS]);
    tl_purge plan = {.erasure = {.driver = given(work, DRIVER), .before = TL_TIME_MAX},
                     .mixed = mixed < 0 ? TL_MIXED_UNDECIDED : (tl_mixed_downloads)mixed,
                     .trial = !tl_settings_flag(work->settings, NULL, &table[YES])};
    tl_error error;
    if (given(work, BEFORE) != NULL) {
        if (!tl_parse_time(given(work, BEFORE), &plan.erasure.before, NULL, &error)) {
            return cli_report_error(&error);
        }
        plan.erasure.before = tl_floor(plan.erasure.before, TL_MINUTE);
    } else if (plan.erasure.driver == NULL) {
        return cli_usage_error("say what to purge with --before DATE, --driver ID or both");
    }
    tl_purge_tally tally;
    if (!tl_archive_purge(work->archive, &plan, &tally, &error)) {
        return cli_report_error(&error);
    }
    print_purge(&plan, &tally);
    if (plan.erasure.before == TL_TIME_MAX &&
        tally.wholly + tally.logs_in_part + tally.mixed_downloads == 0) {
        cli_warn("the archive holds nothing of the driver '%s'", plan.erasure.driver);
    }
    return CLI_DONE;
}

typedef enum {
    NO_SOURCES,
    ANY_SOURCES,
    SOME_SOURCES
} operand_rule;

typedef struct {
    const char *name;
    cli_exit (*run)(const job *work);
    operand_rule operands;
    const char *options; /* each between spaces */
} action;

static const action actions[] = {
    {"list", list, ANY_SOURCES, " driver vehicle from to "},
    {"check", check, NO_SOURCES, ""},
    {"withdraw", withdraw, SOME_SOURCES, ""},
    {"restore", restore, SOME_SOURCES, ""},
    {"extract", extract, ANY_SOURCES, " driver vehicle from to output "},
    {"purge", purge, NO_SOURCES, " driver before downloads yes "},
};

static const tl_option_group own_options = {"Options", table, TL_COUNT(table)};

/* An option that was meant to narrow an action must never be passed over. */
static bool check_usage(const action *chosen, const job *work, tl_error *error) {
    const tl_option_group *const groups[] = {&own_options, &cli_range_options};
    for (size_t g = 0; g < TL_COUNT(groups); g++) {
        for (size_t i = 0; i < groups[g]->count; i++) {
            const tl_option *option = &groups[g]->options[i];
            char word[32];
            snprintf(word, sizeof word, " %s ", option->name);
            if (tl_settings_given(work->settings, NULL, option) != NULL &&
                strstr(chosen->options, word) == NULL) {
                return tl_fail(error, TL_ERROR_USAGE, "archive %s takes no --%s", chosen->name,
                               option->name);
            }
        }
    }
    if (chosen->operands == NO_SOURCES && work->sources.count > 0) {
        return tl_fail(error, TL_ERROR_USAGE, "archive %s takes no '%s'", chosen->name,
                       work->sources.names[0]);
    }
    return chosen->operands != SOME_SOURCES || work->sources.count > 0 ||
           tl_fail(error, TL_ERROR_USAGE, "name the sources to %s, by number or by path",
                   chosen->name);
}

static cli_exit run(const cli_call *call) {
    const bool named = call->operand_count > 0;
    const char *name = named ? call->operands[0] : "list";
    const action *chosen = actions;
    while (strcmp(chosen->name, name) != 0) {
        if (++chosen == actions + TL_COUNT(actions)) {
            return cli_usage_error("archive has no action '%s'; see tacholog archive --help", name);
        }
    }
    job work = {.settings = call->settings, .selection = TL_SELECT_ALL};
    if (named) {
        work.sources = (tl_source_choice){call->operands + 1, call->operand_count - 1};
    }
    work.selection.driver = given(&work, DRIVER);
    work.selection.vehicle = given(&work, VEHICLE);
    tl_error error;
    cli_leap_table leaps;
    if (!check_usage(chosen, &work, &error) ||
        !cli_read_range(call->settings, &work.selection, &error) ||
        !cli_choose_leap_table(call->settings, &leaps, &error) ||
        (work.archive = cli_open_archive(call->settings, &leaps.table, false, &error)) == NULL) {
        return cli_report_error(&error);
    }
    const cli_exit status = chosen->run(&work);
    tl_archive_close(work.archive);
    return status;
}

static const tl_option_group *const options[] = {
    &cli_archive_options, &own_options,        &cli_range_options,
    &tl_format_options,   &tl_csv_options,     &tl_download_options,
    &cli_leap_options,    &cli_config_options, NULL};

const cli_command cli_archive_command = {
    .name = "archive",
    .summary = "list, check, withdraw, extract and purge what an archive holds",
    .usage = "list --db FILE [SOURCE...]\n"
             "check --db FILE\n"
             "withdraw|restore --db FILE SOURCE...\n"
             "extract --db FILE [SOURCE...] -o DIR\n"
             "purge --db FILE [--before DATE] [--driver ID] [--yes]",
    .description =
        "A SOURCE is a number from the list, a range such as 12-40, a path, or a folder.\n"
        "\n"
        "  list      shows each imported file\n"
        "  check     looks for damage, and exits 1 if there is any\n"
        "  withdraw  takes a wrong import out of use; restore brings it back\n"
        "  extract   writes downloads out again, byte for byte\n"
        "  purge     erases old data or a driver's data for good",
    .examples = "tacholog archive list --db fleet.db --driver D1\n"
                "tacholog archive withdraw --db fleet.db 12-40\n"
                "# Count what would go; add --yes to erase it\n"
                "tacholog archive purge --db fleet.db --before 2023-01-01",
    .options = options,
    .run = run,
};
