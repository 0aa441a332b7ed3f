/* The program's command-line arguments. */
#include "internal.h"

#include <string.h>

static int argument_count;
static char **argument_values;

void etude_set_arguments(int count, char **values) {
    argument_count = count;
    argument_values = values;
}

int32_t etude_argument_count(void) {
    return argument_count;
}

const String *etude_argument_string(int32_t index) {
    return etude_new_string(etude_text_of(argument_values[index]));
}

void etude_expect_arguments(int32_t count, const String *failure_text) {
    if (argument_count != count) {
        etude_fail(failure_text, argument_count, 0, 0);
    }
}

static int32_t parse_i32(Text numeral, Text argument, const String *failure_text) {
    int64_t value;
    if (!etude_parse_integer(numeral, &value) || value < INT32_MIN || value > INT32_MAX) {
        etude_fail_on_text(failure_text, argument);
    }
    return (int32_t)value;
}

int32_t etude_i32_argument(int32_t index, const String *failure_text) {
    Text argument = etude_text_of(argument_values[index]);
    return parse_i32(argument, argument, failure_text);
}

int32_t etude_truncated_i32_argument(int32_t index, const String *failure_text) {
    Text argument = etude_text_of(argument_values[index]);
    return parse_i32(etude_without_fraction(argument), argument, failure_text);
}

float etude_f32_argument(int32_t index, const String *failure_text) {
    Text argument = etude_text_of(argument_values[index]);
    float value;
    if (!etude_parse_float(argument, &value)) {
        etude_fail_on_text(failure_text, argument);
    }
    return value;
}

int32_t etude_bool_argument(int32_t index, const String *failure_text) {
    const char *argument = argument_values[index];
    if (strcmp(argument, "1") == 0 || strcmp(argument, "0") == 0) {
        return argument[0] == '1';
    }
    return etude_bool_word_argument(index, failure_text);
}

int32_t etude_bool_word_argument(int32_t index, const String *failure_text) {
    const char *argument = argument_values[index];
    if (strcmp(argument, "true") == 0) {
        return true;
    }
    if (strcmp(argument, "false") == 0) {
        return false;
    }
    etude_fail_on_text(failure_text, etude_text_of(argument));
}
