def first() { }

fun main() {
    int n = 1;
    let m = 2
    var when = 3
    var a: Array<Int>= arrayOf(1)
    for (int i = 0; i < n; i++) { println(i) }
    if (n = 1) { println(nope) }
    if (n > 0 and m > 0) { }
    if (n > 0) { }; else { }
    val sign = n > 0 ? 1 : -1
    val product = n
        * m
    println(max(n m,
        2,
        3))
    val p = 1 val q = 2
    when (n) {
        else -> println()
        1 -> println()
    }
}
println("outside")
}
