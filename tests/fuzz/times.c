/* Any bytes, as a cell: no fault, and every time in a family is what reading it in full gives. The
 * first byte chooses the options, and the second a member of the family. */
#include "read/timing.h"
#include "spec/reading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static bool read_time(tl_timing *timing, tl_cell cell, tl_written_time *written,
                      tl_moment *moment) {
    tl_error why;
    return tl_parse_written_time(cell, written) &&
           (written->is_count || (written->has_date && written->has_clock)) &&
           tl_timing_read(timing, written, moment, &why) == TL_TIME_READ;
}

static void check_family(tl_timing *timing, tl_cell cell, unsigned choice) {
    tl_written_time written;
    tl_moment moment;
    tl_time_family family;
    if (!read_time(timing, cell, &written, &moment) ||
        !tl_timing_family(timing, &written, &family)) {
        return;
    }
    tl_text member = {0};
    tl_text_append(&member, cell.text, cell.length);
    for (size_t i = 0; i < TL_COUNT(family.digits); i++) {
        const int digit = (int)(choice >> i) % (family.digits[i].highest - '0' + 1);
        member.bytes[family.digits[i].at] = (char)('0' + digit);
    }
    for (size_t at = family.fraction_from; at < family.fraction_end; at++) {
        member.bytes[at] = (char)(tl_is_digit(cell.text[at]) ? '0' + choice % 10 : cell.text[at]);
    }
    int64_t expected = family.base.seconds;
    for (size_t i = 0; i < TL_COUNT(family.digits); i++) {
        expected += (member.bytes[family.digits[i].at] - '0') * family.digits[i].weight;
    }
    if (!read_time(timing, (tl_cell){member.bytes, member.length}, &written, &moment) ||
        moment.instant.seconds != expected || moment.repeat != 0) {
        abort();
    }
    tl_text_free(&member);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const options[] = {"date-order=dmy", "input-zone=Europe/Berlin",
                                          "input-zone=Australia/Lord_Howe timescale=gps",
                                          "start=2016-12-31T23:58:00Z"};
    if (size < 2) {
        return 0;
    }
    const tl_cell cell = tl_cell_trim((tl_cell){(const char *)data + 2, size - 2});
    tl_settings settings = {0};
    tl_reading reading;
    tl_error error;
    spec_put_options(&settings, options[data[0] % TL_COUNT(options)]);
    if (!tl_reading_open(&reading, &settings, lt_builtin_leap_table(), (tl_read_wants){0},
                         &error)) {
        abort();
    }
    tl_timing timing = {.reading = &reading, .date_orders = reading.date_orders};
    check_family(&timing, cell, data[1]);
    bool bare = false;
    if (tl_read_speed(cell, TL_MPH, &bare) < TL_SPEED_UNREADABLE ||
        tl_read_distance(cell, 1609344, ',') < -1) {
        abort();
    }
    tl_reading_close(&reading);
    tl_settings_clear(&settings);
    return 0;
}
