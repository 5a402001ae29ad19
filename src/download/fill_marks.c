/* Events, faults, places and due dates. */
#include <string.h>

#include "base/clock.h"
#include "download/filling.h"

typedef TL_ARRAY(tl_mark) mark_list;

static bool add(const tl_filling *filling, mark_list *marks, tl_mark mark) {
    mark.source = filling->source;
    mark.text = mark.text == NULL ? NULL : tl_names_add(&filling->fleet->names, mark.text);
    return mark.driver != NULL && mark.vehicle != NULL && mark.text != NULL && TL_PUSH(marks, mark);
}

static bool add_instant(const tl_filling *filling, mark_list *marks, tl_mark_kind kind,
                        tl_time time) {
    return time == TL_ABSENT || add(filling, marks,
                                    (tl_mark){.kind = kind,
                                              .driver = filling->driver,
                                              .vehicle = filling->vehicle,
                                              .start = time,
                                              .end = time,
                                              .text = ""});
}

/* `card` is the use of the field in which a unit names the driver. */
static tl_mark mark_of(const tl_filling *filling, const tl_entry *entry, tl_mark_kind kind,
                       tl_field_use card) {
    tl_mark mark = {.kind = kind, .driver = filling->driver, .vehicle = filling->vehicle};
    mark.start = tl_entry_number(entry, TL_USE_START);
    mark.end = tl_max(mark.start, tl_entry_number(entry, TL_USE_END));
    if (tl_download_is_unit(filling->download)) {
        const tl_card_id id = tl_card_id_in(tl_entry_value(entry, card));
        mark.driver = tl_filling_driver(filling, &id);
    } else {
        mark.vehicle =
            tl_names_add(&filling->fleet->names, tl_entry_text(entry, TL_USE_PLATE).text);
    }
    return mark;
}

static bool add_occurrence(const tl_filling *filling, mark_list *marks, const tl_entry *entry,
                           tl_mark_kind kind) {
    const tl_meaning meaning =
        tl_code_meaning(TL_CODES_EVENT, (uint8_t)tl_entry_number(entry, TL_USE_TYPE));
    tl_mark mark = mark_of(filling, entry, kind, TL_USE_CARD);
    mark.text = meaning.text;
    mark.value = tl_max(0, tl_entry_number(entry, TL_USE_SPEED));
    return add(filling, marks, mark);
}

/* A unit that cannot tell the country writes a code for the rest of the world. */
static bool add_place(const tl_filling *filling, mark_list *marks, const tl_entry *entry,
                      tl_field_use card) {
    const int64_t nation = tl_entry_number(entry, TL_USE_NATION);
    if (nation <= TL_NATION_NONE || nation >= TL_NATION_FIRST_REGION) {
        return true;
    }
    const tl_meaning country = tl_code_meaning(TL_CODES_NATION, (uint8_t)nation);
    tl_mark mark = mark_of(filling, entry, TL_MARK_PLACE, card);
    mark.text = country.text;
    return (card == TL_USE_CO_DRIVER_CARD && mark.driver != NULL && mark.driver[0] == '\0') ||
           add(filling, marks, mark);
}

static bool add_adjustment(const tl_filling *filling, mark_list *marks, const tl_entry *entry) {
    const tl_time old_time = tl_entry_number(entry, TL_USE_OLD_TIME);
    const tl_time new_time = tl_entry_number(entry, TL_USE_NEW_TIME);
    if (old_time == TL_ABSENT || new_time == TL_ABSENT || old_time == new_time) {
        return true;
    }
    const char *text = tl_names_printf(&filling->fleet->names, "clock set %s by %s h",
                                       new_time > old_time ? "forward" : "back",
                                       tl_duration_label(llabs(new_time - old_time)).text);
    return add(filling, marks,
               (tl_mark){.kind = TL_MARK_EVENT,
                         .driver = "",
                         .vehicle = filling->vehicle,
                         .start = new_time,
                         .end = new_time,
                         .text = text});
}

static bool add_entry(const tl_filling *filling, mark_list *marks, const tl_entry *entry) {
    switch (entry->kind) {
    case TL_CARD_EVENT:
    case TL_UNIT_EVENT:
    case TL_UNIT_POWER_CUT:
        return add_occurrence(filling, marks, entry, TL_MARK_EVENT);
    case TL_CARD_FAULT:
    case TL_UNIT_FAULT:
        return add_occurrence(filling, marks, entry, TL_MARK_FAULT);
    case TL_UNIT_OVERSPEED:
        return add_occurrence(filling, marks, entry, TL_MARK_OVERSPEED);
    case TL_CARD_PLACE:
    case TL_CARD_BORDER:
    case TL_UNIT_PLACE:
        return add_place(filling, marks, entry, TL_USE_CARD);
    case TL_UNIT_BORDER:
        return add_place(filling, marks, entry, TL_USE_CARD) &&
               add_place(filling, marks, entry, TL_USE_CO_DRIVER_CARD);
    case TL_UNIT_TIME_ADJUSTMENT:
    case TL_UNIT_SATELLITE_ADJUSTMENT:
    case TL_UNIT_CALIBRATION:
        return add_adjustment(filling, marks, entry);
    case TL_CARD_HOLDER:
        return add_instant(filling, marks, TL_MARK_CARD_EXPIRES,
                           tl_entry_number(entry, TL_USE_DUE));
    default:
        return true;
    }
}

static tl_time calibration_due(const tl_download *download) {
    tl_time due = TL_ABSENT;
    for (size_t i = 0; i < download->entries.count; i++) {
        if (download->entries.items[i].kind == TL_UNIT_CALIBRATION) {
            due = tl_max(due, tl_entry_number(&download->entries.items[i], TL_USE_DUE));
        }
    }
    return due;
}

static int by_occurrence(const void *left, const void *right) {
    const tl_mark *a = left;
    const tl_mark *b = right;
    int order = tl_order(a->start, b->start);
    order = order != 0 ? order : tl_order(a->kind, b->kind);
    order = order != 0 ? order : strcmp(a->text, b->text);
    return order != 0 ? order : strcmp(a->driver, b->driver);
}

static int longest_first(const void *left, const void *right) {
    const tl_mark *a = left;
    const tl_mark *b = right;
    int order = by_occurrence(a, b);
    order = order != 0 ? order : tl_order(b->end, a->end);
    order = order != 0 ? order : tl_order(b->value, a->value);
    return order != 0 ? order : strcmp(b->vehicle, a->vehicle);
}

bool tl_fill_marks(const tl_filling *filling) {
    const tl_download *download = filling->download;
    mark_list marks = {0};
    bool done = add_instant(filling, &marks,
                            tl_download_is_unit(download) ? TL_MARK_UNIT_DOWNLOADED
                                                          : TL_MARK_CARD_DOWNLOADED,
                            tl_download_time(download)) &&
                add_instant(filling, &marks, TL_MARK_CALIBRATION_DUE, calibration_due(download));
    for (size_t i = 0; done && i < download->entries.count; i++) {
        done = add_entry(filling, &marks, &download->entries.items[i]);
    }
    /* A unit lists one occurrence for each reason to keep it, and a card once in each generation.
     */
    TL_SORT(&marks, longest_first);
    for (size_t i = 0; done && i < marks.count; i++) {
        done = (i > 0 && by_occurrence(&marks.items[i - 1], &marks.items[i]) == 0) ||
               tl_fleet_add_mark(filling->fleet, marks.items[i]);
    }
    TL_ARRAY_FREE(&marks);
    return done;
}
