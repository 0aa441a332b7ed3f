/*
 * The run-time library of native programs, and its contract with generated code. It is C11 and POSIX, and assumes
 * nothing about the processor but 64-bit pointers.
 *
 * A reference points at the start of its object. A record has 8 bytes for each field. A string or an array is an 8-byte
 * length and then its bytes or elements. A bool is an int32_t, 0 or 1.
 *
 * Any call that makes an object may collect garbage. An object survives if a global, a register, the stack or a
 * surviving object holds a reference to it. In a register or on the stack, an interior pointer or one just past its end
 * is enough.
 */
#ifndef ETUDE_RUNTIME_H
#define ETUDE_RUNTIME_H

/* Anonymous mappings and the size of physical memory are on every system, but not in POSIX 2008. */
#define _DEFAULT_SOURCE
#define _DARWIN_C_SOURCE

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    int64_t length;
    char bytes[];
} String;

/* What generated code defines. */

void etude_main(void);
extern const String etude_source_name;
/* The globals of reference type lie in a row, from the first of these addresses up to the second. */
extern void **const etude_root_range[2];

/* Set before the program starts: 1 if the processor has AVX2, and otherwise 0. */
extern int32_t etude_has_avx2;

/* What generated code calls. A failure text is the line of a run-time error, less the file name that starts it. */

/* The object is filled with zeros, and an array has its length set. See also etude_runs in allocate.h. */
void *etude_new_record(int64_t bytes, int32_t has_references);
void *etude_new_array(int64_t length, int64_t element_size, int32_t has_references);

/* Ends the program with a run-time error. The numbers take the places of the text's `{}`, in order. */
_Noreturn void etude_fail(const String *failure_text, int64_t a, int64_t b, int64_t c);

/* One function for each constant of etude.ir.Routine, which says what they do. */

void etude_println_i32(int32_t value);
void etude_println_i64(int64_t value);
void etude_println_bool(int32_t value);
void etude_println_f32(float value);
void etude_print_i32(int32_t value);
void etude_print_i64(int64_t value);
void etude_print_byte(int32_t value);
void etude_print_string(const String *string);

int32_t etude_end_of_input(void);
int64_t etude_read_integer_line(const String *failure_text);
const String *etude_read_line(void);
int32_t etude_read_byte(void);

int32_t etude_argument_count(void);
const String *etude_argument_string(int32_t index);
void etude_expect_arguments(int32_t count, const String *failure_text);
int32_t etude_i32_argument(int32_t index, const String *failure_text);
int32_t etude_bool_argument(int32_t index, const String *failure_text);
int32_t etude_bool_word_argument(int32_t index, const String *failure_text);
int32_t etude_truncated_i32_argument(int32_t index, const String *failure_text);
float etude_f32_argument(int32_t index, const String *failure_text);

const String *etude_concat(const String *left, const String *right);
const String *etude_substring(const String *string, int64_t from, int64_t to);
const String *etude_byte_to_string(int64_t value);
int32_t etude_string_equal(const String *left, const String *right);
int32_t etude_string_compare(const String *left, const String *right);

String *etude_new_buffer(int64_t capacity);
String *etude_append_string(String *buffer, int64_t count, const String *string);
String *etude_append_byte(String *buffer, int64_t count, int64_t value);
String *etude_append_decimal(String *buffer, int64_t count, int64_t value, int64_t length);
int64_t etude_decimal_length(int64_t value);
int32_t etude_buffer_equal(const String *buffer, int64_t count, const String *string);
const String *etude_freeze(const String *buffer, int64_t count);

const String *etude_i64_to_string(int64_t value);
const String *etude_f64_to_string(double value);
int32_t etude_is_i64(const String *string);
int64_t etude_parse_i64(const String *string, const String *failure_text);
int32_t etude_is_f64(const String *string);
double etude_parse_f64(const String *string, const String *failure_text);
void etude_fail_on_f32(float value, const String *failure_text);

double etude_fmod(double dividend, double divisor);
double etude_pow(double base, double exponent);
double etude_sin(double angle);
double etude_cos(double angle);
double etude_tan(double angle);
double etude_min_f64(double a, double b);
double etude_max_f64(double a, double b);
double etude_abs_f64(double value);
float etude_abs_f32(float value);
float etude_floor_f32(float value);

int64_t etude_random_seed(void);
_Noreturn void etude_exit(int32_t status);

#endif
