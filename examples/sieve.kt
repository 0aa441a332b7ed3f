// The sieve of Eratosthenes. Try: etude run examples/sieve.kt 100
const val PER_LINE: Int = 10

fun main(args: Array<String>) {
    var limit: Int = 50
    var found: Int = 0
    var isComposite: Array<Boolean>
    if (args.size > 0) {
        limit = args[0].toInt()
    }
    isComposite = sieve(limit)
    for (n in 2..limit) {
        if (!isComposite[n]) {
            found++
            print(n)
            print(if (found % PER_LINE == 0) { '\n' } else { ' ' })
        }
    }
    println("\n$found primes up to $limit")
}

fun sieve(limit: Int): Array<Boolean> {
    var isComposite: Array<Boolean> = Array<Boolean>(limit + 1) { false }
    for (p in 2..sqrt(limit.toDouble()).toInt()) {
        if (!isComposite[p]) {
            for (factor in p..limit / p) {
                isComposite[p * factor] = true
            }
        }
    }
    return isComposite
}
