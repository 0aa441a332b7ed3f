/*
 * The run-time library of native programs, and its contract with generated code. It is C11 and POSIX, and assumes
 * nothing about the processor but 64-bit pointers.
 *
 * A reference points at the start of its object. A record has 8 bytes for each field. A string or an array is an
 * 8-byte length and then its bytes or elements. A bool is an int32_t, 0 or 1.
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
/* The globals of reference type lie between these two. */
extern void *etude_roots[], *etude_roots_end[];

/* What generated code calls. A failure text is the line of a run-time error, less the file name that starts it. */

/* The object is filled with zeros, and an array has its length set. */
void *etude_new_record(int64_t bytes, int32_t has_references);
void *etude_new_array(int64_t length, int64_t element_size, int32_t has_references);

/* Ends the program with a run-time error. The numbers take the places of the text's `{}`, in order. */
_Noreturn void etude_fail(const String *failure_text, int64_t a, int64_t b, int64_t c);

/* One function for each constant of etude.ir.Routine, which says what they do. */
void etude_println_i32(int32_t value);
void etude_println_i64(int64_t value);
void etude_println_bool(int32_t value);
void etude_print_string(const String *string);
int32_t etude_end_of_input(void);
int64_t etude_read_integer_line(const String *failure_text);
void etude_expect_arguments(int32_t count, const String *failure_text);
int32_t etude_i32_argument(int32_t index, const String *failure_text);
int32_t etude_bool_argument(int32_t index, const String *failure_text);

#endif
