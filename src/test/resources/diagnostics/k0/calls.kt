fun pick(n: Int?) { }
fun pick(s: String?) { }
fun add(a: Int, b: Int): Int { return a + b }

fun main(count: Int) {
    pick(null)
    pick(1.5)
    add(1)
    add("1", 'b')
    println(max(1, 2.5))
    println(1, 2)
    println("abc".substring())
    println(2(count + 1))
}
