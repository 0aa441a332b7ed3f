package etude.grade;

import java.util.Optional;

/** A case, and how it failed if it did. */
public record Result(Case test, Optional<Failure> failure) {
    public boolean passed() {
        return failure.isEmpty();
    }
}
