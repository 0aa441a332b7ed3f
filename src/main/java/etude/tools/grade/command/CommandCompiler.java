package etude.tools.grade.command;

import etude.driver.DriverException;
import etude.tools.grade.Case;
import etude.tools.grade.CompilerUnderTest;
import etude.tools.grade.Expectation;
import etude.tools.grade.Outcome;
import etude.tools.grade.Outcome.Phase;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A compiler that is started by commands, for each case in a fresh folder. It is not sandboxed. Commands give only
 * statuses, files and text, so this class decides which of those mean a rejection and which a crash.
 */
public final class CommandCompiler implements CompilerUnderTest, AutoCloseable {
    private static final String UNCAUGHT = "an uncaught exception";

    /** The status of a shell, or of {@code env}, that does not find a command. */
    private static final int NOT_FOUND = 127;

    private final Setup setup;
    private final Path home;
    private final Workspace workspace;

    /** Relative paths in the commands start from {@code home}. */
    public CommandCompiler(Setup setup, Path home) throws DriverException {
        this.setup = setup;
        this.home = home.toAbsolutePath();
        try {
            this.workspace = new Workspace(setup.limits());
        } catch (IOException e) {
            throw new DriverException("cannot make a scratch folder", e);
        }
    }

    @Override
    public Outcome attempt(Case test) throws DriverException {
        try {
            Path folder = workspace.newFolder();
            try {
                return attempt(
                        test, new CaseFolder(folder, home, test, setup.machine().extension()));
            } finally {
                workspace.remove(folder);
            }
        } catch (IOException e) {
            workspace.requireOpen();
            throw new DriverException("cannot try the case " + test.name(), e);
        }
    }

    private Outcome attempt(Case test, CaseFolder folder) throws IOException, DriverException {
        Files.write(folder.source(), test.source().getBytes(StandardCharsets.UTF_8));
        if (setup.compile().isPresent()) {
            Outcome compiled = compile(setup.compile().get(), test, folder);
            if (!(compiled instanceof Outcome.Accepted) || !test.isValid()) {
                return compiled;
            }
        }
        Execution run = setup.run().isPresent()
                ? execute(setup.run().get(), folder, test.stdin())
                : new SimulatorRun(setup.limits()).run(folder.product(), test);
        return abnormalEnd(run, Phase.RUNNING)
                .orElseGet(() -> ofRun(test, setup.machine().unwrap(run)));
    }

    private Outcome compile(CommandTemplate command, Case test, CaseFolder folder) throws IOException, DriverException {
        Execution execution = execute(command, folder, "");
        Optional<Outcome> failure =
                abnormalEnd(execution, Phase.COMPILING).or(() -> crash(execution, Phase.COMPILING, test));
        if (failure.isPresent()) {
            return failure.get();
        }
        if (execution.status() != 0) {
            return new Outcome.Rejected(execution.messages());
        }
        for (Path product : setup.run().map(folder::productsNamedBy).orElse(List.of(folder.product()))) {
            // Many compilers exit with status 0 after an error, and the only sign of it is that they write no output
            // file.
            if (!Files.exists(product) || (Files.isRegularFile(product) && Files.size(product) == 0)) {
                return new Outcome.Rejected(
                        execution.messages() + "(its status was 0, but it wrote no " + product.getFileName() + ")\n");
            }
            // The Helsinki course's template writes its executable as a plain file.
            product.toFile().setExecutable(true);
        }
        return new Outcome.Accepted();
    }

    private Outcome ofRun(Case test, Execution run) {
        Outcome finished = new Outcome.Finished(run.stdout(), run.stderr(), run.status());
        if (run.status() == 0 || (test.expected() instanceof Expectation.Exit exit && exit.status() == run.status())) {
            return finished;
        }
        Optional<Outcome> crash = crash(run, Phase.RUNNING, test);
        if (crash.isPresent()) {
            return crash.get();
        }
        if (setup.compile().isEmpty() && seemsRejected(test, run)) {
            return new Outcome.Rejected(run.messages());
        }
        return setup.machine() == Platform.HOST
                ? finished
                : new Outcome.Crashed(Phase.RUNNING, "an error of the simulator", run.stdout(), run.stderr());
    }

    /** When one command both compiles and runs, a failure with a message and no output counts as a rejection. */
    private static boolean seemsRejected(Case test, Execution failed) {
        return !test.isValid()
                || (test.expected() instanceof Expectation.Exit
                        && failed.stdout().isEmpty()
                        && !failed.stderr().isEmpty());
    }

    /** In most courses an uncaught exception is an accepted way to report an error in the program. */
    private Optional<Outcome> crash(Execution execution, Phase phase, Case test) {
        boolean isUncaught = execution.showsStackTrace() && (test.isValid() || setup.forbidsTraces());
        return execution
                .signal()
                .or(() -> isUncaught ? Optional.of(UNCAUGHT) : Optional.empty())
                .map(cause -> new Outcome.Crashed(phase, cause, execution.stdout(), execution.stderr()));
    }

    private static Optional<Outcome> abnormalEnd(Execution execution, Phase phase) {
        return switch (execution.ending()) {
            case EXITED -> Optional.empty();
            case NOT_STARTED -> Optional.of(new Outcome.Crashed(phase, "a failure to start", "", execution.stderr()));
            case OUT_OF_TIME -> Optional.of(new Outcome.TimedOut(phase));
            case OUT_OF_SPACE -> Optional.of(new Outcome.TooMuchOutput(phase, execution.stdout()));
        };
    }

    private Execution execute(CommandTemplate command, CaseFolder folder, String stdin)
            throws IOException, DriverException {
        Path given = Files.write(folder.path().resolveSibling("stdin"), stdin.getBytes(StandardCharsets.UTF_8));
        Execution execution = workspace.execute(
                folder.commandLine(command),
                folder.path(),
                command.input().map(folder::inputFile).orElse(given),
                command.output().map(folder::outputFile));
        // If the compiled program cannot be started, only this case fails and the grading goes on.
        String program = command.words().get(0);
        boolean isProduct = setup.compile().isPresent() && CaseFolder.namesOwnFile(program);
        File file = new File(program).isAbsolute() ? new File(program) : new File(home.toFile(), program);
        boolean didNotStart = execution.ending() == Execution.Ending.NOT_STARTED
                || (execution.status() == NOT_FOUND && StartFailure.hasWindowsLineEnds(file));
        if (didNotStart && !isProduct) {
            throw new DriverException("cannot start `" + program + "`: " + StartFailure.explain(program, file));
        }
        return execution;
    }

    @Override
    public String normalize(String output) {
        String spelled = setup.machine().spell(output.replace("\r\n", "\n"));
        return setup.trims() ? spelled.strip() : spelled;
    }

    @Override
    public void close() {
        workspace.close();
    }
}
