/* The page's frame, and the blocks of text. */
#include "report/html/html.h"

#include <inttypes.h>

#include "base/embedded.h"
#include "base/files.h"

TL_EMBEDDED(tl_report_html_blocks_html);
TL_EMBEDDED(tl_report_html_page_css);
TL_EMBEDDED(tl_report_html_page_js);

static void add_colour(tl_html *html, const char *name, const char *part, tl_colour colour) {
    tl_template_put(&html->page, "variable",
                    TL_SLOTS({"name", name}, {"part", part},
                             {"value", tl_label_of("#%06" PRIx32, colour).text}));
}

/* The style sheet takes its colours and heights from the tables that PDFs use. */
static void add_looks(tl_html *html) {
    add_colour(html, "brand", NULL, TL_COLOUR_BRAND);
    add_colour(html, "rule", NULL, TL_COLOUR_RULE);
    for (int tone = 0; tone < TL_TONE_COUNT; tone++) {
        add_colour(html, tl_tone_looks[tone].name, NULL, tl_tone_looks[tone].ink);
        add_colour(html, tl_tone_looks[tone].name, "wash", tl_tone_looks[tone].wash);
    }
    for (int activity = 0; activity < TL_ACTIVITY_COUNT; activity++) {
        const char *name = tl_activity_name((tl_activity)activity);
        const tl_label height = tl_label_of("%d%%", tl_activity_looks[activity].height);
        add_colour(html, name, NULL, tl_activity_looks[activity].colour);
        tl_template_put(&html->page, "variable",
                        TL_SLOTS({"name", name}, {"part", "height"}, {"value", height.text}));
    }
    for (int series = 0; series < TL_CHART_SERIES; series++) {
        add_colour(html, "series", tl_number_text(series).text, tl_series_colours[series]);
    }
    for (int shade = 0; shade < TL_SHADE_COUNT; shade++) {
        add_colour(html, "shade", tl_number_text(shade).text, tl_shade_looks[shade].fill);
        add_colour(html, "on-shade", tl_number_text(shade).text, tl_shade_looks[shade].ink);
    }
}

static void add_links(tl_html *html, const tl_link *links, size_t count) {
    for (size_t i = 0; i < count; i++) {
        tl_template_put(&html->page, "link",
                        TL_SLOTS({"text", links[i].text}, {"target", links[i].target},
                                 {"current", links[i].current ? "page" : NULL}));
    }
}

void tl_html_begin(tl_html *html, const tl_masthead *masthead) {
    tl_template *page = &html->page;
    const tl_slot *slots = TL_SLOTS({"kind", masthead->kind}, {"title", masthead->title},
                                    {"subtitle", masthead->subtitle});
    tl_template_load(page, tl_report_html_blocks_html);
    tl_template_put(page, "page", slots);
    add_looks(html);
    tl_template_resume(page, NULL);
    tl_text_add(&page->output, tl_report_html_page_css);
    tl_template_resume(page, NULL);
    add_links(html, masthead->tabs, masthead->tab_count);
    tl_template_resume(page, slots);
}

static void end_section(tl_html *html) {
    if (html->in_section) {
        tl_template_resume(&html->page, NULL);
    }
    html->in_section = false;
}

bool tl_html_save(tl_html *html, const char *path, tl_error *error) {
    tl_template *page = &html->page;
    end_section(html);
    tl_template_resume(page, TL_SLOTS({"version", TL_VERSION}));
    tl_text_add(&page->output, tl_report_html_page_js);
    tl_template_resume(page, NULL);
    tl_text_add(&page->output, "\n");
    const bool saved = page->output.failed
                           ? tl_out_of_memory(error)
                           : tl_write_file(path, page->output.bytes, page->output.length, error);
    tl_template_free(page);
    return saved;
}

void tl_html_section(tl_html *html, const char *anchor, const char *title, bool narrow) {
    end_section(html);
    tl_template_put(
        &html->page, "section",
        TL_SLOTS({"anchor", anchor}, {"title", title}, {"narrow", narrow ? "narrow" : NULL}));
    html->in_section = true;
}

void tl_html_fold(tl_html *html, const tl_fold *fold) {
    tl_template_put(&html->page, "fold",
                    TL_SLOTS({"title", fold->title}, {"aside", fold->aside},
                             {"anchor", fold->anchor}, {"tone", tl_tone_looks[fold->tone].name},
                             {"open", fold->open ? "open" : NULL}));
}

void tl_html_end_fold(tl_html *html) {
    tl_template_resume(&html->page, NULL);
}

void tl_html_subheading(tl_html *html, const char *text) {
    tl_template_put(&html->page, "subheading", TL_SLOTS({"text", text}));
}

void tl_html_paragraph(tl_html *html, tl_tone tone, const char *text) {
    tl_template_put(&html->page, "paragraph",
                    TL_SLOTS({"text", text}, {"tone", tl_tone_looks[tone].name}));
}

void tl_html_links(tl_html *html, const tl_link *links, size_t count) {
    tl_template_put(&html->page, "links", NULL);
    add_links(html, links, count);
    tl_template_resume(&html->page, NULL);
}

void tl_html_tiles(tl_html *html, const tl_tile *tiles, size_t count) {
    tl_template_put(&html->page, "tiles", NULL);
    for (const tl_tile *tile = tiles; tile < tiles + count; tile++) {
        tl_template_put(&html->page, "tile",
                        TL_SLOTS({"label", tile->label}, {"value", tile->value},
                                 {"note", tile->note}, {"link", tile->link},
                                 {"tone", tl_tone_looks[tile->tone].name}));
    }
    tl_template_resume(&html->page, NULL);
}

void tl_html_card(tl_html *html, const tl_card *card) {
    tl_template_put(&html->page, "card",
                    TL_SLOTS({"badge", card->badge}, {"title", card->title}, {"aside", card->aside},
                             {"text", card->text}, {"notes", card->notes}, {"anchor", card->anchor},
                             {"link", card->link}, {"tone", tl_tone_looks[card->tone].name}));
    if (card->strip != NULL) {
        tl_html_strip(html, card->strip);
    }
    tl_template_resume(&html->page, NULL);
}
