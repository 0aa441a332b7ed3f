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

Text etude_format_decimal(int64_t value, char *end) {
    /* Unsigned, because the most negative number has no positive counterpart. */
    uint64_t magnitude = value < 0 ? -(uint64_t)value : (uint64_t)value;
    char *start = end;
    do {
        *--start = (char)('0' + magnitude % 10);
        magnitude /= 10;
    } while (magnitude != 0);
    if (value < 0) {
        *--start = '-';
    }
    return (Text){start, (size_t)(end - start)};
}
