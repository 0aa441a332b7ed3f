fun twice(n: Int): Int
    n * 2
}

fun add(a: Int b: Boool): Int {
    retrun a;
}

var do = 1;
print_int(do + 1);

var cell = new Int(1);
print_int(*cell)
*cell = 2;

var size = if *cell < 2 then {
    1
} else {
    print_int(total + total);
    true
};
