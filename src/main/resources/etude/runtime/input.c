/* Buffered standard input, by lines. */
#include "internal.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

static char input_buffer[1 << 16];
static size_t input_position;
static size_t input_length;
static bool input_has_ended;

static char *line_buffer;
static size_t line_capacity;

/* Input that cannot be read counts as input that has ended. */
static void refill_input(void) {
    /* The user has to see the question before the program waits for the answer. */
    etude_flush_output();
    ssize_t count;
    while ((count = read(STDIN_FILENO, input_buffer, sizeof input_buffer)) < 0 && (errno == EINTR || errno == EAGAIN)) {
        poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, -1);
    }
    input_position = 0;
    input_length = count > 0 ? (size_t)count : 0;
    input_has_ended = count <= 0;
}

int32_t etude_end_of_input(void) {
    if (input_position == input_length && !input_has_ended) {
        refill_input();
    }
    return input_has_ended;
}

static void grow_line_buffer(void) {
    line_capacity = line_capacity == 0 ? 256 : 2 * line_capacity;
    /* No string has 2^31 bytes. */
    line_buffer = line_capacity <= INT32_MAX ? realloc(line_buffer, line_capacity) : NULL;
    if (line_buffer == NULL) {
        etude_out_of_memory();
    }
}

/* The next line without its line feed. It is valid until the next call. */
static Text next_line(void) {
    size_t length = 0;
    while (!etude_end_of_input()) {
        char byte = input_buffer[input_position++];
        if (byte == '\n') {
            break;
        }
        if (length == line_capacity) {
            grow_line_buffer();
        }
        line_buffer[length++] = byte;
    }
    return (Text){line_buffer, length};
}

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t' || byte == '\r';
}

static Text trim(Text text) {
    while (text.length > 0 && is_blank(text.bytes[0])) {
        text.bytes++;
        text.length--;
    }
    while (text.length > 0 && is_blank(text.bytes[text.length - 1])) {
        text.length--;
    }
    return text;
}

int64_t etude_read_integer_line(const String *failure_text) {
    Text line = trim(next_line());
    int64_t value;
    if (!etude_parse_decimal(line, &value)) {
        etude_fail_on_text(failure_text, line);
    }
    return value;
}
