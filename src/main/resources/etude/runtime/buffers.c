/*
 * The routines that build a string in a buffer. A buffer has the layout of a string, whose length is the capacity.
 * Generated code knows the count of the bytes that are in use.
 */
#include "allocate.h"

#include <string.h>

/* A buffer that grows gets twice what it needs and this much more, so that a short string is seldom moved. */
enum { EXTRA_ROOM = 40 };

String *etude_new_buffer(int64_t capacity) {
    String *buffer = allocate_string((size_t)capacity);
    buffer->length = capacity;
    return buffer;
}

/* Out of line, so that its callers need not save registers for it. */
__attribute__((noinline)) static String *grow(const String *buffer, int64_t count, int64_t needed) {
    if (needed > MAX_LENGTH) {
        etude_out_of_memory();
    }
    int64_t wanted = 2 * needed + EXTRA_ROOM;
    String *larger = etude_new_buffer(wanted < MAX_LENGTH ? wanted : MAX_LENGTH);
    copy_exactly(larger->bytes, buffer->bytes, count);
    return larger;
}

static inline String *with_room(String *buffer, int64_t count, int64_t added) {
    return count + added <= buffer->length ? buffer : grow(buffer, count, count + added);
}

String *etude_append_string(String *buffer, int64_t count, const String *string) {
    String *result = with_room(buffer, count, string->length);
    copy_exactly(result->bytes + count, string->bytes, string->length);
    return result;
}

String *etude_append_byte(String *buffer, int64_t count, int64_t value) {
    String *result = with_room(buffer, count, 1);
    result->bytes[count] = (char)value;
    return result;
}

String *etude_append_decimal(String *buffer, int64_t count, int64_t value, int64_t length) {
    String *result = with_room(buffer, count, length);
    if (length == 1) {
        result->bytes[count] = (char)('0' + value);
    } else {
        etude_format_decimal(value, result->bytes + count + length);
    }
    return result;
}

int64_t etude_decimal_length(int64_t value) {
    uint64_t magnitude = value < 0 ? -(uint64_t)value : (uint64_t)value;
    int64_t length = value < 0 ? 2 : 1;
    /* The power cannot overflow, since 10^19 fits and is above every magnitude. */
    for (uint64_t power = 10; power <= magnitude; power *= 10) {
        length++;
    }
    return length;
}

int32_t etude_buffer_equal(const String *buffer, int64_t count, const String *string) {
    return count == string->length && memcmp(buffer->bytes, string->bytes, (size_t)count) == 0;
}

const String *etude_freeze(const String *buffer, int64_t count) {
    return buffer == NULL || buffer->length == count ? buffer : etude_substring(buffer, 0, count);
}
