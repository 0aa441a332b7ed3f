package etude.tools.cli;

import etude.driver.Console;
import etude.driver.DriverException;
import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.grade.Case;
import etude.tools.grade.Grader;
import etude.tools.grade.Grader.Effort;
import etude.tools.grade.RandomPrograms;
import etude.tools.grade.Report;
import etude.tools.grade.Result;
import etude.tools.grade.Wiring;
import etude.tools.grade.command.CommandCompiler;
import etude.tools.grade.command.Setup;
import etude.tools.grade.report.ReportFile;
import etude.tools.grade.report.Reproducers;
import etude.tools.grade.report.TextReport;
import etude.tools.grade.suite.CaseSelection;
import etude.tools.grade.suite.Suite;
import etude.tools.grade.suite.SuiteCase;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** {@code etude grade}: tests someone else's compiler against the suites and against random programs. */
final class GradeCommand implements Command {
    private static final int RANDOM_PROGRAMS = 100;
    private static final int MAX_PROGRAMS = 100_000;
    private static final int MAX_JOBS = 256;

    @Override
    public void declare(Syntax syntax) {
        GeneratorArguments.declare(syntax, "The seed of the first random program.");
        SetupArguments.declare(syntax);
        syntax.repeatable("--suite", "FILE", "Also run the cases of this suite.");
        syntax.flag("--no-suite", "Leave out the built-in suite.");
        syntax.option("--edition", "E", "Use the built-in cases of this edition.");
        syntax.repeatable("--skip", "PREFIX", "Leave out the cases whose names start with PREFIX.");
        syntax.option(
                "--random",
                "N",
                "The number of random programs: " + RANDOM_PROGRAMS + ", or 0 with --suite or --edition.");
        syntax.option(
                "--shrink",
                "N",
                "How many failing programs to shrink. The default is " + Effort.DEFAULT.shrinkCount() + ".");
        syntax.option(
                "--shrink-time",
                "SECONDS",
                "The time for all shrinking. The default is "
                        + Effort.DEFAULT.shrinkTime().toSeconds() + ".");
        syntax.option("--jobs", "N", "How many cases to run at once; by default one per core.");
        syntax.flag("--all", "Explain every failure, not only the shortest of each kind.");
        syntax.option("--out", "DIR", "Save each shrunk program with its expected output.");
        syntax.repeatable("--report", "FILE", "Write JUnit's .xml, or Gradescope's .json.");
    }

    @Override
    public String moreHelp() {
        return """
                In a command, {src} is the source file, {out} the file to produce, and {args} the program's arguments.
                No shell runs it, but quotes, < FILE and > FILE work. It is NOT sandboxed: it runs with your rights.
                The exit status is 0 if all cases pass, and 1 otherwise. docs/grading.md has an example for each course.

                Examples:
                  etude grade --lang klein --compile './kleinc {src}' --machine tm
                  etude grade --lang hy --compile './compiler.sh compile {src} --output={out}' --run '{out}'
                  etude grade --lang hy --run 'python3 interpret.py {src}' --without functions --out bugs
                """;
    }

    @Override
    public int execute(ParsedArguments arguments, Console console) throws DriverException {
        List<ReportFile> files = new ArrayList<>();
        for (String name : arguments.all("--report")) {
            files.add(new ReportFile(console.outputPath(name)));
        }
        try {
            return grade(arguments, files, console);
        } catch (DriverException refusal) {
            writeRefusal(files, String.valueOf(refusal.getMessage()));
            throw refusal;
        }
    }

    private static int grade(ParsedArguments arguments, List<ReportFile> files, Console console)
            throws DriverException {
        GeneratorConfig config = GeneratorArguments.config(arguments);
        Setup setup = SetupArguments.setup(arguments);
        RandomPrograms programs = new RandomPrograms(
                runnable(config, setup, console), GeneratorArguments.seed(arguments), randomCount(arguments));
        Effort effort = effort(arguments);
        String outName = arguments.value("--out");
        Path out = outName == null ? null : console.path(outName);
        List<Case> cases = runnable(cases(arguments, config, console), setup, console);
        if (cases.isEmpty() && programs.count() == 0) {
            throw new DriverException("there is no case to run; give --suite or --random");
        }

        Report report;
        try (CommandCompiler compiler = new CommandCompiler(setup, console.workingFolder());
                ProgressLine progress = new ProgressLine(console)) {
            Optional<Result> broken = Wiring.check(compiler, List.of(builtInCases(arguments, config), cases));
            if (broken.isPresent()) {
                return reportWiring(broken.get(), files, console);
            }
            report = new Grader(compiler, effort, progress).grade(cases, programs);
        }
        console.print(TextReport.of(report, arguments.has("--all")));
        for (ReportFile file : files) {
            file.write(report);
        }
        if (out != null && !report.findings().isEmpty()) {
            Reproducers.write(report, out);
            console.print("The shrunk programs are in " + outName + ".\n");
        }
        return report.passed() ? ExitStatus.SUCCESS : ExitStatus.REJECTED;
    }

    private static int reportWiring(Result smallest, List<ReportFile> files, Console console) throws DriverException {
        String text = "The commands work for none of the smallest programs, so nothing was graded. One of these is:\n"
                + TextReport.ofWiring(smallest);
        console.print(text);
        writeRefusal(files, text);
        return ExitStatus.REJECTED;
    }

    private static void writeRefusal(List<ReportFile> files, String reason) throws DriverException {
        for (ReportFile file : files) {
            file.writeRefusal(reason);
        }
    }

    private static List<Case> builtInCases(ParsedArguments arguments, GeneratorConfig config) throws DriverException {
        return CaseSelection.of(config, Optional.ofNullable(arguments.value("--edition")));
    }

    private static int randomCount(ParsedArguments arguments) throws DriverException {
        boolean namesEdition = arguments.has("--edition");
        int usual = namesEdition || arguments.has("--suite") ? 0 : RANDOM_PROGRAMS;
        int count = (int) arguments.number("--random", usual, 0, MAX_PROGRAMS);
        if (namesEdition && count > 0) {
            throw new DriverException("random programs are in the default edition; leave out --edition or --random");
        }
        return count;
    }

    private static List<Case> cases(ParsedArguments arguments, GeneratorConfig config, Console console)
            throws DriverException {
        List<Case> cases = new ArrayList<>();
        if (!arguments.has("--no-suite")) {
            cases.addAll(builtInCases(arguments, config));
        }
        for (String file : arguments.all("--suite")) {
            cases.addAll(ownSuite(file, config, console));
        }
        for (String prefix : arguments.all("--skip")) {
            cases.removeIf(test -> test.name().startsWith(prefix));
        }
        return withUniqueNames(cases);
    }

    /** Two suites may use one name, and the tools that read a report take such cases for one. */
    private static List<Case> withUniqueNames(List<Case> cases) {
        Set<String> taken = new HashSet<>();
        List<Case> renamed = new ArrayList<>();
        for (Case test : cases) {
            String name = test.name();
            for (int number = 2; !taken.add(name); number++) {
                name = test.name() + " (" + number + ")";
            }
            renamed.add(test.withName(name));
        }
        return renamed;
    }

    private static List<Case> ownSuite(String file, GeneratorConfig config, Console console) throws DriverException {
        List<SuiteCase> suite = Suite.read(console.read(file), config.language());
        if (suite.stream().anyMatch(SuiteCase::isConditional)) {
            console.complain(
                    "note", "`basis`, `edition` and `strict` leave out no case of " + file + "; use --skip for that");
        }
        return suite.stream().map(SuiteCase::test).toList();
    }

    private static List<Case> runnable(List<Case> cases, Setup setup, Console console) {
        List<Case> runnable = cases.stream()
                .filter(test -> test.stdin().isEmpty() || setup.canGiveInput())
                .toList();
        if (runnable.size() < cases.size()) {
            console.complain(
                    "note",
                    "standard input is taken, so the cases that read it are left out: "
                            + (cases.size() - runnable.size()));
        }
        return runnable;
    }

    private static GeneratorConfig runnable(GeneratorConfig config, Setup setup, Console console) {
        if (setup.canGiveInput() || !config.has(LanguageFeature.STANDARD_INPUT)) {
            return config;
        }
        console.complain("note", "standard input is taken, so the random programs do not read it");
        return config.without(LanguageFeature.STANDARD_INPUT);
    }

    private static Effort effort(ParsedArguments arguments) throws DriverException {
        Effort usual = Effort.DEFAULT;
        return new Effort(
                (int) arguments.number("--jobs", Math.min(usual.jobs(), MAX_JOBS), 1, MAX_JOBS),
                (int) arguments.number("--shrink", usual.shrinkCount(), 0, MAX_PROGRAMS),
                Duration.ofSeconds(arguments.number(
                        "--shrink-time", usual.shrinkTime().toSeconds(), 0, SetupArguments.MAX_SECONDS)));
    }
}
