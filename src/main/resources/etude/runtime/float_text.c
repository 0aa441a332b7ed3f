/* Lays floating-point numbers out as text. The result does not depend on the locale. */
#include "internal.h"

#include <math.h>
#include <stdio.h>

enum {
    /* The powers of ten at which the first digit of a number without an exponent may stand. */
    MIN_PLAIN_POWER = -3,
    MAX_PLAIN_POWER = 6
};

static char *append_sign(char *end, double value) {
    return etude_append(end, etude_text_of(signbit(value) ? "-" : ""));
}

static char *append_integer(char *end, int64_t value) {
    char digits[MAX_DECIMAL_LENGTH];
    return etude_append(end, etude_format_decimal(value, digits + MAX_DECIMAL_LENGTH));
}

Text etude_format_fixed(float value, char buffer[MAX_FLOAT_LENGTH]) {
    if (!isfinite(value)) {
        return etude_text_of(isnan(value) ? "nan" : value < 0 ? "-inf" : "inf");
    }
    /* The product is exact, as it has at most 24 + 14 significant bits. So this is the only rounding. */
    double millionths = rint(fabs(value) * 1e6);
    double fraction = fmod(millionths, 1e6);
    double whole = fraction == 0 ? round(fabs(value)) : floor(fabs(value));
    /* With no decimals, printf writes no point. */
    int length = snprintf(buffer, MAX_FLOAT_LENGTH, "%.0f.%06d", copysign(whole, value), (int)fraction);
    return (Text){buffer, (size_t)length};
}

/* Puts the point after so many digits, which may be none or more than there are, and pads with zeros. */
static char *append_with_point(char *end, Text digits, int whole_digits) {
    int count = (int)digits.length;
    int first = whole_digits > 0 ? 0 : whole_digits - 1;
    int last = whole_digits < count ? count - 1 : whole_digits;
    for (int i = first; i <= last; i++) {
        if (i == whole_digits) {
            *end++ = '.';
        }
        *end++ = i >= 0 && i < count ? digits.bytes[i] : '0';
    }
    return end;
}

static char *append_decimal(char *end, Decimal decimal) {
    char buffer[MAX_DECIMAL_LENGTH];
    Text digits = etude_format_decimal(decimal.digits, buffer + MAX_DECIMAL_LENGTH);
    int power = decimal.exponent + (int)digits.length - 1;
    if (power >= MIN_PLAIN_POWER && power <= MAX_PLAIN_POWER) {
        return append_with_point(end, digits, power + 1);
    }
    end = append_with_point(end, digits, 1);
    *end++ = 'E';
    return append_integer(end, power);
}

Text etude_format_shortest(double value, char buffer[MAX_FLOAT_LENGTH]) {
    if (!isfinite(value)) {
        return etude_text_of(isnan(value) ? "NaN" : value < 0 ? "-Infinity" : "Infinity");
    }
    Decimal decimal = value == 0 ? (Decimal){0, 0} : etude_shortest_decimal(fabs(value));
    char *end = append_decimal(append_sign(buffer, value), decimal);
    return (Text){buffer, (size_t)(end - buffer)};
}
