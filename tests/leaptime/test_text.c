#include "leaptime/tables.h"

TEST(times_that_parse) {
    static const char *const cases[][2] = {
        {"1985-04-12T23:20:50.52Z", "1985-04-12T23:20:50Z"},
        {"1996-12-19T16:39:57-08:00", "1996-12-20T00:39:57Z"},
        {"1990-12-31T15:59:60-08:00", "1990-12-31T23:59:60Z"},
        {"2017-01-01T05:29:60+05:30", "2016-12-31T23:59:60Z"},
        {"2025-03-03t06:00:00z", "2025-03-03T06:00:00Z"},
        {"2025-03-03 06:00:00", "2025-03-03T06:00:00Z"},
        {"2025-03-03T06:00:00.99999999999999999999999-00:00", "2025-03-03T06:00:00Z"},
    };
    const lt_leap_table *table = lt_builtin_leap_table();
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_time(table, time_of(table, cases[i][0]), cases[i][1]);
        assert_time(table, lt_parse_time(table, cases[i][0], strlen(cases[i][0])), cases[i][1]);
    }
}

TEST(times_that_do_not) {
    static const char first[] = "0000-01-01T00:00:00Z";
    static const struct {
        const char *text;
        lt_status status;
        const char *plain;
    } cases[] = {
        {"2025-13-01T00:00:00Z", LT_BAD_MONTH, "2025-12-01T00:00:00Z"},
        {"2100-02-29T00:00:00+01:00", LT_BAD_DAY, "2100-02-27T23:00:00Z"},
        {"2025-03-03T24:00:00Z", LT_BAD_HOUR, "2025-03-03T23:00:00Z"},
        {"2025-03-03T06:60:00Z", LT_BAD_MINUTE, "2025-03-03T06:59:00Z"},
        {"2017-12-31T23:59:60Z", LT_BAD_SECOND, "2017-12-31T23:59:59Z"},
        {"2016-12-31T23:59:60+01:00", LT_BAD_SECOND, "2016-12-31T22:59:59Z"},
        {"0000-01-01T00:00:30+00:01", LT_OUT_OF_RANGE, first},
        {"9999-12-31T23:59:30-00:01", LT_OUT_OF_RANGE, "9999-12-31T23:59:59Z"},
        {"2025-03-03T06:00:00+24:00", LT_BAD_OFFSET, first},
        {"2025-03-03T06:00:00+0100", LT_BAD_SYNTAX, first},
        {"2025-03-03T06:00:00.Z", LT_BAD_SYNTAX, first},
        {"2025-03-03T06:00:00Z ", LT_BAD_SYNTAX, first},
        {"2025-3-3T06:00:00Z", LT_BAD_SYNTAX, first},
        {"", LT_BAD_SYNTAX, first},
    };
    const lt_leap_table *table = lt_builtin_leap_table();
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *text = cases[i].text;
        lt_time time = {0};
        assert_int_equal(lt_parse_time_checked(table, text, strlen(text), &time), cases[i].status);
        assert_time(table, lt_parse_time(table, text, strlen(text)), cases[i].plain);
    }
}

TEST(dates) {
    lt_date date = {0};
    assert_int_equal(lt_parse_date_checked("0000-02-29T", 10, &date), LT_OK);
    assert_text(lt_format_date(date), "0000-02-29");
    assert_int_equal(lt_parse_date_checked("0000-02-29T", 11, &date), LT_BAD_SYNTAX);
    assert_int_equal(lt_parse_date_checked("2009-02-31", 10, &date), LT_BAD_DAY);
    assert_text(lt_format_date(lt_parse_date("2009-02-31", 10)), "2009-02-28");
    assert_text(lt_format_date(lt_parse_date("31/02/2009", 10)), "0000-01-01");
}

TEST(durations) {
    static const char *const cases[][2] = {{"P1Y2M3DT4H5M6S", "P1Y2M3DT4H5M6S"},
                                           {"-PT60S", "-PT1M"},
                                           {"P13M", "P1Y25D"},
                                           {"P0D", "PT0S"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_text(lt_format_duration(lt_parse_duration(cases[i][0], strlen(cases[i][0]))),
                    cases[i][1]);
    }
    static const char *const malformed[] = {"",    "P",      "PT",   "P1DT", "P1D1Y",
                                            "P1H", "PT1.5S", "P-1D", "1D",   "P1W"};
    lt_duration duration = {0};
    for (size_t i = 0; i < sizeof malformed / sizeof *malformed; i++) {
        assert_int_equal(lt_parse_duration_checked(malformed[i], strlen(malformed[i]), &duration),
                         LT_BAD_SYNTAX);
    }
    assert_int_equal(lt_parse_duration_checked("PT2147483648S", 13, &duration), LT_OUT_OF_RANGE);
}

TEST(what_is_printed_parses_back) {
    const lt_leap_table *table = lt_builtin_leap_table();
    tl_random random = {7};
    for (int i = 0; i < 50000; i++) {
        const int64_t seconds =
            tl_random_between(&random, LT_MIN_UNIX, LT_MAX_UNIX) / (INT64_C(1) << i % 36);
        const lt_time time = lt_time_from_timestamp(table, (lt_timestamp){seconds});
        const lt_text time_text = lt_format_time(table, time);
        require(spec_same_time(time_of(table, time_text.text), time));
        const lt_text length = lt_format_duration(lt_duration_from_seconds(seconds));
        require(lt_seconds_from_duration(lt_parse_duration(length.text, strlen(length.text))) ==
                seconds);
    }
}

/* The copy has no NUL, so a sanitizer sees any read past its end. */
TEST(cut_text_is_not_overrun) {
    static const char whole[] = "2016-12-31T23:59:60.25+00:00";
    for (size_t length = 1; length < sizeof whole; length++) {
        char *cut = malloc(length);
        require(cut != NULL);
        memcpy(cut, whole, length);
        lt_time time = {0};
        const lt_status status = lt_parse_time_checked(lt_builtin_leap_table(), cut, length, &time);
        free(cut);
        const bool complete = length == 19 || length == 21 || length == 22 || length == 28;
        assert_int_equal(status, complete ? LT_OK : LT_BAD_SYNTAX);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(times_that_parse),
        cmocka_unit_test(times_that_do_not),
        cmocka_unit_test(dates),
        cmocka_unit_test(durations),
        cmocka_unit_test(what_is_printed_parses_back),
        cmocka_unit_test(cut_text_is_not_overrun),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
