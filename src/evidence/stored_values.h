/* Single values in a bundle's JSON files. A bundle is untrusted: each reader gives false unless the
 * member is there, of its type, and in a range that later arithmetic can bear. */
#ifndef TL_EVIDENCE_STORED_VALUES_H
#define TL_EVIDENCE_STORED_VALUES_H

#include "base/clock.h"
#include "base/json.h"
#include "evidence/folder.h"

/* NULL with an input error. */
TL_MUST_CHECK json_t *tl_stored_json(const tl_folder *folder, const char *name, tl_error *error);

json_t *tl_stored_time(tl_time time);

/* The text belongs to `object`. */
TL_MUST_CHECK bool tl_member_text(json_t *object, const char *key, const char **text);
TL_MUST_CHECK bool tl_member_flag(json_t *object, const char *key, bool *flag);
TL_MUST_CHECK bool tl_member_count(json_t *object, const char *key, int64_t *count);
TL_MUST_CHECK bool tl_member_time(json_t *object, const char *key, tl_time *time);
TL_MUST_CHECK bool tl_member_activity(json_t *object, const char *key, tl_activity *activity);

/* The member's position among `words`. */
TL_MUST_CHECK bool tl_member_word(json_t *object, const char *key, const char *const *words,
                                  size_t word_count, int *position);

#endif
