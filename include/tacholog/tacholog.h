/* All of the engine's public interface. */
#ifndef TACHOLOG_TACHOLOG_H
#define TACHOLOG_TACHOLOG_H

#include <tacholog/activity.h>
#include <tacholog/error.h>
#include <tacholog/finding.h>
#include <tacholog/job.h>

#endif
