/* The engine behind the tacholog command: set options, read inputs, judge them, and take the
 * results. One thread at a time may use a job; separate jobs share nothing. */
#ifndef TACHOLOG_JOB_H
#define TACHOLOG_JOB_H

#include <stddef.h>

#include <leaptime/leaptime.h>
#include <tacholog/error.h>
#include <tacholog/finding.h>

typedef struct tl_job tl_job;

/* The library's version, such as "0.1.0". */
TL_API const char *tl_version(void);

/* Copies `leaps`; NULL stands for the built-in table. Returns NULL when memory runs out. */
TL_API TL_MUST_CHECK tl_job *tl_job_new(const lt_leap_table *leaps);

/* `job` may be NULL. */
TL_API void tl_job_free(tl_job *job);

/* Sets an option by its name on the command line, without the dashes; a flag takes "on" or "off".
 * `driver` is NULL for the whole fleet. It counts for the reading and judging that follow. */
TL_API TL_MUST_CHECK bool tl_job_set(tl_job *job, const char *driver, const char *option,
                                     const char *value, tl_error *error);

/* Adds a settings file. What tl_job_set or an earlier file gives stands over it. Keys that only the
 * command acts on are passed over; for leap-seconds, a notice says so. */
TL_API TL_MUST_CHECK bool tl_job_configure(tl_job *job, const char *path, tl_error *error);

/* Reads a log, a download or a folder of them. If any file is refused or damaged, this fails with
 * TL_ERROR_INPUT and the first one's cause, and the job still holds all that could be read.
 * A folder with nothing to read gives a notice. */
TL_API TL_MUST_CHECK bool tl_job_read(tl_job *job, const char *path, tl_error *error);

/* Judges all that was read. It may be called again with other settings or more inputs. */
TL_API TL_MUST_CHECK bool tl_job_judge(tl_job *job, tl_error *error);

/* The results. They belong to the job, and last until the next call of a function above; there are
 * none until tl_job_judge succeeds. An index past the last gives NULL. */

/* Drivers are in order of id. The id "" holds a vehicle's time with no driver. */
TL_API const char *tl_job_driver(const tl_job *job, size_t driver);

/* Runs of equal minutes, and findings, in order of start. */
TL_API const tl_period *tl_job_period(const tl_job *job, size_t driver, size_t index);
TL_API const tl_finding *tl_job_finding(const tl_job *job, size_t driver, size_t index);

/* A finding in plain words, with times in UTC. The caller frees it. NULL too without memory. */
TL_API TL_MUST_CHECK char *tl_job_describe(const tl_job *job, size_t driver, size_t index);

/* Warnings about the data, which a user should see before trusting the results. */
TL_API const char *tl_job_notice(const tl_job *job, size_t index);

/* Writes what `tacholog report` writes. A usage error if there are no results. */
TL_API TL_MUST_CHECK bool tl_job_write_report(const tl_job *job, const char *folder,
                                              tl_error *error);

#endif
