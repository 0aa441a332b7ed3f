fun first(n: Int): Int {
    if (n > 0) {
        return 1
    return 0
}

fun main() {
    println(first(1)
    println(first("two"))
}
