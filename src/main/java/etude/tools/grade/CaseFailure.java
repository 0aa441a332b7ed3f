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

    /**
     * Whether two failures are of one kind. Shrinking must not move from one bug to another, such as from a crash of
     * the program to a crash of the compiler.
     */
    boolean isSameKindAs(CaseFailure other) {
        return verdict == other.verdict && phase == other.phase;
    }
}
