/*
 * Buffered standard output. The handler of a stack overflow has to flush it from wherever the program was, which
 * stdio does not allow.
 */
#include "internal.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char output_buffer[1 << 16];
static size_t output_length;
static bool output_is_terminal;
/* A program that may be killed at any moment must not buffer its output. */
static bool output_is_unbuffered;

void etude_open_output(void) {
    output_is_terminal = isatty(STDOUT_FILENO);
    const char *unbuffered = getenv("ETUDE_UNBUFFERED");
    output_is_unbuffered = unbuffered != NULL && strcmp(unbuffered, "1") == 0;
    /* Both would kill the program; ignored, they make `write` fail. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

static void send_output(Text text) {
    if (etude_write_all(STDOUT_FILENO, text)) {
        return;
    }
    /* A reader such as `head` that closes the pipe early is not an error. */
    if (errno == EPIPE || errno == EBADF) {
        _exit(EXIT_SUCCESS);
    }
    const char *reason = strerror(errno);
    etude_begin_report();
    etude_report(etude_text_of(": runtime error: cannot write the output: "));
    etude_report(etude_text_of(reason));
    etude_end_report();
}

void etude_flush_output(void) {
    send_output((Text){output_buffer, output_length});
    output_length = 0;
}

void etude_write_output(Text text) {
    if (text.length > sizeof output_buffer - output_length) {
        etude_flush_output();
    }
    if (text.length <= sizeof output_buffer) {
        copy_exactly(output_buffer + output_length, text.bytes, (int64_t)text.length);
        /* The copy above may overflow the stack, and the handler must not flush bytes that never arrived. */
        atomic_signal_fence(memory_order_release);
        output_length += text.length;
    } else {
        send_output(text);
    }
    if (output_is_unbuffered || (output_is_terminal && memchr(text.bytes, '\n', text.length) != NULL)) {
        etude_flush_output();
    }
}
