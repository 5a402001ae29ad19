#include "cli/inputs.h"
#include "evidence/layout.h"
#include "evidence/write_bundle.h"
#include "report/page/words.h"

enum {
    OUTPUT,
    REFERENCE,
    ORIGINALS,
    SIGN,
    REPLACE
};

static const tl_option options[] = {
    [OUTPUT] = {.name = "output",
                .letter = 'o',
                .kind = TL_OPTION_PATH,
                .argument = "DIR",
                .scope = TL_SCOPE_COMMAND_LINE,
                .help = "the folder to write the bundle into"},
    [REFERENCE] = {.name = "reference",
                   .argument = "TEXT",
                   .scope = TL_SCOPE_COMMAND_LINE,
                   .help = "the number of the fine or the case, for the first page"},
    [ORIGINALS] = {.name = "originals",
                   .kind = TL_OPTION_FLAG,
                   .scope = TL_SCOPE_COMMAND_LINE,
                   .help = "enclose the source files whole, with other drivers' data in them"},
    [SIGN] = {.name = "sign",
              .kind = TL_OPTION_PATH,
              .argument = "FILE",
              .help = "sign the manifest with this Ed25519 private key (PEM)"},
    [REPLACE] = {.name = "replace",
                 .kind = TL_OPTION_FLAG,
                 .scope = TL_SCOPE_COMMAND_LINE,
                 .help = "replace an earlier bundle in the folder, if nothing in it was changed"},
};

static const tl_option_group own_options = {"The bundle", options, TL_COUNT(options)};

static const char *text_of(const cli_call *call, size_t option) {
    return tl_settings_text(call->settings, NULL, &options[option]);
}

static bool prepare(const cli_call *call, const cli_inputs *inputs, tl_bundle_request *request,
                    tl_error *error) {
    const tl_selection *selection = &inputs->analysis.selection;
    const char *driver = tl_settings_text(call->settings, NULL, tl_driver_option);
    *request = (tl_bundle_request){
        .sources = {.analysis = &inputs->analysis,
                    .driver = tl_analysis_driver(&inputs->analysis, driver),
                    .archive = inputs->archive,
                    .folder = text_of(call, OUTPUT),
                    .whole_originals = tl_settings_flag(call->settings, NULL, &options[ORIGINALS])},
        .question.period = {selection->from, selection->to},
        .reference = text_of(call, REFERENCE),
        .replace = tl_settings_flag(call->settings, NULL, &options[REPLACE]),
        .conclusion = stdout};
    if (!tl_allegation_from(call->settings, request->question.period, &request->question.allegation,
                            error)) {
        return false;
    }
    if (request->sources.driver == NULL) {
        return tl_fail(error, TL_ERROR_USAGE, "the records have no driver '%s'", driver);
    }
    request->key =
        text_of(call, SIGN) != NULL ? tl_signing_key_read(text_of(call, SIGN), error) : NULL;
    return request->key != NULL || text_of(call, SIGN) == NULL;
}

static cli_exit write_bundle(const cli_call *call, const cli_inputs *inputs) {
    tl_bundle_request request;
    tl_bundle_summary summary;
    tl_error error;
    const bool done =
        prepare(call, inputs, &request, &error) && tl_write_bundle(&request, &summary, &error);
    EVP_PKEY_free(request.key);
    if (!done) {
        return cli_report_error(&error);
    }
    if (summary.stored_runs > 0) {
        cli_warn(
            "the bundle rests on stored runs for %zu of its sources, whose originals could not "
            "be read again or have changed",
            summary.stored_runs);
    }
    cli_print_line("%s", "");
    cli_print_line("Wrote %s/" TL_FILE_PDF " and its bundle.", request.sources.folder);
    cli_print_line("SHA-256 of " TL_FILE_MANIFEST ": %s", summary.manifest.hex);
    return CLI_DONE;
}

static cli_exit run(const cli_call *call) {
    bool complete = tl_has_text(text_of(call, OUTPUT)) &&
                    tl_has_text(tl_settings_text(call->settings, NULL, tl_driver_option));
    for (size_t i = 0; i < cli_range_options.count; i++) {
        complete &= tl_settings_text(call->settings, NULL, &cli_range_options.options[i]) != NULL;
    }
    return complete
               ? cli_with_analysis(call, (cli_needs){{.hashes = true}, TL_DEPTH_VERDICTS},
                                   write_bundle)
               : cli_usage_error("evidence needs --driver ID, --from DATE, --to DATE and -o DIR");
}

const cli_command cli_evidence_command = {
    .name = "evidence",
    .summary = "write a bundle of evidence for a dispute",
    .usage = "INPUT... --driver ID --from DATE --to DATE -o DIR",
    .description =
        "Writes a folder that stands on its own: a PDF for the court, the same as JSON and\n"
        "CSV, the driver's records, the settings, and a manifest of hashes. It answers an\n"
        "allegation, and shows whether each finding survives other readings. The same\n"
        "inputs give the same bytes. Both dates are included.",
    .examples = "tacholog evidence samples/logs/dispute.csv.gz --driver SIM-101 --from 2025-03-25 "
                "--to 2025-03-25 -o build/bundle",
    .options = (const tl_option_group *const[]){&own_options, &tl_allegation_options,
                                                CLI_ANALYSIS_OPTIONS, NULL},
    .uses_own_keys = true,
    .run = run,
};
