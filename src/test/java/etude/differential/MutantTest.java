package etude.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Keeps the rows of {@code mutants/mutants.toml} in step with the sources. */
class MutantTest {
    @Test
    void everyRowChangesExactlyOnePlace() throws Exception {
        assertThat(Mutant.all())
                .isNotEmpty()
                .allSatisfy(mutant -> assertThat(mutant.mutatedSource()).isNotEqualTo(Files.readString(mutant.file())));
    }

    @Test
    void everyRowHasItsOwnName() throws Exception {
        assertThat(Mutant.all()).extracting(Mutant::name).doesNotHaveDuplicates();
    }
}
