#include "cli/cli.h"
#include "evidence/verify.h"
#include "report/table.h"

enum {
    KEY,
    STRICT,
    REDRAW
};

static const tl_option options[] = {
    [KEY] = {.name = "key",
             .kind = TL_OPTION_PATH,
             .argument = "FILE",
             .scope = TL_SCOPE_COMMAND_LINE,
             .help = "the Ed25519 public key (PEM) that must have signed the bundle"},
    [STRICT] = {.name = "strict",
                .kind = TL_OPTION_FLAG,
                .scope = TL_SCOPE_COMMAND_LINE,
                .help =
                    "fail if a file cannot be compared here, such as a PDF set with other fonts"},
    [REDRAW] = {.name = "redraw",
                .kind = TL_OPTION_PATH,
                .argument = "FILE",
                .scope = TL_SCOPE_COMMAND_LINE,
                .help = "write the PDF afresh from the enclosed sources, outside the bundle"},
};

static const tl_option_group own_options = {"Verifying", options, TL_COUNT(options)};

static bool print_checks(const tl_checks *checks, tl_table_style style, bool passed,
                         tl_error *error) {
    static const tl_column columns[] = {{.name = "status"}, {.name = "file"}, {.name = "detail"}};
    tl_table *table = tl_table_open(stdout, style, "checks", columns, TL_COUNT(columns));
    for (size_t i = 0; i < checks->list.count; i++) {
        const tl_check *check = &checks->list.items[i];
        tl_table_text(table, tl_check_status_name(check->status));
        tl_table_text(table, check->file);
        tl_table_text(table, check->detail);
    }
    tl_table_attach(table, "passed", json_boolean(passed));
    tl_table_attach(table, "conclusion",
                    json_string(tl_conclusion_name(tl_checks_conclusion(checks))));
    return tl_table_close(table, error);
}

static const char *const conclusions[] = {
    [TL_BUNDLE_VERIFIED] =
        "The bundle is whole, and its results follow from the records that it encloses.\n"
        "This does not show that those records are true or complete.",
    [TL_BUNDLE_PARTLY_VERIFIED] =
        "The files are as they were sealed, and the JSON and CSV follow from the enclosed "
        "records.\n"
        "This does not show that those records are true or complete.\n"
        "NOT FULLY VERIFIED: an unchecked file could say anything. Use --redraw FILE.",
    [TL_BUNDLE_DIFFERS] =
        "The files are as they were sealed and agree with one another, but this version does not\n"
        "work out the same from the enclosed records.\n"
        "NOT VERIFIED: a correction since the bundle was made would cause this, and so would a\n"
        "thorough forgery. Only the build that tool.json names can tell which.\n"
        "--redraw FILE shows the case as this version judges it.",
    [TL_BUNDLE_ALTERED] = "The bundle fails verification."};

static void print_conclusion(tl_conclusion conclusion, bool passed) {
    printf("\n%s\n", conclusions[conclusion]);
    if (!passed && conclusion == TL_BUNDLE_PARTLY_VERIFIED) {
        puts("The bundle fails verification, because --strict was given.");
    }
}

static cli_exit run(const cli_call *call) {
    if (call->operand_count == 0) {
        return cli_usage_error("verify needs the bundle's folder");
    }
    tl_error error;
    const char *key = tl_settings_text(call->settings, NULL, &options[KEY]);
    const tl_verify_request request = {
        .folder = call->operands[0],
        .originals = call->operands + 1,
        .original_count = call->operand_count - 1,
        .signer = key != NULL ? tl_public_key_read(key, &error) : NULL,
        .redraw = tl_settings_text(call->settings, NULL, &options[REDRAW])};
    const tl_table_style style = tl_table_style_from(call->settings);
    const bool strict = tl_settings_flag(call->settings, NULL, &options[STRICT]);
    tl_checks checks = {0};
    bool done =
        (key == NULL || request.signer != NULL) && tl_verify_bundle(&request, &checks, &error);
    const tl_conclusion conclusion = tl_checks_conclusion(&checks);
    const bool passed =
        conclusion == TL_BUNDLE_VERIFIED || (conclusion == TL_BUNDLE_PARTLY_VERIFIED && !strict);
    done = done && print_checks(&checks, style, passed, &error);
    if (done && style.format == TL_FORMAT_TABLE) {
        print_conclusion(conclusion, passed);
    }
    if (done && request.redraw != NULL && !checks.recomputed) {
        cli_warn("%s was not written, because the results were not worked out", request.redraw);
    } else if (done && checks.redraw_is_inside) {
        cli_warn("%s lies in the bundle, which will not verify until it is moved out",
                 request.redraw);
    }
    tl_checks_free(&checks);
    EVP_PKEY_free(request.signer);
    return !done ? cli_report_error(&error) : passed ? CLI_DONE : CLI_FOUND;
}

const cli_command cli_verify_command = {
    .name = "verify",
    .summary = "check an evidence bundle, and work its results out again",
    .usage = "DIR [ORIGINAL...]",
    .description =
        "Checks the hashes and any signature, looks for missing and added files, and works\n"
        "the results out again from the enclosed sources. Each ORIGINAL is held against\n"
        "the part of it that is enclosed. No link is followed, and no path in the bundle\n"
        "can leave DIR. The exit code is 1 if anything was altered, or if the files are\n"
        "as another build sealed them but this one gives other figures.",
    .examples = "tacholog verify build/bundle\n"
                "# Also check the enclosed rows against the whole log\n"
                "tacholog verify build/bundle samples/logs/dispute.csv.gz",
    .options = (const tl_option_group *const[]){&own_options, &tl_format_options, NULL},
    .uses_own_keys = true,
    .run = run,
};
