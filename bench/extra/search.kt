// A loop that ends by a flag: looks up random keys in short lists, as a student would write it without `break`.
fun main(args: Array<String>) {
    val rounds: Int = args[0].toInt()
    var keys: Array<Int> = Array<Int>(48) { 0 }
    for (i in 0..<keys.size) {
        keys[i] = i * 37 % 64
    }
    var hits: Int = 0
    for (round in 0..<rounds) {
        val wanted: Int = round % 64
        var found: Boolean = false
        var i: Int = 0
        while (i < keys.size && !found) {
            if (keys[i] == wanted) {
                found = true
            } else {
                i++
            }
        }
        if (found) {
            hits += i
        }
    }
    println(hits)
}
