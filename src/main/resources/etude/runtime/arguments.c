/* The program's command-line arguments. */
#include "internal.h"

#include <string.h>

static int argument_count;
static char **argument_values;

void etude_set_arguments(int count, char **values) {
    argument_count = count;
    argument_values = values;
}

void etude_expect_arguments(int32_t count, const String *failure_text) {
    if (argument_count != count) {
        etude_fail(failure_text, argument_count, 0, 0);
    }
}

int32_t etude_i32_argument(int32_t index, const String *failure_text) {
    const char *argument = argument_values[index];
    const char *number = argument[0] == '+' && argument[1] != '-' ? argument + 1 : argument;
    int64_t value;
    if (!etude_parse_decimal(etude_text_of(number), &value) || value < INT32_MIN || value > INT32_MAX) {
        etude_fail_on_text(failure_text, etude_text_of(argument));
    }
    return (int32_t)value;
}

int32_t etude_bool_argument(int32_t index, const String *failure_text) {
    const char *argument = argument_values[index];
    if (strcmp(argument, "true") == 0 || strcmp(argument, "1") == 0) {
        return true;
    }
    if (strcmp(argument, "false") == 0 || strcmp(argument, "0") == 0) {
        return false;
    }
    etude_fail_on_text(failure_text, etude_text_of(argument));
}
