/* Buffered standard input, and the routines that read it. */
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

int32_t etude_read_byte(void) {
    return etude_end_of_input() ? -1 : (unsigned char)input_buffer[input_position++];
}

static void grow_line_buffer(void) {
    line_capacity = line_capacity == 0 ? 256 : 2 * line_capacity;
    /* No string has 2^31 bytes. */
    line_buffer = line_capacity <= INT32_MAX ? realloc(line_buffer, line_capacity) : NULL;
    if (line_buffer == NULL) {
        etude_out_of_memory();
    }
}

/* The next line without its LF or CRLF. It is valid until the next call. */
static Text next_line(void) {
    size_t length = 0;
    while (!etude_end_of_input()) {
        char byte = input_buffer[input_position++];
        if (byte == '\n') {
            length -= length > 0 && line_buffer[length - 1] == '\r';
            break;
        }
        if (length == line_capacity) {
            grow_line_buffer();
        }
        line_buffer[length++] = byte;
    }
    return (Text){line_buffer, length};
}

const String *etude_read_line(void) {
    return etude_end_of_input() ? NULL : etude_new_string(next_line());
}

static bool is_line_blank(char byte) {
    return byte == ' ' || byte == '\t' || byte == '\r';
}

int64_t etude_read_integer_line(const String *failure_text) {
    Text line = etude_trim(next_line(), is_line_blank);
    int64_t value;
    if (!etude_parse_integer(line, &value) || line.bytes[0] == '+') {
        etude_fail_on_text(failure_text, line);
    }
    return value;
}
