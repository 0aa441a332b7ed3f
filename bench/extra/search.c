/* Twin of search.kt. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    long rounds = atol(argv[1]), size = 48;
    long *keys = calloc(size, sizeof *keys);
    for (long i = 0; i < size; i++) keys[i] = i * 37 % 64;
    long hits = 0;
    for (long round = 0; round < rounds; round++) {
        long wanted = round % 64;
        bool found = false;
        long i = 0;
        while (i < size && !found) {
            if (keys[i] == wanted) found = true;
            else i++;
        }
        if (found) hits += i;
    }
    printf("%ld\n", hits);
    return 0;
}
