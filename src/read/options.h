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

typedef enum {
    TL_USE_AVX2,
    TL_USE_SSE2,
    TL_USE_PORTABLE,
    TL_USE_LIBCSV /* no fast path */
} tl_instructions;

typedef struct {
    const tl_settings *settings;
    const lt_leap_table *leaps;
    tl_read_wants wants;
    tl_vocabulary vocabulary;
    const char *columns[TL_COLUMN_ROLES]; /* a header, a position, "none" or NULL */
    const char *driver, *vehicle;         /* or NULL */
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
    tl_instructions instructions; /* the best that may be used; tests hold all equal */
} tl_reading;

/* Close it whatever the result. */
TL_MUST_CHECK bool tl_reading_open(tl_reading *reading, const tl_settings *settings,
                                   const lt_leap_table *leaps, tl_read_wants wants,
                                   tl_error *error);
void tl_reading_close(tl_reading *reading);

/* The option that names a role's column, without its dashes; NULL if there is none. */
const char *tl_column_option_name(tl_column_role role);

/* "dmy", "unix" and so on. */
const char *tl_date_order_name(tl_date_order order);
const char *tl_timescale_name(tl_timescale scale);

/* Appends the value of TL_FACT_OPTIONS. --driver and --vehicle count only where they were used. */
void tl_reading_describe(const tl_reading *reading, bool used_driver, bool used_vehicle,
                         tl_text *description);

#endif
