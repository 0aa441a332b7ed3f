var n = read_int()
while n > 0 {
    if (n % 2 == 0) print_int(n);
    if n == 3 do { n = 2 }; else { n = n - 1 }
    print_int(n);;
}
