/* The routines that deal with the system that runs the program. */
#include "internal.h"

#include <stdlib.h>
#include <time.h>
#include <unistd.h>

/* The time tells runs apart, the process those that start together, and the count the calls within one tick. */
int64_t etude_random_seed(void) {
    /* Being odd, this factor maps different numbers to different ones. It is 2^64 divided by the golden ratio. */
    const uint64_t spread = UINT64_C(0x9E3779B97F4A7C15);
    static uint64_t calls;
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    uint64_t nanoseconds = (uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec;
    uint64_t seed = (nanoseconds + ++calls + ((uint64_t)getpid() << 40)) * spread;
    return (int64_t)(seed ^ seed >> 32);
}

_Noreturn void etude_exit(int32_t status) {
    etude_flush_output();
    exit(status & 0xFF);
}
