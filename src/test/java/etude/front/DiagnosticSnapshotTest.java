package etude.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.Explanations;
import etude.source.SourceFile;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.DiagnosticRenderer;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Example;
import etude.source.diagnostic.Explanation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Compares what is said about each faulty program under {@code diagnostics/} with the {@code .txt} file beside it.
 * Where there are edits, the snapshot ends with the lines that they change, and with the number of errors that are then
 * left.
 *
 * <p>{@code mvn test -Dtest=DiagnosticSnapshotTest -Dsnapshots=rewrite} writes the snapshots anew. Read the difference
 * before you commit it.
 */
class DiagnosticSnapshotTest {
    private static final Path FOLDER = Path.of("src/test/resources/diagnostics");

    /** These need programs too large to read, so they take the abridged ones of their explanations. */
    private static final List<Code> LIMITS = List.of(Code.NESTING_TOO_DEEP, Code.TOO_MANY_ERRORS);

    @TestFactory
    Stream<DynamicTest> snapshots() {
        return FrontEnds.ALL.stream()
                .flatMap(language -> FrontEnds.sources(language, FOLDER).stream()
                        .map(file -> dynamicTest(FOLDER.relativize(file).toString(), () -> compare(language, file))));
    }

    @TestFactory
    Stream<DynamicTest> snapshotsOfLimits() {
        return LIMITS.stream().map(code -> dynamicTest(code.id(), () -> compareLimit(code)));
    }

    @Test
    void everyCodeHasASnapshot() {
        Set<Code> seen = EnumSet.copyOf(LIMITS);
        for (FrontEnd language : FrontEnds.ALL) {
            for (Path file : FrontEnds.sources(language, FOLDER)) {
                analyse(language, file).diagnostics().forEach(diagnostic -> seen.add(diagnostic.code()));
            }
        }
        assertThat(seen).containsExactly(Code.values());
    }

    private static Analysis analyse(FrontEnd language, Path file) {
        SourceFile source = new SourceFile(file.getFileName().toString(), FrontEnds.read(file));
        return language.analyse(source, FrontEnds.options(file));
    }

    private static void compare(FrontEnd language, Path file) throws IOException {
        Analysis analysis = analyse(language, file);
        String actual = new DiagnosticRenderer(false).render(analysis.source(), analysis.diagnostics())
                + afterEdits(language, FrontEnds.options(file), analysis);
        compare(actual, Path.of(file.toString().replaceFirst("[^.]+$", "txt")));
    }

    private static void compareLimit(Code code) throws DriverException, IOException {
        List<String> texts = new ArrayList<>();
        for (Example example : Explanation.of(code).examples()) {
            Compilation compilation = Explanations.compileWrong(example);
            List<Diagnostic> diagnostics = compilation.diagnostics().stream()
                    .filter(diagnostic -> diagnostic.code() == code)
                    .toList();
            texts.add(new DiagnosticRenderer(false).render(compilation.source(), diagnostics));
        }
        compare(String.join("\n", texts), FOLDER.resolve(code.id() + ".txt"));
    }

    private static void compare(String actual, Path snapshot) throws IOException {
        if ("rewrite".equals(System.getProperty("snapshots"))) {
            Files.writeString(snapshot, actual);
        }
        assertThat(actual).isNotEmpty().isEqualTo(FrontEnds.read(snapshot));
    }

    private static String afterEdits(FrontEnd language, LanguageOptions options, Analysis analysis) {
        List<Edit> edits = new ArrayList<>();
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            diagnostic.help().forEach(help -> edits.addAll(help.edits()));
        }
        if (edits.isEmpty()) {
            return "";
        }
        String edited = Edit.apply(analysis.source().text(), edits);
        List<String> changed = new ArrayList<>(edited.lines().toList());
        changed.removeAll(analysis.source().text().lines().toList());
        int errorsLeft =
                FrontEnds.errors(FrontEnds.analyse(language, edited, options)).size();
        return "\n=== changed by the edits\n" + String.join("\n", changed) + "\n=== errors left: " + errorsLeft + "\n";
    }
}
