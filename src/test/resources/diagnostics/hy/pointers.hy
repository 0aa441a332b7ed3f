var n = 1;
var p = new Int(true);
var f = &print_int;
var q = &(n + 1);
print_int(p);
*p = false;
delete n;
if n > 0 then { n = 2; }
*p = 3;
