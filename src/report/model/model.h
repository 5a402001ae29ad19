/* All that a report says, worked out once for its pages, PDFs, CSV and JSON. It covers the
 * analysis's selection. Lengths are in seconds, and ends are exclusive. */
#ifndef TL_REPORT_MODEL_MODEL_H
#define TL_REPORT_MODEL_MODEL_H

#include "analysis/analysis.h"
#include "base/clock.h"
#include "base/files.h"
#include "report/options.h"

enum {
    TL_SEVERITY_COUNT = TL_MOST_SERIOUS + 1
};

typedef struct {
    int64_t infringements, possible, pending;
    int64_t by_severity[TL_SEVERITY_COUNT]; /* of the infringements */
    int64_t risk_points;                    /* likewise */
} tl_tally;

void tl_tally_add(tl_tally *tally, const tl_finding *finding);

/* A day on the display zone's clock. Time outside the selected range, before the driver's first
 * record or after the last is in none of its totals. */
typedef struct {
    tl_time start, end;
    int64_t seconds[TL_ACTIVITY_COUNT];
    int64_t recorded;                /* all but the unknown time */
    int64_t infringements, possible; /* that end in it */
} tl_day;

typedef enum {
    TL_INCIDENT_NO_DRIVER, /* value: the driving on record with no card or driver */
    TL_INCIDENT_NO_DATA,   /* value: metres that the odometer shows and no record explains */
    TL_INCIDENT_OVERSPEED, /* value: the top speed in km/h */
    TL_INCIDENT_EVENT,
    TL_INCIDENT_FAULT,
    TL_INCIDENT_ODOMETER /* value: metres by which it went back or leapt ahead */
} tl_incident_kind;

enum {
    TL_INCIDENT_KIND_COUNT = TL_INCIDENT_ODOMETER + 1
};

/* Strings are "" where they are not known. */
typedef struct {
    tl_incident_kind kind;
    const char *vehicle, *driver;
    tl_time start, end;
    const char *text; /* a tachograph's name for it */
    int64_t value;
} tl_incident;

typedef enum {
    TL_DEADLINE_CARD_DOWNLOAD,
    TL_DEADLINE_UNIT_DOWNLOAD,
    TL_DEADLINE_CARD_EXPIRY,
    TL_DEADLINE_CALIBRATION
} tl_deadline_kind;

typedef enum {
    TL_DUE_LATER,
    TL_DUE_SOON,
    TL_OVERDUE
} tl_urgency;

/* Dates are midnights of UTC. */
typedef struct {
    tl_deadline_kind kind;
    const char *driver, *vehicle; /* one of them is "" */
    tl_time last_download;        /* 0 for the other kinds */
    tl_time due;
    int64_t days_left; /* negative when overdue */
    tl_urgency urgency;
} tl_deadline;

#define TL_DRIVER_PAGE "drivers/%s.html" /* these take a driver's `file` */
#define TL_DRIVER_PDF "drivers/%s.pdf"
#define TL_LETTER_PDF "letters/%s.pdf"

typedef struct {
    const tl_driver *driver;
    const char *title; /* the name, or else the id */
    tl_file_name file;
    tl_time start, end;  /* from the first record to the last, within the range; else equal */
    tl_time last_record; /* its end, in the range or before it; 0 if there is none */
    int64_t seconds[TL_ACTIVITY_COUNT];
    int64_t recorded; /* all but the unknown time; 0 if the range lies in a gap */
    int64_t days_driven;
    tl_tally tally;
    const tl_ruling *worst; /* NULL if no finding is shown */
    tl_status status;       /* the hours left */
    int64_t overdue;
    TL_ARRAY(tl_day) days;               /* every one from `start` to `end` */
    TL_ARRAY(const tl_source *) sources; /* in the fleet's order */
    TL_ARRAY(const tl_incident *) incidents;
    TL_ARRAY(const tl_deadline *) deadlines;
    TL_ARRAY(const tl_notice *) notices;
} tl_driver_report;

typedef enum {
    TL_DISTANCE_UNKNOWN,
    TL_DISTANCE_BY_SPEED,
    TL_DISTANCE_BY_ODOMETER
} tl_distance_basis;

typedef struct {
    const char *id;
    int64_t drivers, days_used;
    int64_t driving;
    int64_t driving_without_driver; /* part of `driving` */
    tl_time last_driven;
    tl_distance_basis basis;
    int64_t metres;
    int64_t driving_measured;    /* the part of `driving` that `metres` covers */
    int64_t metres_without_data; /* part of `metres` */
    int64_t top_speed;           /* km/h; 0 if it is not known */
    int64_t incidents[TL_INCIDENT_KIND_COUNT];
    tl_signature_status signature; /* the worst among the sources that tell of it */
} tl_vehicle_report;

/* It borrows the analysis. */
typedef struct {
    const tl_analysis *analysis;
    tl_report_choices choices;
    tl_span range;        /* the selection's, widened to whole minutes */
    tl_time start, end;   /* of the records shown; equal if there are none */
    tl_time first_record; /* in the range or before it; TL_TIME_MIN if there is none */
    tl_time as_of;
    tl_tally tally;
    int64_t recorded, driving;       /* of the drivers */
    int64_t driving_without_vehicle; /* part of `driving` */
    int64_t driving_without_driver;  /* in a named vehicle or not */
    int64_t overdue;
    int64_t incomplete_sources;                    /* refused or damaged */
    TL_ARRAY(tl_driver_report) drivers;            /* by id */
    TL_ARRAY(const tl_driver_report *) by_urgency; /* who needs attention first */
    TL_ARRAY(tl_vehicle_report) vehicles;          /* by id */
    TL_ARRAY(tl_incident) incidents;               /* by start */
    TL_ARRAY(tl_deadline) deadlines;               /* by due date */
} tl_report;

/* Free the report whatever the result. */
TL_MUST_CHECK bool tl_report_build(const tl_analysis *analysis, tl_report *report, tl_error *error);
void tl_report_free(tl_report *report);

/* NULL if there is none. */
tl_driver_report *tl_report_driver(const tl_report *report, const char *id);

bool tl_report_shows(const tl_report *report, const tl_finding *finding);

/* A shift belongs to the range in which it starts, so that two ranges never pay for it twice. */
bool tl_report_shows_shift(const tl_report *report, const tl_shift *shift);

/* The driving and work that interrupt the rest after the shift, as at a ferry. No shift holds it.
 */
int64_t tl_work_in_rest(const tl_driver *driver, const tl_shift *shift);

/* Whether "no infringement" would say anything: the range has records, or findings without. */
bool tl_was_judged(int64_t recorded, const tl_tally *tally);

/* Whether the driver has a record before the report's "today". */
bool tl_has_hours_left(const tl_driver_report *driver);

/* The lesser of what the week and the fortnight allow. */
int64_t tl_driving_left_this_week(const tl_driver_report *driver);

bool tl_needs_attention(const tl_driver_report *driver);
bool tl_has_letter(const tl_report *report, const tl_driver_report *driver);

/* The words of CSV and JSON. */
const char *tl_incident_kind_name(tl_incident_kind kind);
const char *tl_deadline_kind_name(tl_deadline_kind kind);
const char *tl_urgency_name(tl_urgency urgency);

#endif
