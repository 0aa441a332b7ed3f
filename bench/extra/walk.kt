// Global variables in a loop: a random walk in the plane.
var seed: Long = 1L
var x: Int = 0
var y: Int = 0
var returns: Int = 0

fun step() {
    seed = seed * 6364136223846793005L + 1442695040888963407L
    if (seed < 0L) { x++ } else { x-- }
    if (seed * 2L < 0L) { y++ } else { y-- }
    if (x == 0 && y == 0) { returns++ }
}

fun main(args: Array<String>) {
    for (i in 1..args[0].toInt()) {
        step()
    }
    println("$x $y $returns")
}
