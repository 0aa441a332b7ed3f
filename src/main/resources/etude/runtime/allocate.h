/* The fast path of allocation, which is inlined into the routines that make objects. */

#ifndef ETUDE_ALLOCATE_H
#define ETUDE_ALLOCATE_H

#include "heap.h"

enum {
    /* Up to this size, every multiple of the granule is a size class. */
    MAX_TINY_SIZE = 256,
    /* An object above this size is large. Below it, each doubling has four classes. */
    MAX_CELL_SIZE = BLOCK_SIZE / 2,
    CLASS_COUNT = MAX_TINY_SIZE / GRANULE + 7 * 4
};

/* A run: consecutive free cells, from which objects are allocated by advancing a pointer (bump allocation). */
typedef struct {
    char *next;
    char *end;
} Run;

extern Run etude_runs[KIND_COUNT][CLASS_COUNT];

/* Generated code has its own copy of `allocate`, for records and arrays. */
_Static_assert(
    GRANULE == 16 && MAX_TINY_SIZE == 256 && CLASS_COUNT == 44 && KIND_NUMBERS == 1 && KIND_REFERENCES == 2,
    "etude.target.NativeAbi must have the same numbers");

void *etude_allocate_slowly(size_t bytes, Kind kind);

/* Memory for an object of at least one byte. It ends the program if there is none. */
static inline void *allocate(size_t bytes, Kind kind) {
    if (bytes <= MAX_TINY_SIZE) {
        size_t size_class = (bytes - 1) / GRANULE;
        Run *run = &etude_runs[kind][size_class];
        char *cell = run->next;
        if (cell != run->end) {
            run->next = cell + (size_class + 1) * GRANULE;
            return cell;
        }
    }
    return etude_allocate_slowly(bytes, kind);
}

/* A string whose length and bytes are still to be written. */
static inline String *allocate_string(size_t length) {
    if (length > MAX_LENGTH) {
        etude_out_of_memory();
    }
    return allocate(sizeof(String) + length, KIND_STRING);
}

#endif
