/* Twin of sharpen.kt. */
#include <stdio.h>
#include <stdlib.h>

static long seed = 20261221;

static long randomBelow(long bound) {
    seed = seed * 48271 % 2147483647;
    return seed % bound;
}

static long min(long a, long b) { return a < b ? a : b; }
static long max(long a, long b) { return a > b ? a : b; }

static void blur(long width, long height, long *from, long *to) {
    for (long y = 1; y < height - 1; y++) {
        for (long x = 1; x < width - 1; x++) {
            long at = y * width + x;
            to[at] = (4 * from[at] + from[at - 1] + from[at + 1] + from[at - width] + from[at + width]) / 8;
        }
    }
}

static void sharpen(long width, long height, long *from, long *to) {
    for (long y = 1; y < height - 1; y++) {
        for (long x = 1; x < width - 1; x++) {
            long at = y * width + x;
            long grey = 5 * from[at] - from[at - 1] - from[at + 1] - from[at - width] - from[at + width];
            to[at] = max(0, min(255, grey));
        }
    }
}

int main(int argc, char **argv) {
    long width = atol(argv[1]), height = atol(argv[2]), rounds = atol(argv[3]);
    long *picture = malloc(width * height * sizeof *picture);
    long *blurred = malloc(width * height * sizeof *blurred);
    for (long i = 0; i < width * height; i++) picture[i] = randomBelow(256);
    for (long i = 0; i < width * height; i++) blurred[i] = 128;
    for (long round = 0; round < rounds; round++) {
        blur(width, height, picture, blurred);
        sharpen(width, height, blurred, picture);
    }
    long checksum = 0;
    for (long i = 0; i < width * height; i++) checksum = (checksum * 31 + picture[i]) % 1000000007;
    printf("%ld\n", checksum);
    return 0;
}
