// Dynamic programming: the length of the longest common subsequence of two random strings.
var seed: Int = 1

fun randomString(length: Int): String {
    var text: String = ""
    for (i in 1..length) {
        seed = seed * 48271 % 2147483647
        text = text + ('a' + seed % 4)
    }
    return text
}

fun main(args: Array<String>) {
    val n: Int = args[0].toInt()
    val s: String = randomString(n)
    val t: String = randomString(n)
    var above: Array<Int> = Array<Int>(n + 1) { 0 }
    var row: Array<Int> = Array<Int>(n + 1) { 0 }
    for (i in 1..n) {
        for (j in 1..n) {
            if (s[i - 1] == t[j - 1]) {
                row[j] = above[j - 1] + 1
            } else if (above[j] > row[j - 1]) {
                row[j] = above[j]
            } else {
                row[j] = row[j - 1]
            }
        }
        val done: Array<Int> = row
        row = above
        above = done
    }
    println(above[n])
}
