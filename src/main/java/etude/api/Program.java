package etude.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import etude.driver.Compilation;
import etude.driver.Options;
import etude.driver.Streams;
import etude.driver.limited.LimitedRun;
import etude.driver.limited.RunOutcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * A source that an {@link Analyser} has accepted or rejected. It can be emitted, built and run any number of times, for
 * any of its language's targets.
 */
public final class Program {
    private final Language language;
    private final Compilation compilation;
    private final List<Diagnostic> diagnostics;

    Program(Language language, Compilation compilation) {
        this.language = language;
        this.compilation = compilation;
        this.diagnostics = compilation.diagnostics().stream()
                .map(found -> new Diagnostic(compilation.source(), found))
                .toList();
    }

    /** What diagnostics call the source: the path or the name that the analyser was given. */
    public String name() {
        return compilation.source().name();
    }

    /** The text that positions refer to. It has no byte order mark, and each line end is one {@code \n}. */
    public String text() {
        return compilation.source().text();
    }

    /** The language that it was read in. */
    public Language language() {
        return language;
    }

    /** Whether it has no errors. It may still have warnings. */
    public boolean isAccepted() {
        return compilation.isAccepted();
    }

    /** Its errors and warnings, as {@code etude check} gives them and in the same order. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** {@link #emit(Stage, CompileOptions)} with the default options. */
    public String emit(Stage stage) throws EtudeException {
        return emit(stage, CompileOptions.DEFAULT);
    }

    /**
     * One stage as text, as {@code etude emit} prints it.
     *
     * @throws RejectedProgramException if the program has errors and the stage needs a correct program
     * @throws EtudeException if the target does not support the program
     */
    public String emit(Stage stage, CompileOptions options) throws EtudeException {
        String name = requireNonNull(stage, "stage").name();
        Options chosen = requireNonNull(options, "options").forDriver();
        return DriverCall.perform(() -> compilation.emit(etude.driver.Stage.valueOf(name), chosen))
                .text();
    }

    /** {@link #build(Path, CompileOptions)} with the default options. */
    public void build(Path output) throws EtudeException {
        build(output, CompileOptions.DEFAULT);
    }

    /**
     * Writes a file that runs without Etude: an executable, a jar, or code for a simulator. It is written whole or not at
     * all, and replaces any file of that name except a source.
     *
     * @throws RejectedProgramException if the program has errors
     * @throws EtudeException if the file cannot be written, or the target cannot build the program or lacks a tool
     */
    public void build(Path output, CompileOptions options) throws EtudeException {
        requireNonNull(output, "output");
        Options chosen = requireNonNull(options, "options").forDriver();
        DriverCall.perform(() -> {
            compilation.build(output, chosen);
            return output;
        });
    }

    /** {@link #run(RunOptions, CompileOptions)} with the default options for compiling. */
    public RunResult run(RunOptions run) throws EtudeException {
        return run(run, CompileOptions.DEFAULT);
    }

    /**
     * Compiles and runs the program in a process of its own, and waits until it ends or reaches a limit. A limit or a
     * run-time error is reported in the result, and not as an exception. No process or file outlives the call.
     *
     * @throws RejectedProgramException if the program has errors
     * @throws EtudeException if the target does not support the program or lacks a tool
     */
    public RunResult run(RunOptions run, CompileOptions options) throws EtudeException {
        requireNonNull(run, "run");
        Options chosen = requireNonNull(options, "options").forDriver();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(new ByteArrayInputStream(run.input().getBytes(UTF_8)), out, err);
        RunOutcome outcome = DriverCall.perform(
                () -> LimitedRun.perform(compilation, run.arguments(), streams, chosen, run.limits()));
        return new RunResult(outcome, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The {@link #name()}. */
    @Override
    public String toString() {
        return name();
    }
}
