val start = readlnOrNull() ?: return

fun sign(n: Int): Int {
    if (n > 0) { return 1 } else if (n < 0) { return -1 }
}

fun main() {
    var last: Int
    for (i in 1..3) { last = i }
    println(last + last)
    val word = when (last) { 1 -> "one" }
    when (last) { 1 -> break }
}
