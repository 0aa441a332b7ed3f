val early = late + 1
val late = 2
fun f(n: Int, n: int) { }
fun g(n: Int) { }
fun g(n: Long) { }

fun Main() {
    var total: IntArray
    var nothing: Unit
    var count = True
    var count = cuont + Int.MAX_VALUE
    printn(g)
    late(1)
    println(listOf(1))
    println(Math.floor(1.5))
    println("abc".size + "abc".trim() + 'c'.code() + 1.toString)
}
