fun nothing() { return 1 }
fun something(): Int { return }

fun main(args: Array<String>): Int {
    var n: Int = 2.5
    var b: Byte = 200
    var r: Array<Random>
    val u = nothing()
    val empty = arrayOf()
    val mixed = arrayOf(1, "two")
    val either = if (n > 0) { 1 } else { "one" }
    while (n) { n = readln() }
    println(1 < n < 3)
    println(args[0][0] == "a")
    println("all: $args")
    println(-"text" + n[0])
    println((Char) 1.5)
    println(2.5 in 1..3)
    for (c in 'a'..9) { }
    when (n) { "one" -> println() }
    return 0
}
