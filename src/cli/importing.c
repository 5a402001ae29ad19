#include "cli/importing.h"

#include <inttypes.h>

tl_table *cli_open_import_table(tl_table_style style) {
    static const tl_column columns[] = {{.name = "path"},   {.name = "outcome"},
                                        {.name = "source"}, {.name = "sha256"},
                                        {.name = "rows"},   {.name = "problem"}};
    return tl_table_open(stdout, style, "files", columns, TL_COUNT(columns));
}

static void add_row(tl_table *table, const tl_source *source, const char *outcome, int64_t number) {
    tl_table_text(table, source->path);
    tl_table_text(table, outcome);
    if (number > 0) {
        tl_table_integer(table, number);
    } else {
        tl_table_empty(table);
    }
    tl_table_text(table, source->sha256.hex);
    tl_table_integer(table, (int64_t)source->rows);
    tl_table_text(table, source->problem);
}

static bool refuse(cli_import *import, tl_fleet *part, tl_error *error) {
    const tl_source *source = &part->sources.items[0];
    cli_error("%s", source->problem);
    add_row(import->table, source, "refused", 0);
    import->refused++;
    tl_source *kept = tl_fleet_add_source(&import->refusals, source->path, source->kind);
    const char *problem = tl_names_add(&import->refusals.names, source->problem);
    if (kept == NULL || problem == NULL) {
        return tl_out_of_memory(error);
    }
    kept->status = TL_SOURCE_REFUSED;
    kept->problem = problem;
    return true;
}

static void tell_of_new(cli_import *import, const tl_fleet *part, int64_t number) {
    const tl_source *source = &part->sources.items[0];
    import->first_number = import->added++ == 0 ? number : import->first_number;
    import->last_number = number;
    import->damaged += cli_report_sources(part) != CLI_DONE;
    import->altered += source->signature == TL_SIGNATURE_INVALID;
    cli_report_notices(&part->notices);
    add_row(import->table, source, "new", number);
}

static bool import_part(void *context, tl_fleet *part, tl_error *error) {
    cli_import *import = context;
    if (part->sources.count == 0) {
        return true;
    }
    tl_source *source = &part->sources.items[0];
    if (source->status == TL_SOURCE_REFUSED) {
        return refuse(import, part, error);
    }
    tl_import_result result;
    if (!tl_archive_import(import->archive, part, import->undo_purge, &result, error)) {
        return tl_fail(error, error->kind, "%s: %s", source->path, error->message);
    }
    switch (result.outcome) {
    case TL_IMPORT_ADDED:
        tell_of_new(import, part, result.number);
        return true;
    case TL_IMPORT_KNOWN:
        import->known++;
        add_row(import->table, source, "known", result.number);
        break;
    case TL_IMPORT_WITHDRAWN:
        import->left_out++;
        cli_warn(
            "%s is left out: it was withdrawn. To use it, run tacholog archive restore %" PRId64,
            source->path, result.number);
        add_row(import->table, source, "withdrawn", result.number);
        break;
    case TL_IMPORT_PURGED:
        import->left_out++;
        cli_warn("%s is left out: it holds data that was purged. Delete it, or import it with "
                 "--undo-purge",
                 source->path);
        add_row(import->table, source, "purged", result.number);
        break;
    case TL_IMPORT_CLASH:
        source->problem = tl_names_printf(&part->names,
                                          "%s: the archive has this file as source %" PRId64
                                          ", read with other options. If those "
                                          "were wrong, run tacholog archive withdraw %" PRId64
                                          " and import it again",
                                          source->path, result.number, result.number);
        return source->problem != NULL ? refuse(import, part, error) : tl_out_of_memory(error);
    }
    return true;
}

/* What was passed over in folders is told whatever becomes of the file that it came with. */
static bool tell_and_import(void *context, tl_fleet *part, tl_error *error) {
    size_t kept = 0;
    for (size_t i = 0; i < part->notices.count; i++) {
        const tl_notice notice = part->notices.items[i];
        if (notice.source == TL_NO_SOURCE) {
            cli_warn("%s", notice.message);
        } else {
            part->notices.items[kept++] = notice;
        }
    }
    part->notices.count = kept;
    return import_part(context, part, error);
}

bool cli_import_operands(const cli_call *call, const lt_leap_table *leaps, cli_import *import,
                         tl_error *error) {
    const tl_read_wants wants = {.hashes = true, .vehicles = true};
    return cli_read_operands(call, leaps, wants, tell_and_import, import, error);
}

cli_exit cli_import_status(const cli_import *import) {
    return import->refused > 0 || import->damaged > 0 ? CLI_REFUSED : CLI_DONE;
}

void cli_print_import(const cli_import *import) {
    printf("Files: %zu new", import->added);
    if (import->added == 1) {
        printf(" (source %" PRId64 ")", import->first_number);
    } else if (import->added > 1 &&
               import->last_number - import->first_number == (int64_t)import->added - 1) {
        printf(" (sources %" PRId64 "-%" PRId64 ")", import->first_number, import->last_number);
    }
    if (import->damaged > 0) {
        printf(", %zu of them damaged", import->damaged);
    }
    if (import->altered > 0) {
        printf(", %zu of them with an invalid signature", import->altered);
    }
    printf(", %zu known", import->known);
    if (import->left_out > 0) {
        printf(", %zu left out", import->left_out);
    }
    printf(", %zu refused\n", import->refused);
}
