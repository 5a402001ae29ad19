#include "base/zone.h"

#include <glib.h>
#include <string.h>

#include "base/array.h"
#include "base/clock.h"

/* GLib reads the zone files; unlike libc it needs no change to the process's TZ. */
static GTimeZone *glib_zone(const tl_zone *zone) {
    return (GTimeZone *)zone;
}

/* GLib also takes paths and POSIX rules such as "UTC+2", whose sign is the reverse of what users
 * expect. The zones under right/ count leap seconds. */
static bool names_a_zone_file(const char *name) {
    if (name[0] == '/' || strchr(name, '.') != NULL || g_str_has_prefix(name, "right/") ||
        strcmp(name, "localtime") == 0) {
        return false;
    }
    const char *folder = g_getenv("TZDIR");
    char *path = g_build_filename(folder != NULL ? folder : "/usr/share/zoneinfo", name, NULL);
    char *content = NULL;
    const bool is_zone =
        g_file_get_contents(path, &content, NULL, NULL) && g_str_has_prefix(content, "TZif");
    g_free(content);
    g_free(path);
    return is_zone;
}

bool tl_zone_open(const char *name, tl_zone **zone, tl_error *error) {
    *zone = NULL;
    if (strcmp(name, "UTC") == 0) {
        return true;
    }
    if (names_a_zone_file(name)) {
        *zone = (tl_zone *)g_time_zone_new_identifier(name);
    }
    return *zone != NULL ||
           tl_fail(error, TL_ERROR_USAGE,
                   "'%s' is not a time zone in this system's tzdata; give UTC or an IANA name "
                   "such as Europe/Berlin",
                   name);
}

void tl_zone_close(tl_zone *zone) {
    if (zone != NULL) {
        g_time_zone_unref(glib_zone(zone));
    }
}

bool tl_check_zone(const char *name, tl_error *error) {
    tl_zone *zone = NULL;
    const bool known = tl_zone_open(name, &zone, error);
    tl_zone_close(zone);
    return known;
}

const char *tl_zone_name(const tl_zone *zone) {
    return zone == NULL ? "UTC" : g_time_zone_get_identifier(glib_zone(zone));
}

static int interval_at(const tl_zone *zone, tl_time time) {
    return g_time_zone_find_interval(glib_zone(zone), G_TIME_TYPE_UNIVERSAL, time);
}

const char *tl_zone_abbreviation(const tl_zone *zone, tl_time time) {
    return zone == NULL ? "UTC"
                        : g_time_zone_get_abbreviation(glib_zone(zone), interval_at(zone, time));
}

static int64_t offset_at(const tl_zone *zone, tl_time time) {
    return zone == NULL ? 0 : g_time_zone_get_offset(glib_zone(zone), interval_at(zone, time));
}

tl_local tl_zone_local(const tl_zone *zone, tl_time time) {
    return (tl_local){time + offset_at(zone, time)};
}

/* No offset reaches a day and no zone changes twice in two days, so the offset that applies is
 * the one of the day before or of the day after. */
size_t tl_zone_instants(const tl_zone *zone, tl_local local, tl_time instants[2]) {
    const int64_t before = offset_at(zone, local.seconds - TL_DAY);
    const int64_t after = offset_at(zone, local.seconds + TL_DAY);
    if (before == after) {
        instants[0] = local.seconds - before;
        return 1;
    }
    const int64_t offsets[] = {tl_max(before, after), tl_min(before, after)};
    size_t count = 0;
    for (size_t i = 0; i < TL_COUNT(offsets); i++) {
        if (offset_at(zone, local.seconds - offsets[i]) == offsets[i]) {
            instants[count++] = local.seconds - offsets[i];
        }
    }
    return count;
}

tl_time tl_zone_first_instant(const tl_zone *zone, tl_local local) {
    tl_time instants[2];
    if (tl_zone_instants(zone, local, instants) > 0) {
        return instants[0];
    }
    tl_time too_early = local.seconds - TL_DAY;
    tl_time late_enough = local.seconds + TL_DAY;
    while (late_enough - too_early > 1) {
        const tl_time middle = too_early + (late_enough - too_early) / 2;
        *(tl_zone_local(zone, middle).seconds < local.seconds ? &too_early : &late_enough) = middle;
    }
    return late_enough;
}
