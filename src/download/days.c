#include "download/days.h"

#include "base/clock.h"
#include "download/parsing.h"

/* Goes from the last entry to the first, each taking what the later ones have left. */
static void lay_out(const tl_download *download, const tl_day_record *day, uint8_t slot,
                    const tl_change *minutes[TL_MINUTES_IN_DAY]) {
    int end = TL_MINUTES_IN_DAY;
    bool last = true;
    for (size_t i = day->change_count; i > 0; i--) {
        const tl_change *change = &download->changes.items[day->first_change + i - 1];
        if (tl_download_is_unit(download) && change->slot != slot) {
            continue;
        }
        if (last && day->unfinished) {
            end = change->minute + 1;
        }
        last = false;
        while (end > change->minute) {
            minutes[--end] = change;
        }
    }
}

static int weight(const tl_change *change) {
    if (change == NULL) {
        return 0;
    }
    return change->activity == TL_UNKNOWN ? 1 : change->manual ? 2 : 3;
}

static void lay_over(const tl_download *download, const tl_day_record *day, uint8_t slot,
                     tl_date_minutes *date) {
    const tl_change *other[TL_MINUTES_IN_DAY] = {0};
    lay_out(download, day, slot, other);
    for (size_t i = 0; i < TL_MINUTES_IN_DAY; i++) {
        const tl_change *held = date->minutes[i];
        date->disputed +=
            weight(held) > 1 && weight(other[i]) > 1 && held->activity != other[i]->activity;
        if (weight(other[i]) >= weight(held)) {
            date->minutes[i] = other[i];
        }
    }
}

void tl_days_minutes(const tl_download *download, size_t index, uint8_t slot, tl_time clock,
                     tl_date_minutes *date) {
    const tl_day_record *days = download->days.items;
    *date = (tl_date_minutes){.date = days[index].date};
    lay_out(download, &days[index], slot, date->minutes);
    for (index++; index < download->days.count && days[index].date == date->date; index++) {
        lay_over(download, &days[index], slot, date);
    }
    date->next = index;
    if (clock >= date->date) {
        for (int64_t i = (clock - date->date + TL_MINUTE - 1) / TL_MINUTE; i < TL_MINUTES_IN_DAY;
             i++) {
            date->minutes[i] = NULL;
        }
    }
}

size_t tl_days_count(const tl_download *download) {
    size_t count = 0;
    for (size_t i = 0; i < download->days.count; i++) {
        count += i == 0 || download->days.items[i].date != download->days.items[i - 1].date;
    }
    return count;
}

tl_day_totals tl_days_totals(const tl_download *download) {
    const tl_time clock = tl_download_clock(download);
    tl_day_totals totals = {0};
    tl_date_minutes date;
    for (size_t day = 0; day < download->days.count; day = date.next) {
        tl_days_minutes(download, day, 1, clock, &date);
        for (size_t i = 0; i < TL_MINUTES_IN_DAY; i++) {
            const tl_change *change = date.minutes[i];
            if (change != NULL) {
                totals.minutes[change->activity]++;
                totals.manual_minutes += change->manual;
                totals.cardless_driving_minutes +=
                    change->activity == TL_DRIVING && !change->card_inserted;
            }
        }
        totals.km += tl_max(0, download->days.items[date.next - 1].distance_km);
    }
    return totals;
}

/* Every unit writes a card's first-generation history, so that one stands between equals. */
static int compare_days(const void *a, const void *b) {
    const tl_day_record *one = a;
    const tl_day_record *other = b;
    if (one->date != other->date) {
        return tl_order(one->date, other->date);
    }
    const int by_generation =
        tl_generation_number(other->generation) - tl_generation_number(one->generation);
    return by_generation != 0 ? by_generation
                              : tl_order((int64_t)one->order, (int64_t)other->order);
}

static void note_disputes(tl_download *download) {
    tl_date_minutes date;
    for (size_t i = 0; i + 1 < download->days.count; i++) {
        const tl_day_record *day = &download->days.items[i];
        if (day[1].date != day->date) {
            continue;
        }
        tl_days_minutes(download, i, 1, TL_ABSENT, &date);
        i = date.next - 1;
        if (date.disputed > 0) {
            const bool histories = !tl_download_is_unit(download) &&
                                   day->generation != download->days.items[i].generation;
            tl_add_note(download, TL_NOTE_CONFLICT, day->offset, "%s conflict in %d minutes of %s",
                        histories ? "the card's two histories" : "two records of one day",
                        date.disputed, tl_date_label(day->date).text);
        }
    }
}

static void note_empty_days(tl_download *download) {
    const tl_day_record *first = NULL;
    const tl_day_record *last = NULL;
    size_t count = 0;
    for (size_t i = 0; i < download->days.count; i++) {
        if (download->days.items[i].change_count == 0) {
            last = &download->days.items[i];
            first = count++ == 0 ? last : first;
        }
    }
    if (first != NULL) {
        tl_add_note(download, TL_NOTE_NO_ACTIVITY, first->offset,
                    "no activity data on %zu %s from %s to %s; that time is unknown, not rest%s",
                    count, count == 1 ? "day" : "days", tl_date_label(first->date).text,
                    tl_date_label(last->date).text,
                    tl_download_is_unit(download) ? " (a company lock can hide it)" : "");
    }
}

/* A unit keeps every day, so a gap means that blocks were left out. A card skips idle days. */
static void note_missing_days(tl_download *download) {
    for (size_t i = 1; i < download->days.count; i++) {
        const tl_day_record *day = &download->days.items[i];
        if (day->date - day[-1].date > TL_DAY) {
            tl_add_note(download, TL_NOTE_INCOMPLETE, day->offset,
                        "the days between %s and %s are missing", tl_date_label(day[-1].date).text,
                        tl_date_label(day->date).text);
        } else if (day->date == day[-1].date) {
            tl_add_note(download, TL_NOTE_INCOMPLETE, day->offset, "the day %s appears twice",
                        tl_date_label(day->date).text);
        }
    }
}

/* A unit keeps only the odometer at each midnight, so its first day has no distance. */
static void derive_distances(tl_download *download) {
    for (size_t i = 1; i < download->days.count; i++) {
        tl_day_record *day = &download->days.items[i];
        if (day[-1].date + TL_DAY == day->date && day[-1].odometer_km != TL_ABSENT &&
            day->odometer_km >= day[-1].odometer_km) {
            day->distance_km = day->odometer_km - day[-1].odometer_km;
        }
    }
}

void tl_days_settle(tl_download *download) {
    TL_SORT(&download->days, compare_days);
    note_disputes(download);
    note_empty_days(download);
    if (tl_download_is_unit(download)) {
        note_missing_days(download);
        derive_distances(download);
    }
}
