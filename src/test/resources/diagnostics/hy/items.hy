var a;
var while = 2;
if a then var b = 1;
print_int((a + 1);
(print_int)(1);
{ fun inner() { } inner(); }
}
a + true
