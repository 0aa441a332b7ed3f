# Constant arguments: sums the digits of numbers, in two bases that only the callers know.
fun digit_sum(n: Int, base: Int): Int {
    if n == 0 then { return 0; }
    return n % base + digit_sum(n / base, base);
}

fun weight(n: Int, base: Int): Int {
    if n < base then { return n; }
    return n - weight(digit_sum(n, base), base);
}

var n = read_int();
var sum = 0;
var i = 1;
while i <= n do {
    sum = sum + weight(i, 2) - weight(i, 10);
    i = i + 1;
}
print_int(sum);
