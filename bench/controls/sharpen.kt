// An image filter on integers: blurs a grey picture and sharpens it again, many times.
var seed: Int = 20261221

fun randomBelow(bound: Int): Int {
    seed = seed * 48271 % 2147483647
    return seed % bound
}

fun blur(width: Int, height: Int, from: Array<Int>, to: Array<Int>) {
    for (y in 1..<height - 1) {
        for (x in 1..<width - 1) {
            val at = y * width + x
            to[at] = (4 * from[at] + from[at - 1] + from[at + 1] + from[at - width] + from[at + width]) / 8
        }
    }
}

fun sharpen(width: Int, height: Int, from: Array<Int>, to: Array<Int>) {
    for (y in 1..<height - 1) {
        for (x in 1..<width - 1) {
            val at = y * width + x
            val grey = 5 * from[at] - from[at - 1] - from[at + 1] - from[at - width] - from[at + width]
            to[at] = max(0, min(255, grey))
        }
    }
}

fun main(args: Array<String>) {
    val width = args[0].toInt()
    val height = args[1].toInt()
    val rounds = args[2].toInt()
    val picture = Array<Int>(width * height) { randomBelow(256) }
    val blurred = Array<Int>(width * height) { 128 }
    for (round in 0..<rounds) {
        blur(width, height, picture, blurred)
        sharpen(width, height, blurred, picture)
    }
    var checksum = 0
    for (i in 0..<picture.size) {
        checksum = (checksum * 31 + picture[i]) % 1000000007
    }
    println(checksum)
}
