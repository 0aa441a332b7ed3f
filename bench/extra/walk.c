/* Twin of walk.kt. */
#include <stdio.h>
#include <stdlib.h>

static long seed = 1, x, y, returns;

static void step(void) {
    seed = seed * 6364136223846793005L + 1442695040888963407L;
    if (seed < 0) x++; else x--;
    if (seed * 2 < 0) y++; else y--;
    if (x == 0 && y == 0) returns++;
}

int main(int argc, char **argv) {
    long n = atol(argv[1]);
    for (long i = 1; i <= n; i++) {
        step();
    }
    printf("%ld %ld %ld\n", x, y, returns);
    return 0;
}
