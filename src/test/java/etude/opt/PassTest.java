package etude.opt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.ir.Program;
import etude.ir.text.IrParser;
import etude.ir.text.IrPrinter;
import etude.ir.verify.Verifier;
import etude.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * IR in, IR out. Each file in {@code ir/passes} is named after a pass, and holds a program, a line {@value #BECOMES},
 * and what the pass makes of that program. {@code -Dsnapshots=rewrite} rewrites the second halves, to be read in a
 * diff.
 */
class PassTest {
    private static final Path FOLDER = Path.of("src/test/resources/ir/passes");
    private static final String BECOMES = "; ---------- becomes\n";

    static List<String> passes() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString().replace(".ir", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("passes")
    void transformsAsTheFileSays(String name) throws IOException {
        Path file = FOLDER.resolve(name + ".ir");
        String[] halves = Files.readString(file, UTF_8).split(BECOMES, -1);
        Program program = IrParser.parse(new SourceFile(file.toString(), halves[0]));
        Verifier.verify(program);

        pass(name).action().accept(program);

        Verifier.verify(program);
        String result = IrPrinter.print(program).text();
        if ("rewrite".equals(System.getProperty("snapshots"))) {
            Files.writeString(file, halves[0] + BECOMES + result, UTF_8);
        } else {
            assertThat(result).isEqualTo(halves[1]);
        }
    }

    @Test
    void everyPassHasItsOwnName() {
        assertThat(Pipeline.PASSES).extracting(Pass::name).doesNotHaveDuplicates();
    }

    @Test
    void aCrashNamesThePass() {
        Program program =
                IrParser.parse(new SourceFile("a.ir", "entry @f\nfunction @f() -> void {\nentry:\nreturn\n}"));
        Consumer<Pass> brokenAfterInlining = pass -> {
            if (pass.name().equals("inline")) {
                program.entry().entry().removeTerminator();
            }
            Verifier.verify(program);
        };
        assertThatThrownBy(() -> Pipeline.run(program, true, brokenAfterInlining))
                .isInstanceOf(PassFailure.class)
                .hasMessageContainingAll("`inline`", "@f", "no terminator");
    }

    private static Pass pass(String name) {
        return Pipeline.PASSES.stream()
                .filter(pass -> pass.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
