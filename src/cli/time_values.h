/* The operands and results of `tacholog time`, and their text. */
#ifndef TL_CLI_TIME_VALUES_H
#define TL_CLI_TIME_VALUES_H

#include <leaptime/leaptime.h>

typedef enum {
    CLI_NO_VALUE,
    CLI_TIME, /* as an operand it may be a date, which means its midnight */
    CLI_DATE, /* as an operand it may be a time, which means its UTC date */
    CLI_NUMBER,
    CLI_UNIT,
    CLI_DURATION,
    CLI_WEEK,
    CLI_WEEKDAY
} cli_value_kind;

typedef struct {
    cli_value_kind kind; /* CLI_DATE or CLI_TIME by how it was written */
    lt_time time;
    int64_t number;
    lt_unit unit;
    lt_duration duration;
    lt_iso_week week; /* also holds a weekday */
} cli_value;

/* Where a value is well formed but does not exist, `value` gets the nearest that does. */
lt_status cli_parse_value(const lt_leap_table *table, cli_value_kind kind, const char *text,
                          cli_value *value);

/* How to write an operand of that kind, for an error message. */
const char *cli_value_advice(cli_value_kind kind);

/* Of a result, which is never a unit. */
lt_text cli_format_value(const lt_leap_table *table, const cli_value *value);

#endif
