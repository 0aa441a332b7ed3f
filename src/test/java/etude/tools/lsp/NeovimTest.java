package etude.tools.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real editor starts the real command, with the set-up in {@code editors/neovim}. */
class NeovimTest {
    @Test
    void neovimEditsWithTheServer(@TempDir Path folder) throws IOException, InterruptedException {
        String path = System.getenv().getOrDefault("PATH", "");
        boolean isInstalled = Stream.of(path.split(File.pathSeparator, -1))
                .anyMatch(each -> Files.isExecutable(Path.of(each, "nvim")));
        String reason = "there is no nvim on the PATH";
        if ("true".equals(System.getenv("CI"))) {
            assertThat(isInstalled).as(reason).isTrue();
        }
        assumeTrue(isInstalled, reason);

        // The launcher would build a jar, so this script stands in for it.
        Path etude = Files.writeString(
                folder.resolve("etude"),
                "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 etude.tools.cli.Main \"$@\"\n");
        assertThat(etude.toFile().setExecutable(true)).isTrue();
        Path plugins = Files.createDirectories(folder.resolve("nvim/plugin"));
        Files.copy(Path.of("editors/neovim/etude.lua"), plugins.resolve("etude.lua"));
        Files.writeString(folder.resolve("nvim/init.lua"), """
                vim.g.etude_extensions = { hy = "hy" }
                vim.g.etude_options = { simple = { edition = "2022" } }
                """);
        Files.copy(Path.of("src/test/resources/lsp/session.lua"), folder.resolve("session.lua"));
        for (SampleProgram program : SampleProgram.values()) {
            Files.writeString(folder.resolve("a" + program.language.extension()), program.text);
        }

        Path log = folder.resolve("log");
        ProcessBuilder command = new ProcessBuilder(
                        "nvim", "--headless", "-n", "-i", "NONE", "-c", "luafile session.lua", "-c", "cquit")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Map<String, String> environment = command.environment();
        environment.put("PATH", folder + File.pathSeparator + path);
        environment.put(
                "JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
        environment.put("CLASSPATH", System.getProperty("java.class.path"));
        for (String kind : List.of("CONFIG", "CACHE", "DATA", "STATE")) {
            environment.put("XDG_" + kind + "_HOME", folder.toString());
        }
        Process neovim = command.start();
        try {
            neovim.getOutputStream().close();
            assertThat(neovim.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            neovim.destroyForcibly();
        }

        assertThat(neovim.exitValue()).as(Files.readString(log)).isZero();
        for (SampleProgram program : SampleProgram.values()) {
            assertThat(folder.resolve("a" + program.language.extension()))
                    .hasContent(program.text.replace("plus", "sum"));
        }
    }
}
