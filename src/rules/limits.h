/* The figures of the law, in seconds unless they count something. */
#ifndef TL_RULES_LIMITS_H
#define TL_RULES_LIMITS_H

#include "base/clock.h"

#define TL_HM(hours, minutes) ((hours)*TL_HOUR + (minutes)*TL_MINUTE)

/* Regulation 561/2006, Art. 6 */
#define TL_DAILY_DRIVING TL_HM(9, 0)
#define TL_EXTENDED_DRIVING TL_HM(10, 0)
#define TL_EXTENSIONS_A_WEEK 2
#define TL_WEEKLY_DRIVING TL_HM(56, 0)
#define TL_FORTNIGHT_DRIVING TL_HM(90, 0)
#define TL_REST_CLOSING_A_DAY TL_HM(7, 0) /* Decision C(2011) 3759 */

/* Art. 7 */
#define TL_DRIVING_PERIOD TL_HM(4, 30)
#define TL_BREAK TL_HM(0, 45)
#define TL_BREAK_FIRST_PART TL_HM(0, 15)
#define TL_BREAK_SECOND_PART TL_HM(0, 30)

/* Art. 4(g), 4(o) and 8(2) to 8(5) */
#define TL_REGULAR_DAILY_REST TL_HM(11, 0)
#define TL_REDUCED_DAILY_REST TL_HM(9, 0)
#define TL_SPLIT_REST_FIRST_PART TL_HM(3, 0)
#define TL_REDUCTIONS 3
#define TL_WINDOW TL_HM(24, 0)
#define TL_CREW_WINDOW TL_HM(30, 0)
#define TL_CREW_MAY_JOIN_WITHIN TL_HM(1, 0)
#define TL_POSTPONED_WINDOW TL_HM(25, 0)
#define TL_POSTPONED_DAY_DRIVING TL_HM(7, 0)
#define TL_DAYS_FOR_ONE_POSTPONEMENT 6
#define TL_DAYS_FOR_TWO_POSTPONEMENTS 8

/* Art. 4(h) and 8(6) to 8(7) */
#define TL_REGULAR_WEEKLY_REST TL_HM(45, 0)
#define TL_REDUCED_WEEKLY_REST TL_HM(24, 0)
#define TL_BETWEEN_WEEKLY_RESTS (6 * TL_DAY)
#define TL_WEEKS_TO_COMPENSATE 3
#define TL_TOUR (12 * TL_DAY)
#define TL_TWO_WEEKLY_RESTS (TL_REGULAR_WEEKLY_REST + TL_REDUCED_WEEKLY_REST)
#define TL_TOUR_NIGHT_START TL_HM(22, 0)
#define TL_TOUR_NIGHT_END TL_HM(6, 0)
#define TL_NIGHT_DRIVING_PERIOD TL_HM(3, 0)

/* Art. 9 */
#define TL_FERRY_INTERRUPTIONS 2
#define TL_FERRY_INTERRUPTED_FOR TL_HM(1, 0)
#define TL_LONG_CROSSING TL_HM(8, 0)

/* Art. 12 */
#define TL_SHORT_WAY_HOME TL_HM(1, 0)
#define TL_LONG_WAY_HOME TL_HM(2, 0)
#define TL_BREAK_BEFORE_WAY_HOME TL_HM(0, 30)

/* Directive 2002/15, Art. 4, 5 and 7 */
#define TL_WEEKLY_WORK TL_HM(60, 0)
#define TL_AVERAGE_WORK TL_HM(48, 0)
#define TL_REFERENCE_WEEKS 17
#define TL_DAY_OF_LEAVE TL_HM(8, 0)
#define TL_UNBROKEN_WORK TL_HM(6, 0)
#define TL_LONG_SHIFT TL_HM(9, 0)
#define TL_SHIFT_BREAKS TL_HM(0, 30)
#define TL_LONG_SHIFT_BREAKS TL_HM(0, 45)
#define TL_SHIFT_BREAK_PART TL_HM(0, 15)
#define TL_NIGHT_WORK TL_HM(10, 0)

#endif
