fun main() {
    val a = 007
    val b = 12u
    val c = 0x
    val d = 9223372036854775808
    val e = 'hello'
    val f = ''
    val g = "C:\users and \u00e9"
    val h = "no end
    println(h + 'x)
    /* outer /* inner */ outer */
    println("${a + 1")
}
