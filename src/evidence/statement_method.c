/* Method, settings, limits, and how to check. */
#include "evidence/layout.h"
#include "evidence/statement.h"

static const char *const method[] = {
    "Where a source holds seconds, they are turned into minutes as Regulation (EU) 2016/799, Annex "
    "IC, requires of a tachograph: requirements 24 and 49, then 52, then 51. Minutes that a "
    "tachograph has already decided stand as recorded; a card stands over a unit, and a unit over "
    "a log. The minutes are judged by the rules that the settings name, and classed by the tables "
    "of Regulation (EU) 2016/403.",
    "Time with no record, or that shows only a standstill, is judged as rest and again as work, "
    "unless the settings fix one reading. An infringement holds either way; a possible finding "
    "holds one way only; a pending one has its deadline after the last record.",
    "The whole case is then judged again under each other reading, changing one point at a time: "
    "each open point of the law that touches the finding; and, where it rests on logged seconds, "
    "the other count of the clock, the other minute rules, exact seconds, and the 59 other "
    "positions of the minute grid. A finding changes class when its seriousness or its status "
    "changes, for better or worse.",
    "The clock: the regulation prescribes UTC, which has leap seconds (27 since 1972). Computers "
    "count Unix time, which leaves them out. The same count of seconds, taken as including them, "
    "falls that many seconds earlier, and so into other minutes. Real downloads behave as Unix "
    "time. The leap-counting reading is therefore an argument and not a fact about any recorder."};

static const char *const limits[] = {
    "The result is no better than the records. Nothing here shows that a log is true, that its "
    "clock agreed with the tachograph's, or that no other record exists. Where a log has rows less "
    "often than every second, each row is taken to hold until the next. A gap in the records is "
    "judged as rest and as work, not as driving.",
    "Readings were tried one at a time, not in combination. How many of them favour one side is no "
    "measure of likelihood. Exceptions that records cannot show, such as an emergency under "
    "Article 12, and national tolerances and penalties are not assessed."};

static void write_paragraphs(tl_sheet *sheet, const char *const *paragraphs, size_t count) {
    for (size_t i = 0; i < count; i++) {
        tl_sheet_say(sheet, "%s", paragraphs[i]);
        tl_sheet_paragraph(sheet);
    }
}

static void write_settings(tl_sheet *sheet, const tl_bundle *bundle) {
    static const tl_grid_column columns[] = {
        {.title = "Setting"}, {.title = "Value"}, {.title = "What it sets"}};
    const tl_settings *settings = &bundle->case_file.settings;
    tl_sheet_section(sheet, "Settings");
    tl_grid grid = TL_GRID(columns);
    for (size_t i = 0; i < settings->values.count; i++) {
        const tl_setting *setting = &settings->values.items[i];
        tl_grid_text(&grid, "%s", setting->option->name);
        tl_grid_text(&grid, "%s", setting->value);
        tl_grid_text(&grid, "%s", setting->option->help);
    }
    tl_sheet_table(sheet, &grid);
    const lt_leap_table *leaps = &bundle->leaps;
    tl_sheet_say(sheet,
                 "A setting that is not listed follows from the regime and the service. The "
                 "enclosed table has %s",
                 tl_counted(leaps->count, "leap second").text);
    if (leaps->expires.seconds != LT_NEVER_EXPIRES) {
        tl_sheet_say(sheet, " and vouches for the time until %s; none is assumed after that",
                     tl_date_label(leaps->expires.seconds).text);
    }
    tl_sheet_say(sheet, ". Made by tacholog %s, in bundle format %d.", TL_VERSION,
                 TL_BUNDLE_FORMAT);
    tl_sheet_paragraph(sheet);
}

static void write_step(tl_sheet *sheet, const char *purpose, const char *command) {
    tl_sheet_say(sheet, "%s", purpose);
    tl_sheet_paragraph(sheet);
    tl_sheet_say(sheet, "%s", command);
    tl_sheet_command(sheet);
}

static void write_how_to_check(tl_sheet *sheet) {
    tl_sheet_section(sheet, "How to check this bundle");
    write_step(sheet,
               "In its folder, this checks every file against the manifest. A hash shows that a "
               "file is unchanged since the manifest was written; whoever changes a file can write "
               "a new manifest.",
               "sha256sum -c " TL_FILE_MANIFEST);
    write_step(
        sheet,
        "This also works the results out again from the enclosed records. It shows that they "
        "follow from those records, not that the records are true. Whoever holds an original "
        "can name it after the folder, to check the enclosed part against it.",
        "tacholog verify .");
    write_step(
        sheet,
        "If the folder has " TL_FILE_SIGNATURE ", this checks it. A signature shows that the "
        "holder of the key signed this manifest. It does not show when, or that the contents "
        "are true, and it names nobody unless you got the key from its owner yourself.",
        "openssl pkeyutl -verify -pubin -inkey " TL_FILE_SIGNER " -rawin -in " TL_FILE_MANIFEST
        " -sigfile " TL_FILE_SIGNATURE);
}

void tl_write_method(tl_sheet *sheet, const tl_bundle *bundle) {
    tl_sheet_section(sheet, "Method");
    write_paragraphs(sheet, method, TL_COUNT(method));
    write_settings(sheet, bundle);
    tl_sheet_section(sheet, "Limits");
    write_paragraphs(sheet, limits, TL_COUNT(limits));
    write_how_to_check(sheet);
}
