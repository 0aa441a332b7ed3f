/*
 * Allocation, and the sweep phase of the collector. Each kind and size class has a run of free cells. When that is used
 * up, the sweeper of the class moves on through its blocks to the next cells without a mark, or takes a new block. A
 * large object gets blocks of its own.
 */
#include "allocate.h"

#include <string.h>

/* A run that has just been filled with zeros should still be in the cache when it is used. */
enum { MAX_RUN_SIZE = 8 << 10 };

enum {
    CACHE_LINE = 64,
    /* Cells of this size start at a cache line, and their padding is at most a ninth of them. */
    MIN_ALIGNED_SIZE = 512,
    MIN_COLOURED_SIZE = 8 << 10,
    COLOUR_COUNT = 32,
    /* Odd, so that all colours are used, and large, so that consecutive arrays are far apart. */
    COLOUR_STEP = 11
};

typedef struct {
    /* The head of a list of the blocks that are still to be swept. */
    Block *block;
    /* Where to go on in the first of them. */
    size_t cell;
} Sweeper;

Run etude_runs[KIND_COUNT][CLASS_COUNT];
static Sweeper sweepers[KIND_COUNT][CLASS_COUNT];

typedef struct {
    size_t index;
    size_t cell_size;
} SizeClass;

/* The classes are 16, 32, ... 256, then 320, 384, 448, 512, then 640, 768, 896, 1024, and so on. */
static SizeClass class_for(size_t bytes) {
    size_t index = 0;
    size_t base = 0;
    size_t step = GRANULE;
    for (size_t top = MAX_TINY_SIZE; bytes > top; top *= 2) {
        index += (top - base) / step;
        base = top;
        step = top / 4;
    }
    size_t steps = (bytes - base + step - 1) / step;
    return (SizeClass){index + steps - 1, base + steps * step};
}

/* After a collection the runs are invalid, and every remaining block has to be swept again. */
static void collect_and_restart(void) {
    etude_collect();
    memset(etude_runs, 0, sizeof etude_runs);
    memset(sweepers, 0, sizeof sweepers);
    for (size_t i = etude_heap.block_count; i-- > 0;) {
        Block *block = &etude_heap.blocks[i];
        if (block->first == block && block->cell_size <= MAX_CELL_SIZE) {
            Sweeper *sweeper = &sweepers[block->kind][class_for(block->cell_size).index];
            block->next_unswept = sweeper->block;
            sweeper->block = block;
        }
    }
}

/* The first cell from `start` on that has the given mark, or else `end`. */
static size_t find_mark(const Block *block, int mark, size_t start, size_t end) {
    const char *found = memchr(marks_of(block) + start, mark, end - start);
    return found == NULL ? end : (size_t)(found - marks_of(block));
}

/* Finds the next run in the sweeper's first block, if there is one. */
static bool sweep_block(Sweeper *sweeper, Run *run) {
    Block *block = sweeper->block;
    size_t size = block->cell_size;
    size_t cell_count = BLOCK_SIZE / size;
    size_t start = find_mark(block, 0, sweeper->cell, cell_count);
    if (start == cell_count) {
        return false;
    }
    /* Under stress a run has one cell, so that every allocation comes this way. */
    size_t limit = start + 1 + (etude_is_stressed() ? 0 : MAX_RUN_SIZE / size);
    size_t end = find_mark(block, 1, start, limit < cell_count ? limit : cell_count);
    sweeper->cell = end;
    if (end * size > block->used) {
        block->used = end * size;
    }
    *run = (Run){memory_of(block) + start * size, memory_of(block) + end * size};
    if (block->kind != KIND_STRING) {
        memset(run->next, 0, (end - start) * size);
    }
    etude_count_allocation((end - start) * size);
    return true;
}

static bool refill_run(Run *run, SizeClass size_class, Kind kind) {
    Sweeper *sweeper = &sweepers[kind][size_class.index];
    for (; sweeper->block != NULL; *sweeper = (Sweeper){sweeper->block->next_unswept, 0}) {
        if (sweep_block(sweeper, run)) {
            return true;
        }
    }
    sweeper->block = etude_take_blocks(size_class.cell_size, kind);
    return sweeper->block != NULL && sweep_block(sweeper, run);
}

static void *try_small(size_t bytes, Kind kind) {
    SizeClass size_class = class_for(bytes);
    Run *run = &etude_runs[kind][size_class.index];
    if (run->next == run->end && !refill_run(run, size_class, kind)) {
        return NULL;
    }
    char *cell = run->next;
    run->next += size_class.cell_size;
    return cell;
}

static void *try_large(size_t bytes, Kind kind) {
    size_t size = (bytes + GRANULE - 1) / GRANULE * GRANULE;
    Block *block = etude_take_blocks(size, kind);
    if (block == NULL) {
        return NULL;
    }
    block->used = size;
    if (kind != KIND_STRING) {
        etude_zero_blocks(block, size);
    }
    etude_count_allocation(size);
    return memory_of(block);
}

static void *try_to_allocate(size_t bytes, Kind kind) {
    return bytes <= MAX_CELL_SIZE ? try_small(bytes, kind) : try_large(bytes, kind);
}

void *etude_allocate_slowly(size_t bytes, Kind kind) {
    void *object = etude_collection_is_due(bytes) ? NULL : try_to_allocate(bytes, kind);
    if (object == NULL) {
        collect_and_restart();
        object = try_to_allocate(bytes, kind);
    }
    if (object == NULL) {
        etude_out_of_memory();
    }
    return object;
}

void *etude_new_record(int64_t bytes, int32_t has_references) {
    /* Even an empty record needs an address of its own, since references are compared by identity. */
    return allocate(bytes == 0 ? 1 : (size_t)bytes, has_references ? KIND_REFERENCES : KIND_NUMBERS);
}

/*
 * The unused bytes in front of an array. The elements of a long array start at a cache line, so that a vector seldom
 * spans two lines. Very long arrays also start at different lines of a page (cache colouring). Otherwise the elements
 * with one index would compete for one set of the cache. Bonwick, "The Slab Allocator", USENIX 1994.
 */
static size_t padding_for(size_t bytes) {
    static size_t colour;
    if (bytes < MIN_ALIGNED_SIZE) {
        return 0;
    }
    size_t lines = bytes < MIN_COLOURED_SIZE ? 0 : (colour = (colour + COLOUR_STEP) % COLOUR_COUNT);
    return (lines + 1) * CACHE_LINE - sizeof(int64_t);
}

void *etude_new_array(int64_t length, int64_t element_size, int32_t has_references) {
    if (length > MAX_LENGTH) {
        etude_out_of_memory();
    }
    size_t bytes = sizeof length + (size_t)(length * element_size);
    size_t padding = padding_for(bytes);
    char *cell = etude_new_record((int64_t)(padding + bytes), has_references);
    int64_t *array = (int64_t *)(cell + padding);
    *array = length;
    return array;
}
