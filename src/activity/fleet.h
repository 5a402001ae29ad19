/* All that was read, before any rule is applied. Readers and the archive fill it. A zeroed fleet
 * is empty. Every string in it is a literal or belongs to `names`, and none is NULL. */
#ifndef TL_ACTIVITY_FLEET_H
#define TL_ACTIVITY_FLEET_H

#include "activity/stretch.h"
#include "base/names.h"
#include "base/sha256.h"

#define TL_NO_SOURCE UINT32_MAX
#define TL_NO_MAX_GAP INT64_MAX

/* In rising order of precedence. */
typedef enum {
    TL_SOURCE_LOG,
    TL_SOURCE_UNIT,
    TL_SOURCE_CARD
} tl_source_kind;

typedef enum {
    TL_SOURCE_WHOLE,
    TL_SOURCE_DAMAGED, /* what could be read is used */
    TL_SOURCE_REFUSED  /* nothing of it is used */
} tl_source_status;

typedef enum {
    TL_SIGNATURE_NONE, /* a log carries none */
    TL_SIGNATURE_VALID,
    TL_SIGNATURE_UNVERIFIABLE,
    TL_SIGNATURE_INVALID
} tl_signature_status;

/* One thing that the reader found out, such as "separator" and "semicolon". */
typedef struct {
    const char *name;
    const char *value;
} tl_fact;

typedef struct {
    const char *path; /* "-" for standard input */
    tl_source_kind kind;
    tl_source_status status;
    const char *problem; /* why it is not whole, as a complete message */
    tl_signature_status signature;
    bool freshly_verified; /* `signature` was found in this run, and is not the archive's word */
    bool archived;         /* it came from the archive, and not from its path */
    bool named_by_option;  /* it names no driver, and took the one that --driver gives */
    int64_t max_gap;       /* seconds for which its rows may hold */
    uint64_t bytes, rows, bad_rows;
    tl_digest sha256; /* of the file as stored, if it was asked for */
    TL_ARRAY(tl_fact) facts;
    TL_ARRAY(uint8_t) content; /* a download, whole */
} tl_source;

/* False of a log, and of a download whose bytes the archive no longer keeps. */
static inline bool tl_source_has_download(const tl_source *source) {
    return source->content.count > 0;
}

/* Whole minutes that a tachograph has already decided. */
typedef struct {
    tl_period period;
    tl_origin origin;
} tl_record;

typedef TL_ARRAY(tl_record) tl_records;

/* The rows of one driver; or, with no driver, those of one vehicle that name none. */
typedef struct {
    const char *driver;
    const char *vehicle; /* "" unless `driver` is */
    const char *holder;  /* the name on the driver's card, or "" */
    tl_stretches stretches;
    tl_records records; /* in any order, and they may overlap */
} tl_track;

/* One source's speed samples of one vehicle in one calendar minute, one to a second. */
typedef struct {
    tl_time minute;
    uint64_t seconds; /* bit i: second i has a sample */
    uint32_t sum;     /* of the samples, in 0.01 km/h */
    uint16_t slowest, fastest;
    uint32_t source;
} tl_speed_minute;

typedef struct {
    tl_time time;
    int64_t metres;
    uint32_t source;
} tl_odometer_reading;

/* The arrays are in any order, and sources may repeat one another. Minutes in which the vehicle
 * never moves are left out. A log gives the first and last odometer reading of each hour. */
typedef struct {
    const char *id;
    TL_ARRAY(tl_speed_minute) speeds;
    TL_ARRAY(tl_odometer_reading) odometer;
} tl_vehicle;

typedef enum {
    TL_MARK_EVENT,
    TL_MARK_FAULT,
    TL_MARK_OVERSPEED, /* value: the top speed in km/h */
    TL_MARK_PLACE,     /* text: the country in which the driver was then */
    TL_MARK_CARD_DOWNLOADED,
    TL_MARK_UNIT_DOWNLOADED,
    TL_MARK_CARD_EXPIRES,
    TL_MARK_CALIBRATION_DUE,
    TL_MARK_INVALID_SIGNATURE /* a log says so of these minutes; `vehicle` is as in their track */
} tl_mark_kind;

/* Something dated that a source tells of a driver or a vehicle. Sources may repeat one. */
typedef struct {
    tl_mark_kind kind;
    uint32_t source;
    const char *driver, *vehicle;
    tl_time start, end; /* equal for an instant */
    const char *text;
    int64_t value;
} tl_mark;

/* Something about the data that a user should know before trusting the result. */
typedef struct {
    const char *kind; /* a fixed word for scripts, such as "conflict" or "clock_jump" */
    const char *driver;
    const char *message; /* complete: it names the file and line where there is one */
    uint32_t source;     /* or TL_NO_SOURCE */
} tl_notice;

typedef TL_ARRAY(tl_notice) tl_notices;

typedef struct {
    TL_ARRAY(tl_source) sources;
    TL_ARRAY(tl_track *) tracks;
    TL_ARRAY(tl_vehicle *) vehicles;
    TL_ARRAY(tl_mark) marks;
    tl_notices notices;
    tl_names names;
    tl_names track_keys, vehicle_keys; /* numbered like `tracks` and `vehicles` */
} tl_fleet;

/* These copy their strings, and give NULL or false when memory runs out. */

/* The result moves when another source is added. */
TL_MUST_CHECK tl_source *tl_fleet_add_source(tl_fleet *fleet, const char *path,
                                             tl_source_kind kind);

/* Find or add. `vehicle` counts only where `driver` is "". The results never move. */
TL_MUST_CHECK tl_track *tl_fleet_track(tl_fleet *fleet, const char *driver, const char *vehicle);
TL_MUST_CHECK tl_vehicle *tl_fleet_vehicle(tl_fleet *fleet, const char *id);

TL_MUST_CHECK bool tl_fleet_add_fact(tl_fleet *fleet, uint32_t source, const char *name,
                                     const char *format, ...) TL_PRINTF(4, 5);
TL_MUST_CHECK bool tl_fleet_add_mark(tl_fleet *fleet, tl_mark mark);
TL_MUST_CHECK bool tl_fleet_add_notice(tl_fleet *fleet, const char *kind, uint32_t source,
                                       const char *driver, const char *format, ...) TL_PRINTF(5, 6);

/* Moves everything from `part` into `fleet`, and frees `part` whatever the result. */
TL_MUST_CHECK bool tl_fleet_absorb(tl_fleet *fleet, tl_fleet *part);

void tl_fleet_free(tl_fleet *fleet);

/* "log", "refused", "invalid" and so on; "" for TL_SIGNATURE_NONE. */
const char *tl_source_kind_name(tl_source_kind kind);
const char *tl_source_status_name(tl_source_status status);
const char *tl_signature_status_name(tl_signature_status status);

#endif
