package etude.tools.grade;

import java.util.Optional;

/** A case, and how it failed if it did. */
public record Result(Case test, Optional<CaseFailure> failure) {
    public boolean passed() {
        return failure.isEmpty();
    }
}
