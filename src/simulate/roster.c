#include "simulate/roster.h"

#include <stdio.h>

#include "base/clock.h"

#define HM(hours, minutes) ((hours)*TL_HOUR + (minutes)*TL_MINUTE)

typedef struct {
    tl_roster *roster;
    tl_random random;
    tl_time now;
    tl_condition condition;
    size_t at_the_wheel;
    bool crew_aboard;
    bool out_of_memory;
} script;

typedef enum {
    LAWFUL,
    LATE_BREAK,
    SHORT_BREAK,
    LONG_DAY,
    SHORT_NIGHT
} breach;

static int64_t between(script *play, int64_t low, int64_t high) {
    return tl_random_between(&play->random, low, high);
}

static void until(script *play, tl_activity activity, tl_time end) {
    tl_roster *roster = play->roster;
    const size_t driver_count = roster->profile == TL_PROFILE_CREW ? 2 : 1;
    for (size_t i = 0; i < driver_count; i++) {
        const bool rides = i != play->at_the_wheel;
        const tl_state state = {
            .vehicle = roster->vehicle,
            .activity = rides && activity == TL_DRIVING ? TL_AVAILABILITY : activity,
            .condition = play->condition,
            .slot = rides ? 2 : 1,
            .crew = play->crew_aboard,
        };
        const tl_period period = {tl_max(play->now, roster->start), tl_min(end, roster->end),
                                  state};
        play->out_of_memory |= !tl_periods_append(&roster->drivers[i].periods, period);
    }
    play->now = tl_max(play->now, end);
}

static void spend(script *play, tl_activity activity, int64_t shortest, int64_t longest) {
    until(play, activity, play->now + between(play, shortest, longest));
}

/* A leg of that length in all, with halts in traffic. */
static void drive(script *play, int64_t shortest, int64_t longest) {
    const tl_time end = play->now + between(play, shortest, longest);
    while (end - play->now > HM(1, 45)) {
        spend(play, TL_DRIVING, HM(0, 35), HM(1, 30));
        spend(play, TL_WORK, 15, 100);
    }
    until(play, TL_DRIVING, end);
}

/* The recorder selects work at a stop, and the driver takes a moment to change that. */
static void take_break(script *play, int64_t shortest, int64_t longest) {
    spend(play, TL_WORK, 8, 70);
    spend(play, TL_REST, shortest, longest);
}

static void main_break(script *play, breach today) {
    if (today == SHORT_BREAK) {
        take_break(play, HM(0, 20), HM(0, 40));
    } else {
        take_break(play, HM(0, 48), HM(0, 58));
    }
}

static void long_haul_day(script *play, tl_time midnight, breach today) {
    until(play, TL_REST, midnight + between(play, HM(5, 0), HM(6, 30)));
    spend(play, TL_WORK, HM(0, 10), HM(0, 20));
    const int64_t overrun = today == LATE_BREAK ? HM(1, 0) : 0;
    drive(play, HM(3, 40) + overrun, HM(4, 20) + overrun);
    main_break(play, today);
    if (tl_random_chance(&play->random, 40)) {
        spend(play, TL_AVAILABILITY, HM(0, 15), HM(0, 40));
    }
    drive(play, HM(3, 0), HM(4, 15));
    if (today == LONG_DAY) {
        main_break(play, today);
        drive(play, HM(2, 50), HM(3, 20));
    } else if (today == SHORT_NIGHT) {
        spend(play, TL_WORK, HM(0, 5), HM(0, 10));
        until(play, TL_AVAILABILITY, midnight + between(play, HM(21, 45), HM(22, 30)));
    }
    spend(play, TL_WORK, HM(0, 15), HM(0, 30));
}

static void deliver(script *play, int64_t length) {
    const tl_time end = play->now + length;
    while (play->now < end) {
        spend(play, TL_DRIVING, HM(0, 3), HM(0, 9));
        spend(play, TL_WORK, 20, 90);
        spend(play, TL_DRIVING, HM(0, 1), HM(0, 8));
        spend(play, TL_WORK, HM(0, 5), HM(0, 12));
    }
}

static void multi_drop_day(script *play, tl_time midnight, breach today) {
    until(play, TL_REST, midnight + between(play, HM(6, 0), HM(7, 0)));
    spend(play, TL_WORK, HM(0, 25), HM(0, 45));
    deliver(play, today == LATE_BREAK ? HM(5, 50) : HM(3, 30));
    main_break(play, today);
    deliver(play, today == LAWFUL ? HM(3, 30) : HM(5, 0));
}

static void crew_day(script *play, tl_time midnight, breach today) {
    until(play, TL_REST, midnight + between(play, HM(4, 15), HM(4, 45)));
    play->crew_aboard = true;
    spend(play, TL_WORK, HM(0, 10), HM(0, 20));
    for (int stint = 0; stint < 4; stint++) {
        const int64_t overrun = today != LAWFUL && stint == 2 ? HM(1, 10) : 0;
        drive(play, HM(3, 30) + overrun, HM(4, 10) + overrun);
        if (stint == 1) {
            main_break(play, LAWFUL);
        }
        spend(play, TL_WORK, HM(0, 4), HM(0, 8));
        play->at_the_wheel = 1 - play->at_the_wheel;
    }
    play->crew_aboard = false;
}

/* A daily rest with the two interruptions that boarding and leaving a night ferry take. */
static void ferry_day(script *play, tl_time midnight, breach today) {
    until(play, TL_REST, midnight + between(play, HM(5, 0), HM(6, 0)));
    spend(play, TL_WORK, HM(0, 10), HM(0, 20));
    drive(play, HM(3, 30), HM(4, 15));
    main_break(play, today);
    drive(play, HM(2, 0), HM(3, 0));
    spend(play, TL_WORK, HM(0, 10), HM(0, 20));
    until(play, TL_REST, midnight + between(play, HM(19, 0), HM(20, 0)));
    spend(play, TL_DRIVING, HM(0, 6), HM(0, 12));
    play->condition = TL_CONDITION_FERRY;
    until(play, TL_REST, midnight + between(play, HM(28, 10), HM(28, 30)));
    play->condition = TL_CONDITION_NONE;
    spend(play, TL_DRIVING, HM(0, 6), HM(0, 12));
}

static void working_day(script *play, tl_time midnight, bool breaches) {
    const int64_t weekday = (midnight - tl_week_start(midnight)) / TL_DAY; /* Monday is 0 */
    const tl_profile profile = play->roster->profile;
    if (weekday > 4 || (profile == TL_PROFILE_CREW && weekday % 2 == 1)) {
        return;
    }
    play->random.state = play->roster->seed + (uint64_t)midnight;
    const breach today = breaches && tl_random_chance(&play->random, 20)
                             ? (breach)between(play, LATE_BREAK, SHORT_NIGHT)
                             : LAWFUL;
    if (profile == TL_PROFILE_MULTI_DROP) {
        multi_drop_day(play, midnight, today);
    } else if (profile == TL_PROFILE_CREW) {
        crew_day(play, midnight, today);
    } else if (profile == TL_PROFILE_FERRY && weekday % 2 == 1) {
        ferry_day(play, midnight, today);
    } else {
        long_haul_day(play, midnight, today);
    }
}

/* Each of the morning's halts covers one whole minute and under half of the two around it, so all
 * three count as driving. On another minute grid they do not. */
static void dispute_day(script *play, tl_time midnight) {
    play->roster->start = play->now = midnight + HM(5, 30);
    play->roster->end = midnight + HM(17, 0);
    until(play, TL_REST, midnight + HM(5, 45));
    until(play, TL_WORK, midnight + HM(6, 0));
    for (int halt = 1; halt <= 6; halt++) {
        const tl_time minute = midnight + HM(6, 40 * halt) + between(play, -9, 9) * TL_MINUTE;
        until(play, TL_DRIVING, minute - between(play, 12, 28));
        until(play, TL_WORK, minute + TL_MINUTE + between(play, 12, 28));
    }
    until(play, TL_DRIVING, midnight + HM(10, 33));
    take_break(play, HM(0, 50), HM(0, 50));
    drive(play, HM(5, 12), HM(5, 12));
    spend(play, TL_WORK, HM(0, 10), HM(0, 10));
}

/* The last minute of 2016 has 30 s of driving, 1 s of availability and, with the leap second, 30 s
 * of work. The later of equal runs wins; with 60 seconds, driving would. */
static void leap_night(script *play) {
    const tl_time new_year = lt_unix_from_time((lt_time){.date = {2017, 1, 1}}).seconds;
    play->roster->start = play->now = new_year - HM(0, 30);
    play->roster->end = new_year + HM(0, 30);
    until(play, TL_DRIVING, new_year - 30);
    until(play, TL_AVAILABILITY, new_year - 29);
    until(play, TL_WORK, new_year + HM(0, 6));
    until(play, TL_DRIVING, play->roster->end);
}

/* Half a minute of driving in the middle of each minute wins it. With the minutes cut 27 s away,
 * that half is split in two and the halt between wins. */
static void two_clocks(script *play, tl_time midnight) {
    play->roster->start = play->now = midnight + HM(8, 0);
    play->roster->end = midnight + HM(9, 0);
    for (tl_time minute = play->now; minute < play->roster->end; minute += TL_MINUTE) {
        until(play, TL_WORK, minute + 15);
        until(play, TL_DRIVING, minute + 45);
        until(play, TL_WORK, minute + TL_MINUTE);
    }
}

static void play_out(script *play, const tl_roster_plan *plan) {
    if (plan->profile == TL_PROFILE_DISPUTE) {
        dispute_day(play, plan->start);
    } else if (plan->profile == TL_PROFILE_LEAP_NIGHT) {
        leap_night(play);
    } else if (plan->profile == TL_PROFILE_TWO_CLOCKS) {
        two_clocks(play, plan->start);
    } else {
        /* The day before may end on a ferry. */
        play->now = plan->start - TL_DAY;
        for (tl_time day = play->now; day < play->roster->end; day += TL_DAY) {
            working_day(play, day, plan->breaches);
        }
    }
    until(play, TL_REST, play->roster->end);
}

bool tl_roster_make(const tl_roster_plan *plan, int32_t number, tl_roster *roster) {
    tl_random seeds = {plan->seed * 1000003 + (uint64_t)number};
    *roster = (tl_roster){
        .profile = plan->profile != TL_PROFILE_MIXED
                       ? plan->profile
                       : (tl_profile)(TL_PROFILE_LONG_HAUL + (number - 1) % 4),
        .start = plan->start,
        .end = plan->start + plan->days * TL_DAY,
        .seed = tl_random_next(&seeds),
        .speeds = plan->breaches,
    };
    snprintf(roster->vehicle, sizeof roster->vehicle, "SIM-V%03d", number % 1000000);
    snprintf(roster->drivers[0].id, sizeof roster->drivers[0].id, "SIM-%03d", number % 1000000);
    snprintf(roster->drivers[1].id, sizeof roster->drivers[1].id, "SIM-%03dB", number % 1000000);
    script play = {.roster = roster, .random = {roster->seed}};
    play_out(&play, plan);
    return !play.out_of_memory;
}

void tl_roster_free(tl_roster *roster) {
    for (size_t i = 0; i < TL_COUNT(roster->drivers); i++) {
        TL_ARRAY_FREE(&roster->drivers[i].periods);
        free(roster->drivers[i].travelled);
    }
}

const tl_period *tl_roster_period(const tl_crew_member *driver, tl_time time) {
    const tl_periods *periods = &driver->periods;
    return &periods->items[tl_periods_find(periods->items, periods->count, time)];
}

static int64_t noise(const tl_roster *roster, int64_t key, int64_t size) {
    tl_random random = {roster->seed ^ (uint64_t)key};
    return tl_random_between(&random, -size, size);
}

static int32_t speed_on_leg(const tl_roster *roster, const tl_period *leg, tl_time time) {
    enum {
        SWELL_SECONDS = 40
    };
    const bool in_town = leg->end - leg->start < HM(0, 20);
    const bool speeding = roster->speeds && noise(roster, leg->start, 20) == 0;
    const int64_t cruise = in_town ? 400 : 830 + (speeding ? 130 : 0);
    const int64_t swell = in_town ? 120 : 35;
    const tl_time crest = tl_floor(time, SWELL_SECONDS);
    const int64_t from = noise(roster, crest, swell);
    const int64_t to = noise(roster, crest + SWELL_SECONDS, swell);
    const int64_t wanted = cruise + from + (to - from) * (time - crest) / SWELL_SECONDS;
    const int64_t possible = 15 + tl_min(18 * (time - leg->start), 35 * (leg->end - 1 - time));
    return (int32_t)(tl_min(wanted, possible) + noise(roster, ~time, 4));
}

int32_t tl_roster_speed(const tl_roster *roster, tl_time time) {
    for (size_t i = 0; i < 2 && roster->drivers[i].periods.count > 0; i++) {
        const tl_period *period = tl_roster_period(&roster->drivers[i], time);
        if (period->state.activity == TL_DRIVING) {
            return speed_on_leg(roster, period, time);
        }
    }
    return 0;
}

static bool measure_driver(const tl_roster *roster, tl_crew_member *driver) {
    driver->travelled = calloc(driver->periods.count + 1, sizeof *driver->travelled);
    int64_t speed_sum = 0;
    for (size_t i = 0; driver->travelled != NULL && i < driver->periods.count; i++) {
        const tl_period *period = &driver->periods.items[i];
        driver->travelled[i] = speed_sum / TL_HOUR;
        for (tl_time time = period->start; period->state.activity != TL_REST && time < period->end;
             time++) {
            speed_sum += tl_roster_speed(roster, time);
        }
    }
    return driver->travelled != NULL;
}

bool tl_roster_measure(tl_roster *roster) {
    return measure_driver(roster, &roster->drivers[0]) &&
           measure_driver(roster, &roster->drivers[1]);
}
