// Averages the numbers on standard input, one to a line. It shows nullable types and smart casts.
fun main() {
    var line: String
    var number: Double?
    var sum: Double = 0.0
    var count: Int = 0
    while (true) {
        line = readlnOrNull() ?: break
        number = line.toDoubleOrNull()
        if (number == null) {
            println("not a number: $line")
            continue
        }
        // Only a Double gets past the test above, so `number` needs no `!!`.
        sum += number
        count++
    }
    when (count) {
        0 -> println("no numbers")
        1 -> println("just $sum")
        else -> println("$count numbers, on average ${sum / count.toDouble()}")
    }
}
