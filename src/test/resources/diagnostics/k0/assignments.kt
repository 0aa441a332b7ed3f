const val LIMIT = 3
const val NOW = readln()
const val NONE: Int? = null

fun main(args: Array<String>) {
    val x = 1
    val a = arrayOf(1, 2)
    val y: Int
    var z
    var s = "text"
    var b: Byte = 1
    var d = 1.5
    x = 2
    a[0]++
    args = arrayOf()
    LIMIT += 1
    for (i in 1..2) { i-- }
    s[0] = 'T'
    s.length = 3
    b += 1
    d++
}
