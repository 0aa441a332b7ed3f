/* The routines that turn numbers into strings and back. */
#include "internal.h"

#include <math.h>

const String *etude_i64_to_string(int64_t value) {
    int64_t length = etude_decimal_length(value);
    return etude_append_decimal(etude_new_buffer(length), 0, value, length);
}

const String *etude_f64_to_string(double value) {
    char buffer[MAX_FLOAT_LENGTH];
    return etude_new_string(etude_format_shortest(value, buffer));
}

int32_t etude_is_i64(const String *string) {
    int64_t value;
    return etude_parse_integer(etude_text_of_string(string), &value);
}

int64_t etude_parse_i64(const String *string, const String *failure_text) {
    int64_t value;
    if (!etude_parse_integer(etude_text_of_string(string), &value)) {
        etude_fail_on_text(failure_text, etude_text_of_string(string));
    }
    return value;
}

static bool is_space_or_below(char byte) {
    return (unsigned char)byte <= ' ';
}

static bool parse_f64_string(const String *string, double *value) {
    Text text = etude_trim(etude_text_of_string(string), is_space_or_below);
    Text name = etude_without_sign(text);
    if (etude_text_is(name, "NaN")) {
        *value = NAN;
        return true;
    }
    if (etude_text_is(name, "Infinity")) {
        *value = text.bytes[0] == '-' ? -INFINITY : INFINITY;
        return true;
    }
    return etude_parse_double(text, value);
}

int32_t etude_is_f64(const String *string) {
    double value;
    return parse_f64_string(string, &value);
}

double etude_parse_f64(const String *string, const String *failure_text) {
    double value;
    if (!parse_f64_string(string, &value)) {
        etude_fail_on_text(failure_text, etude_text_of_string(string));
    }
    return value;
}

void etude_fail_on_f32(float value, const String *failure_text) {
    char buffer[MAX_FLOAT_LENGTH];
    etude_fail_on_text(failure_text, etude_format_fixed(value, buffer));
}
