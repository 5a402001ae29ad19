#include "analysis/sensitivity.h"

#include "base/clock.h"

static const tl_option option = {
    .name = "sensitivity",
    .kind = TL_OPTION_FLAG,
    .help = "say of each finding whether it holds under other readings of the clock, the minute "
            "rules and the law"};

const tl_option_group tl_sensitivity_options = {"Sensitivity", &option, 1};

bool tl_sensitivity_wanted(const tl_settings *settings) {
    return tl_settings_flag(settings, NULL, &option);
}

const char *tl_fate_name(tl_fate fate) {
    static const char *const names[] = {"holds", "changes_class", "disappears"};
    return names[fate];
}

const char *tl_fate_title(tl_fate fate) {
    static const char *const titles[] = {"Holds", "Changes class", "Disappears"};
    return titles[fate];
}

const char *tl_standing_name(tl_standing standing) {
    static const char *const names[] = {"supported", "argument", "what_if"};
    return names[standing];
}

const char *tl_seconds_basis_name(tl_seconds_basis basis) {
    static const char *const names[] = {"none", "some", "all"};
    return names[basis];
}

/* Only an infringement may be said to hold. */
static const char *const unchanged[] = {[TL_INFRINGEMENT] = "holds",
                                        [TL_POSSIBLE] = "stays only possible",
                                        [TL_PENDING] = "stays pending"};

static void describe_spread(const tl_spread *spread, const char *readings, tl_finding_status status,
                            tl_text *text) {
    if (spread->readings == 0) {
        return;
    }
    tl_text_printf(text, "Under %s, it ", readings);
    if (spread->fate == TL_FATE_HOLDS) {
        tl_text_printf(text, "%s. ", unchanged[status]);
        return;
    }
    if (spread->disappearances > 0) {
        tl_text_printf(text, "disappears in %d%s", spread->disappearances,
                       spread->changes > 0 ? " and " : "");
    }
    if (spread->changes > 0) {
        tl_text_printf(text, "changes class in %d", spread->changes);
    }
    tl_text_printf(text, " of %d. ", spread->readings);
}

void tl_sensitivity_sentence(const tl_sensitivity *sensitivity, tl_text *text) {
    static const char *const readings[] = {"the readings that the law supports",
                                           "readings that are only arguments", "mere what-ifs"};
    const tl_spread *all = &sensitivity->all;
    if (all->readings == 0) {
        tl_text_add(text, "No other reading could be tried: no open point of the law touches it, "
                          "and the seconds are not available.");
        return;
    }
    if (all->fate == TL_FATE_HOLDS) {
        tl_text_printf(text, "It %s under every reading tried. ", unchanged[sensitivity->status]);
    }
    for (int i = 0; all->fate != TL_FATE_HOLDS && i < TL_STANDING_COUNT; i++) {
        describe_spread(&sensitivity->by_standing[i], readings[i], sensitivity->status, text);
    }
    if (all->lowest < all->highest) {
        tl_text_printf(text, "The measured value ranges from %s to %s.",
                       tl_duration_label(all->lowest).text, tl_duration_label(all->highest).text);
    } else {
        tl_text_printf(text, "The measured value stays at %s%s.",
                       tl_duration_label(all->lowest).text,
                       all->disappearances > 0 ? " where it is known" : "");
    }
    if (sensitivity->seconds == TL_SECONDS_NONE) {
        tl_text_add(text, " It rests on recorded minutes: the seconds are not available, so only "
                          "readings of the law were tried.");
    } else if (sensitivity->seconds == TL_SECONDS_SOME) {
        tl_text_add(text,
                    " Part of it rests on recorded minutes, whose seconds are not available.");
    }
}
