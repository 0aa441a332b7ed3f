var a = true;
/* logic
   as in C */
print_bool(!a && (a||false));
print_int(1.5);
var päivä = 9223372036854775808;
