#include "download/codes.h"

#include <stdio.h>

#include "base/array.h"

static const char *const nations[] = {
    "none", "A",  "AL", "AND", "ARM", "AZ",  "B",   "BG",  "BIH", "BY", "CH",  "CY",
    "CZ",   "D",  "DK", "E",   "EST", "F",   "FIN", "FL",  "FO",  "UK", "GE",  "GR",
    "H",    "HR", "I",  "IRL", "IS",  "KZ",  "L",   "LT",  "LV",  "M",  "MC",  "MD",
    "MK",   "N",  "NL", "P",   "PL",  "RO",  "RSM", "RUS", "S",   "SK", "SLO", "TM",
    "TR",   "UA", "V",  "YU",  "MNE", "SRB", "UZ",  "TJ",  "KG",
};

static const char *const regions[] = {
    "EC",
    "EUR",
    "WLD",
};

static const char *const equipment[] = {
    [0x00] = "certification authority",
    [0x01] = "driver card",
    [0x02] = "workshop card",
    [0x03] = "control card",
    [0x04] = "company card",
    [0x05] = "manufacturing card",
    [0x06] = "vehicle unit",
    [0x07] = "motion sensor",
    [0x08] = "satellite receiver",
    [0x0D] = "European root",
    [0x0E] = "member state authority",
    [0x11] = "driver card signing key",
    [0x12] = "workshop card signing key",
    [0x13] = "vehicle unit signing key",
};

static const char *const events[] = {
    [0x00] = "unspecified event",
    [0x01] = "card not valid",
    [0x02] = "card conflict",
    [0x03] = "time overlap",
    [0x04] = "driving without an appropriate card",
    [0x05] = "card inserted while driving",
    [0x06] = "last card session not closed properly",
    [0x07] = "overspeed",
    [0x08] = "power supply interrupted",
    [0x09] = "motion data error",
    [0x0A] = "vehicle motion conflict",
    [0x0B] = "clock disagrees with satellite time",
    [0x0C] = "no link to the remote communication facility",
    [0x0D] = "no satellite position",
    [0x0E] = "no link to the external satellite receiver",
    [0x0F] = "satellite signal anomaly",
    [0x10] = "unspecified security breach of the unit",
    [0x11] = "motion sensor failed authentication",
    [0x12] = "card failed authentication",
    [0x13] = "motion sensor changed without authority",
    [0x14] = "integrity error in card input",
    [0x15] = "integrity error in the unit's stored data",
    [0x16] = "transfer error inside the unit",
    [0x17] = "unit's case opened",
    [0x18] = "unit's hardware sabotaged",
    [0x19] = "satellite receiver tampered with",
    [0x1A] = "external satellite receiver failed authentication",
    [0x1B] = "external satellite receiver's certificate expired",
    [0x1C] = "motion disagrees with the stored activity",
    [0x20] = "unspecified security breach of the motion sensor",
    [0x21] = "authentication failed at the motion sensor",
    [0x22] = "integrity error in the motion sensor's stored data",
    [0x23] = "transfer error inside the motion sensor",
    [0x24] = "motion sensor's case opened",
    [0x25] = "motion sensor's hardware sabotaged",
    [0x30] = "unspecified equipment fault",
    [0x31] = "fault inside the unit",
    [0x32] = "printer fault",
    [0x33] = "display fault",
    [0x34] = "downloading fault",
    [0x35] = "motion sensor fault",
    [0x36] = "internal satellite receiver fault",
    [0x37] = "external satellite receiver fault",
    [0x38] = "remote communication fault",
    [0x39] = "ITS interface fault",
    [0x3A] = "internal sensor fault",
    [0x40] = "card fault",
};

static const char *const event_purposes[] = {
    "one of the last 10",      "longest of its day", "one of the year's 5 longest",
    "last of its day",         "worst of its day",   "one of the year's 5 worst",
    "first since calibration", "still running",
};

static const char *const places[] = {
    "day begins",
    "day ends",
    "day begins, time entered by hand",
    "day ends, time entered by hand",
    "day begins, time assumed",
    "day ends, time assumed",
};

static const char *const conditions[] = {
    "none", "out of scope begins", "out of scope ends", "ferry or train", "ferry or train ends",
};

static const char *const calibrations[] = {
    "none",
    "activation",
    "first installation",
    "installation",
    "periodic inspection",
    "plate entered by the company",
    "time adjustment",
};

static const char *const operations[] = {
    "none",
    "load",
    "unload",
    "load and unload",
};

static const char *const loads[] = {
    "undefined",
    "goods",
    "passengers",
};

static const char *const slots[] = {
    "driver",
    "co-driver",
};

static const char *known_meaning(tl_code_list list, uint8_t code) {
    static const struct {
        const char *const *meanings;
        size_t count;
    } lists[] = {
        [TL_CODES_NATION] = {nations, TL_COUNT(nations)},
        [TL_CODES_EQUIPMENT] = {equipment, TL_COUNT(equipment)},
        [TL_CODES_EVENT] = {events, TL_COUNT(events)},
        [TL_CODES_EVENT_PURPOSE] = {event_purposes, TL_COUNT(event_purposes)},
        [TL_CODES_PLACE] = {places, TL_COUNT(places)},
        [TL_CODES_CONDITION] = {conditions, TL_COUNT(conditions)},
        [TL_CODES_CALIBRATION] = {calibrations, TL_COUNT(calibrations)},
        [TL_CODES_OPERATION] = {operations, TL_COUNT(operations)},
        [TL_CODES_LOAD] = {loads, TL_COUNT(loads)},
        [TL_CODES_SLOT] = {slots, TL_COUNT(slots)},
    };
    if (list == TL_CODES_NATION && code >= TL_NATION_FIRST_REGION) {
        return regions[code - TL_NATION_FIRST_REGION];
    }
    return code < lists[list].count ? lists[list].meanings[code] : NULL;
}

tl_meaning tl_code_meaning(tl_code_list list, uint8_t code) {
    const char *known = known_meaning(list, code);
    tl_meaning meaning;
    if (known != NULL) {
        snprintf(meaning.text, sizeof meaning.text, "%s", known);
    } else {
        const bool makers_own = list == TL_CODES_EVENT && code >= 0x80;
        snprintf(meaning.text, sizeof meaning.text, "%s0x%02X",
                 makers_own ? "manufacturer's code " : "", code);
    }
    return meaning;
}
