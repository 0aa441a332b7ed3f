/* Twin of lu.kt. */
#include <stdio.h>
#include <stdlib.h>

static long seed = 20261221;

static long randomBelow(long bound) {
    seed = seed * 48271 % 2147483647;
    return seed % bound;
}

static double *randomMatrix(long n) {
    double *a = calloc(n * n, sizeof *a);
    for (long i = 0; i < n * n; i++) a[i] = randomBelow(1000) / 1000.0;
    for (long i = 0; i < n; i++) a[i * n + i] = a[i * n + i] + n;
    return a;
}

static void factorize(long n, double *a) {
    for (long k = 0; k < n; k++) {
        for (long i = k + 1; i < n; i++) {
            double factor = a[i * n + k] / a[k * n + k];
            a[i * n + k] = factor;
            for (long j = k + 1; j < n; j++) a[i * n + j] = a[i * n + j] - factor * a[k * n + j];
        }
    }
}

int main(int argc, char **argv) {
    long n = atol(argv[1]), matrices = atol(argv[2]);
    double trace = 0.0;
    for (long m = 0; m < matrices; m++) {
        double *a = randomMatrix(n);
        factorize(n, a);
        for (long i = 0; i < n; i++) trace += a[i * n + i];
        free(a);
    }
    printf("%ld\n", (long)(trace * 1000000.0));
    return 0;
}
