#include "support/downloads.h"

#include <glib.h>
#include <string.h>

#include "activity/timeline.h"
#include "download/audit.h"
#include "simulate/packing.h"
#include "support/test.h"

void test_put_hex(tl_text *out, const char *format, ...) {
    tl_text spelt = {0};
    va_list arguments;
    va_start(arguments, format);
    tl_text_vprintf(&spelt, format, arguments);
    va_end(arguments);
    for (char *at = spelt.bytes; at != NULL && *at != '\0';) {
        if (*at == ' ') {
            at++;
        } else if (*at == '\'') {
            const size_t length = strcspn(at + 1, "'");
            tl_text_append(out, at + 1, length);
            at += length + 2;
        } else {
            require(g_ascii_isxdigit(at[0]) && g_ascii_isxdigit(at[1]));
            const int byte = g_ascii_xdigit_value(at[0]) << 4 | g_ascii_xdigit_value(at[1]);
            at += 2;
            for (long count = *at == '*' ? strtol(at + 1, &at, 10) : 1; count > 0; count--) {
                tl_pack_number(out, byte, 1);
            }
        }
    }
    tl_text_free(&spelt);
}

void test_put_changes(tl_text *out, const char *changes) {
    static const char letters[] = "RAWDUcp2";
    static const int bits[] = {0, 0x0800, 0x1000, 0x1800, 0x3000, 0x4000, 0x2000, 0x8000};
    for (char *at = (char *)changes; *at != '\0'; at += *at == ',') {
        long word = strtol(at, &at, 10) * 60;
        word += strtol(at + 1, &at, 10);
        for (at++; *at != ',' && *at != '\0'; at++) {
            word |= bits[strchr(letters, *at) - letters];
        }
        tl_pack_number(out, word, 2);
    }
}

static void put_roots_option(tl_settings *settings) {
    static const tl_option_group *const groups[] = {&tl_download_options, NULL};
    tl_error error;
    /* A folder with no key in it, so that the machine's own roots play no part. */
    require_ok(tl_settings_put(settings, NULL, tl_option_find(groups, "roots"),
                               PROJECT_DIR "/leapseconds", &error),
               error);
}

static tl_fleet read_bytes(const uint8_t *bytes, size_t size, const tl_settings *settings) {
    tl_settings own = {0};
    tl_fleet fleet = {0};
    tl_error error;
    put_roots_option(&own);
    require_ok(tl_download_read("made.ddd", bytes, size, settings != NULL ? settings : &own, true,
                                &fleet, &error),
               error);
    tl_settings_clear(&own);
    return fleet;
}

tl_fleet test_read_download(const tl_text *file, const tl_settings *settings) {
    return read_bytes((const uint8_t *)tl_text_string(file), file->length, settings);
}

static test_description finish(tl_text *text) {
    test_description description;
    require(text->length < sizeof description.text);
    memcpy(description.text, tl_text_string(text), text->length + 1);
    tl_text_free(text);
    return description;
}

static void describe_period(const tl_period *period, tl_text *text) {
    const tl_state *state = &period->state;
    tl_text_printf(text, "%s %s-%s %s%s%s%s%s%s%s%s\n", tl_date_label(period->start).text + 8,
                   tl_clock_label(period->start).text, tl_clock_label(period->end).text,
                   tl_activity_name(state->activity), state->slot == 2 ? " slot2" : "",
                   state->crew ? " crew" : "", state->manual ? " manual" : "",
                   state->condition != TL_CONDITION_NONE ? " " : "",
                   tl_condition_name(state->condition), state->vehicle[0] != '\0' ? " @" : "",
                   state->vehicle);
}

test_description test_describe_minutes(const tl_fleet *fleet, const char *driver) {
    tl_text text = {0};
    for (size_t t = 0; t < fleet->tracks.count; t++) {
        tl_timeline timeline;
        require(tl_timeline_build(fleet, fleet->tracks.items[t],
                                  &(tl_minute_reading){.leaps = lt_empty_leap_table()}, &timeline));
        for (size_t i = 0; i < timeline.minutes.count; i++) {
            if (strcmp(fleet->tracks.items[t]->driver, driver) == 0 &&
                timeline.minutes.items[i].state.activity != TL_UNKNOWN) {
                describe_period(&timeline.minutes.items[i], &text);
            }
        }
        tl_timeline_free(&timeline);
    }
    return finish(&text);
}

test_description test_describe_notices(const tl_fleet *fleet) {
    tl_text text = {0};
    for (size_t i = 0; i < fleet->notices.count; i++) {
        const tl_notice *notice = &fleet->notices.items[i];
        if (strcmp(notice->kind, "incomplete") != 0) {
            tl_text_printf(&text, "%s: %s\n", notice->kind, notice->message);
        }
    }
    return finish(&text);
}

static void insist(bool condition) {
    if (!condition) {
        abort();
    }
}

json_t *test_download_json(const tl_examination *examination) {
    char *text = NULL;
    size_t size = 0;
    tl_json_writer out = {.stream = open_memstream(&text, &size)};
    tl_error error;
    insist(out.stream != NULL);
    tl_json_open(&out, NULL, '{');
    tl_put_download_members(&out, examination);
    tl_json_close(&out, '}');
    insist(tl_json_finish(&out, &error) && fclose(out.stream) == 0);
    json_t *document = json_loadb(text, size, JSON_REJECT_DUPLICATES, NULL);
    insist(document != NULL);
    free(text);
    return document;
}

static void check_records(const tl_track *track, size_t size) {
    insist(g_utf8_validate(track->driver, -1, NULL) && g_utf8_validate(track->holder, -1, NULL));
    for (size_t i = 0; i < track->records.count; i++) {
        const tl_record *record = &track->records.items[i];
        const tl_period *period = &record->period;
        insist(period->start < period->end && period->start % TL_MINUTE == 0 &&
               period->end % TL_MINUTE == 0 &&
               period->end <= tl_floor(period->start, TL_DAY) + TL_DAY &&
               record->origin.first < size && period->state.activity > TL_STOPPED &&
               g_utf8_validate(period->state.vehicle, -1, NULL));
    }
}

void test_exercise_download(const uint8_t *bytes, size_t size) {
    tl_fleet fleet = read_bytes(bytes, size, NULL);
    insist(fleet.sources.count == 1 &&
           fleet.sources.items[0].signature == TL_SIGNATURE_UNVERIFIABLE);
    for (size_t i = 0; i < fleet.tracks.count; i++) {
        check_records(fleet.tracks.items[i], size);
    }
    tl_fleet_free(&fleet);

    /* A root under whose name the seeds' certificates go, and whose private key nobody has. */
    tl_text root = {0};
    tl_roots roots = {0};
    tl_examination examination;
    test_put_hex(&root, "'ROOT-KEY' FF*128 00*7 03");
    insist(tl_roots_add(&roots, (tl_bytes){(const uint8_t *)root.bytes, root.length}) &&
           tl_download_parse(bytes, size, &examination.download) &&
           tl_verify_download(&examination.download, &roots, &examination.verification) &&
           examination.verification.valid == 0);
    json_decref(test_download_json(&examination));
    tl_audit audit;
    insist(tl_audit_unit(&examination.download, TL_MINUTE_RULE_STANDARD, 0, &audit) &&
           (int64_t)audit.differences.count ==
               tl_audit_differing(&audit.totals[TL_MINUTE_RULE_STANDARD]));
    tl_audit_free(&audit);
    tl_examination_free(&examination);
    TL_ARRAY_FREE(&roots);
    tl_text_free(&root);
}
