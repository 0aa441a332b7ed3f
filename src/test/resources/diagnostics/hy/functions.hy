fun sign(n: Int): Int {
    if n < 0 then return;
    n > 0
}

fun show(n: Int) {
    if n == 0 then break;
    return n;
}

show(sign(false));
return;
