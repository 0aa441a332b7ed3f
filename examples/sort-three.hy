# Reads three numbers and prints them in order. A function cannot see its caller's
# variables, so `order` is given pointers to them.
#
#   printf '3\n1\n2\n' | etude run examples/sort-three.hy

fun order(low: Int*, high: Int*) {
    if *low <= *high then return;
    var larger = *low;
    *low = *high;
    *high = larger;
}

var a = read_int();
var b = read_int();
var c = read_int();
order(&a, &b);
order(&b, &c);
order(&a, &b);
print_int(a);
print_int(b);
print_int(c);
