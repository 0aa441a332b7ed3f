package etude.differential;

import etude.codegen.check.AllocationChecker;
import etude.ir.verify.InvalidIrException;
import etude.target.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A program that went wrong in one configuration. The ending is that of the {@link Subject.Run}. */
record Difference(Seed seed, Configuration configuration, int ending, Symptom symptom) {
    enum Kind {
        WRONG_RESULT("a wrong result"),
        ENDLESS_RUN("an endless run"),
        VERIFIER("a verifier"),
        CRASH("a crash");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        String description() {
            return description;
        }
    }

    /** How a difference shows. */
    record Symptom(Kind kind, String detail) {
        private static final int MAX_DETAIL_LENGTH = 300;

        static final Symptom ENDLESS = new Symptom(Kind.ENDLESS_RUN, "it was stopped at the time limit");

        Symptom {
            detail = detail.substring(0, Math.min(detail.length(), MAX_DETAIL_LENGTH));
        }

        /** Empty if the two agree. */
        static Optional<Symptom> between(Outcome expected, Outcome actual) {
            if (actual.equals(expected)) {
                return Optional.empty();
            }
            String detail;
            if (actual.status() != expected.status()) {
                detail = "the status is " + actual.status() + " instead of " + expected.status();
            } else if (!actual.stdout().equals(expected.stdout())) {
                detail = "the output " + firstDifference(expected.stdout(), actual.stdout());
            } else {
                detail = "the error message " + firstDifference(expected.stderr(), actual.stderr());
            }
            return Optional.of(new Symptom(Kind.WRONG_RESULT, detail));
        }

        private static String firstDifference(String expected, String actual) {
            List<String> wanted = List.of(expected.split("\n", -1));
            List<String> found = List.of(actual.split("\n", -1));
            for (int i = 0; i < Math.min(wanted.size(), found.size()); i++) {
                if (!wanted.get(i).equals(found.get(i))) {
                    return "has `" + found.get(i) + "` instead of `" + wanted.get(i) + "` in line " + (i + 1);
                }
            }
            return "has " + found.size() + " lines instead of " + wanted.size();
        }

        static Symptom of(Throwable failure) {
            boolean isFromVerifier = Stream.iterate(failure, each -> each != null, Throwable::getCause)
                    .anyMatch(Symptom::isFromVerifier);
            return new Symptom(isFromVerifier ? Kind.VERIFIER : Kind.CRASH, failure.toString());
        }

        private static boolean isFromVerifier(Throwable failure) {
            return failure instanceof InvalidIrException
                    || failure instanceof VerifyError
                    || Stream.of(failure.getStackTrace())
                            .anyMatch(frame -> frame.getClassName().equals(AllocationChecker.class.getName()));
        }
    }

    @Override
    public String toString() {
        return seed + (ending == 0 ? "" : " with ending " + ending) + " on " + configuration + ", "
                + symptom.kind().description() + ": " + symptom.detail();
    }
}
