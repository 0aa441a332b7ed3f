fun first(n: Int): Int {
    if n > 0 then {
        return second(n);
}

fun second(n Int): Int {
    n +
}

first(1)
