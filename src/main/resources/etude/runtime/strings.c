/*
 * The routines on strings. Most strings are short, and for these a call of memcpy or memcmp would cost more than the
 * work. So they are handled in words, counted from their end. The first word may then begin before the first byte, but
 * never outside the object, since the length comes before the bytes and is a word itself.
 */
#include "allocate.h"

#include <string.h>

enum { WORD_SIZE = 8, MAX_SHORT_LENGTH = 4 * WORD_SIZE };

/* Copies bytes from one string into another, and may overwrite up to a word before the copy. */
static inline void copy_bytes(char *to, const char *from, int64_t count) {
    if (count > MAX_SHORT_LENGTH) {
        memcpy(to, from, (size_t)count);
        return;
    }
    int64_t offset = count;
    do {
        offset -= WORD_SIZE;
        memcpy(to + offset, from + offset, WORD_SIZE);
    } while (offset > 0);
}

const String *etude_concat(const String *left, const String *right) {
    int64_t left_length = left->length;
    int64_t right_length = right->length;
    String *joined = allocate_string((size_t)(left_length + right_length));
    /* From back to front, so that each step repairs what the one before has overwritten. */
    copy_bytes(joined->bytes + left_length, right->bytes, right_length);
    copy_bytes(joined->bytes, left->bytes, left_length);
    joined->length = left_length + right_length;
    return joined;
}

const String *etude_substring(const String *string, int64_t from, int64_t to) {
    String *part = allocate_string((size_t)(to - from));
    copy_bytes(part->bytes, string->bytes + from, to - from);
    part->length = to - from;
    return part;
}

const String *etude_new_string(Text text) {
    String *string = allocate_string(text.length);
    string->length = (int64_t)text.length;
    if (text.length > 0) {
        memcpy(string->bytes, text.bytes, text.length);
    }
    return string;
}

#define STRINGS_4(n) {1, {n}}, {1, {n + 1}}, {1, {n + 2}}, {1, {n + 3}}
#define STRINGS_16(n) STRINGS_4(n), STRINGS_4(n + 4), STRINGS_4(n + 8), STRINGS_4(n + 12)
#define STRINGS_64(n) STRINGS_16(n), STRINGS_16(n + 16), STRINGS_16(n + 32), STRINGS_16(n + 48)

static const struct {
    int64_t length;
    unsigned char bytes[WORD_SIZE];
} one_byte_strings[256] = {STRINGS_64(0), STRINGS_64(64), STRINGS_64(128), STRINGS_64(192)};

const String *etude_byte_to_string(int64_t value) {
    return (const String *)&one_byte_strings[value & 0xFF];
}

/* The word that ends at an index, with its first byte highest. Compilers turn this into a load and a byte swap. */
static inline uint64_t word_before(const String *string, int64_t index) {
    const unsigned char *b = (const unsigned char *)string + index;
    return (uint64_t)b[0] << 56 | (uint64_t)b[1] << 48 | (uint64_t)b[2] << 40 | (uint64_t)b[3] << 32
        | (uint64_t)b[4] << 24 | (uint64_t)b[5] << 16 | (uint64_t)b[6] << 8 | b[7];
}

int32_t etude_string_equal(const String *left, const String *right) {
    int64_t length = left->length;
    if (length != right->length) {
        return false;
    }
    if (length > MAX_SHORT_LENGTH) {
        return memcmp(left->bytes, right->bytes, (size_t)length) == 0;
    }
    /* The bytes of the lengths that this takes in are equal as well. */
    for (int64_t end = length; end > 0; end -= WORD_SIZE) {
        if (word_before(left, end) != word_before(right, end)) {
            return false;
        }
    }
    return true;
}

static inline int32_t order_of(uint64_t a, uint64_t b) {
    return (a > b) - (a < b);
}

/* Compares the first `count` bytes. */
static inline int32_t compare_prefixes(const String *left, const String *right, int64_t count) {
    if (count > MAX_SHORT_LENGTH) {
        int order = memcmp(left->bytes, right->bytes, (size_t)count);
        return (order > 0) - (order < 0);
    }
    /* The first word is the one that may be incomplete. The shift drops what it took from the length. */
    int64_t excess = -count & (WORD_SIZE - 1);
    for (int64_t end = WORD_SIZE - excess; end <= count; end += WORD_SIZE) {
        uint64_t a = word_before(left, end) << 8 * excess;
        uint64_t b = word_before(right, end) << 8 * excess;
        if (a != b) {
            return order_of(a, b);
        }
        excess = 0;
    }
    return 0;
}

int32_t etude_string_compare(const String *left, const String *right) {
    int32_t order = compare_prefixes(left, right, left->length < right->length ? left->length : right->length);
    return order != 0 ? order : order_of((uint64_t)left->length, (uint64_t)right->length);
}
