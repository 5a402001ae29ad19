/* None of these holds. If one is proved, the set-up proves anything. */
#include "utc_model.h"

/*@ requires valid_table(table) && table->count == 1;
    ensures no_table_has_a_leap: \false; */
void claim_about_tables(const lt_leap_table *table) {
}

/*@ ensures division_rounds_down: 2 * \result <= value; */
int32_t claim_about_division(int32_t value) {
    return value / 2;
}
