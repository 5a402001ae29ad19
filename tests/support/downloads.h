/* Download files spelt out byte by byte, and what reading them gives, as text to compare. */
#ifndef TL_TESTS_DOWNLOADS_H
#define TL_TESTS_DOWNLOADS_H

#include "base/clock.h"
#include "download/download.h"
#include "download/json.h"
#include "support/test.h"

/* A time on the day that lies `day` days after TEST_MONDAY, for "%08X". */
#define TEST_AT(day, hour, minute)                                                                 \
    ((unsigned)(TEST_MONDAY + (day)*TL_DAY + (hour)*TL_HOUR + (minute)*TL_MINUTE))

/* Appends pairs of hexadecimal digits and 'quoted text'. "00*5" repeats a byte; spaces are free. */
void test_put_hex(tl_text *out, const char *format, ...) TL_PRINTF(2, 3);

/* Appends activity entries such as "00:00 U, 06:00 Dc2". The letters are Rest, Availability, Work
 * and Driving; then c sets the status bit, p the card-out bit, and 2 the slot bit. U is "Wp". */
void test_put_changes(tl_text *out, const char *changes);

/* Reads with no root installed, into a fleet for the caller to free. `settings` may be NULL. */
tl_fleet test_read_download(const tl_text *file, const tl_settings *settings);

typedef struct {
    char text[4096];
} test_description;

/* A line such as "03 06:00-07:30 driving slot2 crew ferry @PLATE" for each period that is not
 * unknown; 03 is the day of the month on which it starts. `driver` is "" for a unit's own time. */
test_description test_describe_minutes(const tl_fleet *fleet, const char *driver);

/* A line "kind: message" for each notice but those of incompleteness. */
test_description test_describe_notices(const tl_fleet *fleet);

/* Its JSON, written and parsed again. Aborts if that is not valid, or has a key twice. */
json_t *test_download_json(const tl_examination *examination);

/* Takes any bytes through all that reads a download, and aborts if the result is not sane. */
void test_exercise_download(const uint8_t *bytes, size_t size);

#endif
