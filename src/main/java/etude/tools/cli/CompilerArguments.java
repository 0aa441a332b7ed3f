package etude.tools.cli;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.Dialect;
import etude.driver.DriverException;
import etude.driver.MachineCode;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import etude.tools.cli.Syntax.Arity;
import org.jspecify.annotations.Nullable;

/**
 * The arguments that every compiling command takes: a file, its language and dialect, a target and an optimization
 * level.
 */
final class CompilerArguments {
    /** The file name that stands for standard input. */
    static final String STANDARD_INPUT = "-";

    private final Console console;
    private final @Nullable SourceLanguage language;
    private final Dialect dialect;
    private final Options options;
    private final DiagnosticOutput output;

    /** Refuses an unknown name at once, before any file is read. */
    CompilerArguments(ParsedArguments arguments, Console console) throws DriverException {
        this(arguments, console, DiagnosticOutput.of(arguments, console, /* isResult= */ false));
    }

    CompilerArguments(ParsedArguments arguments, Console console, DiagnosticOutput output) throws DriverException {
        this.console = console;
        this.output = output;
        this.language = arguments.language();
        this.dialect = dialect(arguments);
        this.options = options(arguments).withWarnings(console::warn);
    }

    static void declareOptions(Syntax syntax, String aboutTarget) {
        syntax.option("--lang", "L", "The language. By default the file's extension decides.");
        syntax.option("--edition", "E", "The edition, for a language that has several.");
        syntax.flag("--strict", "Accept only the course's own subset, for a language that has one.");
        syntax.option("--target", "T", aboutTarget);
        syntax.option("-O", "LEVEL", "-O0 leaves the program as written; -O2, the default, optimizes it.");
        syntax.option("--format", "F", "The form of the diagnostics: text, the default, or json.");
        syntax.flag("--verify", "Check the IR after every pass, and the register allocation, to find a bug in Etude.");
    }

    static void declareCpu(Syntax syntax) {
        syntax.option(
                "--cpu",
                "C",
                "The processor for x86-64 and llvm: x86-64, x86-64-v3 (AVX2), x86-64-v4 (AVX-512) or native.");
    }

    static void declareFile(Syntax syntax) {
        syntax.parameter("FILE", Arity.ONE, "The source file, or - for standard input.");
    }

    private static Dialect dialect(ParsedArguments arguments) {
        Dialect dialect = Dialect.DEFAULT.withStrictness(arguments.has("--strict"));
        String edition = arguments.value("--edition");
        return edition == null ? dialect : dialect.withEdition(edition);
    }

    private static Options options(ParsedArguments arguments) throws DriverException {
        String level = arguments.value("-O", "2");
        if (!level.equals("0") && !level.equals("2")) {
            throw new DriverException("there is no optimization level `" + level + "`; use -O0 or -O2");
        }
        Options options =
                Options.DEFAULT.withOptimization(level.equals("2")).withVerification(arguments.has("--verify"));
        String cpu = arguments.value("--cpu");
        if (cpu != null) {
            options = options.withCpu(cpu);
        }
        String target = arguments.value("--target");
        return target == null ? options : options.withTarget(TargetMachine.named(target));
    }

    /** The name that messages use for a file. */
    static String displayName(String file) {
        return file.equals(STANDARD_INPUT) ? Console.STANDARD_INPUT_NAME : file;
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
        Source source = isStandardInput ? console.readStandardInput() : console.read(file);
        return language == null ? Compilation.of(source, dialect) : Compilation.of(source, language, dialect);
    }

    /** Analyses a file and shows its diagnostics, except the lints, which only {@code check} shows. */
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
            MachineCode code = MachineCode.load(console.read(file), simulation);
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
