/*
 * The mark phase: a depth-first search from the roots. A GC root is a reference that the program can use directly: one
 * in a register, on the stack or in a global. The mark stack is an array, because the program's own stack may be nearly
 * full. An entry is the part of an object that is still to be scanned, so even a huge array takes only one.
 */
#include "heap.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *next;
    const char *end;
} Words;

static Words *mark_stack;
static size_t mark_stack_depth;
static size_t mark_stack_capacity;
static size_t reached_bytes;

static void push_words(Words words) {
    if (mark_stack_depth == mark_stack_capacity) {
        mark_stack_capacity = mark_stack_capacity == 0 ? 64 : 2 * mark_stack_capacity;
        mark_stack = realloc(mark_stack, mark_stack_capacity * sizeof *mark_stack);
        if (mark_stack == NULL) {
            etude_out_of_memory();
        }
    }
    mark_stack[mark_stack_depth++] = words;
}

static uintptr_t take_word(Words *words) {
    uintptr_t word;
    memcpy(&word, words->next, sizeof word);
    words->next += sizeof word;
    return word;
}

/* Marks the object that an address lies in, if there is one. Returns whether that pushed words to scan. */
static inline bool mark_address(uintptr_t address) {
    /* An address below the heap wraps around to a huge index. */
    size_t index = (address - (uintptr_t)etude_heap.memory) / BLOCK_SIZE;
    if (index >= etude_heap.block_count || etude_heap.blocks[index].first == NULL) {
        return false;
    }
    Block *block = etude_heap.blocks[index].first;
    size_t offset = address - (uintptr_t)memory_of(block);
    if (offset >= block->used) {
        return false;
    }
    /* Only a large object has offsets beyond 32 bits, and the narrow division is the faster one. */
    size_t cell = offset < block->cell_size ? 0 : (uint32_t)offset / (uint32_t)block->cell_size;
    if (marks_of(block)[cell]) {
        return false;
    }
    marks_of(block)[cell] = 1;
    block->has_survivor = true;
    reached_bytes += block->cell_size;
    if (block->kind != KIND_REFERENCES) {
        return false;
    }
    const char *object = memory_of(block) + cell * block->cell_size;
    push_words((Words){object, object + block->cell_size});
    return true;
}

static void drain_mark_stack(void) {
    while (mark_stack_depth > 0) {
        size_t top = mark_stack_depth - 1;
        Words words = mark_stack[top];
        bool found_more = false;
        while (words.next < words.end && !found_more) {
            found_more = mark_address(take_word(&words));
        }
        if (found_more) {
            mark_stack[top] = words;
        } else {
            mark_stack_depth--;
        }
    }
}

/*
 * Optimized code may hold an object by a pointer just past its end, which is also the start of the next. Both survive.
 */
static void mark_roots(Words roots) {
    reached_bytes += (uintptr_t)roots.end - (uintptr_t)roots.next;
    while ((uintptr_t)roots.next < (uintptr_t)roots.end) {
        uintptr_t word = take_word(&roots);
        mark_address(word);
        mark_address(word - 1);
        drain_mark_stack();
    }
}

static void mark_from_stack(const void *stack_base) {
    /* To the C compiler, the walk from here would run off the end of a variable. Volatile keeps it from knowing. */
    const char *volatile top = (const char *)&top;
    mark_roots((Words){top, stack_base});
}

size_t etude_mark_reachable(const void *stack_base) {
    reached_bytes = 0;
    /*
     * A caller may have its only reference in a callee-saved register, so these are saved in this frame. The portable
     * way is setjmp, but some C libraries scramble a register in it.
     */
#ifdef __GNUC__
    __builtin_unwind_init();
#else
    jmp_buf registers;
    setjmp(registers);
#endif
    /* A call through a volatile pointer cannot be inlined, so the scan starts below this frame. */
    void (*volatile mark_from_below)(const void *) = mark_from_stack;
    mark_from_below(stack_base);
    mark_roots((Words){(const char *)etude_root_range[0], (const char *)etude_root_range[1]});
    return reached_bytes;
}
