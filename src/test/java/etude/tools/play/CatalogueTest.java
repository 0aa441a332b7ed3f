package etude.tools.play;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.Compilation;
import etude.driver.Dialect;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.Streams;
import etude.driver.limited.RunLimits;
import etude.process.Words;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples that the page offers. */
class CatalogueTest {
    @Test
    void everyExampleFileIsListed() throws Exception {
        List<String> listed = new ArrayList<>();
        for (Catalogue.Language language : Catalogue.read(RunLimits.DEFAULT).languages()) {
            assertThat(language.examples()).isNotEmpty();
            language.examples().forEach(example -> listed.add(example.name() + language.extension()));
        }
        try (Stream<Path> files = Files.walk(Path.of("examples"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> SourceLanguage.ofFile(name).isPresent()))
                    .containsExactlyInAnyOrderElementsOf(listed);
        }
    }

    @Test
    void everyExampleRunsWithWhatIsListedForIt() throws Exception {
        for (Catalogue.Language language : Catalogue.read(RunLimits.DEFAULT).languages()) {
            for (Catalogue.Example example : language.examples()) {
                Dialect dialect =
                        example.edition() == null ? Dialect.DEFAULT : Dialect.DEFAULT.withEdition(example.edition());
                Compilation program =
                        Compilation.of(Source.of(example.name(), example.source()), language.name(), dialect);
                ByteArrayOutputStream errors = new ByteArrayOutputStream();
                Streams streams = new Streams(
                        new ByteArrayInputStream(example.input().getBytes(StandardCharsets.UTF_8)),
                        OutputStream.nullOutputStream(),
                        errors);
                assertThat(program.run(Words.ofArguments(example.arguments()), streams, Options.DEFAULT))
                        .as(example.name())
                        .isZero();
                assertThat(errors.size()).as(example.name()).isZero();
            }
        }
    }
}
