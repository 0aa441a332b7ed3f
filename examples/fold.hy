# Functions are values: one loop computes a sum, a factorial and a least common multiple.
#
#   etude run examples/fold.hy      prints 55, 3628800 and 2520

fun fold(combine: (Int, Int) => Int, start: Int, last: Int): Int {
    var result = start;
    var i = 1;
    while i <= last do {
        result = combine(result, i);
        i = i + 1;
    }
    result
}

fun add(a: Int, b: Int): Int { a + b }

fun multiply(a: Int, b: Int): Int { a * b }

fun gcd(a: Int, b: Int): Int { if b == 0 then a else gcd(b, a % b) }

fun lcm(a: Int, b: Int): Int { a / gcd(a, b) * b }

print_int(fold(add, 0, 10));
print_int(fold(multiply, 1, 10));
print_int(fold(lcm, 1, 10));
