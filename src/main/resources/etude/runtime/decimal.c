/*
 * The shortest decimal that reads back as a given double. This follows etude.runtime.Decimal step by step, which
 * explains the method. C has no BigInteger, so the little that is needed of one comes first.
 */
#include "internal.h"

#include <math.h>
#include <string.h>

enum {
    FRACTION_BITS = 52,
    MIN_BINARY_EXPONENT = -1074,
    LIMB_BITS = 32,
    /* The largest number is below 2^55 * 5^325, which has 810 bits. */
    MAX_LIMBS = 26
};

/* The lowest limb comes first. */
typedef struct {
    uint32_t limbs[MAX_LIMBS];
    size_t count;
    /* Whether a division has left a remainder. */
    bool is_inexact;
} Natural;

static void multiply_natural(Natural *n, uint32_t factor) {
    uint64_t carry = 0;
    for (size_t i = 0; i < n->count; i++) {
        carry += (uint64_t)n->limbs[i] * factor;
        n->limbs[i] = (uint32_t)carry;
        carry >>= LIMB_BITS;
    }
    if (carry != 0) {
        n->limbs[n->count++] = (uint32_t)carry;
    }
}

static void divide_natural(Natural *n, uint32_t divisor) {
    uint64_t rest = 0;
    for (size_t i = n->count; i-- > 0;) {
        rest = rest << LIMB_BITS | n->limbs[i];
        n->limbs[i] = (uint32_t)(rest / divisor);
        rest %= divisor;
    }
    n->is_inexact |= rest != 0;
    if (n->count > 2 && n->limbs[n->count - 1] == 0) {
        n->count--;
    }
}

/* Multiplies or divides by base^exponent, in steps as large as a limb allows. An exponent below 1 does nothing. */
static inline void apply_power(void (*operation)(Natural *, uint32_t), Natural *n, uint32_t base, int exponent) {
    while (exponent > 0) {
        uint32_t power = 1;
        for (; exponent > 0 && power <= UINT32_MAX / base; exponent--) {
            power *= base;
        }
        operation(n, power);
    }
}

/* n * 2^twos / 10^tens, rounded to an odd number if it is not whole. */
static uint64_t scale(uint64_t n, int twos, int tens) {
    Natural scaled = {.limbs = {(uint32_t)n, (uint32_t)(n >> LIMB_BITS)}, .count = 2};
    apply_power(multiply_natural, &scaled, 5, -tens);
    apply_power(multiply_natural, &scaled, 2, twos - tens);
    apply_power(divide_natural, &scaled, 5, tens);
    apply_power(divide_natural, &scaled, 2, tens - twos);
    return (uint64_t)scaled.limbs[1] << LIMB_BITS | scaled.limbs[0] | scaled.is_inexact;
}

/* Picks from the whole numbers `low` to `high`, for a double that lies at `quarters / 4`. */
static Decimal shorten(uint64_t low, uint64_t high, uint64_t quarters, int exponent) {
    uint64_t digits = quarters / 4;
    uint64_t unit = 4;
    while (digits >= 100 && (low + 9) / 10 <= high / 10) {
        low = (low + 9) / 10;
        high /= 10;
        digits /= 10;
        unit *= 10;
        exponent++;
    }
    uint64_t rest = quarters - digits * unit;
    bool next_is_nearer = rest > unit / 2 || (rest == unit / 2 && digits % 2 == 1);
    if (digits < low || (next_is_nearer && digits < high)) {
        digits++;
    }
    while (digits % 10 == 0) {
        digits /= 10;
        exponent++;
    }
    return (Decimal){(int64_t)digits, exponent};
}

Decimal etude_shortest_decimal(double value) {
    const uint64_t hidden_bit = UINT64_C(1) << FRACTION_BITS;
    const double log10_of_2 = 0.3010299956639812;
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    int biased = (int)(bits >> FRACTION_BITS);
    uint64_t significand = biased == 0 ? bits : hidden_bit + bits % hidden_bit;
    int twos = MIN_BINARY_EXPONENT + (biased == 0 ? 0 : biased - 1);
    int tens = (int)floor(twos * log10_of_2) - 1;

    uint64_t gap_below = significand == hidden_bit && biased > 1 ? 1 : 2;
    uint64_t lower = scale(4 * significand - gap_below, twos, tens);
    uint64_t middle = scale(4 * significand, twos, tens);
    uint64_t upper = scale(4 * significand + 2, twos, tens);
    uint64_t excluded = significand % 2;
    return shorten((lower + excluded + 3) / 4, (upper - excluded) / 4, middle, tens);
}
