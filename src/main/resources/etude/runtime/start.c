/*
 * Starts the program on a stack of its own, so that its depth does not depend on `ulimit -s`. A thread is the only
 * portable way to choose a stack.
 *
 * Below the stack lies a guard region that cannot be touched. A program that runs into it gets a signal, whose handler
 * runs on a small second stack and reports the overflow. So generated code needs no test of its own.
 */
#include "heap.h"

#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>

enum {
    PROGRAM_STACK_SIZE = 256 << 20,
    /* Larger than any frame, or a function could step over it. */
    GUARD_SIZE = 128 << 20,
    HANDLER_STACK_SIZE = 256 << 10
};

int32_t etude_has_avx2;

static char *guard;
static char handler_stack[HANDLER_STACK_SIZE];

static void on_memory_fault(int signal_number, siginfo_t *fault, void *context) {
    (void)context;
    if ((uintptr_t)fault->si_addr - (uintptr_t)guard < GUARD_SIZE) {
        etude_fail_anywhere("stack overflow");
    }
    /* Any other fault is a bug in the compiler, and should look like one. */
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

static void catch_stack_overflow(void) {
    sigaltstack(&(stack_t){.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, NULL);
    struct sigaction action = {.sa_sigaction = on_memory_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK};
    sigemptyset(&action.sa_mask);
    sigaction(SIGSEGV, &action, NULL);
    /* This is the one that macOS sends. */
    sigaction(SIGBUS, &action, NULL);
}

static void *run_program(void *unused) {
    (void)unused;
    catch_stack_overflow();
    /* All the frames of the program will lie below this variable. */
    void *stack_base = NULL;
    etude_start_collector(&stack_base);
    etude_main();
    etude_exit(EXIT_SUCCESS);
}

/* Only the pages that the program touches take up memory. */
static void *map_stack(void) {
    guard = mmap(NULL, GUARD_SIZE + PROGRAM_STACK_SIZE, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0);
    if (guard == MAP_FAILED || mprotect(guard + GUARD_SIZE, PROGRAM_STACK_SIZE, PROT_READ | PROT_WRITE) != 0) {
        etude_out_of_memory();
    }
    return guard + GUARD_SIZE;
}

int main(int argc, char **argv) {
    etude_set_arguments(argc - 1, argv + 1);
    etude_open_output();
#ifdef __x86_64__
    etude_has_avx2 = __builtin_cpu_supports("avx2") != 0;
#endif

    pthread_attr_t attributes;
    pthread_t thread;
    if (pthread_attr_init(&attributes) != 0
            || pthread_attr_setstack(&attributes, map_stack(), PROGRAM_STACK_SIZE) != 0
            || pthread_create(&thread, &attributes, run_program, NULL) != 0) {
        etude_out_of_memory();
    }
    return pthread_join(thread, NULL);
}
