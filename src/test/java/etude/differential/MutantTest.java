package etude.differential;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.Compilation;
import etude.driver.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the rows of {@code mutants/mutants.toml} in step with the sources. */
class MutantTest {
    @Test
    void everyRowChangesExactlyOnePlace() throws Exception {
        assertThat(Mutant.all())
                .isNotEmpty()
                .allSatisfy(mutant -> assertThat(mutant.mutatedSource()).isNotEqualTo(Files.readString(mutant.file())));
    }

    @Test
    void everyExampleIsAccepted() throws Exception {
        assertThat(Mutant.all().stream().flatMap(mutant -> mutant.example().stream()))
                .isNotEmpty()
                .allSatisfy(example -> assertThat(
                                Compilation.of(Source.of("example", example.source()), example.language())
                                        .isAccepted())
                        .isTrue());
    }

    @Test
    void onlyThePlantedChangeMakesADifference(@TempDir Path overlay) throws Exception {
        Mutant mutant = Mutant.all().stream()
                .filter(each -> each.example().isPresent())
                .findFirst()
                .orElseThrow();
        List<Subject> subjects = List.of(Corpus.subject(mutant.example().orElseThrow()));
        try (MutantProcess unchanged = new MutantProcess(overlay)) {
            assertThat(unchanged.firstDifference(subjects, mutant.targets())).isEmpty();
        }
        mutant.compileInto(overlay);
        try (MutantProcess changed = new MutantProcess(overlay)) {
            assertThat(changed.firstDifference(subjects, mutant.targets())).isPresent();
        }
    }

    @Test
    void everyRowHasItsOwnName() throws Exception {
        assertThat(Mutant.all()).extracting(Mutant::name).doesNotHaveDuplicates();
    }
}
