package etude.target.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import etude.target.Linkage;
import etude.target.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the scenarios of {@code runtime/collector.c}. Those that measure memory print megabytes. */
class GarbageCollectorTest {
    private static final Outcome OUT_OF_MEMORY = new Outcome(3, "", "demo.src: runtime error: out of memory\n");

    @TempDir
    static Path folder;

    @BeforeAll
    static void link() throws Exception {
        String scenarios = Files.readString(Path.of("src/test/resources/runtime/collector.c"));
        Toolchain.cc().link(CPrograms.program(scenarios), ".c", folder.resolve("program"), Linkage.DYNAMIC);
    }

    private static Outcome shell(String command) throws Exception {
        return Outcome.of(new ProcessBuilder("sh", "-c", command).directory(folder.toFile()), "");
    }

    private static List<String> linesOf(String command) throws Exception {
        Outcome outcome = shell(command);
        assertThat(outcome).isEqualTo(Outcome.success(outcome.stdout()));
        return outcome.stdout().lines().toList();
    }

    @Test
    void pointersIntoAndJustPastAnObjectKeepItButAHiddenOneDoesNot() throws Exception {
        assertThat(linesOf("ETUDE_GC_STRESS=1 ./program inner-pointers"))
                .containsExactly("true", "true", "true", "false");
    }

    @Test
    void aGlobalKeepsAListOfAnyLength() throws Exception {
        assertThat(linesOf("./program long-list")).containsExactly("2000001000000");
    }

    @Test
    void everyFrameOfADeepStackKeepsItsObject() throws Exception {
        assertThat(linesOf("./program deep-stack")).containsExactly("500000500000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"./program churn 100000", "ETUDE_GC_STRESS=1 ./program churn 2000"})
    void objectsOfAllSizesStayWholeInBoundedMemory(String command) throws Exception {
        List<String> lines = linesOf(command);
        assertThat(lines.get(0)).as("damaged objects").isEqualTo("0");
        assertThat(Integer.parseInt(lines.get(1))).isLessThan(48);
    }

    @Test
    void scatteredSurvivorsDoNotHoldOnToTheGarbageBetweenThem() throws Exception {
        List<String> lines = linesOf("./program short-strings");
        assertThat(lines.get(0)).isEqualTo("499 and a few more bytes");
        assertThat(Integer.parseInt(lines.get(1))).isLessThan(24);
    }

    @Test
    void theMemoryOfALargeObjectGoesBackToTheSystem() throws Exception {
        List<String> lines = linesOf("./program large-array");
        assertThat(Integer.parseInt(lines.get(0))).isGreaterThanOrEqualTo(100);
        assertThat(Integer.parseInt(lines.get(1))).isLessThan(24);
    }

    @Test
    void longArraysStartAtCacheLinesThatDiffer() throws Exception {
        List<Integer> offsets =
                linesOf("./program long-arrays").stream().map(Integer::valueOf).toList();
        assertThat(offsets).hasSize(6).allMatch(offset -> offset % 64 == 0);
        assertThat(offsets.subList(2, 6)).doesNotHaveDuplicates();
    }

    @Test
    void hugeArraysRunOutOfMemory() throws Exception {
        assertThat(shell("./program hoard")).isEqualTo(OUT_OF_MEMORY);
    }

    @Test
    void smallObjectsRunOutOfMemory() throws Exception {
        assertThat(shell("ulimit -v 500000; ./program endless-list")).isEqualTo(OUT_OF_MEMORY);
    }
}
