#include "read/cell.h"

#include <glib.h>
#include <iconv.h>

#include "base/array.h"
#include "read/bounds.h"

static const char *const wide_paddings[] = {"\u00A0", "\u202F", "\u2009", "\uFEFF"};

static bool is_narrow_padding(char character) {
    return character == '\0' || character == '\x1A' || g_ascii_isspace(character);
}

static size_t padding_at(tl_cell cell, bool at_end) {
    if (cell.length == 0) {
        return 0;
    }
    const char edge = cell.text[at_end ? cell.length - 1 : 0];
    if ((unsigned char)edge < 0x80) {
        return is_narrow_padding(edge);
    }
    for (size_t i = 0; i < TL_COUNT(wide_paddings); i++) {
        const size_t size = strlen(wide_paddings[i]);
        if (size <= cell.length &&
            memcmp(cell.text + (at_end ? cell.length - size : 0), wide_paddings[i], size) == 0) {
            return size;
        }
    }
    return 0;
}

size_t tl_cell_padding(tl_cell cell) {
    return padding_at(cell, false);
}

tl_cell tl_cell_trim(tl_cell cell) {
    for (size_t size = 0; (size = padding_at(cell, false)) > 0;) {
        cell = tl_cell_from(cell, size);
    }
    for (size_t size = 0; (size = padding_at(cell, true)) > 0;) {
        cell.length -= size;
    }
    return cell;
}

int tl_word_position(const char *list, tl_cell word) {
    for (int position = 0; *list != '\0'; position++) {
        const size_t length = strcspn(list, " ");
        if (length == word.length && g_ascii_strncasecmp(list, word.text, length) == 0) {
            return position;
        }
        list += length + (list[length] == ' ');
    }
    return -1;
}

bool tl_cell_is_missing(tl_cell cell) {
    return cell.length == 0 ||
           tl_word_position("- -- --- \u2013 \u2014 nan -nan na n/a null none \\N #N/A #NV",
                            cell) >= 0;
}

tl_shown tl_cell_shown(tl_cell cell) {
    char start[61] = "";
    const size_t length = MIN(cell.length, sizeof start - 1);
    for (size_t i = 0; i < length; i++) {
        start[i] = (char)(cell.text[i] == '\0' ? '\1' : cell.text[i]);
    }
    tl_text printable = {0};
    tl_text_add_printable(&printable, start);
    tl_text_add(&printable, length < cell.length ? "..." : "");
    tl_shown shown;
    g_strlcpy(shown.text, tl_text_string(&printable), sizeof shown.text);
    tl_text_free(&printable);
    return shown;
}

typedef struct {
    char text[4 * TL_MAX_NAME_BYTES + 1];
} utf8_text;

static bool to_utf8(tl_cell cell, const char *code_page, utf8_text *utf8) {
    if (cell.length > TL_MAX_NAME_BYTES || memchr(cell.text, '\0', cell.length) != NULL) {
        return false;
    }
    if (g_utf8_validate_len(cell.text, cell.length, NULL)) {
        memcpy(utf8->text, cell.text, cell.length);
        utf8->text[cell.length] = '\0';
        return true;
    }
    if (code_page == NULL) {
        return false;
    }
    iconv_t converter = iconv_open("UTF-8", code_page);
    if ((intptr_t)converter == -1) {
        return false;
    }
    char *from = (char *)cell.text;
    char *to = utf8->text;
    size_t room = sizeof utf8->text - 1;
    const bool converted = iconv(converter, &from, &cell.length, &to, &room) != (size_t)-1 &&
                           iconv(converter, NULL, NULL, &to, &room) != (size_t)-1;
    iconv_close(converter);
    *to = '\0';
    return converted && g_utf8_validate(utf8->text, -1, NULL);
}

bool tl_cell_decode(tl_cell cell, const char *code_page, tl_text *decoded) {
    utf8_text utf8;
    if (!to_utf8(cell, code_page, &utf8)) {
        return false;
    }
    char *composed = g_utf8_normalize(utf8.text, -1, G_NORMALIZE_NFC);
    const tl_cell trimmed = tl_cell_trim(tl_cell_of(composed));
    tl_text_append(decoded, trimmed.text, trimmed.length);
    g_free(composed);
    return true;
}

/* Greek or Cyrillic read in a Latin code page gives accented letters and little else. */
bool tl_cell_suits_either_page(tl_cell cell) {
    utf8_text western;
    utf8_text central;
    if (!to_utf8(cell, TL_WESTERN_PAGE, &western) || !to_utf8(cell, TL_CENTRAL_PAGE, &central) ||
        strcmp(western.text, central.text) != 0) {
        return false;
    }
    size_t plain = 0;
    size_t accented = 0;
    for (const char *at = western.text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        if (character >= 0x80 && !g_unichar_isalpha(character)) {
            return false;
        }
        accented += character >= 0x80;
        plain += g_ascii_isalpha(*at);
    }
    return plain >= accented;
}

tl_folded tl_cell_fold(tl_cell cell, const char *code_page) {
    tl_folded folded = {""};
    utf8_text utf8;
    if (!to_utf8(cell, code_page, &utf8)) {
        return folded;
    }
    char *apart = g_utf8_normalize(utf8.text, -1, G_NORMALIZE_NFKD);
    char *lower = g_utf8_casefold(apart, -1);
    size_t length = 0;
    for (const char *at = lower; *at != '\0' && length < sizeof folded.text - 6;
         at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        if (g_unichar_isalnum(character) || (at == lower && *at == '-' && tl_is_digit(at[1]))) {
            const bool stroked_l = character == 0x142; /* it has no decomposition */
            length += (size_t)g_unichar_to_utf8(stroked_l ? 'l' : character, folded.text + length);
        }
    }
    if (length >= sizeof folded.text - 6) {
        folded.text[0] = '\0';
    } else if (length == 0 && strlen(lower) < sizeof folded.text) {
        g_strlcpy(folded.text, lower, sizeof folded.text);
    }
    g_free(apart);
    g_free(lower);
    return folded;
}
