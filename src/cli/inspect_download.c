#include "cli/inspect_download.h"

#include <glib.h>
#include <inttypes.h>
#include <string.h>

#include "base/clock.h"
#include "cli/cli.h"
#include "download/days.h"
#include "download/examine.h"
#include "download/identity.h"
#include "download/trace.h"

static void print_row(const char *name, const char *format, ...) TL_PRINTF(2, 3);

/* An empty value gives no row. */
static void print_row(const char *name, const char *format, ...) {
    tl_text value = {0};
    va_list arguments;
    va_start(arguments, format);
    tl_text_vprintf(&value, format, arguments);
    va_end(arguments);
    if (value.length > 0) {
        cli_print_line("  %-16s %s", name, tl_text_string(&value));
    }
    tl_text_free(&value);
}

static void print_fact(const tl_source *source, const char *name) {
    for (size_t i = 0; i < source->facts.count; i++) {
        if (strcmp(source->facts.items[i].name, name) == 0) {
            print_row(name, "%s", source->facts.items[i].value);
        }
    }
}

static void print_card(const tl_source *source, const tl_download *download) {
    const tl_entry *identification = tl_download_identification(download);
    const tl_time expires = tl_entry_number(identification, TL_USE_DUE);
    print_row("holder", "%s", tl_entry_person(identification).text);
    print_fact(source, "card");
    print_fact(source, "driver");
    if (expires != TL_ABSENT) {
        print_row("expires", "%s", tl_date_label(expires).text);
    }
}

static void print_unit(const tl_source *source, const tl_download *download) {
    const tl_time clock = tl_download_clock(download);
    print_fact(source, "vehicle");
    print_row("VIN", "%s",
              tl_entry_text(tl_download_entry(download, TL_UNIT_VIN), TL_USE_NUMBER).text);
    print_row("made by", "%s",
              tl_entry_text(tl_download_entry(download, TL_UNIT_IDENTIFICATION), TL_USE_NAME).text);
    if (clock != TL_ABSENT) {
        print_row("downloaded", "%s", tl_second_label(clock).text);
    }
}

static void print_activity(const tl_download *download) {
    const tl_day_totals totals = tl_days_totals(download);
    tl_text text = {0};
    for (int activity = TL_DRIVING; activity > TL_UNKNOWN; activity--) {
        if (totals.minutes[activity] > 0) {
            tl_text_printf(&text, "%s%s %s", text.length > 0 ? ", " : "",
                           tl_activity_name((tl_activity)activity),
                           tl_duration_label(totals.minutes[activity] * TL_MINUTE).text);
        }
    }
    print_row(tl_download_is_unit(download) ? "hours in slot 1" : "hours", "%s",
              tl_text_string(&text));
    if (totals.manual_minutes > 0) {
        print_row("entered by hand", "%s of those hours",
                  tl_duration_label(totals.manual_minutes * TL_MINUTE).text);
    }
    if (tl_download_is_unit(download) && totals.cardless_driving_minutes > 0) {
        print_row("with no card", "driving %s",
                  tl_duration_label(totals.cardless_driving_minutes * TL_MINUTE).text);
    }
    if (totals.km > 0) {
        print_row("distance", "%" PRId64 " km", totals.km);
    }
    tl_text_free(&text);
}

static bool print_trace(const tl_download *download) {
    tl_speed_trace trace;
    const bool done = tl_trace_read(download, &trace);
    if (done && trace.minutes.count > 0) {
        print_row("speed trace", "%zu minutes, from %s to %s", trace.minutes.count,
                  tl_minute_label(trace.start).text, tl_minute_label(trace.end).text);
    }
    tl_trace_free(&trace);
    return done;
}

/* A second-generation card keeps most lists twice, so the longer of the two is counted. */
static void print_records(const tl_download *download) {
    static const tl_entry_kind listed[] = {
        TL_CARD_VEHICLE,         TL_UNIT_INSERTION,   TL_CARD_PLACE,      TL_UNIT_PLACE,
        TL_CARD_BORDER,          TL_UNIT_BORDER,      TL_ENTRY_CONDITION, TL_CARD_EVENT,
        TL_UNIT_EVENT,           TL_CARD_FAULT,       TL_UNIT_FAULT,      TL_UNIT_OVERSPEED,
        TL_UNIT_TIME_ADJUSTMENT, TL_UNIT_CALIBRATION, TL_UNIT_LOCK,
    };
    size_t counts[TL_ENTRY_KIND_COUNT][2] = {{0}};
    for (size_t i = 0; i < download->entries.count; i++) {
        const tl_entry *entry = &download->entries.items[i];
        counts[entry->kind][tl_generation_number(entry->generation) - 1]++;
    }
    for (size_t i = 0; i < TL_COUNT(listed); i++) {
        const int64_t count = tl_max((int64_t)counts[listed[i]][0], (int64_t)counts[listed[i]][1]);
        char name[32];
        g_strlcpy(name, tl_layout_of(listed[i])->name, sizeof name);
        if (count > 0) {
            print_row(g_strdelimit(name, "_", ' '), "%" PRId64 " %s", count,
                      count == 1 ? "record" : "records");
        }
    }
}

static void print_chain(const tl_chain *chain) {
    if (chain->status == TL_SIGNATURE_NONE || chain->root.file_size == 0) {
        return;
    }
    print_row("root", "%s",
              chain->root.name != NULL ? chain->root.name
                                       : "installed here, but not a known European root");
    print_row("", "SHA-256 %s", chain->root.sha256.hex);
    for (size_t i = 0; i < chain->certificate_count; i++) {
        const tl_certificate *certificate = &chain->certificates[i];
        const bool expires = certificate->expires != TL_ABSENT;
        print_row("certificate", "%s, %s%s%s",
                  tl_code_meaning(TL_CODES_EQUIPMENT, (uint8_t)certificate->equipment).text,
                  tl_key_algorithm(&certificate->key), expires ? ", until " : "",
                  expires ? tl_date_label(certificate->expires).text : "");
    }
    if (chain->expired) {
        print_row("expired", "one of these, before the file's latest record");
    }
}

/* Blocks that fail with their chain have no reason of their own. */
static void print_invalid_blocks(const tl_examination *examination) {
    const tl_verification *verification = &examination->verification;
    for (size_t i = 0; i < verification->blocks.count; i++) {
        const tl_block *block = &examination->download.blocks.items[i];
        const tl_chain *chain = &verification->chains[tl_generation_number(block->generation) - 1];
        const bool dated = block->date != TL_ABSENT;
        if (verification->blocks.items[i].status == TL_SIGNATURE_INVALID &&
            chain->status == TL_SIGNATURE_VALID) {
            print_row("invalid", "byte %zu: %s%s%s", block->offset, block->name, dated ? " " : "",
                      dated ? tl_date_label(block->date).text : "");
        }
    }
}

static bool print_summary(const tl_source *source, const tl_examination *examination) {
    const tl_download *download = &examination->download;
    cli_print_line("%s", source->path);
    print_fact(source, "format");
    (tl_download_is_unit(download) ? print_unit : print_card)(source, download);
    print_fact(source, "days");
    print_activity(download);
    if (!print_trace(download)) {
        return false;
    }
    print_records(download);
    print_fact(source, "signatures");
    print_chain(&examination->verification.chains[0]);
    print_chain(&examination->verification.chains[1]);
    print_invalid_blocks(examination);
    print_fact(source, "complete");
    for (size_t i = 0; i < download->notes.count; i++) {
        const tl_note *note = &download->notes.items[i];
        print_row(tl_note_kind_name(note->kind), "byte %zu: %s", note->offset, note->text);
    }
    print_row("SHA-256", "%s", source->sha256.hex);
    return true;
}

bool cli_print_download(const tl_source *source, const tl_settings *settings, tl_error *error) {
    tl_examination examination;
    const bool done = tl_examine(source, settings, &examination, error) &&
                      (print_summary(source, &examination) || tl_out_of_memory(error));
    tl_examination_free(&examination);
    return done;
}
