/*
 * How large the heap may grow. An operating system may grant more memory than it has, and then kills the program that
 * uses it. So the heap stops at half of the real memory, and the program ends with a message instead.
 */
#include "heap.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_PATH_LENGTH = 1024 };

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

static size_t physical_memory(void) {
    long pages = sysconf(_SC_PHYS_PAGES);
    return pages > 0 ? (size_t)pages * (size_t)sysconf(_SC_PAGESIZE) : SIZE_MAX;
}

/* The number in a file of a control group. There is no limit if the file is missing or says "max". */
static size_t read_limit(const char *root, const char *group, const char *name) {
    char path[2 * MAX_PATH_LENGTH];
    snprintf(path, sizeof path, "%s%s/%s", root, group, name);
    FILE *file = fopen(path, "r");
    if (file == NULL) {
        return SIZE_MAX;
    }
    size_t limit;
    bool is_number = fscanf(file, "%zu", &limit) == 1;
    fclose(file);
    return is_number ? limit : SIZE_MAX;
}

/* The limits of a group and of all the groups around it apply. This uses up the group's path. */
static size_t group_limit(const char *root, char *group, const char *name) {
    size_t limit = read_limit(root, group, name);
    for (char *slash = strrchr(group, '/'); slash != NULL; slash = strrchr(group, '/')) {
        *slash = '\0';
        limit = smaller(limit, read_limit(root, group, name));
    }
    return limit;
}

/* On Linux a container gets its share of the memory by a control group, of which there are two versions. */
static size_t container_memory(void) {
    FILE *groups = fopen("/proc/self/cgroup", "r");
    if (groups == NULL) {
        return SIZE_MAX;
    }
    size_t limit = SIZE_MAX;
    char line[MAX_PATH_LENGTH];
    char group[MAX_PATH_LENGTH];
    while (fgets(line, sizeof line, groups) != NULL) {
        if (sscanf(line, "0::%[^\n]", group) == 1) {
            limit = smaller(limit, group_limit("/sys/fs/cgroup", group, "memory.max"));
        } else if (sscanf(line, "%*d:memory:%[^\n]", group) == 1) {
            limit = smaller(limit, group_limit("/sys/fs/cgroup/memory", group, "memory.limit_in_bytes"));
        }
    }
    fclose(groups);
    return limit;
}

/* Whoever starts the program may allow it less. */
static size_t chosen_limit(void) {
    const char *bytes = getenv("ETUDE_HEAP_BYTES");
    size_t limit;
    return bytes != NULL && sscanf(bytes, "%zu", &limit) == 1 ? limit : SIZE_MAX;
}

size_t etude_heap_limit(void) {
    return smaller(chosen_limit(), smaller(physical_memory(), container_memory()) / 2);
}
