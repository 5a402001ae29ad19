#include "read/read.h"

#include <glib.h>

#include "read/pool.h"

enum {
    MOST_NAMED_NON_LOGS = 20
};

/* A source is held back until the next is there, so that the last can carry the notices. */
typedef struct {
    tl_source_consumer consume;
    void *context;
    tl_fleet held;
    tl_fleet remarks;   /* has only notices */
    const char *driver; /* that --driver gives, or NULL */
    size_t sources, given_to_driver;
    const char *first_given;       /* its path, which `remarks` owns */
    size_t non_logs;               /* passed over so far */
    TL_ARRAY(tl_fleet) containers; /* refused after all if there is no source */
    tl_rejects_file rejects;
} delivery;

static bool hand_over(delivery *deliver, tl_fleet *part, tl_error *error) {
    const bool done = part->sources.count == 0 || deliver->consume(deliver->context, part, error);
    tl_fleet_free(part);
    return done;
}

static bool pass_over(delivery *deliver, tl_input *input) {
    const tl_source *source = &input->fleet.sources.items[0];
    if (input->kind == TL_INPUT_NO_LOG) {
        return ++deliver->non_logs > MOST_NAMED_NON_LOGS ||
               tl_fleet_add_notice(&deliver->remarks, "passed_over", TL_NO_SOURCE, "",
                                   "%s: passed over, since it is no log", source->path);
    }
    if (!tl_fleet_add_notice(&deliver->remarks, "passed_over", TL_NO_SOURCE, "", "passed over %s",
                             source->problem) ||
        !TL_PUSH(&deliver->containers, input->fleet)) {
        return false;
    }
    input->fleet = (tl_fleet){0};
    return true;
}

static bool count_source(delivery *deliver, const tl_fleet *part) {
    const tl_source *source = &part->sources.items[0];
    deliver->sources++;
    if (source->named_by_option && deliver->given_to_driver++ == 0) {
        deliver->first_given = tl_names_add(&deliver->remarks.names, source->path);
        return deliver->first_given != NULL;
    }
    return true;
}

/* Among several inputs, --driver may well have been meant to select. */
static bool tell_of_driver_option(delivery *deliver) {
    if (deliver->given_to_driver == 0 || deliver->sources == 1) {
        return true;
    }
    const size_t others = deliver->given_to_driver - 1;
    tl_label more = {""};
    if (others > 0) {
        g_snprintf(more.text, sizeof more.text, " and %zu more log%s", others,
                   others == 1 ? "" : "s");
    }
    return tl_fleet_add_notice(&deliver->remarks, "assumed_driver", TL_NO_SOURCE, deliver->driver,
                               "%s%s: no column names the driver, so --driver gives the rows to "
                               "'%s'; leave out any log that is another driver's",
                               deliver->first_given, more.text, deliver->driver);
}

static bool take(delivery *deliver, tl_input *input, tl_error *error) {
    if (input->kind != TL_INPUT_SOURCE) {
        return input->kind == TL_INPUT_OWN_OUTPUT || pass_over(deliver, input) ||
               tl_out_of_memory(error);
    }
    if (!count_source(deliver, &input->fleet)) {
        return tl_out_of_memory(error);
    }
    if ((deliver->rejects.path != NULL &&
         !tl_rejects_file_add(&deliver->rejects, input->fleet.sources.items[0].path,
                              &input->rejects, error)) ||
        !hand_over(deliver, &deliver->held, error)) {
        return false;
    }
    deliver->held = input->fleet;
    input->fleet = (tl_fleet){0};
    return true;
}

static bool finish(delivery *deliver, tl_error *error) {
    bool done = true;
    if (deliver->held.sources.count == 0) {
        for (size_t i = 0; done && i < deliver->containers.count; i++) {
            done = hand_over(deliver, &deliver->containers.items[i], error);
        }
        return done;
    }
    done = deliver->non_logs <= MOST_NAMED_NON_LOGS ||
           tl_fleet_add_notice(&deliver->remarks, "passed_over", TL_NO_SOURCE, "",
                               "%zu more files are passed over, since they are no logs",
                               deliver->non_logs - MOST_NAMED_NON_LOGS);
    return ((done && tell_of_driver_option(deliver) &&
             tl_fleet_absorb(&deliver->held, &deliver->remarks)) ||
            tl_out_of_memory(error)) &&
           hand_over(deliver, &deliver->held, error);
}

static bool read_listing(const tl_read_request *request, const tl_reading *reading,
                         const tl_input_listing *listing, delivery *deliver, tl_error *error) {
    tl_pool *pool = tl_pool_start(request, reading, listing);
    if (pool == NULL) {
        return tl_out_of_memory(error);
    }
    bool done = true;
    for (size_t i = 0; done && i < listing->files.count; i++) {
        tl_input input;
        done =
            (tl_pool_next(pool, &input) || tl_out_of_memory(error)) && take(deliver, &input, error);
        tl_input_free(&input);
    }
    tl_pool_stop(pool);
    return done && finish(deliver, error);
}

bool tl_read_each(const tl_read_request *request, tl_source_consumer consume, void *context,
                  tl_error *error) {
    tl_reading reading;
    tl_input_listing listing = {0};
    bool done =
        tl_reading_open(&reading, request->settings, request->leaps, request->wants, error) &&
        tl_list_inputs(request->paths, request->path_count, &listing, error);
    reading.rejects_path = request->write_rejects ? reading.rejects_path : NULL;
    delivery deliver = {consume, context, .driver = reading.driver,
                        .rejects.path = reading.rejects_path};
    done = done && read_listing(request, &reading, &listing, &deliver, error);
    done = tl_rejects_file_close(&deliver.rejects, done, error) && done;
    for (size_t i = 0; i < deliver.containers.count; i++) {
        tl_fleet_free(&deliver.containers.items[i]);
    }
    free(deliver.containers.items);
    tl_fleet_free(&deliver.held);
    tl_fleet_free(&deliver.remarks);
    tl_listing_free(&listing);
    tl_reading_close(&reading);
    return done;
}
