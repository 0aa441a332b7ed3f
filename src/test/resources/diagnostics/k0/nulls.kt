var best: Int? = null

fun main() {
    var n: Int? = 2
    val line = readlnOrNull()
    val name: String = null
    println(n + 1)
    println(line.length)
    println(line[0])
    val text: String = line
    if (best != null) { println(-best) }
    println((Double) line?.toInt())
    n++
}
