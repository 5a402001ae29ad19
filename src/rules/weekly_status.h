/* When the next weekly rest is due, how long it must be, and what is owed. */
#ifndef TL_RULES_WEEKLY_STATUS_H
#define TL_RULES_WEEKLY_STATUS_H

#include "rules/trial.h"

/* Sets the weekly rest and the compensation in `status`, from a trial that ends on duty just after
 * `status->at`. False when memory runs out. */
TL_MUST_CHECK bool tl_weekly_rest_status(const tl_trial *trial, tl_status *status);

#endif
