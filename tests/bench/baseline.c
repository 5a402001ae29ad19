/* What the reader is measured against: libcsv splitting a file into fields, or zlib inflating it.
 */
#include <csv.h>
#include <stdio.h>
#include <string.h>
#include <zlib.h>

static void count_field(void *text, size_t size, void *count) {
    (void)text;
    (void)size;
    ++*(size_t *)count;
}

int main(int argc, char **argv) {
    static char block[1 << 17];
    gzFile file = argc == 3 ? gzopen(argv[2], "rb") : NULL;
    struct csv_parser parser;
    if (file == NULL || csv_init(&parser, 0) != 0) {
        fputs("usage: bench_baseline libcsv|inflate FILE\n", stderr);
        return 2;
    }
    /* With a buffer of half a block, zlib reads and inflates straight into the block. */
    gzbuffer(file, sizeof block / 2);
    size_t count = 0;
    int size = 0;
    while ((size = gzread(file, block, sizeof block)) > 0) {
        if (strcmp(argv[1], "libcsv") == 0) {
            csv_parse(&parser, block, (size_t)size, count_field, NULL, &count);
        } else {
            count += (size_t)size;
        }
    }
    csv_free(&parser);
    printf("%zu\n", count);
    return gzclose(file) != Z_OK || size < 0;
}
