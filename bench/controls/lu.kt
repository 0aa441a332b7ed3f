// Dense linear algebra: LU factorization in place. A large diagonal makes pivoting needless.
var seed: Int = 20261221

fun randomBelow(bound: Int): Int {
    seed = seed * 48271 % 2147483647
    return seed % bound
}

fun randomMatrix(n: Int): Array<Double> {
    var a = Array<Double>(n * n) { 0.0 }
    for (i in 0..<n * n) {
        a[i] = randomBelow(1000).toDouble() / 1000.0
    }
    for (i in 0..<n) {
        a[i * n + i] = a[i * n + i] + n.toDouble()
    }
    return a
}

fun factorize(n: Int, a: Array<Double>) {
    for (k in 0..<n) {
        for (i in k + 1..<n) {
            val factor = a[i * n + k] / a[k * n + k]
            a[i * n + k] = factor
            for (j in k + 1..<n) {
                a[i * n + j] = a[i * n + j] - factor * a[k * n + j]
            }
        }
    }
}

fun main(args: Array<String>) {
    val n = args[0].toInt()
    val matrices = args[1].toInt()
    var trace = 0.0
    for (m in 0..<matrices) {
        val a = randomMatrix(n)
        factorize(n, a)
        for (i in 0..<n) {
            trace += a[i * n + i]
        }
    }
    println((trace * 1000000.0).toInt())
}
