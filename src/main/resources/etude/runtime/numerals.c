/*
 * Reads numbers from text. The C library rounds decimal fractions correctly, but it accepts more than we do, and the
 * locale decides what it takes for a point. So the syntax is checked here, and it gets only digits and an exponent.
 */
#include "internal.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* From here on an exponent means zero or infinity, whatever digits a string can hold. */
static const int64_t HUGE_EXPONENT = INT64_C(1) << 40;

/* A number of so many digits always fits in 64 bits. */
enum { SAFE_DIGITS = 18 };

static bool skip_one_of(Text *text, const char *choices) {
    if (text->length == 0 || text->bytes[0] == '\0' || strchr(choices, text->bytes[0]) == NULL) {
        return false;
    }
    *text = (Text){text->bytes + 1, text->length - 1};
    return true;
}

/* Returns whether the sign is a minus. */
static bool skip_sign(Text *text) {
    char first = text->length == 0 ? '0' : text->bytes[0];
    if (first == '+' || first == '-') {
        *text = (Text){text->bytes + 1, text->length - 1};
    }
    return first == '-';
}

static Text take_digits(Text *text) {
    size_t count = 0;
    while (count < text->length && text->bytes[count] >= '0' && text->bytes[count] <= '9') {
        count++;
    }
    Text digits = {text->bytes, count};
    *text = (Text){text->bytes + count, text->length - count};
    return digits;
}

Text etude_without_sign(Text text) {
    skip_sign(&text);
    return text;
}

Text etude_without_fraction(Text text) {
    Text rest = etude_without_sign(text);
    take_digits(&rest);
    size_t whole_length = text.length - rest.length;
    if (skip_one_of(&rest, ".")) {
        take_digits(&rest);
    }
    return rest.length == 0 ? (Text){text.bytes, whole_length} : text;
}

bool etude_parse_integer(Text text, int64_t *value) {
    bool negative = skip_sign(&text);
    /* The sum is kept below zero, where there is room for one more number. */
    int64_t sum = 0;
    for (size_t i = 0; i < text.length; i++) {
        int digit = text.bytes[i] - '0';
        if (digit < 0 || digit > 9 || (i >= SAFE_DIGITS && sum < (INT64_MIN + digit) / 10)) {
            return false;
        }
        sum = sum * 10 - digit;
    }
    if (text.length == 0 || (!negative && sum == INT64_MIN)) {
        return false;
    }
    *value = negative ? sum : -sum;
    return true;
}

/* Whether all of the text is an exponent such as "e-3", or nothing. */
static bool parse_exponent(Text text, int64_t *exponent) {
    *exponent = 0;
    if (!skip_one_of(&text, "eE")) {
        return text.length == 0;
    }
    bool negative = skip_sign(&text);
    Text digits = take_digits(&text);
    if (!etude_parse_integer(digits, exponent) || *exponent > HUGE_EXPONENT) {
        *exponent = HUGE_EXPONENT;
    }
    *exponent = negative ? -*exponent : *exponent;
    return digits.length > 0 && text.length == 0;
}

/* Makes "-125e-2" from "-1.25", for the caller to free. NULL if the text is no decimal numeral. */
static char *without_point(Text text) {
    bool negative = skip_sign(&text);
    Text whole = take_digits(&text);
    skip_one_of(&text, ".");
    Text fraction = take_digits(&text);
    int64_t exponent;
    if (whole.length + fraction.length == 0 || !parse_exponent(text, &exponent)) {
        return NULL;
    }
    size_t exponent_room = sizeof "e" + MAX_DECIMAL_LENGTH;
    char *numeral = malloc(1 + whole.length + fraction.length + exponent_room);
    if (numeral == NULL) {
        etude_out_of_memory();
    }
    numeral[0] = negative ? '-' : '+';
    char *end = etude_append(etude_append(numeral + 1, whole), fraction);
    snprintf(end, exponent_room, "e%" PRId64, exponent - (int64_t)fraction.length);
    return numeral;
}

bool etude_parse_double(Text text, double *value) {
    char *numeral = without_point(text);
    if (numeral == NULL) {
        return false;
    }
    *value = strtod(numeral, NULL);
    free(numeral);
    return true;
}

/* By way of a double, the number would be rounded twice. */
bool etude_parse_float(Text text, float *value) {
    char *numeral = without_point(text);
    if (numeral == NULL) {
        return false;
    }
    *value = strtof(numeral, NULL);
    free(numeral);
    return true;
}
