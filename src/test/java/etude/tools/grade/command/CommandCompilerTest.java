package etude.tools.grade.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.grade.Case;
import etude.tools.grade.Expectation;
import etude.tools.grade.Outcome;
import etude.tools.grade.Outcome.Phase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The "programs" here are shell scripts or TM code, so that {@code cp} can stand for their compiler. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class CommandCompilerTest {
    private static final String COPY = "cp {src} {out}";

    @TempDir
    Path home;

    private Platform machine = Platform.HOST;
    private CommandLimits limits = new CommandLimits(Duration.ofSeconds(60), 1000);
    private Expectation expected = new Expectation.Exit("", 0);
    private boolean forbidsTraces;

    private Outcome attempt(String compile, String run, String source) throws DriverException {
        Setup setup = new Setup(template(compile), template(run), machine, limits, false, forbidsTraces);
        try (CommandCompiler compiler = new CommandCompiler(setup, home)) {
            return compiler.attempt(new Case("a", SourceLanguage.KLEIN, source, List.of("7", "true"), "in", expected));
        }
    }

    private static Optional<CommandTemplate> template(String command) throws DriverException {
        return command.isEmpty() ? Optional.empty() : Optional.of(CommandTemplate.parse(command));
    }

    @Test
    void runsAProductWithoutItsExecuteBitFromASourceOnStandardInput() throws Exception {
        Files.writeString(home.resolve("compiler.sh"), "cat");
        assertThat(attempt("sh compiler.sh > {out}", "{out}", "#!/bin/sh\nread x; echo $x $2 $0; exit 5"))
                .isEqualTo(new Outcome.Finished("in true prog\n", "", 5));
    }

    @Test
    void writingNothingIsARejection() throws DriverException {
        assertThat(attempt("echo error in {src}", "{out}", ""))
                .isEqualTo(new Outcome.Rejected("error in prog.kln\n(its status was 0, but it wrote no prog)\n"));
    }

    @Test
    void anInvalidProgramIsNotRun() throws DriverException {
        expected = new Expectation.Rejection(1);
        assertThat(attempt(COPY, "{out}", "exit 1")).isEqualTo(new Outcome.Accepted());
    }

    @Test
    void anInterpreterRejectsByFailingWithOnlyAMessage() throws DriverException {
        assertThat(attempt("", "sh {src}", "echo no >&2; exit 1")).isEqualTo(new Outcome.Rejected("no\n"));
    }

    @Test
    void aSignalIsACrashUnlessItsStatusIsExpected() throws DriverException {
        assertThat(attempt("", "sh {src}", "kill -KILL $$")).isInstanceOf(Outcome.Crashed.class);
        expected = new Expectation.Exit("", 137);
        assertThat(attempt("", "sh {src}", "exit 137")).isInstanceOf(Outcome.Finished.class);
    }

    @Test
    void aStackTraceMayRejectAnInvalidProgram() throws DriverException {
        String raises = "echo 'Traceback (most recent call last):' >&2; exit 1";
        assertThat(attempt("sh {src}", "{out}", raises)).isInstanceOf(Outcome.Crashed.class);
        expected = new Expectation.Rejection(1);
        assertThat(attempt("sh {src}", "{out}", raises)).isInstanceOf(Outcome.Rejected.class);
        forbidsTraces = true;
        assertThat(attempt("sh {src}", "{out}", raises)).isInstanceOf(Outcome.Crashed.class);
    }

    @Test
    void aMissingCommandEndsTheGrading() {
        assertThatThrownBy(() -> attempt("./missing {src}", "{out}", ""))
                .isInstanceOf(DriverException.class)
                .hasMessageStartingWith("cannot start `./missing`");
    }

    @ParameterizedTest
    @CsvSource({
        "./mine, '#!/bin/sh\n', false, chmod +x ./mine",
        "./mine, '#!/bin/sh\r\n', true, CRLF",
        "./mine, '#!/usr/bin/env sh\r\n', true, CRLF",
        "./mine, '#!/no/such/python\n', true, `/no/such/python`",
        "mine, '#!/bin/sh\n', true, write ./mine"
    })
    void saysWhyAScriptCannotBeStarted(String name, String text, boolean isExecutable, String advice) throws Exception {
        Files.writeString(home.resolve("mine"), text).toFile().setExecutable(isExecutable);
        assertThatThrownBy(() -> attempt(name + " {src}", "{out}", "")).hasMessageContaining(advice);
    }

    @Test
    void aProductThatCannotBeStartedFailsOnlyItsCase() throws DriverException {
        assertThat(attempt(COPY, "{out}", "#!/no/such/shell\n")).isInstanceOf(Outcome.Crashed.class);
    }

    @Test
    void endlessOutputIsCut() throws DriverException {
        assertThat(attempt("", "sh {src}", "while :; do echo y; done"))
                .isEqualTo(new Outcome.TooMuchOutput(Phase.RUNNING, "y\n".repeat(500)));
    }

    @Test
    void aHungCommandIsStopped() throws DriverException {
        limits = new CommandLimits(Duration.ofMillis(100), 1000);
        assertThat(attempt("sh {src}", "{out}", "sleep 600")).isEqualTo(new Outcome.TimedOut(Phase.COMPILING));
    }

    @Test
    void noOrphanOutlivesItsCommand() throws Exception {
        Outcome outcome = attempt("", "sh {src}", "(sleep 600 & echo $!)");
        Path status = Path.of("/proc", ((Outcome.Finished) outcome).stdout().strip(), "cmdline");
        // A signal takes a moment. In a container a killed process may stay a zombie, whose command line is empty.
        while (isRunning(status)) {
            Thread.sleep(10);
        }
        assertThat(isRunning(status)).isFalse();
    }

    private static boolean isRunning(Path commandLine) {
        try {
            return Files.readAllBytes(commandLine).length > 0;
        } catch (IOException gone) {
            return false;
        }
    }

    @Test
    void runsTmCodeOnTheBuiltInSimulator() throws DriverException {
        machine = Platform.TM;
        assertThat(attempt("cp {src} prog.tm", "", "0: LD 1,2(0)\n1: OUT 1,0,0\n"))
                .isEqualTo(new Outcome.Finished("1\n", "", 0));
        assertThat(attempt(COPY, "", "0: DIV 0,0,0\n")).isInstanceOf(Outcome.Crashed.class);
        assertThat(attempt(COPY, "", "0: NOP\n")).isInstanceOf(Outcome.Crashed.class);
        assertThat(attempt(COPY, "", "0: OUT 0,0,0\n1: LDC 7,0(0)\n")).isInstanceOf(Outcome.TooMuchOutput.class);
        limits = new CommandLimits(Duration.ofMillis(100), 1000);
        assertThat(attempt(COPY, "", "0: LDC 7,0(0)\n")).isInstanceOf(Outcome.TimedOut.class);
    }

    @Test
    void readsWhatTheCoursesSimulatorsPrint() {
        String value = "OUT instruction prints: -21\n";
        String count = "Number of instructions executed = 23\n";
        assertThat(Platform.TM.unwrap(exited(0, value + "HALT: 0,0,0\n" + count, "")))
                .isEqualTo(exited(0, "-21\n", ""));
        assertThat(Platform.TM.unwrap(exited(0, value + count, ""))).isEqualTo(exited(3, "-21\n", ""));
        assertThat(Platform.TM.spell("true\n5\nfalse\n")).isEqualTo("1\n5\n0\n");
        assertThat(Platform.RARS
                        .unwrap(exited(0, "", "\nProgram terminated by calling exit\na0\t-55\n"))
                        .stdout())
                .isEqualTo("-55\n");
    }

    private static Execution exited(int status, String stdout, String stderr) {
        return new Execution(Execution.Ending.EXITED, status, stdout, stderr);
    }
}
