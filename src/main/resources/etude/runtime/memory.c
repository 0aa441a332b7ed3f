/* The heap. Small objects are cut from a chunk, one after another, and nothing is ever freed. */
#include "internal.h"

#include <stdlib.h>
#include <unistd.h>

enum { ALIGNMENT = 8, CHUNK_SIZE = 1 << 20, LARGE_OBJECT_SIZE = CHUNK_SIZE / 16 };

static char *chunk_next;
static size_t chunk_room;
static size_t heap_size;

/* A system promises more memory than it has, and kills the program that takes it at its word. So stop well before. */
static size_t heap_limit(void) {
    static size_t limit;
    if (limit == 0) {
        long pages = sysconf(_SC_PHYS_PAGES);
        limit = pages > 0 ? (size_t)pages / 2 * (size_t)sysconf(_SC_PAGESIZE) : SIZE_MAX;
    }
    return limit;
}

static void *grow_heap(size_t bytes) {
    void *memory = bytes <= heap_limit() - heap_size ? calloc(1, bytes) : NULL;
    if (memory == NULL) {
        etude_out_of_memory();
    }
    heap_size += bytes;
    return memory;
}

static void *allocate(size_t bytes) {
    if (bytes >= LARGE_OBJECT_SIZE) {
        return grow_heap(bytes);
    }
    /* Even an empty record needs an address of its own, since references are compared by identity. */
    size_t size = bytes == 0 ? ALIGNMENT : (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (size > chunk_room) {
        chunk_next = grow_heap(CHUNK_SIZE);
        chunk_room = CHUNK_SIZE;
    }
    void *object = chunk_next;
    chunk_next += size;
    chunk_room -= size;
    return object;
}

void *etude_new_record(int64_t bytes, int32_t has_references) {
    (void)has_references;
    return allocate((size_t)bytes);
}

void *etude_new_array(int64_t length, int64_t element_size, int32_t has_references) {
    (void)has_references;
    if (length > INT32_MAX) {
        etude_out_of_memory();
    }
    int64_t *array = allocate(sizeof length + (size_t)length * (size_t)element_size);
    *array = length;
    return array;
}
