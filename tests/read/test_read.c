/* What the command's output does not show: vehicles' readings, the observer, and block edges. */
#include "support/test.h"

#include <glib.h>

#include "read/read_ahead.h"
#include "spec/reading.h"

static char *describe(const char *log, const char *options) {
    tl_settings settings = {0};
    spec_put_options(&settings, options);
    char *text =
        spec_describe_reading(test_write_text("log.csv", log).text, &settings, TL_USE_AVX2);
    tl_settings_clear(&settings);
    return text;
}

static void assert_reading_has(const char *log, const char *options, const char *part) {
    char *text = describe(log, options);
    assert_contains(text, part);
    free(text);
}

TEST(vehicle_readings_do_not_hang_on_row_order) {
    static const char *const rows[] = {
        "1741866900,V,0,100.5\n", "1741866901,V,10,100.6\n",      "1741866902,V,20.5,\n",
        "1741866960,V,0,100.7\n", "1741867200,V,0,\"1,100.9\"\n", "1741866901,V,10,100.6\n",
    };
    const size_t orders[][6] = {{0, 1, 2, 3, 4, 5}, {4, 3, 2, 1, 5, 0}, {1, 3, 0, 4, 5, 2}};
    for (size_t i = 0; i < TL_COUNT(orders); i++) {
        tl_text log = {0};
        tl_text_add(&log, "time,vehicle,speed_kmh,odometer_km\n");
        for (size_t row = 0; row < TL_COUNT(rows); row++) {
            tl_text_add(&log, rows[orders[i][row]]);
        }
        char *text = describe(tl_text_string(&log), "");
        assert_string_equal(strstr(text, "vehicle V\n"), "vehicle V\n"
                                                         "speeds 1741866900 7 3050 0-2050\n"
                                                         "odometer 1741866900 100500\n"
                                                         "odometer 1741866960 100700\n"
                                                         "odometer 1741867200 1100900\n");
        free(text);
        tl_text_free(&log);
    }
}

TEST(odometers_in_other_units_and_forms) {
    assert_reading_has("time;vehicle;speed;odometer\n1741866900;V;0;123.456,7\n", "",
                       " 123456700\n");
    assert_reading_has("time,vehicle,speed,Odometer (mi)\n1741866900,V,0,10\n", "", " 16093\n");
    assert_reading_has("time,vin,speed,hrTotalVehicleDistance\n1741866900,V,0,77\n", "", " 77\n");
    char *ambiguous = describe("time;vehicle;speed;odometer\n1741866900;V;0;123.456\n", "");
    assert_string_equal(strstr(ambiguous, "vehicle V\n"), "vehicle V\n");
    free(ambiguous);
}

/* The first block has 1024 bytes. */
TEST(a_line_end_or_a_quoted_cell_may_cross_a_block_edge) {
    static const char start[] = "time,speed,note\r\n1741866900,0,a\r\n1741866901,0,\"";
    for (size_t edge = 1024; edge <= 1024 + TL_BLOCK_BYTES; edge += TL_BLOCK_BYTES) {
        for (size_t length = edge - 30; length <= edge; length++) {
            char *filler = g_strnfill(length - strlen(start), 'x');
            char *log = tl_format("%s%s\r\n\"\r\n1741866902,0,a\r\n?,0,a", start, filler);
            assert_reading_has(log, "", "log.csv line 6: column 1 (time): '?'");
            free(log);
            g_free(filler);
        }
    }
}

typedef struct {
    tl_text extract, places;
} observed;

static bool keep_rows_of_d1(void *context, const tl_observed_row *row, tl_error *error) {
    observed *seen = context;
    if (row->heading || strcmp(row->driver, "D1") == 0) {
        tl_text_append(&seen->extract, row->raw, row->raw_size);
        tl_text_printf(&seen->places, "%d-%d:%d ", (int)row->first_line, (int)row->last_line,
                       row->speed);
    }
    return !seen->extract.failed || tl_out_of_memory(error);
}

/* Only the other driver's rows show the order of the date, and that "status" is no activity. */
TEST(an_extract_reads_as_the_log_did) {
    static const char log[] = "Fleet export\nsep=;\ntime;driver;status;speed;note\n;;;mph;\n"
                              "04/03/2025 06:00:00;D1;rest;10;\"a\nb\"\n"
                              "04/03/2025 06:00:00;D2;OK;0;\n"
                              "13/03/2025 06:00:00;D2;OK;0;\n"
                              "04/03/2025 06:00:01;D1;;bad;\n"
                              "04/03/2025 06:00:01;D1;;20;";
    tl_settings settings = {0};
    spec_put_options(&settings, "skip-bad-rows=on");
    observed seen = {0};
    tl_digest digest;
    tl_error error;
    require_ok(tl_read_observed(test_write_text("whole.csv", log).text, &settings,
                                lt_builtin_leap_table(), keep_rows_of_d1, &seen, &digest, &error),
               error);
    assert_string_equal(digest.hex, tl_sha256_of(log, strlen(log)).hex);
    assert_string_equal(tl_text_string(&seen.places),
                        "0-0:-1 0-0:-1 2-2:-1 3-3:-1 4-4:-1 5-6:1609 10-10:3218 ");
    static const char driving[] = "track D1/\n1741068027-1741068028/1 0 2  5 ";
    assert_reading_has(log, "skip-bad-rows=on", driving);
    assert_reading_has(tl_text_string(&seen.extract), "", driving);
    tl_text_free(&seen.extract);
    tl_text_free(&seen.places);
    tl_settings_clear(&settings);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vehicle_readings_do_not_hang_on_row_order),
        cmocka_unit_test(odometers_in_other_units_and_forms),
        cmocka_unit_test(a_line_end_or_a_quoted_cell_may_cross_a_block_edge),
        cmocka_unit_test(an_extract_reads_as_the_log_did),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
