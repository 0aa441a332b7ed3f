fun square(x: Int): Int = x * x
fun greet(name: String = "you") { println(name) }
fun sum(grid: Array<Array<Int>>) { }
fun apply(f: (Int) -> Int) { }

fun main(args: Array<String>) {
    const val limit = 3
    var i = 0
    if (i < limit) println("small") else println("large")
    while (i < limit)
        i++
    ++i
    for (k in 0 until limit) { println(k) }
    for (k in limit downTo 0) { println(k) }
    for (k in 0..9 step 2) { println(k) }
    for (arg in args) { println(arg) }
    val digits = 0..9
    val table = Array(3) { k -> k * k }
    greet(name = "me")
    fun local() { }
    repeat(3) { local() }
}
