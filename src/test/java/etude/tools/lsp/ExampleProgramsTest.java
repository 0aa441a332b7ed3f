package etude.tools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.DriverException;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.source.Span;
import etude.source.Symbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On real programs, the features agree with the checker about every name. */
class ExampleProgramsTest {
    static Stream<Path> programs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("examples"))) {
            return files.filter(file -> SourceLanguage.ofFile(file.toString()).isPresent()).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void whatIsUsedIsOfferedAndWhatIsDeclaredCanBeRenamed(Path program) throws DriverException {
        Settings.Choice choice = Settings.read(null, complaint -> {})
                .choiceFor(program.toString(), "")
                .orElseThrow();
        Snapshot file =
                new Document(program.toString(), 1, Source.read(program).file().text(), choice).snapshot();
        for (Symbol symbol : file.names().all()) {
            for (Span use : symbol.uses()) {
                assertThat(Completion.at(file, file.positions().position(use.end())))
                        .as(file.source().locate(use))
                        .anyMatch(item -> item.getLabel().equals(file.names().written(symbol))
                                && (SymbolIndex.isFunction(symbol)
                                        || symbol.type().equals(item.getDetail())));
            }
            if (!SymbolIndex.isFunction(symbol)) {
                Position declaration = file.positions()
                        .position(symbol.declaration().orElseThrow().start());
                assertThat(Renaming.perform(file, declaration, "unheardOf")
                                .getChanges()
                                .get(program.toString()))
                        .hasSameSizeAs(SymbolIndex.mentions(symbol));
            }
        }
    }
}
