/* Twin of common.kt. */
#include <stdio.h>
#include <stdlib.h>

static long seed = 1;

static char *randomString(long length) {
    char *text = malloc(length);
    for (long i = 0; i < length; i++) {
        seed = seed * 48271 % 2147483647;
        text[i] = 'a' + seed % 4;
    }
    return text;
}

int main(int argc, char **argv) {
    long n = atol(argv[1]);
    char *s = randomString(n);
    char *t = randomString(n);
    long *above = calloc(n + 1, sizeof *above);
    long *row = calloc(n + 1, sizeof *row);
    for (long i = 1; i <= n; i++) {
        for (long j = 1; j <= n; j++) {
            if (s[i - 1] == t[j - 1]) {
                row[j] = above[j - 1] + 1;
            } else if (above[j] > row[j - 1]) {
                row[j] = above[j];
            } else {
                row[j] = row[j - 1];
            }
        }
        long *done = row;
        row = above;
        above = done;
    }
    printf("%ld\n", above[n]);
    return 0;
}
