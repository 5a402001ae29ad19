#include "report/page/look.h"

const tl_tone_look tl_tone_looks[TL_TONE_COUNT] = {
    [TL_TONE_PLAIN] = {"plain", TL_COLOUR_INK, TL_COLOUR_WASH},
    [TL_TONE_MUTED] = {"muted", TL_COLOUR_MUTED, TL_COLOUR_WASH},
    [TL_TONE_GOOD] = {"good", 0x0B6B52, 0xE5F4EE},
    [TL_TONE_NOTE] = {"note", 0x6B3FA0, 0xF2ECFA},
    [TL_TONE_PENDING] = {"pending", 0x1560B0, 0xE9F2FC},
    [TL_TONE_DOUBT] = {"doubt", 0x8A5A00, 0xFFF5DC},
    [TL_TONE_MINOR] = {"minor", 0xB8231C, 0xFDECEA},
    [TL_TONE_BAD] = {"bad", 0xB8231C, 0xFDECEA},
};

const tl_activity_look tl_activity_looks[TL_ACTIVITY_COUNT] = {
    [TL_UNKNOWN] = {"No record", 0xC3CAD5, 100}, /* hatched */
    [TL_STOPPED] = {"Stopped", 0x9AA4B2, 28},           [TL_REST] = {"Rest", 0x2E9E7E, 14},
    [TL_AVAILABILITY] = {"Availability", 0x7CC0EE, 44}, [TL_WORK] = {"Other work", 0xE69F00, 68},
    [TL_DRIVING] = {"Driving", TL_COLOUR_BRAND, 100},
};
