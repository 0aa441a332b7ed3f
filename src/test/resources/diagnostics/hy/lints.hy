fun main(unused: Int, _intended: Int): Int {
    var written = 0;
    written = 1;
    while true do {
        if read_int() > 0 then return 1 else continue;
        print_int(1);
        print_int(2);
    }
    0
}

while false do print_int(3);
while true do { if read_int() == 0 then break; }
print_int(4);
