#include "download/parsing.h"

#include <stdarg.h>
#include <stdio.h>

#include "base/clock.h"
#include "download/days.h"

void tl_add_note(tl_download *download, tl_note_kind kind, size_t offset, const char *format, ...) {
    tl_note note = {.kind = kind, .offset = offset};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(note.text, sizeof note.text, format, arguments);
    va_end(arguments);
    download->out_of_memory |= !TL_PUSH(&download->notes, note);
}

void tl_add_block(tl_download *download, tl_block block) {
    if (block.generation > download->generation) {
        download->generation = block.generation;
    }
    download->out_of_memory |= !TL_PUSH(&download->blocks, block);
}

void tl_add_entries(tl_download *download, tl_entry_kind kind, tl_generation generation,
                    tl_bytes records, size_t size) {
    for (size_t at = 0; size > 0 && at + size <= records.size; at += size) {
        const tl_entry entry = {{records.at + at, size}, kind, generation};
        if (!tl_entry_is_unused(&entry)) {
            download->out_of_memory |= !TL_PUSH(&download->entries, entry);
        }
    }
}

bool tl_add_day(tl_download *download, tl_time date, tl_generation generation, size_t offset) {
    const tl_day_record day = {
        .date = date,
        .generation = generation,
        .offset = offset,
        .order = download->days.count,
        .first_change = download->changes.count,
        .distance_km = TL_ABSENT,
        .odometer_km = TL_ABSENT,
    };
    download->out_of_memory |= !TL_PUSH(&download->days, day);
    return !download->out_of_memory;
}

static tl_change decode_change(uint16_t word, size_t offset, bool in_unit) {
    static const tl_activity activities[] = {TL_REST, TL_AVAILABILITY, TL_WORK, TL_DRIVING};
    const bool status = (word & TL_WORD_STATUS) != 0;
    const bool inserted = (word & TL_WORD_CARD_OUT) == 0;
    const bool witnessed = in_unit || inserted;
    return (tl_change){
        .offset = offset,
        .activity =
            witnessed || status ? activities[word >> TL_WORD_ACTIVITY_SHIFT & 3] : TL_UNKNOWN,
        .word = word,
        .minute = word & TL_WORD_MINUTE,
        .slot = (word & TL_WORD_SECOND_SLOT) != 0 ? 2 : 1,
        .crew = witnessed && status,
        .manual = !witnessed && status,
        .card_inserted = inserted,
    };
}

/* A card has one sequence of changes in a day, and a unit has one for each slot. */
static int minute_before(const tl_download *download, const tl_day_record *day,
                         const tl_change *change) {
    for (size_t i = day->change_count; i > 0; i--) {
        const tl_change *earlier = &download->changes.items[day->first_change + i - 1];
        if (!tl_download_is_unit(download) || earlier->slot == change->slot) {
            return earlier->minute;
        }
    }
    return 0;
}

bool tl_add_change(tl_download *download, uint16_t word, size_t offset) {
    tl_day_record *day = &TL_LAST(&download->days);
    const tl_change change = decode_change(word, offset, tl_download_is_unit(download));
    const int before = minute_before(download, day, &change);
    /* Taken at its word, an erased entry would turn the whole day into rest. */
    const bool erased = word == 0 && before > 60;
    if (change.minute >= TL_MINUTES_IN_DAY || erased) {
        tl_add_note(download, TL_NOTE_DAMAGE, offset,
                    "an activity entry of %s %s; the rest of that day is unknown",
                    tl_date_label(day->date).text, erased ? "is erased" : "lies past midnight");
        day->unfinished = true;
        return false;
    }
    if (change.minute < before) {
        tl_add_note(download, TL_NOTE_OVERLAP, offset,
                    "entries overlap on %s: one at %s follows one at %s; the later entry stands",
                    tl_date_label(day->date).text, tl_clock_label(change.minute * TL_MINUTE).text,
                    tl_clock_label(before * TL_MINUTE).text);
    }
    if (!TL_PUSH(&download->changes, change)) {
        download->out_of_memory = true;
        return false;
    }
    day->change_count++;
    return true;
}
