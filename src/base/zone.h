/* IANA time zones from the system's tzdata. A NULL zone is UTC. Safe to share between threads. */
#ifndef TL_BASE_ZONE_H
#define TL_BASE_ZONE_H

#include <stddef.h>

#include <tacholog/activity.h>

#include "base/error.h"

typedef struct tl_zone tl_zone;

/* What a wall clock shows, counted like tl_time. The clock.h helpers work on `seconds`. */
typedef struct {
    int64_t seconds;
} tl_local;

/* "UTC" gives NULL and needs no tzdata. An unknown name is a usage error. */
TL_MUST_CHECK bool tl_zone_open(const char *name, tl_zone **zone, tl_error *error);
void tl_zone_close(tl_zone *zone);

/* An option's check. */
TL_MUST_CHECK bool tl_check_zone(const char *name, tl_error *error);

const char *tl_zone_name(const tl_zone *zone);
const char *tl_zone_abbreviation(const tl_zone *zone, tl_time time);
tl_local tl_zone_local(const tl_zone *zone, tl_time time);

/* The instants at which the clock shows `local`, earliest first. Returns their count: 0 in an hour
 * that the clock skips, 2 in one that it repeats. */
size_t tl_zone_instants(const tl_zone *zone, tl_local local, tl_time instants[2]);

/* The first instant at which the clock shows `local` or later. */
tl_time tl_zone_first_instant(const tl_zone *zone, tl_local local);

#endif
