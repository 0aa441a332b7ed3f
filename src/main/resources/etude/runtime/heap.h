/*
 * Garbage collection for native programs. The collector uses mark and sweep: it marks every object that can be reached
 * from the roots, and then reuses the memory of the others. It is conservative and non-moving. Unlike a copying or a
 * generational collector, it needs no stack maps and no write barriers.
 *
 * Generated code does not say where its references are, and a C or LLVM compiler may hold an object only by a pointer
 * into it. So every word that looks like a pointer to an object keeps that object, and no object ever moves.
 *
 *   blocks.c     The heap is one range of addresses, cut into blocks. A block holds cells of one size and kind, or a
 *                part of one large object. So arithmetic leads from any address to its object.
 *   mark.c       Marks all that can be reached from the registers, the stack and the globals.
 *   collector.c  Decides when to collect, and frees the blocks in which nothing was marked.
 *   allocate.c   Sweeps the other blocks lazily: it looks for the next run of unmarked cells when it needs one, and
 *                hands these out by bumping a pointer. A dead object is never touched.
 *
 * Boehm and Weiser, "Garbage Collection in an Uncooperative Environment", Software: Practice and Experience, 1988.
 * Boehm, "Reducing Garbage Collector Cache Misses", ISMM 2000, for lazy sweeping.
 * Blackburn and McKinley, "Immix", PLDI 2008, for bumping through the gaps between survivors.
 */
#ifndef ETUDE_HEAP_H
#define ETUDE_HEAP_H

#include "internal.h"

enum {
    /* The size of a cell is a multiple of this. */
    GRANULE = 16,
    /* A multiple of the size of a page on every system. */
    BLOCK_SIZE = 64 << 10,
    MAX_CELLS_PER_BLOCK = BLOCK_SIZE / GRANULE
};

typedef enum {
    /* Handed out with whatever the cell held before. */
    KIND_STRING,
    /* Filled with zeros. */
    KIND_NUMBERS,
    /* Filled with zeros, and the only kind that the collector looks into. */
    KIND_REFERENCES,
    KIND_COUNT
} Kind;

/* What is known about a block. A large object counts as the only cell of its first block. */
typedef struct Block {
    /* NULL if the block is free. In a large object its first block, and otherwise the block itself. */
    struct Block *first;
    struct Block *next_unswept;
    size_t cell_size;
    /* No object has ever been at this offset or above. */
    size_t used;
    Kind kind;
    bool has_survivor;
    /* Whether it has been in use since the system filled it with zeros. */
    bool is_dirty;
} Block;

/* blocks.c */

typedef struct {
    char *memory;
    Block *blocks;
    /* A byte for each cell, 1 if the last collection reached it. */
    char (*marks)[MAX_CELLS_PER_BLOCK];
    /* The blocks from here up to the capacity are free and clean. */
    size_t block_count;
    size_t capacity;
} Heap;

extern Heap etude_heap;

static inline char *memory_of(const Block *block) {
    return etude_heap.memory + (block - etude_heap.blocks) * BLOCK_SIZE;
}

static inline char *marks_of(const Block *block) {
    return etude_heap.marks[block - etude_heap.blocks];
}

/* A block for cells of a size, or as many in a row as one such cell needs. NULL if there is no room. */
Block *etude_take_blocks(size_t cell_size, Kind kind);
void etude_free_blocks(Block *first);
/* Fills a part of the blocks that were just taken with zeros, without touching pages that hold zeros already. */
void etude_zero_blocks(const Block *first, size_t bytes);
/* Gives the memory of free blocks back to the system, apart from so many bytes. */
void etude_trim_heap(size_t kept_bytes);

/* limit.c */

/* The most bytes that the heap may take. */
size_t etude_heap_limit(void);

/* mark.c */

/* Returns the bytes of all the roots and the marked objects together. */
size_t etude_mark_reachable(const void *stack_base);

/* collector.c */

/* How many collections there have been. Tests and debuggers read it. */
extern size_t etude_collection_count;

/* The program's stack lies below this address. */
void etude_start_collector(const void *stack_base);
/* Whether the user has asked for a collection at every allocation. */
bool etude_is_stressed(void);
bool etude_collection_is_due(size_t wanted_bytes);
void etude_count_allocation(size_t bytes);
void etude_collect(void);

#endif
