/* What the reader and the writer of leap-seconds.list share. */
#ifndef LEAPTIME_IERS_LIST_H
#define LEAPTIME_IERS_LIST_H

#include "sha1.h"

#include <leaptime/leap_table.h>

/* The file counts from 1900. */
#define NTP_MINUS_UNIX INT64_C(2208988800)

/* The hash that a list of this table must state. The list can hold the table. */
__attribute__((visibility("hidden"))) sha1_digest leaptime_list_hash(const lt_leap_table *table);

#endif
