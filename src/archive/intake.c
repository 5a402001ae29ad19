#include "archive/intake.h"

#include <inttypes.h>

tl_table *tl_open_intake_table(FILE *stream, tl_table_style style) {
    static const tl_column columns[] = {{.name = "path"},   {.name = "outcome"},
                                        {.name = "source"}, {.name = "sha256"},
                                        {.name = "rows"},   {.name = "problem"}};
    return tl_table_open(stream, style, "files", columns, TL_COUNT(columns));
}

static void add_row(tl_table *table, const tl_source *source, tl_import_result result) {
    static const char *const outcomes[] = {[TL_IMPORT_ADDED] = "new",
                                           [TL_IMPORT_KNOWN] = "known",
                                           [TL_IMPORT_WITHDRAWN] = "withdrawn",
                                           [TL_IMPORT_PURGED] = "purged",
                                           [TL_IMPORT_REFUSED] = "refused"};
    tl_table_text(table, source->path);
    tl_table_text(table, outcomes[result.outcome]);
    tl_table_integer_if(table, result.number, result.outcome != TL_IMPORT_REFUSED);
    tl_table_text(table, source->sha256.hex);
    tl_table_integer(table, (int64_t)source->rows);
    tl_table_text(table, source->problem);
}

static bool explain_clash(tl_fleet *part, int64_t number) {
    tl_source *source = &part->sources.items[0];
    const char *problem = tl_names_printf(
        &part->names,
        "%s: the archive has this file as source %" PRId64 ", read with other options. If those "
        "were wrong, run tacholog archive withdraw %" PRId64 " and import it again",
        source->path, number, number);
    source->problem = problem != NULL ? problem : "";
    return problem != NULL;
}

static bool keep_refusal(tl_fleet *refusals, const tl_source *source) {
    const char *problem = tl_names_add(&refusals->names, source->problem);
    tl_source *kept =
        problem != NULL ? tl_fleet_add_source(refusals, source->path, source->kind) : NULL;
    if (kept != NULL) {
        kept->status = TL_SOURCE_REFUSED;
        kept->problem = problem;
    }
    return kept != NULL;
}

/* False when memory runs out. */
static bool count(tl_intake *intake, const tl_source *source, tl_import_result result) {
    switch (result.outcome) {
    case TL_IMPORT_ADDED:
        intake->first_number = intake->added++ == 0 ? result.number : intake->first_number;
        intake->last_number = result.number;
        intake->damaged += source->status == TL_SOURCE_DAMAGED;
        intake->altered += source->signature == TL_SIGNATURE_INVALID;
        break;
    case TL_IMPORT_KNOWN:
        intake->known++;
        break;
    case TL_IMPORT_WITHDRAWN:
    case TL_IMPORT_PURGED:
        intake->left_out++;
        break;
    case TL_IMPORT_REFUSED:
        intake->refused++;
        return keep_refusal(&intake->refusals, source);
    }
    return true;
}

bool tl_intake_add(tl_intake *intake, tl_fleet *part, tl_import_result *result, tl_error *error) {
    const tl_source *source = &part->sources.items[0];
    if (source->status == TL_SOURCE_REFUSED) {
        *result = (tl_import_result){.outcome = TL_IMPORT_REFUSED};
    } else if (!tl_archive_import(intake->archive, part, intake->undo_purge, result, error)) {
        return tl_fail(error, error->kind, "%s: %s", source->path, error->message);
    } else if (result->outcome == TL_IMPORT_REFUSED && !explain_clash(part, result->number)) {
        return tl_out_of_memory(error);
    }
    add_row(intake->table, source, *result);
    return count(intake, source, *result) || tl_out_of_memory(error);
}

bool tl_intake_has_faults(const tl_intake *intake) {
    return intake->refused > 0 || intake->damaged > 0;
}

void tl_describe_intake(const tl_intake *intake, tl_text *text) {
    tl_text_printf(text, "Files: %zu new", intake->added);
    if (intake->added == 1) {
        tl_text_printf(text, " (source %" PRId64 ")", intake->first_number);
    } else if (intake->added > 1 &&
               intake->last_number - intake->first_number == (int64_t)intake->added - 1) {
        tl_text_printf(text, " (sources %" PRId64 "-%" PRId64 ")", intake->first_number,
                       intake->last_number);
    }
    if (intake->damaged > 0) {
        tl_text_printf(text, ", %zu of them damaged", intake->damaged);
    }
    if (intake->altered > 0) {
        tl_text_printf(text, ", %zu of them with an invalid signature", intake->altered);
    }
    tl_text_printf(text, ", %zu known", intake->known);
    if (intake->left_out > 0) {
        tl_text_printf(text, ", %zu left out", intake->left_out);
    }
    tl_text_printf(text, ", %zu refused", intake->refused);
}
