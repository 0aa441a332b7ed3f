package etude.fuzz;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** What {@code fuzz/run} starts, for the subject that the property {@code etude.subject} names. */
public final class FuzzTarget {
    private static final Subject SUBJECT =
            Objects.requireNonNull(Subject.all().get(System.getProperty("etude.subject")), "no such subject");

    private FuzzTarget() {}

    /** Writes the seeds into a folder. */
    public static void main(String[] arguments) throws Exception {
        Path corpus = Files.createDirectories(Path.of(arguments[0]));
        List<String> seeds = SUBJECT.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(corpus.resolve("seed-" + i), seeds.get(i));
        }
    }

    /** Jazzer finds this method by its name. */
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        SUBJECT.exercise(input);
    }
}
