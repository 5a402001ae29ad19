#include "cli/importing.h"

#include <inttypes.h>

/* What was passed over in folders is told whatever becomes of the file that it came with. */
static void tell_of_folders(tl_fleet *part) {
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
}

static void tell_of_file(const tl_fleet *part, tl_import_result result) {
    const tl_source *source = &part->sources.items[0];
    switch (result.outcome) {
    case TL_IMPORT_ADDED:
        cli_report_sources(part);
        cli_report_notices(&part->notices);
        if (result.replaces_other_reading) {
            cli_warn("%s replaces what the purge left of it, which was read with other options",
                     source->path);
        }
        break;
    case TL_IMPORT_KNOWN:
        break;
    case TL_IMPORT_WITHDRAWN:
        cli_warn(
            "%s is left out: it was withdrawn. To use it, run tacholog archive restore %" PRId64,
            source->path, result.number);
        break;
    case TL_IMPORT_PURGED:
        cli_warn("%s is left out: it holds data that was purged. Delete it, or import it with "
                 "--undo-purge",
                 source->path);
        break;
    case TL_IMPORT_REFUSED:
        cli_error("%s", source->problem);
        break;
    }
}

static bool import_and_tell(void *intake, tl_fleet *part, tl_error *error) {
    tell_of_folders(part);
    if (part->sources.count == 0) {
        return true;
    }
    tl_import_result result;
    if (!tl_intake_add(intake, part, &result, error)) {
        return false;
    }
    tell_of_file(part, result);
    return true;
}

bool cli_import_operands(const cli_call *call, const lt_leap_table *leaps, tl_intake *intake,
                         tl_error *error) {
    const tl_read_wants wants = {.hashes = true, .vehicles = true};
    return cli_read_operands(call, leaps, wants, import_and_tell, intake, error);
}
