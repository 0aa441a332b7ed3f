// A table filled backwards: the most valuable load for each capacity, when each item can be taken once.
var seed: Int = 20261221

fun randomBelow(bound: Int): Int {
    seed = seed * 48271 % 2147483647
    return seed % bound
}

fun offer(weight: Int, worth: Int, best: Array<Int>) {
    var capacity = best.size - 1
    while (capacity >= weight) {
        best[capacity] = max(best[capacity], best[capacity - weight] + worth)
        capacity--
    }
}

fun main(args: Array<String>) {
    val capacity = args[0].toInt()
    val items = args[1].toInt()
    val best = Array<Int>(capacity + 1) { 0 }
    for (item in 0..<items) {
        val weight = 1 + randomBelow(1000)
        val worth = weight + randomBelow(200)
        offer(weight, worth, best)
    }
    println(best[capacity])
}
