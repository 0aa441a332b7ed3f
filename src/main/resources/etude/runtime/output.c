/*
 * Buffered standard output. The handler of a stack overflow has to flush it from wherever the program was, which
 * stdio does not allow.
 */
#include "internal.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char output_buffer[1 << 16];
static size_t output_length;
static bool output_is_terminal;

void etude_open_output(void) {
    output_is_terminal = isatty(STDOUT_FILENO);
    /* Both would kill the program; ignored, they make `write` fail. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

bool etude_write_all(int descriptor, Text text) {
    while (text.length > 0) {
        ssize_t written = write(descriptor, text.bytes, text.length);
        if (written >= 0) {
            text = (Text){text.bytes + written, text.length - (size_t)written};
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

static void send_output(Text text) {
    if (etude_write_all(STDOUT_FILENO, text)) {
        return;
    }
    /* A reader such as `head` that has seen enough is no fault of the program. */
    if (errno == EPIPE || errno == EBADF) {
        _exit(EXIT_SUCCESS);
    }
    etude_fail_to_write(strerror(errno));
}

void etude_flush_output(void) {
    send_output((Text){output_buffer, output_length});
    output_length = 0;
}

static void print_text(Text text) {
    if (text.length > sizeof output_buffer - output_length) {
        etude_flush_output();
    }
    if (text.length <= sizeof output_buffer) {
        memcpy(output_buffer + output_length, text.bytes, text.length);
        /* The call above may overflow the stack, and the handler must not flush bytes that never arrived. */
        atomic_signal_fence(memory_order_release);
        output_length += text.length;
    } else {
        send_output(text);
    }
    if (output_is_terminal && memchr(text.bytes, '\n', text.length) != NULL) {
        etude_flush_output();
    }
}

void etude_println_i32(int32_t value) {
    etude_println_i64(value);
}

void etude_println_i64(int64_t value) {
    char line[MAX_DECIMAL_LENGTH + 1];
    line[MAX_DECIMAL_LENGTH] = '\n';
    Text digits = etude_format_decimal(value, line + MAX_DECIMAL_LENGTH);
    print_text((Text){digits.bytes, digits.length + 1});
}

void etude_println_bool(int32_t value) {
    print_text(etude_text_of(value ? "true\n" : "false\n"));
}

void etude_print_string(const String *string) {
    print_text(etude_text_of_string(string));
}
