#include "report/table.h"
#include "support/test.h"

static const tl_column columns[] = {{"name", TL_SHOWN_ALWAYS},
                                    {"km", TL_SHOWN_ALWAYS},
                                    {"note", TL_SHOWN_IF_USED},
                                    {"id", TL_SHOWN_TO_MACHINES}};

static void expect(tl_table_style style, const char *name, const char *wanted) {
    char *written = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&written, &size);
    tl_table *table = tl_table_open(stream, style, "rows", columns, TL_COUNT(columns));
    tl_table_text(table, name);
    tl_table_decimal(table, -1.25, 2);
    tl_table_empty(table);
    tl_table_integer(table, 7);
    tl_error error;
    require_ok(tl_table_close(table, &error), error);
    fclose(stream);
    assert_contains(written, wanted);
    free(written);
}

TEST(csv_keeps_text_from_running_as_a_formula) {
    const tl_table_style csv = {.format = TL_FORMAT_CSV};
    expect(csv, "D1", "name,km,note,id\nD1,-1.25,,7\n");
    expect(csv, "=1+1", "\n'=1+1,");
    expect(csv, "@SUM(A1)", "\n'@SUM(A1),");
    expect(csv, "'-1", "\n''-1,");
    expect(csv, "'t Hooft", "\n't Hooft,");
    expect(csv, "a;=b \"c\"", "\n\"a;=b \"\"c\"\"\",");
}

TEST(csv_for_a_european_excel) {
    expect((tl_table_style){.format = TL_FORMAT_CSV, .excel = true}, "v1.2",
           "\uFEFFname;km;note;id\r\nv1.2;-1,25;;7\r\n");
}

TEST(json_has_numbers_nulls_and_valid_text) {
    const tl_table_style json = {.format = TL_FORMAT_JSON};
    expect(json, "a\"\n", "{\"name\": \"a\\\"\\n\", \"km\": -1.25, \"note\": null, \"id\": 7}");
    expect(json, "a\xFF", "\"a\uFFFD\"");
    expect(json, "", "\"format_version\": 1");
}

TEST(a_terminal_gets_aligned_columns_and_no_control_codes) {
    const tl_table_style aligned = {.format = TL_FORMAT_TABLE};
    expect(aligned, "\u0141\u00F3d\u017A 1", "name       km\n\u0141\u00F3d\u017A 1  -1.25\n");
    expect(aligned, "a\033[2J", "a\uFFFD[2J");
}

TEST(a_failed_write_is_an_error) {
    FILE *full = fopen("/dev/full", "w");
    require(full != NULL);
    tl_table *table =
        tl_table_open(full, (tl_table_style){.format = TL_FORMAT_CSV}, "rows", columns, 1);
    tl_table_text(table, "D1");
    tl_error error;
    assert_false(tl_table_close(table, &error));
    assert_int_equal(error.kind, TL_ERROR_OUTPUT);
    fclose(full);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(csv_keeps_text_from_running_as_a_formula),
        cmocka_unit_test(csv_for_a_european_excel),
        cmocka_unit_test(json_has_numbers_nulls_and_valid_text),
        cmocka_unit_test(a_terminal_gets_aligned_columns_and_no_control_codes),
        cmocka_unit_test(a_failed_write_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
