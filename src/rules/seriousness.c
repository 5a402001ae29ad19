#include "rules/seriousness.h"

#include "rules/limits.h"

#define ALWAYS TL_TIME_MIN
#define NEVER TL_TIME_MAX
#define JUNE_2024 (19894 * TL_DAY) /* the 20th: Directive 2024/846 */

typedef enum {
    NO_ROW,
    FROM,  /* a class begins at its figure */
    BELOW, /* under its figure */
    UP_TO  /* at its figure and under */
} direction;

typedef struct {
    direction direction;
    int64_t figures[3];  /* SI, VSI, MSI; 0 where there is no such class */
    tl_time minor_since; /* from when a smaller breach is MI rather than ungraded */
} table_row;

static const table_row rows[TL_GROUND_COUNT] = {
    [TL_GROUND_BREAK] = {FROM, {TL_HM(5, 0), TL_HM(6, 0)}, ALWAYS},
    [TL_GROUND_DAILY_DRIVING] = {FROM, {TL_HM(11, 0), TL_HM(12, 0), TL_HM(15, 0)}, ALWAYS},
    [TL_GROUND_NO_EXTENSION_LEFT] = {FROM, {TL_HM(10, 0), TL_HM(11, 0), TL_HM(13, 30)}, ALWAYS},
    [TL_GROUND_WEEKLY_DRIVING] = {FROM, {TL_HM(60, 0), TL_HM(65, 0), TL_HM(70, 0)}, ALWAYS},
    [TL_GROUND_FORTNIGHT_DRIVING] = {FROM, {TL_HM(100, 0), TL_HM(105, 0), TL_HM(112, 30)}, ALWAYS},
    [TL_GROUND_DAILY_REST] = {BELOW, {TL_HM(8, 0), TL_HM(7, 0)}, ALWAYS},
    [TL_GROUND_NO_REDUCTION_LEFT] = {BELOW, {TL_HM(10, 0), TL_HM(8, 30)}, ALWAYS},
    [TL_GROUND_SPLIT_REST] = {BELOW, {TL_HM(8, 0), TL_HM(7, 0)}, ALWAYS},
    [TL_GROUND_CREW_REST] = {BELOW, {TL_HM(8, 0), TL_HM(7, 0)}, ALWAYS},
    [TL_GROUND_FERRY_REST] = {BELOW, {TL_HM(10, 0), TL_HM(8, 30)}, ALWAYS},
    [TL_GROUND_WEEKLY_REST_LATE] = {FROM, {TL_HM(144 + 3, 0), TL_HM(144 + 12, 0)}, ALWAYS},
    [TL_GROUND_TOUR_TOO_LONG] = {FROM, {TL_HM(288 + 3, 0), TL_HM(288 + 12, 0)}, ALWAYS},
    [TL_GROUND_UNDER_REDUCED] = {BELOW, {TL_HM(22, 0), TL_HM(20, 0)}, ALWAYS},
    [TL_GROUND_WEEKLY_REST_MISSING] = {BELOW, {TL_HM(22, 0), TL_HM(20, 0)}, ALWAYS},
    [TL_GROUND_UNDER_REGULAR] = {BELOW, {TL_HM(42, 0), TL_HM(36, 0)}, ALWAYS},
    [TL_GROUND_REST_AFTER_TOUR] = {UP_TO, {TL_HM(67, 0), TL_HM(65, 0)}, JUNE_2024},
    [TL_GROUND_NIGHT_DRIVING] = {FROM, {TL_HM(3, 0), TL_HM(4, 30)}, NEVER},
    [TL_GROUND_SHIFT_BREAKS] = {UP_TO, {TL_HM(0, 20), TL_HM(0, 10)}, NEVER},
    [TL_GROUND_WEEKLY_WORK] = {FROM, {TL_HM(65, 0), TL_HM(70, 0)}, NEVER},
    [TL_GROUND_AVERAGE_WORK] = {FROM, {TL_HM(56, 0), TL_HM(60, 0)}, NEVER},
    [TL_GROUND_NIGHT_WORK] = {FROM, {TL_HM(11, 0), TL_HM(13, 0)}, NEVER},
};

static const table_row long_shift_breaks = {UP_TO, {TL_HM(0, 30), TL_HM(0, 20)}, NEVER};

static bool reaches(direction way, int64_t measured, int64_t figure) {
    return figure != 0 && (way == FROM    ? measured >= figure
                           : way == BELOW ? measured < figure
                                          : measured <= figure);
}

static tl_severity look_up(const table_row *row, int64_t measured, tl_time time) {
    tl_severity severity =
        row->direction != NO_ROW && time >= row->minor_since ? TL_MINOR : TL_UNGRADED;
    for (size_t i = 0; i < TL_COUNT(row->figures); i++) {
        if (reaches(row->direction, measured, row->figures[i])) {
            severity = (tl_severity)(TL_SERIOUS + i);
        }
    }
    return severity;
}

tl_severity tl_seriousness(const tl_rule_settings *settings, tl_ground ground, int64_t measured,
                           int64_t limit, tl_time time) {
    if (ground == TL_GROUND_COMPENSATION_FOR_TWO && time >= TL_TABLES_OF_2022) {
        return TL_VERY_SERIOUS;
    }
    if (ground == TL_GROUND_COMPENSATION || ground == TL_GROUND_COMPENSATION_FOR_TWO) {
        return settings->grade_compensation ? look_up(&rows[TL_GROUND_UNDER_REGULAR],
                                                      TL_REGULAR_WEEKLY_REST - measured, time)
                                            : TL_UNGRADED;
    }
    /* The rows for night work hold only "if no derogation under Article 8 granted". */
    if (ground == TL_GROUND_NIGHT_WORK && limit > TL_NIGHT_WORK) {
        return TL_UNGRADED;
    }
    const bool long_shift = ground == TL_GROUND_SHIFT_BREAKS && limit == TL_LONG_SHIFT_BREAKS;
    return look_up(long_shift ? &long_shift_breaks : &rows[ground], measured, time);
}

int64_t tl_risk_points(tl_severity severity) {
    static const int64_t points[] = {
        [TL_MINOR] = 1, [TL_SERIOUS] = 10, [TL_VERY_SERIOUS] = 30, [TL_MOST_SERIOUS] = 90};
    return points[severity];
}
