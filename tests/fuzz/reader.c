/* Any bytes, as a log: no fault, and the fast path agrees with libcsv. The first byte chooses the
 * options and the instructions. */
#include <stdio.h>
#include <unistd.h>

#include "spec/reading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const options[] = {
        "",
        "skip-bad-rows=on",
        "skip-bad-rows=on input-zone=Europe/Berlin max-gap=none",
        "skip-bad-rows=on time-column=1 speed-column=2 start=2016-12-31T23:58:00Z driver=D",
        "skip-bad-rows=on timescale=gps date-order=mdy encoding=cp1250 speed-unit=knots vehicle=V",
    };
    FILE *file = size > 0 ? tmpfile() : NULL;
    if (file == NULL) {
        return 0;
    }
    fwrite(data + 1, 1, size - 1, file);
    fflush(file);
    char path[32];
    snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));
    tl_settings settings = {0};
    spec_put_options(&settings, options[data[0] % 8 % TL_COUNT(options)]);
    char *general = spec_describe_reading(path, &settings, TL_USE_LIBCSV);
    char *fast = spec_describe_reading(path, &settings, data[0] / 8 % TL_USE_LIBCSV);
    if (strcmp(general, fast) != 0) {
        fprintf(stderr, "libcsv:\n%s\nfast path:\n%s\n", general, fast);
        abort();
    }
    free(general);
    free(fast);
    tl_settings_clear(&settings);
    fclose(file);
    return 0;
}
