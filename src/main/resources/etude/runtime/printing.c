/* The routines that write to standard output. */
#include "internal.h"

/* One write, so that a stack overflow cannot come between a text and its line feed. */
static void print_line(Text text) {
    char line[MAX_FLOAT_LENGTH + 1];
    *etude_append(line, text) = '\n';
    etude_write_output((Text){line, text.length + 1});
}

void etude_println_i32(int32_t value) {
    etude_println_i64(value);
}

void etude_println_i64(int64_t value) {
    char line[MAX_DECIMAL_LENGTH + 1];
    line[MAX_DECIMAL_LENGTH] = '\n';
    Text digits = etude_format_decimal(value, line + MAX_DECIMAL_LENGTH);
    etude_write_output((Text){digits.bytes, digits.length + 1});
}

void etude_println_bool(int32_t value) {
    print_line(etude_text_of(value ? "true" : "false"));
}

void etude_println_f32(float value) {
    char buffer[MAX_FLOAT_LENGTH];
    print_line(etude_format_fixed(value, buffer));
}

void etude_print_i32(int32_t value) {
    etude_print_i64(value);
}

void etude_print_i64(int64_t value) {
    char digits[MAX_DECIMAL_LENGTH];
    etude_write_output(etude_format_decimal(value, digits + MAX_DECIMAL_LENGTH));
}

void etude_print_byte(int32_t value) {
    etude_print_string(etude_byte_to_string(value));
}

void etude_print_string(const String *string) {
    etude_write_output(etude_text_of_string(string));
}
