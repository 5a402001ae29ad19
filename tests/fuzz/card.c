/* Any bytes that are not a unit's go to the card parser. */
#include "download/framing.h"
#include "support/downloads.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    if (size < 2 || (bytes[0] == TL_TRANSFER_MARK && bytes[1] != TL_CARD_THROUGH_UNIT)) {
        return -1;
    }
    (void)tl_download_recognise(bytes, size);
    test_exercise_download(bytes, size);
    return 0;
}
