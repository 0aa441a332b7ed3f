/* Pieces of text, and integers to and from decimal. Unlike the C library's, these are safe in a signal handler. */
#include "internal.h"

#include <string.h>

Text etude_text_of(const char *c_string) {
    return (Text){c_string, strlen(c_string)};
}

Text etude_text_of_string(const String *string) {
    return (Text){string->bytes, (size_t)string->length};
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

bool etude_parse_decimal(Text text, int64_t *value) {
    bool negative = text.length > 0 && text.bytes[0] == '-';
    size_t first_digit = negative ? 1 : 0;
    if (first_digit == text.length) {
        return false;
    }
    /* The sum is kept below zero, where there is room for one more number. */
    int64_t sum = 0;
    for (size_t i = first_digit; i < text.length; i++) {
        int digit = text.bytes[i] - '0';
        if (digit < 0 || digit > 9 || sum < (INT64_MIN + digit) / 10) {
            return false;
        }
        sum = sum * 10 - digit;
    }
    if (!negative && sum == INT64_MIN) {
        return false;
    }
    *value = negative ? sum : -sum;
    return true;
}
