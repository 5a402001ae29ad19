/* Usage: describe manual|bash TEMPLATE. Prints the template with its marked line filled in. */
#include "packaging/describe.h"

#include <string.h>

int main(int argc, char **argv) {
    FILE *template = argc == 3 ? fopen(argv[2], "r") : NULL;
    if (template == NULL) {
        fputs("usage: describe manual|bash TEMPLATE\n", stderr);
        return CLI_USAGE;
    }
    char line[256];
    while (fgets(line, sizeof line, template) != NULL) {
        if (strstr(line, "@COMMANDS@") == NULL) {
            fputs(line, stdout);
        } else if (strcmp(argv[1], "manual") == 0) {
            describe_for_manual();
        } else {
            describe_for_bash();
        }
    }
    const bool failed = ferror(template) || fflush(stdout) != 0 || ferror(stdout);
    fclose(template);
    return failed ? CLI_REFUSED : CLI_DONE;
}
