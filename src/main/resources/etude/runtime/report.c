/* Unbuffered writing, and the line on standard error with which a program fails. A signal handler may use all of it. */
#include "internal.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

enum { RUNTIME_ERROR_STATUS = 3 };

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

/* If standard error cannot be written, the status alone has to tell. */
void etude_report(Text text) {
    etude_write_all(STDERR_FILENO, text);
}

void etude_begin_report(void) {
    etude_report(etude_text_of_string(&etude_source_name));
}

_Noreturn void etude_end_report(void) {
    etude_report(etude_text_of("\n"));
    _exit(RUNTIME_ERROR_STATUS);
}
