/* Colours and shapes, the same on screen and on paper. Nothing is told by colour alone: each
 * activity has a height of its own, and each status an outline of its own. */
#ifndef TL_REPORT_PAGE_LOOK_H
#define TL_REPORT_PAGE_LOOK_H

#include <tacholog/activity.h>

typedef uint32_t tl_colour; /* 0xRRGGBB */

enum {
    TL_COLOUR_PAPER = 0xFFFFFF,
    TL_COLOUR_WASH = 0xF3F5F8,
    TL_COLOUR_RULE = 0xD9DEE6,
    TL_COLOUR_MUTED = 0x5B6676,
    TL_COLOUR_INK = 0x17202E,
    TL_COLOUR_BRAND = 0x173F73
};

typedef enum {
    TL_TONE_PLAIN,
    TL_TONE_MUTED,
    TL_TONE_GOOD,
    TL_TONE_NOTE,    /* the operator's own words */
    TL_TONE_PENDING, /* outlined */
    TL_TONE_DOUBT,   /* dashed */
    TL_TONE_MINOR,   /* a lesser infringement: outlined in red */
    TL_TONE_BAD      /* solid */
} tl_tone;

enum {
    TL_TONE_COUNT = TL_TONE_BAD + 1
};

typedef struct {
    const char *name;
    tl_colour ink, wash;
} tl_tone_look;

typedef struct {
    const char *title;
    tl_colour colour;
    int height; /* in percent of a timeline's */
} tl_activity_look;

extern const tl_tone_look tl_tone_looks[TL_TONE_COUNT];
extern const tl_activity_look tl_activity_looks[TL_ACTIVITY_COUNT];

#endif
