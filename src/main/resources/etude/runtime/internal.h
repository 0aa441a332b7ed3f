/*
 * What the files of the run-time library share with one another, and generated code never calls. A file uses only those
 * that come before it here. Those of heap.h come after failure.c.
 */
#ifndef ETUDE_INTERNAL_H
#define ETUDE_INTERNAL_H

#include "runtime.h"

#include <string.h>

/* The most elements of an array or bytes of a string, as in the IR and in the Java library. */
enum { MAX_LENGTH = 2000000000 };

/* Bytes that belong to someone else, and need not end in a NUL. */
typedef struct {
    const char *bytes;
    size_t length;
} Text;

/* Like memcpy, but up to 16 bytes take no call: they are copied as two parts that may overlap. */
static inline void copy_exactly(char *to, const char *from, int64_t count) {
    if (count > 16) {
        memcpy(to, from, (size_t)count);
    } else if (count >= 8) {
        memcpy(to, from, 8);
        memcpy(to + count - 8, from + count - 8, 8);
    } else if (count >= 4) {
        memcpy(to, from, 4);
        memcpy(to + count - 4, from + count - 4, 4);
    } else if (count > 0) {
        to[0] = from[0];
        to[count / 2] = from[count / 2];
        to[count - 1] = from[count - 1];
    }
}

/* text.c */

enum { MAX_DECIMAL_LENGTH = 20 };

Text etude_text_of(const char *c_string);
Text etude_text_of_string(const String *string);
bool etude_text_is(Text text, const char *c_string);
Text etude_trim(Text text, bool (*is_blank)(char));
/* Copies the text to `end`, and returns the new end. */
char *etude_append(char *end, Text text);
/* Writes the number so that it ends just before `end`, and takes at most MAX_DECIMAL_LENGTH bytes. */
Text etude_format_decimal(int64_t value, char *end);

/* report.c */

/* Returns false and sets errno if it cannot. */
bool etude_write_all(int descriptor, Text text);
/* The line of a run-time error begins with the name of the source, and its end is the end of the program. */
void etude_begin_report(void);
void etude_report(Text text);
_Noreturn void etude_end_report(void);

/* output.c */

void etude_open_output(void);
/* These end the program if the output cannot be written. */
void etude_write_output(Text text);
void etude_flush_output(void);

/* failure.c */

/* The user's text takes the place of the `{}`. */
_Noreturn void etude_fail_on_text(const String *failure_text, Text user_text);
/* For an error that belongs to no place in the source. A signal handler may call it. */
_Noreturn void etude_fail_anywhere(const char *message);
_Noreturn void etude_out_of_memory(void);

/* numerals.c */

Text etude_without_sign(Text text);
/* Makes "-2" from "-2.5" or "-2.". Any other text stays as it is. */
Text etude_without_fraction(Text text);
/* Whether the text matches [+-]?[0-9]+ and fits. */
bool etude_parse_integer(Text text, int64_t *value);
/* Whether the text matches [+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?. The value is the nearest one. */
bool etude_parse_double(Text text, double *value);
bool etude_parse_float(Text text, float *value);

/* decimal.c */

/* The number digits * 10^exponent. */
typedef struct {
    int64_t digits;
    int exponent;
} Decimal;

/* For a finite value above zero. The digits do not end in 0. */
Decimal etude_shortest_decimal(double value);

/* float_text.c */

/* The longest is a sign, 39 digits, a point, 6 decimals and a NUL. */
enum { MAX_FLOAT_LENGTH = 48 };

/* The texts of println_f32 and f64_to_string. */
Text etude_format_fixed(float value, char buffer[MAX_FLOAT_LENGTH]);
Text etude_format_shortest(double value, char buffer[MAX_FLOAT_LENGTH]);

/* strings.c */

const String *etude_new_string(Text text);

/* arguments.c */

void etude_set_arguments(int count, char **values);

#endif
