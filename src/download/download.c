#include "download/download.h"

#include <string.h>

static const tl_option options[] = {
    {.name = "roots",
     .argument = "DIR",
     .help = "the folder of root keys against which downloads are verified",
     .kind = TL_OPTION_PATH},
    {.name = "card",
     .argument = "NUMBER",
     .help = "the driver's card, whose downloads then count for this driver",
     .scope = TL_SCOPE_ONE_DRIVER},
};

const tl_option_group tl_download_options = {"Download files", options, TL_COUNT(options)};

bool tl_download_recognise(const uint8_t *head, size_t size) {
    return size >= 5 && (memcmp(head, "\0\2\0\0\x19", 5) == 0 || memcmp(head, "\x76\1", 2) == 0);
}

bool tl_download_read(const char *path, const uint8_t *bytes, size_t size,
                      const tl_settings *settings, tl_fleet *fleet, tl_error *error) {
    (void)settings;
    const bool unit = size > 0 && bytes[0] == 0x76;
    tl_source *source = tl_fleet_add_source(fleet, path, unit ? TL_SOURCE_UNIT : TL_SOURCE_CARD);
    if (source == NULL || !TL_RESERVE(&source->content, size)) {
        return tl_out_of_memory(error);
    }
    memcpy(source->content.items, bytes, size);
    source->content.count = size;
    source->bytes = size;
    source->sha256 = tl_sha256_of(bytes, size);
    source->signature = TL_SIGNATURE_UNVERIFIABLE;
    source->status = TL_SOURCE_REFUSED;
    source->problem = tl_names_printf(&fleet->names, "%s: this download cannot be decoded", path);
    return source->problem != NULL || tl_out_of_memory(error);
}
