var counter = 0;
var counter = 1;
var flag: boolean = True;
{ var inner = 1; }
print_int(inner + countr);
printint(1);

fun next(step: Int, step: Int): Int { counter + step }
fun print_int(n: Int) { }
