var forgotten = 0

fun countDown(n: Int, _label: String) {
    countDown(1, "")
}

fun main(args: Array<String>) {
    var total = 1 + 2
    total = 3
    val size = max(1, 2)
    for (i in 1..size) {
        val twice = 2 * size
        if (twice > 2) { continue } else { break }
        println("never")
    }
    val one = 1
    if (false) { println(one) }
    while (true) { }
    println("nor this")
}
