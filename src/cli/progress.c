#include "cli/progress.h"

#include <stdio.h>
#include <time.h>

enum {
    BAR_WIDTH = 24
};

static const double redraw_seconds = 0.1;

static double now(void) {
    struct timespec clock;
    clock_gettime(CLOCK_MONOTONIC, &clock);
    return (double)clock.tv_sec + (double)clock.tv_nsec / 1e9;
}

cli_progress cli_progress_begin(void) {
    const double time = now();
    return (cli_progress){.started = time, .drawn = time};
}

void cli_progress_update(void *progress, uint64_t bytes_done, uint64_t total) {
    cli_progress *bar = progress;
    const double time = now();
    if (time - bar->drawn < redraw_seconds || bytes_done == 0) {
        return;
    }
    bar->drawn = time;
    bar->visible = true;
    const double rate = (double)bytes_done / (time - bar->started);
    if (total < bytes_done) {
        fprintf(stderr, "\r%.1f MB read, %.1f MB/s\033[K", (double)bytes_done / 1e6, rate / 1e6);
        return;
    }
    const double share = (double)bytes_done / (double)total;
    const long left = (long)((double)(total - bytes_done) / rate + 0.5);
    fputs("\r[", stderr);
    for (int i = 0; i < BAR_WIDTH; i++) {
        fputc(i < (int)(share * BAR_WIDTH) ? '#' : '-', stderr);
    }
    fprintf(stderr, "] %3d%%, %.1f MB/s, %ld:%02ld left\033[K", (int)(share * 100), rate / 1e6,
            left / 60, left % 60);
}

void cli_progress_erase(cli_progress *progress) {
    if (progress->visible) {
        fputs("\r\033[K", stderr);
        progress->visible = false;
    }
}
