package etude.tools.course;

import static org.assertj.core.api.Assertions.assertThat;

import etude.tools.course.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class K0CommandTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeSources() throws IOException {
        shell = new Shell(folder)
                .with("in/good.kt", "fun main() { println(\"hi\") }")
                .with("part.kt", "var g: Int = 1\nfun twice(n: Int): Int { var m: Int = 2\n return m * n }")
                .with("late.kt", "fun main() { println(1)\n var x: Int = 1\n println(x) }")
                .with("lateSem.kt", "fun main() { println(1)\n var x: Int = 1\n println(y) }")
                .with("lex.kt", "fun main() { println(y) # }")
                .with("syn.kt", "fun main( { }\nfun f() { # }")
                .with("sem.kt", "fun main() { println(y) }");
    }

    @ParameterizedTest
    @CsvSource({
        "lex.kt, 1",
        "syn.kt, 2",
        "sem, 3",
        "part.kt, 3",
        "part.kt -symtab, 0",
        "-tree sem.kt, 3",
        "-s late.kt, 0",
        "-s lateSem.kt, 3",
        "-s --strict late.kt, 2",
        "-s sem.kt syn.kt in/good.kt, 2",
        "missing.kt, 4",
        "a.java, 4",
        "-ic sem.kt, 4",
        "-s, 4"
    })
    void theStatusNamesThePhase(String arguments, int status) throws Exception {
        assertThat(shell.run("k0 " + arguments).status()).isEqualTo(status);
    }

    @Test
    @EnabledIf(Shell.NATIVE)
    void eachFileIsAProgramOfItsOwn() throws Exception {
        Result result = shell.run("k0 sem.kt in/good");
        assertThat(result.out()).isEqualTo("sem.kt\nin/good.kt\n");
        assertThat(result.err()).startsWith("sem.kt:1:");
        assertThat(shell.start("good")).isEqualTo(new Result(0, "hi\n", ""));
    }

    @Test
    @EnabledIf(Shell.NATIVE)
    void aFileWithoutMainKeepsItsFunctions() throws Exception {
        assertThat(shell.run("k0 -s -c part.kt")).isEqualTo(new Result(0, "part.kt\n", ""));
        assertThat(shell.read("part.s")).containsPattern("twice\\S*:");
        byte[] object = Files.readAllBytes(folder.resolve("part.o"));
        assertThat(object[16]).as("the ELF type of a relocatable file").isEqualTo((byte) 1);
        assertThat(folder.resolve("part")).doesNotExist();
    }

    @Test
    void theLeavesOfTheTreeAreTokens() throws Exception {
        String tree =
                shell.with("a.kt", "fun f() { } // no").run("k0 -tree a.kt").out();
        assertThat(tree.replaceAll("(?m)^( +)\\d+ ", "$1N ")).isEqualTo("""
                a.kt
                Program: 1
                  Function: 5
                    N fun
                    N f
                    N (
                    N )
                    Block: 2
                      N {
                      N }
                """);
    }

    @Test
    void theGraphHasTheSameNodes() throws Exception {
        long nodes = shell.run("k0 -tree -dot in/good.kt").out().lines().count() - 1;
        String graph = shell.read("good.kt.dot");
        assertThat(graph).startsWith("digraph").contains("\\\"");
        assertThat(graph.lines().filter(line -> line.contains("label=")).count())
                .isEqualTo(nodes);
        assertThat(graph.lines().filter(line -> line.contains("->")).count()).isEqualTo(nodes - 1);
    }

    @Test
    void showsATableForEachScope() throws Exception {
        assertThat(shell.run("k0 -symtab part.kt").out()).isEqualTo("""
                part.kt
                --- symbol table for: package main ---
                    g
                    twice
                ---
                --- symbol table for: func twice ---
                    n
                    m
                ---
                """);
    }
}
