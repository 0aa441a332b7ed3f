package shapes

class Point(val x: Int) {
    fun twice(): Int { return 2 * x }
}

private fun half(value: Int): Int {
    if (value < 0) {
        throw IllegalArgumentException("$value")
    }
    return value / 2
}

fun main() {
    var n = half(8)
    val squares = Array(3) { it * it }
    n *= 2
    try {
        println(n as Long)
    } catch (e: Exception) {
        println(e)
    }
    println(n !in 1..3 & true)
}
