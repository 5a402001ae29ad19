/* Usage: signed_downloads DIR. Writes made-up roots into DIR/roots, and downloads signed under them
 * into DIR, for command tests and the benchmark. Each unit has 30 days and a full speed trace. */
#include <stdio.h>

#include "base/files.h"
#include "base/random.h"
#include "support/downloads.h"
#include "support/keys.h"
#include "support/test.h"

enum {
    DAYS = 30
};

static void save(const char *folder, const char *name, tl_text *file) {
    char *path = tl_format("%s/%s", folder, name);
    tl_error error;
    require_ok(tl_write_file(path, file->bytes, file->length, &error), error);
    free(path);
    tl_text_free(file);
}

/* Two spells of driving a day. The trace of each stops one minute before the record does. */
static void make_days(tl_periods *periods, uint8_t *speeds) {
    static const tl_activity activities[] = {TL_REST,    TL_WORK, TL_DRIVING, TL_REST,
                                             TL_DRIVING, TL_WORK, TL_REST};
    static const int minutes[] = {0, 360, 375, 435, 480, 540, 555, 1440};
    tl_random random = {1};
    for (tl_time day = 0; day < DAYS * TL_DAY; day += TL_DAY) {
        for (size_t i = 0; i < TL_COUNT(activities); i++) {
            const tl_time start = day + minutes[i] * TL_MINUTE;
            const tl_time end = day + minutes[i + 1] * TL_MINUTE;
            require(tl_periods_append(
                periods, (tl_period){TEST_MONDAY + start,
                                     TEST_MONDAY + end,
                                     {.vehicle = "SIM-V001", .activity = activities[i]}}));
            for (tl_time at = start; activities[i] == TL_DRIVING && at < end - TL_MINUTE; at++) {
                speeds[at] = (uint8_t)tl_random_between(&random, 60, 90);
            }
        }
    }
}

int main(int count, char **arguments) {
    require(count == 2);
    const char *folder = arguments[1];
    char *roots = tl_format("%s/roots", folder);
    uint8_t *speeds = calloc(DAYS * TL_DAY, 1);
    tl_periods periods = {0};
    tl_text file = {0};
    tl_error error;
    require(roots != NULL && speeds != NULL && tl_make_folder(roots, &error));
    make_days(&periods, speeds);
    test_hierarchy keys[2];
    test_hierarchy_make(&keys[0], NULL, TL_EQUIPMENT_UNIT);
    test_hierarchy_make(&keys[1], &test_curves[0], TL_EQUIPMENT_UNIT_SIGNING);
    for (int second = 0; second <= 1; second++) {
        const tl_unit_plan plan = {second ? TL_GENERATION_2_V2 : TL_GENERATION_1,
                                   "SIM-V001",
                                   {{"SIM-001", periods.items, periods.count}},
                                   TEST_MONDAY,
                                   speeds,
                                   DAYS * TL_DAY,
                                   1000,
                                   &keys[second].signer};
        require_ok(tl_make_unit_file(&plan, &file, &error), error);
        save(folder, second ? "unit2.ddd" : "unit1.ddd", &file);
        save(roots, second ? "root2.bin" : "root1.bin", &keys[second].root_file);
        tl_text_clear(&keys[second].signer.device_certificate);
        test_certify(&keys[second].authority, &keys[second].device,
                     second ? TL_EQUIPMENT_DRIVER_CARD_SIGNING : TL_EQUIPMENT_DRIVER_CARD, -1,
                     &keys[second].signer.device_certificate);
    }
    const tl_card_plan card = {TL_GENERATION_2_V2,
                               {"SIM-001", periods.items, periods.count},
                               &keys[0].signer,
                               &keys[1].signer};
    require_ok(tl_make_card_file(&card, &file, &error), error);
    save(folder, "card.ddd", &file);
    test_hierarchy_free(&keys[0]);
    test_hierarchy_free(&keys[1]);
    TL_ARRAY_FREE(&periods);
    free(speeds);
    free(roots);
    return 0;
}
