#include <leaptime/types.h>

const char *lt_status_text(lt_status status) {
    switch (status) {
    case LT_OK:
        return "no error";
    case LT_BAD_YEAR:
        return "the year is not 0 to 9999";
    case LT_BAD_MONTH:
        return "the month is not 1 to 12";
    case LT_BAD_DAY:
        return "that month has no such day";
    case LT_BAD_HOUR:
        return "the hour is not 0 to 23";
    case LT_BAD_MINUTE:
        return "the minute is not 0 to 59";
    case LT_BAD_SECOND:
        return "that minute has no such second";
    case LT_BAD_WEEK:
        return "that year has no such week";
    case LT_BAD_WEEKDAY:
        return "the weekday is not 1 to 7";
    case LT_BAD_OFFSET:
        return "the offset from UTC is not -23:59 to +23:59";
    case LT_BAD_UNIT:
        return "no such unit";
    case LT_BAD_SYNTAX:
        return "the text is not in the expected form";
    case LT_OUT_OF_RANGE:
        return "out of range";
    case LT_BAD_LEAP:
        return "a leap must add or remove one second at the end of a UTC day";
    case LT_TABLE_UNORDERED:
        return "the leap dates do not rise strictly";
    case LT_TABLE_FULL:
        return "the table has more than 128 leap seconds";
    case LT_TABLE_INCOMPLETE:
        return "the table lacks its first row, its dates or its hash line";
    case LT_TABLE_BAD_HASH:
        return "the hash line does not match the table";
    case LT_TABLE_BAD_EXPIRY:
        return "the table expires before its last leap second or after 9999";
    }
    return "unknown status";
}
