/*
 * Garbage collection by mark and sweep: when to collect, and the steps of a collection.
 *
 * A collection takes time in proportion to the roots and the live objects. The program may then allocate that many
 * bytes again before the next, so the cost for each byte is constant however deep the stack or large the heap.
 */
#include "heap.h"

#include <stdlib.h>
#include <string.h>

enum {
    MIN_THRESHOLD = 2 << 20,
    /* Clearing and sweeping the marks of a block costs about as much as marking so many bytes. */
    COST_OF_A_BLOCK = BLOCK_SIZE / 8,
    /* A word that is filled with this byte is neither a length nor an address. */
    POISON = 0xDB
};

static const void *program_stack_base;
static bool is_stressed;
static size_t threshold = MIN_THRESHOLD;
static size_t allocated_bytes;

size_t etude_collection_count;

void etude_start_collector(const void *stack_base) {
    program_stack_base = stack_base;
    const char *stress = getenv("ETUDE_GC_STRESS");
    is_stressed = stress != NULL && strcmp(stress, "1") == 0;
}

bool etude_is_stressed(void) {
    return is_stressed;
}

bool etude_collection_is_due(size_t wanted_bytes) {
    return is_stressed || allocated_bytes + wanted_bytes > threshold;
}

void etude_count_allocation(size_t bytes) {
    allocated_bytes += bytes;
}

static void clear_marks(Block *block) {
    memset(marks_of(block), 0, block->used / block->cell_size);
    block->has_survivor = false;
}

/* A program that still uses one of these objects now goes visibly wrong. */
static void poison_unmarked(const Block *block) {
    size_t cell_count = block->used / block->cell_size;
    for (size_t cell = 0; cell < cell_count; cell++) {
        if (!marks_of(block)[cell]) {
            memset(memory_of(block) + cell * block->cell_size, POISON, block->cell_size);
        }
    }
}

static void reclaim(Block *block) {
    if (is_stressed) {
        poison_unmarked(block);
    }
    if (!block->has_survivor) {
        etude_free_blocks(block);
    }
}

/* Returns how many blocks it visited. The later blocks of a large object are not among them. */
static size_t visit_blocks(void (*visit)(Block *)) {
    size_t count = 0;
    for (size_t i = 0; i < etude_heap.block_count; i++) {
        Block *block = &etude_heap.blocks[i];
        if (block->first == block) {
            visit(block);
            count++;
        }
    }
    return count;
}

void etude_collect(void) {
    etude_collection_count++;
    visit_blocks(clear_marks);
    size_t live_bytes = etude_mark_reachable(program_stack_base);
    size_t block_count = visit_blocks(reclaim);
    threshold = MIN_THRESHOLD + live_bytes + block_count * COST_OF_A_BLOCK;
    allocated_bytes = 0;
    /* Pages that the program will soon want again are cheaper to keep. */
    etude_trim_heap(2 * threshold);
}
