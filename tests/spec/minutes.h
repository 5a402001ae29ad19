/* Rows to minutes, one second at a time and with no thought for speed. */
#ifndef TL_TESTS_SPEC_MINUTES_H
#define TL_TESTS_SPEC_MINUTES_H

#include "activity/minutes.h"

enum {
    SPEC_MINUTES = 100,
    SPEC_SECONDS = SPEC_MINUTES * 59
};

/* The row at each second from `origin` on, where there is one. */
typedef struct {
    lt_timestamp origin;
    int64_t max_gap;
    bool has_row[SPEC_SECONDS];
    tl_sample rows[SPEC_SECONDS];
} spec_log;

/* The activity of SPEC_MINUTES calendar minutes from `first_minute` on. */
void spec_minutes(const spec_log *log, const tl_minute_reading *reading, tl_time first_minute,
                  tl_activity minutes[SPEC_MINUTES]);

#endif
