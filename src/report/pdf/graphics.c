#include "report/pdf/graphics.h"

#include <dlfcn.h>
#include <string.h>

static const struct {
    const char *name;
    size_t offset;
} functions[] = {
#define FUNCTION(name) {#name, offsetof(tl_graphics, name)},
    TL_GRAPHICS_FUNCTIONS(FUNCTION)
#undef FUNCTION
};

static bool cannot_load(tl_error *error) {
    return tl_fail(error, TL_ERROR_OUTPUT, "cannot make a PDF: %s; install Pango with Cairo",
                   dlerror());
}

/* dlsym also searches what the library depends on: Pango, Cairo and GObject. */
bool tl_graphics_load(tl_graphics *graphics, tl_error *error) {
    void *library = dlopen("libpangocairo-1.0.so.0", RTLD_LAZY | RTLD_NODELETE);
    if (library == NULL) {
        return cannot_load(error);
    }
    bool done = true;
    for (size_t i = 0; done && i < TL_COUNT(functions); i++) {
        const void *function = dlsym(library, functions[i].name);
        memcpy((char *)graphics + functions[i].offset, &function, sizeof function);
        done = function != NULL || cannot_load(error);
    }
    dlclose(library);
    return done;
}
