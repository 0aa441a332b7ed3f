/* Pieces of text, and integers in decimal. Unlike the C library's, these are safe in a signal handler. */
#include "internal.h"

#include <string.h>

Text etude_text_of(const char *c_string) {
    return (Text){c_string, strlen(c_string)};
}

Text etude_text_of_string(const String *string) {
    return (Text){string->bytes, (size_t)string->length};
}

bool etude_text_is(Text text, const char *c_string) {
    return text.length == strlen(c_string) && memcmp(text.bytes, c_string, text.length) == 0;
}

Text etude_trim(Text text, bool (*is_blank)(char)) {
    while (text.length > 0 && is_blank(text.bytes[0])) {
        text.bytes++;
        text.length--;
    }
    while (text.length > 0 && is_blank(text.bytes[text.length - 1])) {
        text.length--;
    }
    return text;
}

char *etude_append(char *end, Text text) {
    memcpy(end, text.bytes, text.length);
    return end + text.length;
}

static const char DIGIT_PAIRS[] = "00010203040506070809101112131415161718192021222324"
                                  "25262728293031323334353637383940414243444546474849"
                                  "50515253545556575859606162636465666768697071727374"
                                  "75767778798081828384858687888990919293949596979899";

Text etude_format_decimal(int64_t value, char *end) {
    /* Unsigned, because the most negative number has no positive counterpart. */
    uint64_t magnitude = value < 0 ? -(uint64_t)value : (uint64_t)value;
    char *start = end;
    /* Two digits at a time, since each division has to wait for the one before. */
    for (; magnitude >= 100; magnitude /= 100) {
        start -= 2;
        memcpy(start, &DIGIT_PAIRS[2 * (magnitude % 100)], 2);
    }
    *--start = DIGIT_PAIRS[2 * magnitude + 1];
    if (magnitude >= 10) {
        *--start = DIGIT_PAIRS[2 * magnitude];
    }
    if (value < 0) {
        *--start = '-';
    }
    return (Text){start, (size_t)(end - start)};
}
