/* Twin of digits.hy. */
#include <stdio.h>

static long digit_sum(long n, long base) {
    return n == 0 ? 0 : n % base + digit_sum(n / base, base);
}

static long weight(long n, long base) {
    return n < base ? n : n - weight(digit_sum(n, base), base);
}

int main(void) {
    long n, sum = 0;
    if (scanf("%ld", &n) != 1) return 1;
    for (long i = 1; i <= n; i++) {
        sum += weight(i, 2) - weight(i, 10);
    }
    printf("%ld\n", sum);
    return 0;
}
