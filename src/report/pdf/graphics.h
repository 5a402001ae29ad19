/* Pango and Cairo, loaded when a PDF is begun. With the thirty libraries that they bring, linking
 * them would double the time that every command takes to start. */
#ifndef TL_REPORT_PDF_GRAPHICS_H
#define TL_REPORT_PDF_GRAPHICS_H

#include <cairo-pdf.h>
#include <pango/pangocairo.h>

#include "report/pdf/pdf.h"

#define TL_GRAPHICS_FUNCTIONS(X)                                                                   \
    X(cairo_create)                                                                                \
    X(cairo_destroy)                                                                               \
    X(cairo_fill)                                                                                  \
    X(cairo_font_options_create)                                                                   \
    X(cairo_font_options_destroy)                                                                  \
    X(cairo_font_options_set_hint_metrics)                                                         \
    X(cairo_font_options_set_hint_style)                                                           \
    X(cairo_line_to)                                                                               \
    X(cairo_move_to)                                                                               \
    X(cairo_new_path)                                                                              \
    X(cairo_paint)                                                                                 \
    X(cairo_pdf_surface_create_for_stream)                                                         \
    X(cairo_pdf_surface_set_metadata)                                                              \
    X(cairo_recording_surface_create)                                                              \
    X(cairo_rectangle)                                                                             \
    X(cairo_rel_line_to)                                                                           \
    X(cairo_set_dash)                                                                              \
    X(cairo_set_line_width)                                                                        \
    X(cairo_set_source_rgb)                                                                        \
    X(cairo_set_source_surface)                                                                    \
    X(cairo_show_page)                                                                             \
    X(cairo_status)                                                                                \
    X(cairo_status_to_string)                                                                      \
    X(cairo_stroke)                                                                                \
    X(cairo_surface_destroy)                                                                       \
    X(cairo_surface_finish)                                                                        \
    X(cairo_surface_status)                                                                        \
    X(g_object_unref)                                                                              \
    X(pango_attr_insert_hyphens_new)                                                               \
    X(pango_attr_list_insert)                                                                      \
    X(pango_attr_list_new)                                                                         \
    X(pango_attr_list_unref)                                                                       \
    X(pango_cairo_context_set_font_options)                                                        \
    X(pango_cairo_font_map_get_default)                                                            \
    X(pango_cairo_show_layout)                                                                     \
    X(pango_cairo_show_layout_line)                                                                \
    X(pango_context_set_language)                                                                  \
    X(pango_context_set_round_glyph_positions)                                                     \
    X(pango_font_description_free)                                                                 \
    X(pango_font_description_new)                                                                  \
    X(pango_font_description_set_absolute_size)                                                    \
    X(pango_font_description_set_family_static)                                                    \
    X(pango_font_description_set_weight)                                                           \
    X(pango_font_map_create_context)                                                               \
    X(pango_language_from_string)                                                                  \
    X(pango_layout_get_line_count)                                                                 \
    X(pango_layout_get_lines_readonly)                                                             \
    X(pango_layout_get_size)                                                                       \
    X(pango_layout_new)                                                                            \
    X(pango_layout_set_alignment)                                                                  \
    X(pango_layout_set_attributes)                                                                 \
    X(pango_layout_set_auto_dir)                                                                   \
    X(pango_layout_set_ellipsize)                                                                  \
    X(pango_layout_set_font_description)                                                           \
    X(pango_layout_set_height)                                                                     \
    X(pango_layout_set_spacing)                                                                    \
    X(pango_layout_set_text)                                                                       \
    X(pango_layout_set_width)                                                                      \
    X(pango_layout_set_wrap)                                                                       \
    X(pango_units_from_double)                                                                     \
    X(pango_units_to_double)                                                                       \
    X(pango_version_string)

/* Each function under its own name, and with the type that its header declares. */
typedef struct {
#define TL_GRAPHICS_MEMBER(name) __typeof__(name) *(name);
    TL_GRAPHICS_FUNCTIONS(TL_GRAPHICS_MEMBER)
#undef TL_GRAPHICS_MEMBER
} tl_graphics;

/* The libraries stay loaded, since GObject's types cannot be unloaded. Safe from any thread. */
TL_MUST_CHECK bool tl_graphics_load(tl_graphics *graphics, tl_error *error);

const tl_graphics *tl_pdf_graphics(const tl_pdf *pdf);

/* For the current page only. */
cairo_t *tl_pdf_cairo(tl_pdf *pdf);

#endif
