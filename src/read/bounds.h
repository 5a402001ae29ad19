/* What the reader refuses to go beyond. docs/input.md lists the same figures. */
#ifndef TL_READ_BOUNDS_H
#define TL_READ_BOUNDS_H

enum {
    TL_MAX_ROW_BYTES = 1 << 20,
    TL_MAX_ROW_LINES = 200,
    TL_MAX_COLUMNS = 16384,
    TL_MAX_TITLE_LINES = 100,
    TL_MAX_NAME_BYTES = 256,
    TL_MAX_DRIVERS = 100000,  /* in one file; and as many vehicles */
    TL_MAX_PARTIES = 1000000, /* combinations of driver, vehicle and state in one file */
    TL_FIRST_YEAR = 1972,
    TL_LAST_YEAR = 2099,
    TL_MAX_SPAN_YEARS = 15, /* from a file's first row */
    TL_MAX_SPEED_KMH = 250,
    TL_MAX_BAD_ROWS = 100000,
    TL_MAX_REJECT_BYTES = 32 << 20,
    TL_MAX_GZIP_RATIO = 200,
    TL_GZIP_RATIO_FROM = 32 << 20, /* unpacked bytes */
    TL_MAX_DOWNLOAD_BYTES = 32 << 20,
    TL_MAX_FOLDER_DEPTH = 100
};

#endif
