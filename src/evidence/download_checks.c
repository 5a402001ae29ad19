#include "evidence/download_checks.h"

#include <glib.h>
#include <string.h>

#include "download/signatures.h"
#include "evidence/stored_values.h"

static bool is_drivers_minute(const tl_track *track, uint32_t source, tl_time minute) {
    for (size_t i = 0; i < track->records.count; i++) {
        const tl_record *record = &track->records.items[i];
        if (record->origin.source == source && record->period.state.slot != 2 &&
            record->period.start <= minute && minute < record->period.end) {
            return true;
        }
    }
    return false;
}

static bool add_audit(const tl_download *download, const tl_track *track, uint32_t source,
                      tl_download_checks *checks) {
    tl_audit audit;
    bool done = tl_audit_unit(download, TL_MINUTE_RULE_STANDARD, 0, &audit);
    checks->compared = audit.compared;
    checks->differing = (int64_t)audit.differences.count;
    for (size_t i = 0; done && i < audit.differences.count; i++) {
        const tl_audit_difference *difference = &audit.differences.items[i];
        done = !is_drivers_minute(track, source, difference->minute) ||
               TL_PUSH(&checks->differences, *difference);
    }
    for (size_t i = 0; done && i < audit.trace.minutes.count; i++) {
        const tl_trace_minute *speeds = &audit.trace.minutes.items[i];
        done =
            !is_drivers_minute(track, source, speeds->minute) || TL_PUSH(&checks->speeds, *speeds);
    }
    tl_audit_free(&audit);
    return done;
}

bool tl_download_checks_make(const tl_fleet *fleet, uint32_t source, const tl_track *track,
                             const tl_roots *roots, tl_download_checks *checks) {
    const tl_source *file = &fleet->sources.items[source];
    tl_download download = {0};
    tl_verification verification = {0};
    const bool done = tl_download_parse(file->content.items, file->content.count, &download) &&
                      tl_verify_download(&download, roots, &verification);
    *checks = (tl_download_checks){.is_known = true,
                                   .valid = (int64_t)verification.valid,
                                   .invalid = (int64_t)verification.invalid,
                                   .unverifiable = (int64_t)verification.unverifiable,
                                   .complete = verification.complete,
                                   .european_root = verification.valid > 0};
    for (size_t i = 0; i < TL_COUNT(verification.chains); i++) {
        const tl_chain *chain = &verification.chains[i];
        checks->european_root &= chain->status != TL_SIGNATURE_VALID || chain->root.name != NULL;
    }
    const bool audited =
        done && (!tl_download_is_unit(&download) || add_audit(&download, track, source, checks));
    tl_verification_free(&verification);
    tl_download_free(&download);
    return audited;
}

void tl_download_checks_free(tl_download_checks *checks) {
    TL_ARRAY_FREE(&checks->differences);
    TL_ARRAY_FREE(&checks->speeds);
}

/* The 60 speeds of a minute as two hexadecimal digits each, "ff" for none. */
typedef struct {
    char digits[2 * 60 + 1];
} packed_speeds;

static packed_speeds pack_speeds(const tl_trace_minute *speeds) {
    packed_speeds packed;
    for (size_t i = 0; i < sizeof speeds->kmh; i++) {
        snprintf(packed.digits + 2 * i, 3, "%02x", speeds->kmh[i]);
    }
    return packed;
}

json_t *tl_download_checks_json(const tl_download_checks *checks) {
    if (!checks->is_known) {
        return json_null();
    }
    json_t *differences = json_array();
    for (size_t i = 0; i < checks->differences.count; i++) {
        const tl_audit_difference *difference = &checks->differences.items[i];
        differences = tl_json_append(
            differences, json_pack("{so ss ss sI}", "minute", tl_stored_time(difference->minute),
                                   "recorded", tl_activity_name(difference->recorded), "recomputed",
                                   tl_activity_name(difference->recomputed), "byte",
                                   (json_int_t)difference->offset));
    }
    json_t *speeds = json_array();
    for (size_t i = 0; i < checks->speeds.count; i++) {
        const tl_trace_minute *minute = &checks->speeds.items[i];
        speeds =
            tl_json_append(speeds, json_pack("{so ss}", "minute", tl_stored_time(minute->minute),
                                             "kmh_hex", pack_speeds(minute).digits));
    }
    return json_pack("{sI sI sI sb sb sI sI so so}", "valid", (json_int_t)checks->valid, "invalid",
                     (json_int_t)checks->invalid, "unverifiable", (json_int_t)checks->unverifiable,
                     "complete", checks->complete, "european_root", checks->european_root,
                     "compared", (json_int_t)checks->compared, "differing",
                     (json_int_t)checks->differing, "differences", differences, "speeds", speeds);
}

static bool parse_difference(json_t *json, tl_download_checks *checks) {
    tl_audit_difference difference = {0};
    int64_t offset = 0;
    const bool parsed = tl_member_time(json, "minute", &difference.minute) &&
                        tl_member_activity(json, "recorded", &difference.recorded) &&
                        tl_member_activity(json, "recomputed", &difference.recomputed) &&
                        tl_member_count(json, "byte", &offset);
    difference.offset = (size_t)offset;
    return parsed && TL_PUSH(&checks->differences, difference);
}

static bool parse_speeds(json_t *json, tl_download_checks *checks) {
    tl_trace_minute speeds = {0};
    const char *digits = "";
    if (!tl_member_time(json, "minute", &speeds.minute) ||
        !tl_member_text(json, "kmh_hex", &digits) ||
        strspn(digits, "0123456789abcdef") != 2 * sizeof speeds.kmh) {
        return false;
    }
    for (size_t i = 0; i < sizeof speeds.kmh; i++) {
        speeds.kmh[i] = (uint8_t)(g_ascii_xdigit_value(digits[2 * i]) * 16 +
                                  g_ascii_xdigit_value(digits[2 * i + 1]));
    }
    return TL_PUSH(&checks->speeds, speeds);
}

bool tl_download_checks_parse(json_t *json, tl_download_checks *checks) {
    *checks = (tl_download_checks){.is_known = !json_is_null(json)};
    if (!checks->is_known) {
        return true;
    }
    bool parsed = tl_member_count(json, "valid", &checks->valid) &&
                  tl_member_count(json, "invalid", &checks->invalid) &&
                  tl_member_count(json, "unverifiable", &checks->unverifiable) &&
                  tl_member_flag(json, "complete", &checks->complete) &&
                  tl_member_flag(json, "european_root", &checks->european_root) &&
                  tl_member_count(json, "compared", &checks->compared) &&
                  tl_member_count(json, "differing", &checks->differing);
    json_t *differences = json_object_get(json, "differences");
    for (size_t i = 0; parsed && i < json_array_size(differences); i++) {
        parsed = parse_difference(json_array_get(differences, i), checks);
    }
    json_t *speeds = json_object_get(json, "speeds");
    for (size_t i = 0; parsed && i < json_array_size(speeds); i++) {
        parsed = parse_speeds(json_array_get(speeds, i), checks);
    }
    return parsed;
}
