#include "evidence/stored_values.h"

#include <string.h>

#define LARGEST_COUNT (INT64_C(1) << 48)

json_t *tl_stored_json(const tl_folder *folder, const char *name, tl_error *error) {
    tl_text content = {0};
    json_t *json = NULL;
    if (tl_folder_read(folder, name, &content, error)) {
        json_error_t problem;
        json =
            json_loadb(tl_text_string(&content), content.length, JSON_REJECT_DUPLICATES, &problem);
        if (json == NULL) {
            tl_error_set(error, TL_ERROR_INPUT, "%s:%d: %s", name, problem.line, problem.text);
        }
    }
    tl_text_free(&content);
    return json;
}

json_t *tl_stored_time(tl_time time) {
    return json_string(tl_second_label(time).text);
}

bool tl_member_text(json_t *object, const char *key, const char **text) {
    const char *found = json_string_value(json_object_get(object, key));
    *text = found != NULL ? found : "";
    return found != NULL;
}

bool tl_member_flag(json_t *object, const char *key, bool *flag) {
    const json_t *member = json_object_get(object, key);
    *flag = json_is_true(member);
    return json_is_boolean(member);
}

bool tl_member_count(json_t *object, const char *key, int64_t *count) {
    const json_t *member = json_object_get(object, key);
    *count = json_integer_value(member);
    return json_is_integer(member) && *count >= 0 && *count < LARGEST_COUNT;
}

bool tl_member_time(json_t *object, const char *key, tl_time *time) {
    const char *text = "";
    tl_error ignored;
    return tl_member_text(object, key, &text) && tl_parse_time(text, time, NULL, &ignored);
}

bool tl_member_activity(json_t *object, const char *key, tl_activity *activity) {
    const char *words[TL_ACTIVITY_COUNT];
    for (int i = 0; i < TL_ACTIVITY_COUNT; i++) {
        words[i] = tl_activity_name((tl_activity)i);
    }
    int position = 0;
    const bool found = tl_member_word(object, key, words, TL_ACTIVITY_COUNT, &position);
    *activity = (tl_activity)position;
    return found;
}

bool tl_member_word(json_t *object, const char *key, const char *const *words, size_t word_count,
                    int *position) {
    const char *text = "";
    const bool present = tl_member_text(object, key, &text);
    *position = 0;
    for (size_t i = 0; present && i < word_count; i++) {
        if (strcmp(text, words[i]) == 0) {
            *position = (int)i;
            return true;
        }
    }
    return false;
}
