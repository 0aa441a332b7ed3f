package etude.tools.grade.suite;

import etude.driver.Dialect;
import etude.tools.grade.Case;
import java.util.Optional;

/**
 * A case with the labels that its suite gives it.
 *
 * @param basis who decides its result: {@code spec} for the course's text, {@code ruling} for Etude's definition
 * @param edition the edition that it is written in, unless that is the default one
 * @param strict whether its result is that of the course's own subset
 */
public record SuiteCase(Case test, String basis, Optional<String> edition, boolean strict) {
    /** A {@code +oracle} after the basis says only that an outside implementation agreed. */
    boolean followsFromSpecification() {
        return basis.equals("spec") || basis.startsWith("spec+");
    }

    /** Whether its labels say that some correct compilers need not pass it. */
    public boolean isConditional() {
        return !followsFromSpecification() || edition.isPresent() || strict;
    }

    public Dialect dialect() {
        Dialect dialect = Dialect.DEFAULT.withStrictness(strict);
        return edition.map(dialect::withEdition).orElse(dialect);
    }
}
