#include "evidence/checks.h"

void tl_checks_add(tl_checks *checks, const char *file, tl_check_status status, const char *format,
                   ...) {
    va_list arguments;
    va_start(arguments, format);
    const tl_check check = {tl_names_add(&checks->strings, file), status,
                            tl_names_vprintf(&checks->strings, format, arguments)};
    va_end(arguments);
    checks->faults += status >= TL_CHECK_ALTERED;
    checks->differences += status == TL_CHECK_DIFFERS;
    checks->unchecked += status == TL_CHECK_UNCHECKED;
    if (check.file == NULL || check.detail == NULL || !TL_PUSH(&checks->list, check)) {
        checks->failed = true;
    }
}

void tl_checks_free(tl_checks *checks) {
    TL_ARRAY_FREE(&checks->list);
    tl_names_free(&checks->strings);
}

const char *tl_check_status_name(tl_check_status status) {
    static const char *const names[] = {"ok",      "unchecked", "differs", "altered",
                                        "missing", "added",     "unsafe"};
    return names[status];
}

tl_conclusion tl_checks_conclusion(const tl_checks *checks) {
    return checks->faults > 0        ? TL_BUNDLE_ALTERED
           : checks->differences > 0 ? TL_BUNDLE_DIFFERS
           : checks->unchecked > 0   ? TL_BUNDLE_PARTLY_VERIFIED
                                     : TL_BUNDLE_VERIFIED;
}

const char *tl_conclusion_name(tl_conclusion conclusion) {
    static const char *const names[] = {"verified", "partly_verified", "differs", "altered"};
    return names[conclusion];
}
