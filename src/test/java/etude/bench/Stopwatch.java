package etude.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Times commands by the clock on the wall. */
final class Stopwatch {
    private static final int SHOWN_OUTPUT = 200;

    /** A finished command. */
    record Lap(double seconds, String stdout) {}

    private Stopwatch() {}

    static Lap time(List<String> command, String stdin) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(stdin.getBytes(StandardCharsets.UTF_8));
        }
        String stdout = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " ended with status " + process.exitValue());
        }
        return new Lap((System.nanoTime() - start) / 1e9, stdout);
    }

    static double seconds(Object... command) throws IOException, InterruptedException {
        return time(words(command), "").seconds();
    }

    static List<String> words(Object... command) {
        return Stream.of(command).map(Object::toString).toList();
    }

    /**
     * The time of one command as a multiple of that of its fastest peer. They run in turn, so that a busy moment of the
     * machine hits all, and the least time of each counts.
     */
    static double ratio(
            List<String> ours, List<List<String>> peers, String stdin, Predicate<String> isExpected, int runs)
            throws IOException, InterruptedException {
        double oursLeast = Double.POSITIVE_INFINITY;
        double peerLeast = Double.POSITIVE_INFINITY;
        for (int i = 0; i < runs; i++) {
            oursLeast = Math.min(oursLeast, checkedSeconds(ours, stdin, isExpected));
            for (List<String> peer : peers) {
                peerLeast = Math.min(peerLeast, checkedSeconds(peer, stdin, isExpected));
            }
        }
        return oursLeast / peerLeast;
    }

    private static double checkedSeconds(List<String> command, String stdin, Predicate<String> isExpected)
            throws IOException, InterruptedException {
        Lap lap = time(command, stdin);
        if (!isExpected.test(lap.stdout())) {
            String start = lap.stdout().substring(0, Math.min(lap.stdout().length(), SHOWN_OUTPUT));
            throw new IOException(String.join(" ", command) + " printed a wrong output, which starts: " + start);
        }
        return lap.seconds();
    }
}
