/* A progress bar on standard error. */
#ifndef TL_CLI_PROGRESS_H
#define TL_CLI_PROGRESS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    double started, drawn; /* seconds on the monotonic clock */
    bool visible;
} cli_progress;

cli_progress cli_progress_begin(void);

/* `progress` is a cli_progress. A short job draws nothing. `total` is 0 when it is not known. */
void cli_progress_update(void *progress, uint64_t bytes_done, uint64_t total);

void cli_progress_erase(cli_progress *progress);

#endif
