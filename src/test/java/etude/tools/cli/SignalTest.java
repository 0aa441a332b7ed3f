package etude.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import etude.target.toolchain.NativeCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A signal ends the JVM without running a {@code finally} block, so this test needs a JVM of its own. */
class SignalTest {
    @Test
    @Timeout(120)
    void aSignalLeavesNoScratchFileAndNoChild(@TempDir Path folder) throws Exception {
        NativeCode.X86_64.assumeAvailable();
        Path source = Files.writeString(folder.resolve("loop.hy"), "while true do { print_int(1) }");
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command =
                new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Main.class.getName());
        command.command().addAll(List.of("run", "--target", "x86-64", source.toString()));
        command.environment().put("TMPDIR", temporary.toString());
        Process etude = command.start();
        try {
            assertThat(etude.getInputStream().read()).isEqualTo('1');
            List<ProcessHandle> children = etude.descendants().toList();
            assertThat(temporary).isNotEmptyDirectory();

            // Destroying the handle, unlike the process, leaves the pipe open. Closing the pipe would itself end the
            // program.
            etude.toHandle().destroy();
            etude.waitFor();
            assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
            assertThat(temporary).isEmptyDirectory();
        } finally {
            etude.destroy();
        }
    }
}
