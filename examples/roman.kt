// Roman numerals, both ways. Two functions share a name, and the type of the argument picks one.
fun main() {
    for (year in 1998..2002) {
        println("$year is ${roman(year)}, which reads as ${roman(roman(year))}")
    }
}

fun roman(n: Int): String {
    return when {
        n >= 1000 -> "M" + roman(n - 1000)
        n >= 100 -> digit(n / 100, 'C', 'D', 'M') + roman(n % 100)
        else -> digit(n / 10, 'X', 'L', 'C') + digit(n % 10, 'I', 'V', 'X')
    }
}

fun digit(d: Int, one: Char, five: Char, ten: Char): String {
    return when (d) {
        0 -> ""
        4 -> "$one$five"
        5 -> "$five"
        9 -> "$one$ten"
        else -> digit(d - 1, one, five, ten) + one
    }
}

fun roman(numeral: String): Int {
    var total: Int = 0
    for (i in 0..<numeral.length) {
        if (i + 1 < numeral.length && worth(numeral[i]) < worth(numeral[i + 1])) {
            total -= worth(numeral[i])
        } else {
            total += worth(numeral[i])
        }
    }
    return total
}

fun worth(letter: Char): Int {
    return when (letter) {
        'I' -> 1
        'V' -> 5
        'X' -> 10
        'L' -> 50
        'C' -> 100
        'D' -> 500
        else -> 1000
    }
}
