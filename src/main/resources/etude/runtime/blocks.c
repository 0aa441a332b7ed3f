/*
 * The blocks of the heap. Addresses for the largest heap allowed are reserved at the first allocation; the system
 * supplies a page only when it is touched. Blocks are taken first fit, which keeps the heap at the low addresses.
 */
#include "heap.h"

#include <string.h>
#include <sys/mman.h>

#ifndef MAP_NORESERVE
#define MAP_NORESERVE 0
#endif

enum {
    MAX_REMEMBERED_GAP = 64,
    /* So much of the heap keeps small pages, because a huge one would slow down the start of a small program. */
    SMALL_PAGE_BYTES = 4 << 20
};

Heap etude_heap;

/* For each n, an index below which no n blocks in a row are free. It keeps first fit from being quadratic. */
static size_t search_starts[MAX_REMEMBERED_GAP + 1];

/* Pages of zeros: anywhere, or in place of those at an address. */
static char *map_zeros(char *address, size_t bytes) {
    int flags = MAP_PRIVATE | MAP_ANON | MAP_NORESERVE | (address == NULL ? 0 : MAP_FIXED);
    char *memory = mmap(address, bytes, PROT_READ | PROT_WRITE, flags, -1, 0);
    return memory == MAP_FAILED ? NULL : memory;
}

/* A huge page takes one page fault and one entry of the address translation cache, where small pages take 512. */
static void advise_huge_pages(size_t first_block, size_t end_block) {
#ifdef MADV_HUGEPAGE
    size_t start = first_block * BLOCK_SIZE < SMALL_PAGE_BYTES ? SMALL_PAGE_BYTES : first_block * BLOCK_SIZE;
    if (start < end_block * BLOCK_SIZE) {
        /* If the system declines, the pages just stay small. */
        madvise(etude_heap.memory + start, end_block * BLOCK_SIZE - start, MADV_HUGEPAGE);
    }
#else
    (void)first_block;
    (void)end_block;
#endif
}

/* Under `ulimit -v` there are fewer addresses than memory, so it tries smaller sizes. */
static void reserve_heap(void) {
    size_t bytes_per_block = BLOCK_SIZE + MAX_CELLS_PER_BLOCK + sizeof(Block);
    for (size_t capacity = etude_heap_limit() / bytes_per_block; capacity > 0; capacity /= 2) {
        char *memory = map_zeros(NULL, capacity * bytes_per_block);
        if (memory != NULL) {
            void *marks = memory + capacity * BLOCK_SIZE;
            void *blocks = memory + capacity * (BLOCK_SIZE + MAX_CELLS_PER_BLOCK);
            etude_heap = (Heap){.memory = memory, .blocks = blocks, .marks = marks, .capacity = capacity};
            advise_huge_pages(0, capacity);
            return;
        }
    }
    etude_out_of_memory();
}

static size_t blocks_for(size_t bytes) {
    return (bytes + BLOCK_SIZE - 1) / BLOCK_SIZE;
}

/* The index of the first `count` free blocks in a row. They may reach beyond the capacity. */
static size_t find_gap(size_t count) {
    size_t start = search_starts[count < MAX_REMEMBERED_GAP ? count : MAX_REMEMBERED_GAP];
    for (size_t i = start; i < start + count && i < etude_heap.block_count; i++) {
        if (etude_heap.blocks[i].first != NULL) {
            start = i + 1;
        }
    }
    if (count <= MAX_REMEMBERED_GAP) {
        search_starts[count] = start;
    }
    return start;
}

Block *etude_take_blocks(size_t cell_size, Kind kind) {
    if (etude_heap.memory == NULL) {
        reserve_heap();
    }
    size_t count = blocks_for(cell_size);
    size_t start = find_gap(count);
    if (start + count > etude_heap.capacity) {
        return NULL;
    }
    if (start + count > etude_heap.block_count) {
        etude_heap.block_count = start + count;
    }
    Block *first = &etude_heap.blocks[start];
    for (size_t i = 0; i < count; i++) {
        first[i].first = first;
    }
    first->cell_size = cell_size;
    first->used = 0;
    first->kind = kind;
    return first;
}

void etude_zero_blocks(const Block *first, size_t bytes) {
    for (size_t done = 0; done < bytes; done += BLOCK_SIZE) {
        if (first[done / BLOCK_SIZE].is_dirty) {
            memset(memory_of(first) + done, 0, bytes - done < BLOCK_SIZE ? bytes - done : BLOCK_SIZE);
        }
    }
}

void etude_free_blocks(Block *first) {
    size_t count = blocks_for(first->cell_size);
    for (size_t i = 0; i < count; i++) {
        first[i] = (Block){.is_dirty = true};
    }
    memset(search_starts, 0, sizeof search_starts);
}

static bool wastes_memory(size_t index) {
    return index < etude_heap.block_count && etude_heap.blocks[index].first == NULL && etude_heap.blocks[index].is_dirty;
}

/* Gives back the row of free and dirty blocks that starts at an index. */
static void release_row(size_t start) {
    size_t end = start;
    while (wastes_memory(end)) {
        etude_heap.blocks[end++].is_dirty = false;
    }
    if (map_zeros(memory_of(&etude_heap.blocks[start]), (end - start) * BLOCK_SIZE) == NULL) {
        etude_out_of_memory();
    }
    advise_huge_pages(start, end);
}

void etude_trim_heap(size_t kept_bytes) {
    size_t seen_bytes = 0;
    size_t needed_count = 0;
    for (size_t i = 0; i < etude_heap.block_count; i++) {
        if (wastes_memory(i)) {
            seen_bytes += BLOCK_SIZE;
            if (seen_bytes > kept_bytes) {
                release_row(i);
            }
        }
        if (etude_heap.blocks[i].first != NULL || etude_heap.blocks[i].is_dirty) {
            needed_count = i + 1;
        }
    }
    etude_heap.block_count = needed_count;
}
