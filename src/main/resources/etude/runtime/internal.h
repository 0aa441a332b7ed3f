/* What the files of the run-time library share with one another, and generated code never calls. */
#ifndef ETUDE_INTERNAL_H
#define ETUDE_INTERNAL_H

#include "runtime.h"

/* Bytes that belong to someone else, and need not end in a NUL. */
typedef struct {
    const char *bytes;
    size_t length;
} Text;

/* text.c */

enum { MAX_DECIMAL_LENGTH = 20 };

Text etude_text_of(const char *c_string);
Text etude_text_of_string(const String *string);
/* Writes the number so that it ends just before `end`, and takes at most MAX_DECIMAL_LENGTH bytes. */
Text etude_format_decimal(int64_t value, char *end);
/* Whether the text matches -?[0-9]+ and fits. */
bool etude_parse_decimal(Text text, int64_t *value);

/* output.c */

void etude_open_output(void);
/* Ends the program if the output cannot be written. */
void etude_flush_output(void);
/* Returns false and sets errno if it cannot. */
bool etude_write_all(int descriptor, Text text);

/* arguments.c */

void etude_set_arguments(int count, char **values);

/* failure.c */

/* The user's text takes the place of the `{}`. */
_Noreturn void etude_fail_on_text(const String *failure_text, Text user_text);
/* For an error that belongs to no place in the source. A signal handler may call it. */
_Noreturn void etude_fail_anywhere(const char *message);
_Noreturn void etude_out_of_memory(void);
_Noreturn void etude_fail_to_write(const char *reason);

#endif
