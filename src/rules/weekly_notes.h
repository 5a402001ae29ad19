/* The entries that an account makes: always in its cost, and in the walk's notes if it has any. */
#ifndef TL_RULES_WEEKLY_NOTES_H
#define TL_RULES_WEEKLY_NOTES_H

#include "rules/weekly_account.h"

/* A use of the walk's rest, or a missing one. Returns its place in the ledger. */
uint32_t tl_note_use(const tl_weekly_walk *walk, tl_ledger_kind kind, int32_t week,
                     int64_t seconds);

void tl_note_breach(tl_account *account, const tl_weekly_walk *walk, tl_ground ground, tl_span span,
                    int64_t measured, int64_t limit);

void tl_note_tour(const tl_weekly_walk *walk, tl_span tour);

/* The end of the third week after the debt's. */
tl_time tl_debt_due(const tl_weekly_walk *walk, const tl_debt *debt);

void tl_note_debt(const tl_weekly_walk *walk, const tl_debt *debt);

/* In the walk's rest. Unless it is `on_record`, the debt is still open. */
void tl_note_repayment(tl_account *account, const tl_weekly_walk *walk, const tl_debt *debt,
                       bool on_record);

/* The debt was to be repaid by `deadline`, and is not. */
void tl_note_default(tl_account *account, const tl_weekly_walk *walk, const tl_debt *debt,
                     tl_time deadline);

#endif
