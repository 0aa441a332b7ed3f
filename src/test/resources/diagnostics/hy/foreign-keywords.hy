let total = 0;
def add(a: Int, b: Int): Int { a + b }
total += 1;
total++;
if total > 1 then { 1 } elif total > 0 then { 2 };
fun half(n: Int) -> Int { n / 2 }
for (i = 0; i < 3; i = i + 1) { print_int(add(half(i), total)); }
