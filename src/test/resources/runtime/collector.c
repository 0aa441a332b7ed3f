/* Stands in for generated code in GarbageCollectorTest. The first argument picks what it does. */
#include <stdio.h>
#include <string.h>

typedef struct Node {
    struct Node *next;
    int64_t value;
} Node;

static void print_status_in_megabytes(const char *format) {
    FILE *status = fopen("/proc/self/status", "r");
    char line[200];
    long kilobytes;
    while (fgets(line, sizeof line, status) != NULL) {
        if (sscanf(line, format, &kilobytes) == 1) {
            etude_println_i64(kilobytes / 1024);
        }
    }
    fclose(status);
}

static String *filled(int64_t length, char byte) {
    String *array = etude_new_array(length, 1, 0);
    memset(array->bytes, byte, (size_t)length);
    return array;
}

static bool holds_only(const char *bytes, int64_t length, char byte) {
    return length == 0 || (bytes[0] == byte && memcmp(bytes, bytes + 1, (size_t)length - 1) == 0);
}

/* Overwrites what earlier calls have left on the stack, and allocates. */
static void disturb(void) {
    volatile char stack[4096];
    for (size_t i = 0; i < sizeof stack; i++) {
        stack[i] = 0;
    }
    etude_new_record(5000, 0);
}

static uintptr_t address_within_new_array(int64_t length, int64_t index, uintptr_t mask) {
    return (uintptr_t)(filled(length, 'x')->bytes + index) ^ mask;
}

/* Whether an array survives if all that is left of it is the address of an element, with the mask's bits flipped. */
static bool survives(int64_t length, int64_t index, uintptr_t mask) {
    volatile uintptr_t held = address_within_new_array(length, index, mask);
    disturb();
    return holds_only((char *)(held ^ mask) - index, length, 'x');
}

static void hold_by_inner_pointers(void) {
    /* With its length, each of these fills its cell to the last byte. */
    int64_t lengths[] = {8, 1016, 3 * 65536 - 8};
    for (int i = 0; i < 3; i++) {
        etude_println_bool(survives(lengths[i], lengths[i] / 2, 0) && survives(lengths[i], lengths[i], 0));
    }
    etude_println_bool(survives(100, 0, UINTPTR_MAX));
}

static void prepend_to_global(int64_t value) {
    Node *node = etude_new_record(sizeof(Node), 1);
    *node = (Node){etude_roots[0], value};
    etude_roots[0] = node;
}

static void keep_a_long_list(void) {
    for (int64_t i = 1; i <= 2000000; i++) {
        prepend_to_global(i);
        etude_new_record(sizeof(Node), 1);
    }
    int64_t sum = 0;
    for (Node *node = etude_roots[0]; node != NULL; node = node->next) {
        sum += node->value;
    }
    etude_println_i64(sum);
}

static int64_t descend(int64_t depth) {
    int64_t *cell = etude_new_record(8, 0);
    *cell = depth;
    etude_new_record(100, 0);
    int64_t below = depth == 0 ? 0 : descend(depth - 1);
    return below + *cell;
}

/* Replaces arrays of all sizes at random, and counts those that are not zero at birth or not whole at death. */
static void churn(int32_t rounds) {
    enum { SLOTS = 200 };
    String **table = (String **)etude_new_array(SLOTS, 8, 1) + 1;
    int64_t lengths[SLOTS] = {0};
    int64_t faults = 0;
    uint64_t random = 1;
    for (int32_t round = 0; round < rounds; round++) {
        random = random * 6364136223846793005 + 1442695040888963407;
        int slot = (int)((random >> 56) % SLOTS);
        char byte = (char)(slot + 1);
        if (table[slot] != NULL) {
            faults += table[slot]->length != lengths[slot] || !holds_only(table[slot]->bytes, lengths[slot], byte);
        }
        lengths[slot] = (int64_t)((random >> 20) % (1u << (random >> 45) % 19));
        table[slot] = etude_new_array(lengths[slot], 1, 0);
        faults += !holds_only(table[slot]->bytes, lengths[slot], 0);
        memset(table[slot]->bytes, byte, (size_t)lengths[slot]);
    }
    etude_println_i64(faults);
}

static void make_short_strings(void) {
    const String **survivors = (const String **)etude_new_array(10000, 8, 1) + 1;
    for (int64_t i = 0; i < 5000000; i++) {
        survivors[i / 500] = etude_concat(etude_i64_to_string(i), STRING(" and a few more bytes"));
    }
    etude_print_string(survivors[0]);
    etude_print_byte('\n');
}

static void drop_a_large_array(void) {
    etude_roots[0] = filled(100 << 20, 1);
    print_status_in_megabytes("VmRSS: %ld");
    etude_roots[0] = NULL;
}

/* Prints where the elements of some long arrays start within a page. */
static void place_long_arrays(void) {
    const int64_t lengths[] = {64, 100, 2048, 2048, 100000, 100000};
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++) {
        etude_println_i64((int64_t)(((uintptr_t)etude_new_array(lengths[i], 8, 0) + 8) % 4096));
    }
}

void etude_main(void) {
    const String *what = etude_argument_string(0);
    if (etude_string_equal(what, STRING("inner-pointers"))) {
        hold_by_inner_pointers();
    } else if (etude_string_equal(what, STRING("long-list"))) {
        keep_a_long_list();
    } else if (etude_string_equal(what, STRING("deep-stack"))) {
        etude_println_i64(descend(1000000));
    } else if (etude_string_equal(what, STRING("churn"))) {
        churn(etude_i32_argument(1, what));
        print_status_in_megabytes("VmHWM: %ld");
    } else if (etude_string_equal(what, STRING("short-strings"))) {
        make_short_strings();
        print_status_in_megabytes("VmHWM: %ld");
    } else if (etude_string_equal(what, STRING("large-array"))) {
        drop_a_large_array();
        for (int i = 0; i < 5; i++) {
            disturb();
            etude_new_array(60 << 20, 1, 0);
        }
        print_status_in_megabytes("VmRSS: %ld");
    } else if (etude_string_equal(what, STRING("long-arrays"))) {
        place_long_arrays();
    } else if (etude_string_equal(what, STRING("hoard"))) {
        for (;;) {
            prepend_to_global(0);
            ((Node *)etude_roots[0])->value = (int64_t)etude_new_array(INT32_MAX, 8, 0);
        }
    } else if (etude_string_equal(what, STRING("endless-list"))) {
        for (;;) {
            prepend_to_global(0);
        }
    }
}
