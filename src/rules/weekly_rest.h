/* Art. 8(6) to 8(9): weekly rests and their compensation. */
#ifndef TL_RULES_WEEKLY_REST_H
#define TL_RULES_WEEKLY_REST_H

#include "rules/trial.h"

/* Sets the weekly rest and the compensation in `status`, from a trial that ends on duty just after
 * `status->at`. False when memory runs out. */
TL_MUST_CHECK bool tl_weekly_rest_status(const tl_trial *trial, tl_status *status);

#endif
