/* The reading options, looked up once and shared by every file and thread. */
#ifndef TL_READ_OPTIONS_H
#define TL_READ_OPTIONS_H

#include "base/zone.h"
#include "read/read.h"
#include "read/vocabulary.h"
#include "read/written_time.h"

/* These two are in the order of their options' words. */
typedef enum {
    TL_SCALE_UNIX,
    TL_SCALE_UTC,
    TL_SCALE_GPS,
    TL_SCALE_TAI
} tl_timescale;

typedef enum {
    TL_REPEAT_REFUSE,
    TL_REPEAT_EARLIER,
    TL_REPEAT_LATER
} tl_repeat_choice;

typedef struct {
    const tl_settings *settings;
    const lt_leap_table *leaps;
    tl_read_wants wants;
    tl_vocabulary vocabulary;
    const char *columns[TL_ROLE_COUNT]; /* a header, a position, "none" or NULL */
    const char *driver, *vehicle;       /* or NULL */
    tl_speed_unit speed_unit;
    unsigned date_orders;
    bool has_zone, has_start;
    tl_zone *zone;
    lt_timestamp start;
    tl_timescale timescale;
    tl_repeat_choice repeat_choice;
    int64_t max_gap;
    bool skip_bad_rows;
    const char *rejects_path;
    size_t threads;
    bool general_parser_only; /* for tests, which hold the fast path equal to it */
    bool portable_only;       /* the same, for the vector instructions */
} tl_reading;

/* Close it whatever the result. */
TL_MUST_CHECK bool tl_reading_open(tl_reading *reading, const tl_settings *settings,
                                   const lt_leap_table *leaps, tl_read_wants wants,
                                   tl_error *error);
void tl_reading_close(tl_reading *reading);

/* The option that names a role's column, without its dashes; NULL if there is none. */
const char *tl_column_option_name(tl_role role);

/* "dmy", "unix" and so on. */
const char *tl_date_order_name(tl_date_order order);
const char *tl_timescale_name(tl_timescale scale);

/* Appends the value of TL_FACT_OPTIONS. --driver and --vehicle count only where they were used. */
void tl_reading_describe(const tl_reading *reading, bool used_driver, bool used_vehicle,
                         tl_text *description);

#endif
