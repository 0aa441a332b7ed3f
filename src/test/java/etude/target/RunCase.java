package etude.target;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Program;
import etude.ir.text.IrParser;
import etude.ir.verify.Verifier;
import etude.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One program of a file in {@code src/test/resources/ir/run}, and what it must do. The files say so in comments, after
 * Cranelift's filetests. A file with {@code ; run:} comments is read by {@link FunctionCases}. Any other is a whole
 * program, with these:
 *
 * <pre>
 * ; args: A B       the command line
 * ; stdin: LINE     a line of input, in which Java's escapes count
 * ; stdout: LINE    a line of output
 * ; stderr: TEXT    the error, less the file name that starts it
 * ; status: N       the exit status, if it is not 0
 * ; only: TARGET    a target that can run the program, if not all can
 * </pre>
 *
 * @param builder makes the program anew each time, as a target may change it
 */
public record RunCase(
        String name,
        Supplier<Program> builder,
        List<String> arguments,
        String stdin,
        Outcome expected,
        List<String> only) {

    /** The cases of all the files. */
    public static List<RunCase> all() throws IOException {
        List<RunCase> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/ir/run"))) {
            for (Path file : files.sorted().toList()) {
                SourceFile source = new SourceFile(file.getFileName().toString(), Files.readString(file));
                cases.addAll(comments(source, "run").isEmpty() ? List.of(of(source)) : FunctionCases.of(source));
            }
        }
        return cases;
    }

    private static RunCase of(SourceFile source) {
        List<String> arguments = comments(source, "args").stream()
                .flatMap(line -> Stream.of(line.split(" ")))
                .toList();
        int status =
                comments(source, "status").stream().mapToInt(Integer::parseInt).sum();
        String stderr = lines(source, "stderr");
        Outcome expected = new Outcome(status, lines(source, "stdout"), stderr.isEmpty() ? "" : source.name() + stderr);
        String stdin = lines(source, "stdin").translateEscapes();
        return new RunCase(
                source.name(), () -> IrParser.parse(source), arguments, stdin, expected, comments(source, "only"));
    }

    private static String lines(SourceFile source, String key) {
        return comments(source, key).stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    private static List<String> comments(SourceFile source, String key) {
        String mark = "; " + key + ": ";
        return source.text()
                .lines()
                .filter(line -> line.contains(mark))
                .map(line -> line.substring(line.indexOf(mark) + mark.length()))
                .toList();
    }

    public boolean suits(Target target) {
        return only.isEmpty() || only.contains(target.name());
    }

    public Program program() {
        Program program = builder.get();
        Verifier.verify(program);
        return program;
    }

    /** Runs the program on a target and asserts that it does what the file says. */
    public void check(Target target) throws IOException, TargetException {
        check(Outcome.of(target, program(), arguments, stdin));
    }

    public void check(Outcome actual) {
        assertThat(actual.stderr()).as("stderr of %s", name).isEqualTo(expected.stderr());
        List<String> wanted = expected.stdout().lines().toList();
        List<String> printed = actual.stdout().lines().toList();
        for (int i = 0; i < Math.min(wanted.size(), printed.size()); i++) {
            assertThat(printed.get(i)).as("line %d from %s", i + 1, name).isEqualTo(wanted.get(i));
        }
        assertThat(actual).as(name).isEqualTo(expected);
    }

    @Override
    public String toString() {
        return name;
    }
}
