/* Twin of choose.kln. */
#include <stdio.h>
#include <stdlib.h>

static int fibonacci(int n) {
  return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

static int choose(int n, int k) {
  return k == 0 || k == n ? 1 : choose(n - 1, k - 1) + choose(n - 1, k);
}

int main(int argc, char **argv) {
  int n = atoi(argv[1]), row = atoi(argv[2]);
  printf("%d\n", fibonacci(n));
  printf("%d\n", choose(row, row / 2));
  return 0;
}
