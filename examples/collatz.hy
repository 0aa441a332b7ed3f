# Reads a positive number and prints its Collatz sequence, then the number of steps.
#
#   echo 6 | etude run examples/collatz.hy

var n = read_int();
var steps = 0;
while n > 1 do {
    print_int(n);
    n = if n % 2 == 0 then n / 2 else 3 * n + 1;
    steps = steps + 1;
}
print_int(n);

# No semicolon follows the last item, so its value is printed.
steps
