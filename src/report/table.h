/* Rows and columns as an aligned table, CSV or JSON. Cells go in row by row; a row ends by itself
 * after the last column. A failure is kept for tl_table_close, so `table` may be NULL. */
#ifndef TL_REPORT_TABLE_H
#define TL_REPORT_TABLE_H

#include "base/clock.h"
#include "base/json.h"
#include "settings/settings.h"

typedef enum {
    TL_FORMAT_TABLE,
    TL_FORMAT_CSV,
    TL_FORMAT_JSON
} tl_format_kind;

typedef struct {
    tl_format_kind format;
    bool excel;  /* CSV with a byte-order mark, semicolons, decimal commas and CRLF */
    bool member; /* JSON as one more member of an open object, with no attachments */
} tl_table_style;

extern const tl_option_group tl_format_options; /* --format */
extern const tl_option_group tl_csv_options;    /* --csv-style */

tl_table_style tl_table_style_from(const tl_settings *settings);

typedef enum {
    TL_SHOWN_ALWAYS,
    TL_SHOWN_IF_USED,    /* the aligned table leaves it out when every cell is empty */
    TL_SHOWN_TO_MACHINES /* only in CSV and JSON */
} tl_column_shown;

typedef struct {
    const char *name;
    tl_column_shown shown;
} tl_column;

typedef struct tl_table tl_table;

/* JSON is {"format_version": 1, NAME: [an object a row], ...}. `columns` is borrowed. */
TL_MUST_CHECK tl_table *tl_table_open(FILE *stream, tl_table_style style, const char *name,
                                      const tl_column *columns, size_t column_count);

/* In CSV, text that a spreadsheet would run gets an apostrophe in front, and so does text that
 * has apostrophes in front of such; the reader takes one off again. */
void tl_table_text(tl_table *table, const char *text);
void tl_table_integer(tl_table *table, int64_t value);
void tl_table_decimal(tl_table *table, double value, int decimals);
void tl_table_empty(tl_table *table); /* null in JSON */

/* Whole minutes, rounded down. */
void tl_table_minutes(tl_table *table, int64_t seconds);

/* These are empty if the value is not `known`. A moment is a minute of UTC. */
void tl_table_integer_if(tl_table *table, int64_t value, bool known);
void tl_table_moment(tl_table *table, tl_time time, bool known);

/* Whether it is a JSON document of its own, which takes attachments. */
bool tl_table_is_json(const tl_table *table);

/* Adds a member beside the rows, in JSON only. Takes over `value`. */
void tl_table_attach(tl_table *table, const char *key, json_t *value);

/* Finishes and frees the table. The stream stays open. */
TL_MUST_CHECK bool tl_table_close(tl_table *table, tl_error *error);

#endif
