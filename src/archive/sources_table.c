#include "archive/sources_table.h"

tl_table *tl_open_sources_table(FILE *stream, tl_table_style style) {
    static const tl_column columns[] = {
        {"source", TL_SHOWN_ALWAYS},      {"kind", TL_SHOWN_ALWAYS},
        {"state", TL_SHOWN_ALWAYS},       {"signature", TL_SHOWN_IF_USED},
        {"first", TL_SHOWN_ALWAYS},       {"last", TL_SHOWN_ALWAYS},
        {"drivers", TL_SHOWN_ALWAYS},     {"rows", TL_SHOWN_TO_MACHINES},
        {"imported", TL_SHOWN_ALWAYS},    {"path", TL_SHOWN_ALWAYS},
        {"options", TL_SHOWN_IF_USED},    {"bytes", TL_SHOWN_TO_MACHINES},
        {"sha256", TL_SHOWN_TO_MACHINES}, {"location", TL_SHOWN_TO_MACHINES},
    };
    return tl_table_open(stream, style, "sources", columns, TL_COUNT(columns));
}

static const char *state_of(const tl_listed_source *listed) {
    if (listed->purged == TL_PURGED_WHOLLY) {
        return "purged";
    }
    if (listed->withdrawn) {
        return "withdrawn";
    }
    return listed->purged == TL_PURGED_IN_PART ? "cut"
                                               : tl_source_status_name(listed->source->status);
}

bool tl_add_source_row(void *rows, const tl_listed_source *listed, tl_error *error) {
    (void)error;
    const tl_source *source = listed->source;
    const bool has_records = listed->first <= listed->last;
    tl_table_integer(rows, listed->number);
    tl_table_text(rows, tl_source_kind_name(source->kind));
    tl_table_text(rows, state_of(listed));
    tl_table_text(rows, tl_signature_status_name(source->signature));
    tl_table_text(rows, has_records ? tl_minute_label(listed->first).text : "");
    tl_table_text(rows, has_records ? tl_minute_label(listed->last).text : "");
    tl_table_integer(rows, listed->drivers);
    tl_table_integer(rows, (int64_t)source->rows);
    tl_table_text(rows, tl_minute_label(listed->imported).text);
    tl_table_text(rows, source->path);
    tl_table_text(rows, tl_source_options(source));
    tl_table_integer(rows, (int64_t)source->bytes);
    tl_table_text(rows, source->sha256.hex);
    tl_table_text(rows, listed->location);
    return true;
}
