/* Twin of knapsack.kt. */
#include <stdio.h>
#include <stdlib.h>

static long seed = 20261221;

static long randomBelow(long bound) {
    seed = seed * 48271 % 2147483647;
    return seed % bound;
}

static long max(long a, long b) { return a > b ? a : b; }

static void offer(long weight, long worth, long *best, long size) {
    for (long capacity = size - 1; capacity >= weight; capacity--)
        best[capacity] = max(best[capacity], best[capacity - weight] + worth);
}

int main(int argc, char **argv) {
    long capacity = atol(argv[1]), items = atol(argv[2]);
    long *best = calloc(capacity + 1, sizeof *best);
    for (long item = 0; item < items; item++) {
        long weight = 1 + randomBelow(1000);
        long worth = weight + randomBelow(200);
        offer(weight, worth, best, capacity + 1);
    }
    printf("%ld\n", best[capacity]);
    return 0;
}
