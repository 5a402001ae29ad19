#include "download/download.h"

#include <string.h>

#include "base/clock.h"
#include "download/days.h"
#include "download/examine.h"
#include "download/filling.h"

enum {
    OPTION_ROOTS,
    OPTION_CARD
};

enum {
    MOST_NOTICES_OF_A_KIND = 10
};

static const tl_option options[] = {
    [OPTION_ROOTS] = {.name = "roots",
                      .argument = "DIR",
                      .help = "the folder of root keys against which downloads are verified",
                      .kind = TL_OPTION_PATH},
    [OPTION_CARD] = {.name = "card",
                     .argument = "NUMBER",
                     .help = "the driver's card, whose downloads then count for this driver",
                     .scope = TL_SCOPE_ONE_DRIVER},
};

const tl_option_group tl_download_options = {"Download files", options, TL_COUNT(options)};

static bool examine(tl_bytes file, bool known_valid, const tl_settings *settings,
                    tl_examination *examination, tl_error *error) {
    *examination = (tl_examination){0};
    tl_roots roots;
    const bool done =
        tl_roots_load(tl_settings_text(settings, NULL, &options[OPTION_ROOTS]), &roots, error) &&
        ((tl_download_parse(file.at, file.size, &examination->download) &&
          (known_valid ? tl_recall_verification : tl_verify_download)(
              &examination->download, &roots, &examination->verification)) ||
         tl_out_of_memory(error));
    TL_ARRAY_FREE(&roots);
    return done;
}

bool tl_examine(const tl_source *source, const tl_settings *settings, tl_examination *examination,
                tl_error *error) {
    return examine((tl_bytes){source->content.items, source->content.count},
                   source->freshly_verified && source->signature == TL_SIGNATURE_VALID, settings,
                   examination, error);
}

void tl_examination_free(tl_examination *examination) {
    tl_download_free(&examination->download);
    tl_verification_free(&examination->verification);
}

const char *tl_filling_driver(const tl_filling *filling, const tl_card_id *card) {
    for (size_t i = 0; i < filling->settings->values.count; i++) {
        const tl_setting *setting = &filling->settings->values.items[i];
        if (setting->option == &options[OPTION_CARD] && setting->driver != NULL &&
            tl_card_is_listed(card, setting->value)) {
            return tl_names_add(&filling->fleet->names, setting->driver);
        }
    }
    return tl_names_add(&filling->fleet->names, tl_card_driver_id(card).text);
}

static bool identify(tl_filling *filling) {
    const tl_download *download = filling->download;
    tl_names *names = &filling->fleet->names;
    if (tl_download_is_unit(download)) {
        filling->vehicle = tl_names_add(names, tl_download_vehicle(download).text);
    } else if (download->equipment == TL_EQUIPMENT_DRIVER_CARD) {
        const tl_card_id card = tl_download_card_id(download);
        filling->driver = card.holder.text[0] != '\0' ? tl_filling_driver(filling, &card)
                          : download->days.count > 0
                              ? tl_names_add(names, tl_download_stand_in(download).text)
                              : "";
    }
    return filling->driver != NULL && filling->vehicle != NULL;
}

static bool add_fact(const tl_filling *filling, const char *name, const char *value) {
    return value[0] == '\0' ||
           tl_fleet_add_fact(filling->fleet, filling->source, name, "%s", value);
}

static bool add_facts(const tl_filling *filling, const tl_verification *verification) {
    const tl_download *download = filling->download;
    return add_fact(filling, "format", tl_download_format(download).text) &&
           add_fact(filling, "card", tl_download_card_id(download).number.text) &&
           add_fact(filling, "driver", filling->driver) &&
           add_fact(filling, "vehicle", filling->vehicle) &&
           (download->days.count == 0 ||
            tl_fleet_add_fact(filling->fleet, filling->source, "days", "%zu, from %s to %s",
                              tl_days_count(download),
                              tl_date_label(download->days.items[0].date).text,
                              tl_date_label(TL_LAST(&download->days).date).text)) &&
           add_fact(filling, "signatures", tl_summarise_verification(verification).text) &&
           add_fact(filling, "complete", verification->complete ? "yes" : "no");
}

/* `reported` is the note that the source's own problem already tells. */
static bool add_notes(const tl_filling *filling, const tl_note *reported) {
    const tl_download *download = filling->download;
    size_t counts[TL_NOTE_KIND_COUNT] = {0};
    bool done = true;
    for (size_t i = 0; done && i < download->notes.count; i++) {
        const tl_note *note = &download->notes.items[i];
        if (note != reported && ++counts[note->kind] <= MOST_NOTICES_OF_A_KIND) {
            done = tl_fleet_add_notice(filling->fleet, tl_note_kind_name(note->kind),
                                       filling->source, filling->driver, "%s byte %zu: %s",
                                       filling->path, note->offset, note->text);
        }
    }
    for (tl_note_kind kind = 0; done && kind < TL_NOTE_KIND_COUNT; kind++) {
        done = counts[kind] <= MOST_NOTICES_OF_A_KIND ||
               tl_fleet_add_notice(
                   filling->fleet, tl_note_kind_name(kind), filling->source, filling->driver,
                   "%s: %zu more notes of the kind '%s'; 'tacholog inspect' lists them all",
                   filling->path, counts[kind] - MOST_NOTICES_OF_A_KIND, tl_note_kind_name(kind));
    }
    return done;
}

static bool add_notice(const tl_filling *filling, const char *kind, const char *text,
                       const char *detail) {
    return tl_fleet_add_notice(filling->fleet, kind, filling->source, filling->driver, "%s: %s%s",
                               filling->path, text, detail);
}

static bool add_notices(const tl_filling *filling, const tl_verification *verification) {
    const tl_download *download = filling->download;
    const bool has_hours =
        tl_download_is_unit(download) || download->equipment == TL_EQUIPMENT_DRIVER_CARD;
    return (verification->status != TL_SIGNATURE_INVALID ||
            add_notice(filling, "signature_invalid",
                       "the file fails verification and may have been altered; it is analysed all "
                       "the same. Signatures: ",
                       tl_summarise_verification(verification).text)) &&
           (!(verification->chains[0].expired || verification->chains[1].expired) ||
            add_notice(filling, "certificate_expired",
                       "a certificate expired before the file's latest record", "")) &&
           (has_hours ||
            add_notice(filling, "not_a_driver_card", "no driver's hours are read from a ",
                       tl_download_format(download).text));
}

static bool describe_source(tl_fleet *fleet, tl_source *source, const tl_examination *examination) {
    const tl_download *download = &examination->download;
    const tl_note *damage = tl_download_note(download, TL_NOTE_DAMAGE);
    source->bytes = download->bytes.size;
    source->rows = download->changes.count;
    source->sha256 = tl_sha256_of(download->bytes.at, download->bytes.size);
    source->signature = examination->verification.status;
    source->freshly_verified = true;
    if (damage != NULL) {
        const char *problem = tl_names_printf(
            &fleet->names,
            "%s byte %zu: %s. What could be read is used; download it again for the rest",
            source->path, damage->offset, damage->text);
        if (problem == NULL) {
            return false;
        }
        source->status = TL_SOURCE_DAMAGED;
        source->problem = problem;
    }
    if (!TL_RESERVE(&source->content, download->bytes.size + 1)) {
        return false;
    }
    memcpy(source->content.items, download->bytes.at, download->bytes.size);
    source->content.count = download->bytes.size;
    return true;
}

static bool fill(const char *path, const tl_examination *examination, const tl_settings *settings,
                 bool with_vehicles, tl_fleet *fleet) {
    const tl_download *download = &examination->download;
    const bool unit = tl_download_is_unit(download);
    tl_filling filling = {download, settings, fleet, (uint32_t)fleet->sources.count, path, "", ""};
    tl_source *source = tl_fleet_add_source(fleet, path, unit ? TL_SOURCE_UNIT : TL_SOURCE_CARD);
    if (source == NULL || !describe_source(fleet, source, examination) || !identify(&filling) ||
        !add_facts(&filling, &examination->verification) ||
        !add_notices(&filling, &examination->verification) ||
        !add_notes(&filling, tl_download_note(download, TL_NOTE_DAMAGE))) {
        return false;
    }
    return (!unit && filling.driver[0] == '\0') ||
           (tl_fill_records(&filling) && tl_fill_marks(&filling) &&
            (!with_vehicles || tl_fill_vehicles(&filling)));
}

bool tl_download_read(const char *path, const uint8_t *bytes, size_t size,
                      const tl_settings *settings, bool with_vehicles, tl_fleet *fleet,
                      tl_error *error) {
    tl_examination examination;
    const bool done =
        examine((tl_bytes){bytes, size}, false, settings, &examination, error) &&
        (fill(path, &examination, settings, with_vehicles, fleet) || tl_out_of_memory(error));
    tl_examination_free(&examination);
    return done;
}
