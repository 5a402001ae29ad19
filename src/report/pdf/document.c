/* Pages and text. Each page is recorded, and played into the file once their number is known. */
#include <math.h>
#include <string.h>

#include "base/files.h"
#include "report/page/dates.h"
#include "report/pdf/draw.h"
#include "report/pdf/graphics.h"

static const cairo_rectangle_t a4 = {0, 0, 595, 842};
static const double margin = 44;

static const char sans[] = "Liberation Sans,DejaVu Sans,sans-serif";
static const char mono[] = "Liberation Mono,DejaVu Sans Mono,monospace";

static const struct {
    const char *family;
    double size;
    bool bold;
} types[] = {
    [TL_TYPE_BODY] = {sans, 9.5, false},       [TL_TYPE_STRONG] = {sans, 9.5, true},
    [TL_TYPE_SMALL] = {sans, 8, false},        [TL_TYPE_SMALL_STRONG] = {sans, 8, true},
    [TL_TYPE_TINY] = {sans, 6.5, false},       [TL_TYPE_MONO] = {mono, 7.5, false},
    [TL_TYPE_SUBHEADING] = {sans, 10.5, true}, [TL_TYPE_HEADING] = {sans, 13, true},
    [TL_TYPE_TITLE] = {sans, 20, true},
};

struct tl_pdf {
    tl_graphics graphics;
    TL_ARRAY(cairo_surface_t *) pages;
    cairo_t *cairo;
    PangoLayout *layouts[TL_COUNT(types)];
    tl_text title, printable;
    tl_time date;
    double used; /* of the page's height */
    bool failed;
};

static void set_cairo(tl_pdf *pdf, cairo_t *cairo) {
    const tl_graphics *lib = &pdf->graphics;
    if (pdf->cairo != NULL) {
        pdf->failed |= lib->cairo_status(pdf->cairo) != CAIRO_STATUS_SUCCESS;
        lib->cairo_destroy(pdf->cairo);
    }
    pdf->cairo = cairo;
}

static void add_page(tl_pdf *pdf) {
    const tl_graphics *lib = &pdf->graphics;
    cairo_surface_t *page = lib->cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &a4);
    set_cairo(pdf, lib->cairo_create(page));
    pdf->used = 0;
    if (!TL_PUSH(&pdf->pages, page)) {
        lib->cairo_surface_destroy(page);
        pdf->failed = true;
    }
}

/* Nothing is left to the locale or to the desktop's hinting. */
static PangoContext *new_context(const tl_graphics *lib) {
    PangoContext *context =
        lib->pango_font_map_create_context(lib->pango_cairo_font_map_get_default());
    cairo_font_options_t *options = lib->cairo_font_options_create();
    lib->cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    lib->cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    lib->pango_cairo_context_set_font_options(context, options);
    lib->cairo_font_options_destroy(options);
    lib->pango_context_set_language(context, lib->pango_language_from_string("en"));
    lib->pango_context_set_round_glyph_positions(context, FALSE);
    return context;
}

static PangoLayout *new_layout(const tl_graphics *lib, PangoContext *context, size_t type) {
    PangoFontDescription *font = lib->pango_font_description_new();
    lib->pango_font_description_set_family_static(font, types[type].family);
    lib->pango_font_description_set_absolute_size(font, types[type].size * PANGO_SCALE);
    lib->pango_font_description_set_weight(font, types[type].bold ? PANGO_WEIGHT_BOLD
                                                                  : PANGO_WEIGHT_NORMAL);
    PangoLayout *layout = lib->pango_layout_new(context);
    lib->pango_layout_set_font_description(layout, font);
    lib->pango_font_description_free(font);
    lib->pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    lib->pango_layout_set_auto_dir(layout, FALSE);
    lib->pango_layout_set_spacing(layout, lib->pango_units_from_double(0.2 * types[type].size));
    /* A hyphen would become part of a hash or a path. */
    PangoAttrList *attributes = lib->pango_attr_list_new();
    lib->pango_attr_list_insert(attributes, lib->pango_attr_insert_hyphens_new(FALSE));
    lib->pango_layout_set_attributes(layout, attributes);
    lib->pango_attr_list_unref(attributes);
    return layout;
}

tl_pdf *tl_pdf_open(const char *title, tl_time date, tl_error *error) {
    tl_pdf *pdf = calloc(1, sizeof *pdf);
    if (pdf == NULL) {
        tl_out_of_memory(error);
        return NULL;
    }
    if (!tl_graphics_load(&pdf->graphics, error)) {
        free(pdf);
        return NULL;
    }
    pdf->date = date;
    tl_text_add_printable(&pdf->title, title);
    PangoContext *context = new_context(&pdf->graphics);
    for (size_t type = 0; type < TL_COUNT(types); type++) {
        pdf->layouts[type] = new_layout(&pdf->graphics, context, type);
    }
    pdf->graphics.g_object_unref(context);
    add_page(pdf);
    return pdf;
}

static void release(tl_pdf *pdf) {
    const tl_graphics *lib = &pdf->graphics;
    set_cairo(pdf, NULL);
    for (size_t i = 0; i < pdf->pages.count; i++) {
        lib->cairo_surface_destroy(pdf->pages.items[i]);
    }
    for (size_t type = 0; type < TL_COUNT(types); type++) {
        lib->g_object_unref(pdf->layouts[type]);
    }
    TL_ARRAY_FREE(&pdf->pages);
    tl_text_free(&pdf->title);
    tl_text_free(&pdf->printable);
    free(pdf);
}

static void write_footer(tl_pdf *pdf, size_t page) {
    const double y = margin + TL_PDF_HEIGHT + 16;
    tl_pdf_line(pdf, (tl_box){margin, y, TL_PDF_WIDTH, 0}, TL_COLOUR_RULE, 0.5);
    tl_pdf_write(pdf, (tl_box){margin, y + 5, TL_PDF_WIDTH - 130, 9},
                 (tl_pen){TL_TYPE_TINY, TL_COLOUR_MUTED, TL_ALIGN_LEFT},
                 tl_text_string(&pdf->title));
    char place[96];
    snprintf(place, sizeof place, "tacholog %s · Page %zu of %zu", TL_VERSION, page + 1,
             pdf->pages.count);
    tl_pdf_write(pdf, (tl_box){margin, y + 5, TL_PDF_WIDTH, 0},
                 (tl_pen){TL_TYPE_TINY, TL_COLOUR_MUTED, TL_ALIGN_RIGHT}, place);
}

/* Whoever closes the stream finds a failure, with its cause. */
static cairo_status_t write_bytes(void *stream, const unsigned char *bytes, unsigned int length) {
    fwrite(bytes, 1, length, stream);
    return CAIRO_STATUS_SUCCESS;
}

bool tl_pdf_close(tl_pdf *pdf, FILE *stream, tl_error *error) {
    const tl_graphics *lib = &pdf->graphics;
    cairo_surface_t *file =
        lib->cairo_pdf_surface_create_for_stream(write_bytes, stream, a4.width, a4.height);
    lib->cairo_pdf_surface_set_metadata(file, CAIRO_PDF_METADATA_TITLE,
                                        tl_text_string(&pdf->title));
    lib->cairo_pdf_surface_set_metadata(file, CAIRO_PDF_METADATA_CREATOR, "tacholog " TL_VERSION);
    lib->cairo_pdf_surface_set_metadata(file, CAIRO_PDF_METADATA_CREATE_DATE,
                                        tl_second_label(pdf->date).text);
    set_cairo(pdf, lib->cairo_create(file));
    for (size_t page = 0; page < pdf->pages.count; page++) {
        lib->cairo_set_source_surface(pdf->cairo, pdf->pages.items[page], 0, 0);
        lib->cairo_paint(pdf->cairo);
        write_footer(pdf, page);
        lib->cairo_show_page(pdf->cairo);
    }
    set_cairo(pdf, NULL);
    lib->cairo_surface_finish(file);
    const cairo_status_t status = lib->cairo_surface_status(file);
    lib->cairo_surface_destroy(file);
    const bool failed = pdf->failed || pdf->title.failed || pdf->printable.failed;
    const bool done = status == CAIRO_STATUS_SUCCESS
                          ? !failed || tl_out_of_memory(error)
                          : tl_fail(error, TL_ERROR_OUTPUT, "cannot make a PDF: %s",
                                    lib->cairo_status_to_string(status));
    release(pdf);
    return done;
}

bool tl_pdf_save(tl_pdf *pdf, const char *path, tl_error *error) {
    tl_output output;
    if (!tl_output_open(&output, path, error)) {
        release(pdf);
        return false;
    }
    if (!tl_pdf_close(pdf, output.stream, error)) {
        tl_output_discard(&output);
        return false;
    }
    return tl_output_commit(&output, error);
}

void tl_pdf_fail(tl_pdf *pdf) {
    pdf->failed = true;
}

const char *tl_pdf_typesetter_version(const tl_pdf *pdf) {
    return pdf->graphics.pango_version_string();
}

const tl_graphics *tl_pdf_graphics(const tl_pdf *pdf) {
    return &pdf->graphics;
}

cairo_t *tl_pdf_cairo(tl_pdf *pdf) {
    return pdf->cairo;
}

void tl_pdf_new_page(tl_pdf *pdf) {
    if (pdf->used > 0) {
        add_page(pdf);
    }
}

bool tl_pdf_fits(const tl_pdf *pdf, double height) {
    return pdf->used + height <= TL_PDF_HEIGHT;
}

void tl_pdf_keep(tl_pdf *pdf, double height) {
    if (!tl_pdf_fits(pdf, height)) {
        tl_pdf_new_page(pdf);
    }
}

void tl_pdf_space(tl_pdf *pdf, double height) {
    pdf->used += pdf->used > 0 ? height : 0;
}

tl_box tl_pdf_reserve(tl_pdf *pdf, double height) {
    tl_pdf_keep(pdf, height);
    const tl_box box = {margin, margin + pdf->used, TL_PDF_WIDTH, height};
    pdf->used += height;
    return box;
}

static PangoLayout *lay_out(tl_pdf *pdf, tl_box box, tl_pen pen, const char *text) {
    const tl_graphics *lib = &pdf->graphics;
    static const PangoAlignment alignments[] = {PANGO_ALIGN_LEFT, PANGO_ALIGN_CENTER,
                                                PANGO_ALIGN_RIGHT};
    tl_text_clear(&pdf->printable);
    tl_add_printable_lines(&pdf->printable, text);
    PangoLayout *layout = pdf->layouts[pen.type];
    lib->pango_layout_set_width(layout,
                                box.width > 0 ? lib->pango_units_from_double(box.width) : -1);
    lib->pango_layout_set_height(layout,
                                 box.height > 0 ? lib->pango_units_from_double(box.height) : -1);
    lib->pango_layout_set_ellipsize(layout,
                                    box.height > 0 ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
    lib->pango_layout_set_alignment(layout, alignments[pen.align]);
    lib->pango_layout_set_text(layout, tl_text_string(&pdf->printable), -1);
    return layout;
}

static tl_box size_of(const tl_graphics *lib, PangoLayout *layout, tl_box box) {
    int width = 0;
    int height = 0;
    lib->pango_layout_get_size(layout, &width, &height);
    return (tl_box){box.x, box.y, lib->pango_units_to_double(width),
                    lib->pango_units_to_double(height)};
}

tl_box tl_pdf_measure(tl_pdf *pdf, tl_box box, tl_type type, const char *text) {
    if (!tl_has_text(text)) {
        return (tl_box){box.x, box.y, 0, 0};
    }
    return size_of(&pdf->graphics, lay_out(pdf, box, (tl_pen){.type = type}, text), box);
}

tl_box tl_pdf_write(tl_pdf *pdf, tl_box box, tl_pen pen, const char *text) {
    const tl_graphics *lib = &pdf->graphics;
    if (!tl_has_text(text)) {
        return (tl_box){box.x, box.y, 0, 0};
    }
    PangoLayout *layout = lay_out(pdf, box, pen, text);
    tl_pdf_colour(pdf, pen.colour);
    lib->cairo_move_to(pdf->cairo, box.x, box.y);
    lib->pango_cairo_show_layout(pdf->cairo, layout);
    lib->cairo_new_path(pdf->cairo);
    return size_of(&pdf->graphics, layout, box);
}

void tl_pdf_paragraph(tl_pdf *pdf, tl_type type, tl_tone tone, const char *text) {
    const tl_graphics *lib = &pdf->graphics;
    if (!tl_has_text(text)) {
        return;
    }
    const double leading = 1.35 * types[type].size;
    PangoLayout *layout =
        lay_out(pdf, (tl_box){.width = TL_PDF_WIDTH}, (tl_pen){.type = type}, text);
    tl_pdf_keep(pdf, leading * fmin(3, lib->pango_layout_get_line_count(layout)));
    for (GSList *line = lib->pango_layout_get_lines_readonly(layout); line != NULL;
         line = line->next) {
        const tl_box box = tl_pdf_reserve(pdf, leading);
        tl_pdf_colour(pdf, tl_tone_looks[tone].ink);
        lib->cairo_move_to(pdf->cairo, box.x, box.y + types[type].size);
        lib->pango_cairo_show_layout_line(pdf->cairo, line->data);
        lib->cairo_new_path(pdf->cairo);
    }
    tl_pdf_space(pdf, 5);
}
