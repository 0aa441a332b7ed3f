/* Run-time errors: the output so far, one line on standard error, and status 3. */
#include "internal.h"

#include <string.h>

enum { MAX_VALUES = 3, MAX_SHOWN_BYTES = 40 };

static _Noreturn void fail_with_values(const String *failure_text, const Text *values, size_t count) {
    etude_flush_output();
    etude_begin_report();
    Text text = etude_text_of_string(failure_text);
    size_t reported = 0;
    size_t filled = 0;
    for (size_t i = 0; i + 1 < text.length && filled < count; i++) {
        if (text.bytes[i] == '{' && text.bytes[i + 1] == '}') {
            etude_report((Text){text.bytes + reported, i - reported});
            etude_report(values[filled++]);
            reported = i + 2;
        }
    }
    etude_report((Text){text.bytes + reported, text.length - reported});
    etude_end_report();
}

_Noreturn void etude_fail(const String *failure_text, int64_t a, int64_t b, int64_t c) {
    int64_t numbers[MAX_VALUES] = {a, b, c};
    char digits[MAX_VALUES][MAX_DECIMAL_LENGTH];
    Text values[MAX_VALUES];
    for (size_t i = 0; i < MAX_VALUES; i++) {
        values[i] = etude_format_decimal(numbers[i], digits[i] + MAX_DECIMAL_LENGTH);
    }
    fail_with_values(failure_text, values, MAX_VALUES);
}

static bool continues_utf8_sequence(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* The number of bytes of the control character at an index, or 0. Those from U+0080 to U+009F have two. */
static size_t control_character_length(Text text, size_t index) {
    const unsigned char *bytes = (const unsigned char *)text.bytes + index;
    if (bytes[0] < ' ' || bytes[0] == 0x7F) {
        return 1;
    }
    return bytes[0] == 0xC2 && index + 1 < text.length && (bytes[1] & 0xE0) == 0x80 ? 2 : 0;
}

/* The user's text may be of any length, and may hold characters that would steer the terminal. */
_Noreturn void etude_fail_on_text(const String *failure_text, Text user_text) {
    static const char ellipsis[] = "...";
    size_t length = user_text.length;
    if (length > MAX_SHOWN_BYTES) {
        length = MAX_SHOWN_BYTES;
        while (length > 0 && continues_utf8_sequence(user_text.bytes[length])) {
            length--;
        }
    }
    char shown[MAX_SHOWN_BYTES + sizeof ellipsis];
    char *end = shown;
    for (size_t i = 0; i < length;) {
        size_t control = control_character_length(user_text, i);
        *end++ = control > 0 ? '?' : user_text.bytes[i];
        i += control > 0 ? control : 1;
    }
    strcpy(end, length < user_text.length ? ellipsis : "");
    Text value = etude_text_of(shown);
    fail_with_values(failure_text, &value, 1);
}

_Noreturn void etude_fail_anywhere(const char *message) {
    etude_flush_output();
    etude_begin_report();
    etude_report(etude_text_of(": runtime error: "));
    etude_report(etude_text_of(message));
    etude_end_report();
}

_Noreturn void etude_out_of_memory(void) {
    etude_fail_anywhere("out of memory");
}
