/*
 * Buffered standard input, and the routines that read it. It is text: a CRLF reads as LF, and a byte order mark at
 * the start is skipped.
 */
#include "internal.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

static char input_buffer[1 << 16];
static size_t input_position;
static size_t input_length;
static bool input_has_started;
static bool input_has_ended;

static char *line_buffer;
static size_t line_capacity;

/* Input that cannot be read counts as input that has ended. */
static void receive_input(void) {
    char *end = input_buffer + input_length;
    size_t room = sizeof input_buffer - input_length;
    ssize_t count;
    while ((count = read(STDIN_FILENO, end, room)) < 0 && (errno == EINTR || errno == EAGAIN)) {
        poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, -1);
    }
    input_length += count > 0 ? (size_t)count : 0;
    input_has_ended = count <= 0;
}

/* A pipe may deliver the mark in pieces. */
static void skip_byte_order_mark(void) {
    Text mark = etude_text_of("\xEF\xBB\xBF");
    for (size_t i = 0; i < mark.length; i++) {
        if (i == input_length && !input_has_ended) {
            receive_input();
        }
        if (i == input_length || input_buffer[i] != mark.bytes[i]) {
            return;
        }
    }
    input_position = mark.length;
}

static void refill_input(void) {
    /* The user has to see the question before the program waits for the answer. */
    etude_flush_output();
    input_position = 0;
    input_length = 0;
    receive_input();
    if (!input_has_started) {
        input_has_started = true;
        skip_byte_order_mark();
    }
}

int32_t etude_end_of_input(void) {
    while (input_position == input_length && !input_has_ended) {
        refill_input();
    }
    return input_position == input_length;
}

int32_t etude_read_byte(void) {
    if (etude_end_of_input()) {
        return -1;
    }
    char byte = input_buffer[input_position++];
    if (byte == '\r' && !etude_end_of_input() && input_buffer[input_position] == '\n') {
        byte = input_buffer[input_position++];
    }
    return (unsigned char)byte;
}

static void grow_line_buffer(void) {
    if (line_capacity == MAX_LENGTH) {
        etude_out_of_memory();
    }
    line_capacity = line_capacity == 0 ? 256 : 2 * line_capacity;
    if (line_capacity > MAX_LENGTH) {
        line_capacity = MAX_LENGTH;
    }
    line_buffer = realloc(line_buffer, line_capacity);
    if (line_buffer == NULL) {
        etude_out_of_memory();
    }
}

/* The next line without its LF or CRLF. It is valid until the next call. */
static Text next_line(void) {
    size_t length = 0;
    for (int32_t byte = etude_read_byte(); byte != -1 && byte != '\n'; byte = etude_read_byte()) {
        if (length == line_capacity) {
            grow_line_buffer();
        }
        line_buffer[length++] = (char)byte;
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
