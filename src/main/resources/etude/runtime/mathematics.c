/* The routines on floating-point numbers: the C library's, with Java's special cases where the two differ. */
#include "runtime.h"

#include <math.h>

double etude_fmod(double dividend, double divisor) {
    return fmod(dividend, divisor);
}

double etude_pow(double base, double exponent) {
    /* C makes 1 of these. */
    return fabs(base) == 1 && !isfinite(exponent) ? NAN : pow(base, exponent);
}

double etude_sin(double angle) {
    return sin(angle);
}

double etude_cos(double angle) {
    return cos(angle);
}

double etude_tan(double angle) {
    return tan(angle);
}

/* C's fmin and fmax would drop a NaN, and may take either zero. */

double etude_min_f64(double a, double b) {
    return isnan(a) || a < b || (a == b && signbit(a)) ? a : b;
}

double etude_max_f64(double a, double b) {
    return isnan(a) || a > b || (a == b && !signbit(a)) ? a : b;
}

double etude_abs_f64(double value) {
    return fabs(value);
}

float etude_abs_f32(float value) {
    return fabsf(value);
}

float etude_floor_f32(float value) {
    return floorf(value);
}
