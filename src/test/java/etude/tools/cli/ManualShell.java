package etude.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.Console;
import etude.driver.Streams;
import etude.target.toolchain.Toolchain;
import etude.tools.course.Course;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * As much of a shell as the manual's command lines need: quotes, comments, {@code |}, {@code &&} and {@code >}. Etude
 * runs in this process until a page edits its sources, and from then on as a child, as do the programs that it has built.
 * Other commands are checked but not started.
 */
final class ManualShell {
    private static final Pattern WORD = Pattern.compile("#.*|(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
    private static final Pattern VARIABLE = Pattern.compile("[A-Z_]+=.*");

    /** These wait for a student's compiler, a browser or an editor. */
    private static final Set<Subcommand> ONLY_PARSED = Set.of(Subcommand.GRADE, Subcommand.PLAY, Subcommand.LSP);

    /** A busy machine must not change what the grader reports. */
    private static final List<String> GENEROUS_TIME_LIMITS = List.of("--timeout", "600", "--shrink-time", "600");

    private static final Set<String> OTHER_TOOLS = Set.of(
            "cat",
            "cd",
            "code",
            "cp",
            "dot",
            "find",
            "gdb",
            "git",
            "java",
            "ln",
            "mkdir",
            "mvn",
            "npm",
            "rm",
            "tar",
            "tm-cli-go");

    record Result(int status, String out, String err) {}

    private final ManualClone clone;
    private final Path folder;
    private boolean lacksTarget;

    ManualShell(ManualClone clone) {
        this.clone = clone;
        this.folder = clone.folder();
    }

    /** The result of a line whose output a page shows. So {@code etude grade} runs too, on a compiler of the project. */
    Result runInFull(String line) throws Exception {
        if (line.startsWith("./etude grade ")) {
            List<String> words = words(line);
            return execute(concat(words.subList(1, words.size()), GENEROUS_TIME_LIMITS), "");
        }
        return run(line).orElseThrow();
    }

    /** The result of a line's last command or first failure; nothing if that command is only checked. */
    Optional<Result> run(String line) throws Exception {
        Optional<Result> result = Optional.empty();
        for (List<String> pipeline : split(words(line), "&&")) {
            result = pipeline(pipeline);
            if (result.isPresent() && result.get().status() != 0) {
                break;
            }
        }
        return result;
    }

    /** A line's comment with its {@code #}, or "". */
    static String comment(String line) {
        return tokens(line).filter(token -> token.startsWith("#")).findFirst().orElse("");
    }

    private static Stream<String> tokens(String line) {
        return WORD.matcher(line).results().map(MatchResult::group);
    }

    private static List<String> words(String line) {
        return tokens(line)
                .filter(token -> !token.startsWith("#"))
                .map(token -> token.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
                .toList();
    }

    private static List<List<String>> split(List<String> words, String separator) {
        List<List<String>> parts = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= words.size(); end++) {
            if (end == words.size() || words.get(end).equals(separator)) {
                parts.add(words.subList(start, end));
                start = end + 1;
            }
        }
        return parts;
    }

    private Optional<Result> pipeline(List<String> words) throws Exception {
        List<List<String>> redirection = split(words, ">");
        Optional<Result> result = Optional.empty();
        for (List<String> command : split(redirection.get(0), "|")) {
            result.ifPresent(
                    writer -> assertThat(writer.status()).as(writer.err()).isZero());
            result = command(command, result.map(Result::out).orElse(""));
        }
        if (redirection.size() == 1 || result.isEmpty()) {
            return result;
        }
        // A file elsewhere, such as one in the home folder, is not the test's to write.
        Path name = Path.of(redirection.get(1).get(0)).getFileName();
        Files.writeString(folder.resolve(name), result.get().out());
        return Optional.of(new Result(result.get().status(), "", result.get().err()));
    }

    private Optional<Result> command(List<String> line, String input) throws Exception {
        List<String> words =
                line.stream().dropWhile(VARIABLE.asMatchPredicate()).toList();
        String name = words.get(0);
        List<String> arguments = words.subList(1, words.size());
        if (name.equals("echo") || name.equals("printf")) {
            String text = String.join(" ", arguments);
            return Optional.of(new Result(0, name.equals("echo") ? text + "\n" : text.translateEscapes(), ""));
        }
        if (name.equals("etude") || name.endsWith("/etude")) {
            return etude(arguments, input);
        }
        for (Course course : Course.values()) {
            if (name.equals(course.toString()) || name.equals("./" + course)) {
                return etude(concat(List.of("course", course.toString()), arguments), input);
            }
        }
        if (startsBuiltProgram(words)) {
            return Optional.of(start(line, input));
        }
        assertThat(OTHER_TOOLS.contains(name) || Files.isExecutable(Path.of(name)) || lacksTarget)
                .as("`%s` is a known tool or a script of the project", name)
                .isTrue();
        return Optional.empty();
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private boolean startsBuiltProgram(List<String> words) {
        boolean isJar = String.join(" ", words).startsWith("java -jar ");
        return isJar
                ? Files.exists(folder.resolve(words.get(2)))
                : words.get(0).startsWith("./") && Files.exists(folder.resolve(words.get(0)));
    }

    private Result start(List<String> line, String input) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(concat(List.of("env"), line))
                .directory(folder.toFile())
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), out, err);
    }

    private Optional<Result> etude(List<String> arguments, String input) throws Exception {
        Optional<Subcommand> verb = verb(arguments.get(0));
        boolean isOutOfReach = needsAnotherMachine(arguments);
        lacksTarget |= isOutOfReach;
        if (verb.isPresent() && (ONLY_PARSED.contains(verb.get()) || isOutOfReach)) {
            parse(verb.get(), arguments.subList(1, arguments.size()));
            return Optional.empty();
        }
        return Optional.of(execute(arguments, input));
    }

    private Result execute(List<String> arguments, String input) throws IOException, InterruptedException {
        if (clone.isEdited()) {
            clone.compile();
            return start(concat(List.of("./etude"), arguments), input);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        int status = new Cli(new Console(streams, folder, false)).execute(arguments);
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    private static boolean needsAnotherMachine(List<String> arguments) {
        if ("true".equals(System.getenv("CI")) || !Set.of("run", "build").contains(arguments.get(0))) {
            return false;
        }
        if (arguments.contains("llvm")) {
            return !Toolchain.hasClang();
        }
        boolean buildsForHost = arguments.get(0).equals("build") && !arguments.contains("--target");
        return (buildsForHost || arguments.contains("x86-64")) && !Toolchain.hostIsX86Linux();
    }

    private static void parse(Subcommand verb, List<String> arguments) throws Exception {
        ParsedArguments parsed = FullParser.parse(verb, arguments);
        if (verb == Subcommand.GRADE) {
            assertThat(GeneratorArguments.config(parsed)).isNotNull();
            assertThat(SetupArguments.setup(parsed)).isNotNull();
        }
    }

    static Optional<Subcommand> verb(String word) {
        return Stream.of(Subcommand.values())
                .filter(verb -> verb.toString().equals(word))
                .findFirst();
    }
}
