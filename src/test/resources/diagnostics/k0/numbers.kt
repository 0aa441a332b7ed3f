fun half(x: Double): Double {
    return x / 2
}

fun main() {
    var n = 3
    var b: Byte = 1
    var d: Double = -1
    println(1 + 2.5)
    println(n * 2 < d)
    println(half(n))
    println(b + n)
    println(n + " apples")
    d += n
}
