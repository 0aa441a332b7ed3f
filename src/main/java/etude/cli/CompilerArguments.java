package etude.cli;

import etude.api.driver.Compilation;
import etude.api.driver.Console;
import etude.api.driver.Dialect;
import etude.api.driver.DriverException;
import etude.api.driver.MachineCode;
import etude.api.driver.Options;
import etude.api.driver.Source;
import etude.api.driver.SourceLanguage;
import etude.api.driver.TargetMachine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that every compiling command takes: a file, its language and dialect, a target and a level. */
final class CompilerArguments {
    /** The file name that stands for standard input. */
    static final String STANDARD_INPUT = "-";

    private final Console console;
    private final @Nullable SourceLanguage language;
    private final Dialect dialect;
    private final Options options;
    private final DiagnosticOutput output;

    /** Refuses an unknown name at once, before any file is read. */
    CompilerArguments(ParseResult arguments, Console console) throws DriverException {
        this(arguments, console, DiagnosticOutput.of(arguments, console, /* isResult= */ false));
    }

    CompilerArguments(ParseResult arguments, Console console, DiagnosticOutput output) throws DriverException {
        String languageName = arguments.matchedOptionValue("--lang", null);
        this.console = console;
        this.output = output;
        this.language = languageName == null ? null : SourceLanguage.named(languageName);
        this.dialect = dialect(arguments);
        this.options = options(arguments).withWarnings(console::warn);
    }

    static void declareOptions(CommandSpec spec, String aboutTarget) {
        spec.addOption(option("L", "The language. By default the file's extension tells.", "--lang"));
        spec.addOption(option("E", "The edition, for a language that has several.", "--edition"));
        spec.addOption(OptionSpec.builder("--strict")
                .description("Accept only the course's own subset, for a language that has one.")
                .build());
        spec.addOption(option("T", aboutTarget, "--target"));
        spec.addOption(option("LEVEL", "-O0 leaves the program as written; -O2, the default, optimizes it.", "-O"));
        spec.addOption(option("F", "The form of the diagnostics: text, the default, or json.", "--format"));
        spec.addOption(OptionSpec.builder("--verify")
                .description("Check the IR after every pass, to track down a bug in Etude.")
                .build());
    }

    /** Takes all that follows the first parameter as it is, options too. */
    static void declareRest(CommandSpec spec, String description) {
        spec.parser().stopAtPositional(true);
        spec.addPositional(PositionalParamSpec.builder()
                .index("1..*")
                .arity("0..*")
                .type(String[].class)
                .paramLabel("ARG")
                .hideParamSyntax(true)
                .description(description)
                .build());
    }

    static OptionSpec option(String label, String description, String... names) {
        return OptionSpec.builder(names)
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build();
    }

    static PositionalParamSpec file(int index) {
        return parameter(index, "FILE", "The source file, or - for standard input.");
    }

    static PositionalParamSpec parameter(int index, String label, String description) {
        return PositionalParamSpec.builder()
                .index(Integer.toString(index))
                .required(true)
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build();
    }

    private static Dialect dialect(ParseResult arguments) {
        Dialect dialect = Dialect.DEFAULT.withStrictness(arguments.hasMatchedOption("--strict"));
        String edition = arguments.matchedOptionValue("--edition", null);
        return edition == null ? dialect : dialect.withEdition(edition);
    }

    private static Options options(ParseResult arguments) throws DriverException {
        String level = arguments.matchedOptionValue("-O", "2");
        if (!level.equals("0") && !level.equals("2")) {
            throw new DriverException("there is no optimization level `" + level + "`; use -O0 or -O2");
        }
        Options options = Options.DEFAULT
                .withOptimization(level.equals("2"))
                .withVerification(arguments.hasMatchedOption("--verify"));
        String target = arguments.matchedOptionValue("--target", null);
        return target == null ? options : options.withTarget(TargetMachine.named(target));
    }

    /** What messages call a file. */
    static String displayName(String file) {
        return file.equals(STANDARD_INPUT) ? "<stdin>" : file;
    }

    Options options() {
        return options;
    }

    Compilation analyse(String file) throws DriverException {
        boolean isStandardInput = file.equals(STANDARD_INPUT);
        if (isStandardInput && language == null) {
            throw new DriverException("standard input has no extension to tell its language; give --lang with one of "
                    + Help.list(SourceLanguage.values()));
        }
        Source source = isStandardInput
                ? Source.read(displayName(file), console.streams().in())
                : Source.read(file, console.path(file));
        return language == null ? Compilation.of(source, dialect) : Compilation.of(source, language, dialect);
    }

    /** Analyses a file and shows its diagnostics, less the lints, which are for {@code check}. */
    Compilation analyseAndReport(String file) throws DriverException {
        try {
            Compilation compilation = analyse(file);
            output.add(compilation.source(), compilation.diagnosticsWithoutLints());
            return compilation;
        } catch (DriverException e) {
            output.addUnchecked(file, e);
            throw e;
        } finally {
            output.finish();
        }
    }

    /** Loads a file of machine code into its simulator, and shows the loader's diagnostics. */
    MachineCode loadAndReport(String file, Options simulation) throws DriverException {
        try {
            MachineCode code = MachineCode.load(Source.read(file, console.path(file)), simulation);
            output.add(code.source(), code.diagnostics());
            return code;
        } catch (DriverException e) {
            output.addUnchecked(file, e);
            throw e;
        } finally {
            output.finish();
        }
    }
}
