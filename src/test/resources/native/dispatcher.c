/*
 * Takes the place of the program in an executable that holds many; see NativeBatch. Before main starts, it takes on the
 * name and the roots of one of them. The table `programs` is appended to this file.
 *
 * If ETUDE_TEST_PROGRAM gives the number of a program, this process runs it. Otherwise it is a fork server: it reads
 * requests from its standard input, and runs each in a copy of itself, which costs far less than a new process.
 */
#include <arpa/inet.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct { int64_t length; char bytes[1024]; } Name;
typedef struct { void *start, *end; } Range;
typedef struct { void (*main)(void); const Name *name; const Range *roots; } Program;

extern const Program programs[];
static const Program *chosen;

Name etude_source_name;
Range etude_root_range;
extern size_t etude_collection_count;
int main(int argc, char **argv);

void etude_main(void) {
    chosen->main();
}

static void require(int holds) {
    if (!holds) {
        abort();
    }
}

static void write_collection_count(void) {
    const char *path = getenv("ETUDE_TEST_COLLECTIONS");
    int64_t count = (int64_t)etude_collection_count;
    require(path == NULL || write(open(path, O_WRONLY), &count, sizeof count) >= 0);
}

/* A run-time error ends the program by _exit, which skips the functions of atexit. */
void _exit(int status) {
    write_collection_count();
    _Exit(status);
}

static void choose(int number) {
    chosen = &programs[number];
    memcpy(&etude_source_name, chosen->name, sizeof(int64_t) + chosen->name->length);
    etude_root_range = *chosen->roots;
    atexit(write_collection_count);
}

/* A number is four bytes, the highest first. A text is its length and its bytes. Both streams are files. */

static int read_number(void) {
    uint32_t number;
    require(read(STDIN_FILENO, &number, sizeof number) == sizeof number);
    return (int)ntohl(number);
}

static char *read_text(int length) {
    char *text = calloc(length + 1, 1);
    require(text != NULL && read(STDIN_FILENO, text, length) == length);
    return text;
}

static void write_number(int value) {
    uint32_t number = htonl(value);
    require(write(STDOUT_FILENO, &number, sizeof number) == sizeof number);
}

static void write_contents(int file) {
    char buffer[4096];
    write_number((int)lseek(file, 0, SEEK_END));
    lseek(file, 0, SEEK_SET);
    for (ssize_t count; (count = read(file, buffer, sizeof buffer)) > 0;) {
        require(write(STDOUT_FILENO, buffer, count) == count);
    }
}

static void limit(int resource, rlim_t amount) {
    require(setrlimit(resource, &(struct rlimit){amount, amount + 1}) == 0);
}

static void answer_request(const int streams[3], int seconds, int output_bytes) {
    int number = read_number();
    int under_stress = read_number();
    int argc = 1 + read_number();
    char *argv[argc + 1];
    argv[0] = "program";
    for (int i = 1; i < argc; i++) {
        argv[i] = read_text(read_number());
    }
    argv[argc] = NULL;
    for (int i = 0; i < 3; i++) {
        require(ftruncate(streams[i], 0) == 0 && lseek(streams[i], 0, SEEK_SET) == 0);
    }
    int length = read_number();
    require(pwrite(streams[0], read_text(length), length, 0) == length);

    pid_t child = fork();
    if (child == 0) {
        for (int i = 0; i < 3; i++) {
            dup2(streams[i], i);
        }
        limit(RLIMIT_CPU, seconds);
        limit(RLIMIT_FSIZE, output_bytes);
        require(setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}) == 0);
        /* For a program that waits for ever, and so uses no processor time. */
        alarm(10 * seconds);
        setenv("ETUDE_GC_STRESS", under_stress ? "1" : "0", 1);
        choose(number);
        exit(main(argc, argv));
    }
    int status;
    require(child > 0 && waitpid(child, &status, 0) == child);
    write_number(WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status));
    write_contents(streams[1]);
    write_contents(streams[2]);
}

__attribute__((constructor)) static void start(void) {
    const char *number = getenv("ETUDE_TEST_PROGRAM");
    if (number != NULL) {
        choose(atoi(number));
        return;
    }
    int streams[3] = {fileno(tmpfile()), fileno(tmpfile()), fileno(tmpfile())};
    int seconds = read_number();
    int output_bytes = read_number();
    for (int requests = read_number(); requests > 0; requests--) {
        answer_request(streams, seconds, output_bytes);
    }
    _Exit(EXIT_SUCCESS);
}
