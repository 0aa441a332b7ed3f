package etude.tools.grade;

import etude.tools.grade.Outcome.Phase;
import java.util.Optional;

/**
 * How a case failed.
 *
 * @param summary one sentence for the author of the compiler
 * @param difference the two outputs, where they differ
 * @param messages what the compiler or the program said about it
 */
public record CaseFailure(
        Verdict verdict, Phase phase, String summary, Optional<Difference> difference, String messages) {
    /** Two outputs, both normalized. */
    public record Difference(String expected, String actual) {}

    CaseFailure(Verdict verdict, Phase phase, String summary, String messages) {
        this(verdict, phase, summary, Optional.empty(), messages);
    }
}
