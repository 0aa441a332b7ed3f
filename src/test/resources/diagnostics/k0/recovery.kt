int twice(int n) { return n * 2; }

fun add(a Int, b: Int): Int {
    retrun a + b
}

fun main() {
    var in = 1
    println(in + 1)
    var n = 2
    if n > 1 { n = 1 }
    if (n > 0)
        println(n)
    }
    switch (n) { }
    System.out.println(n)
    val name: Strng = "Ada"
    println("Ada".lenght + Math.sqr(2.0))
}
