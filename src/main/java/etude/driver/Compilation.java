package etude.driver;

import etude.driver.views.AnalysisPrinter;
import etude.driver.views.RemarkView;
import etude.front.Analysis;
import etude.front.FrontEnd;
import etude.ir.text.Graphviz;
import etude.ir.text.IrPrinter;
import etude.opt.Pass;
import etude.opt.Pipeline;
import etude.source.Lexeme;
import etude.source.Listing;
import etude.source.SourceFile;
import etude.source.Symbol;
import etude.source.SyntaxNode;
import etude.source.diagnostic.Diagnostic;
import etude.target.Linkage;
import etude.target.TargetException;
import etude.target.toolchain.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A source that has been analysed, and all that can be done with it. The front end runs once. Each later operation
 * lowers the program afresh, so one compilation serves any number of targets and levels.
 *
 * <p>An operation that needs an accepted program throws a {@link RejectedException} for any other, before it has any
 * effect. A crash of Etude's own is a {@link CompilerBugException}.
 */
public final class Compilation {
    private final Source source;
    private final FrontEnd language;
    private final Dialect dialect;
    private final Driver driver;
    private final Analysis analysis;

    private Compilation(Source source, FrontEnd language, Dialect dialect) throws DriverException {
        this.source = source;
        this.language = language;
        this.dialect = dialect;
        driver = new Driver(source.file(), language, dialect.optionsFor(language), Driver.MAX_OPTIMIZED_SIZE);
        analysis = driver.analyse();
    }

    /** Analyses a source in the language that the extension of its name stands for. */
    public static Compilation of(Source source) throws DriverException {
        return of(source, Dialect.DEFAULT);
    }

    /** Likewise, in a dialect of that language. */
    public static Compilation of(Source source, Dialect dialect) throws DriverException {
        String name = source.file().name();
        Optional<SourceLanguage> language = SourceLanguage.ofFile(name);
        if (language.isEmpty()) {
            List<String> known = Stream.of(SourceLanguage.values())
                    .map(each -> each + " (" + each.extension() + ")")
                    .toList();
            throw new DriverException(
                    "cannot tell the language of " + name + "; rename it or give --lang: " + Choices.list(known));
        }
        return of(source, language.get(), dialect);
    }

    /** Analyses a source. Any text will do: what is wrong with it is in the {@link #diagnostics()}. */
    public static Compilation of(Source source, SourceLanguage language) throws DriverException {
        return of(source, language, Dialect.DEFAULT);
    }

    /** Likewise, in a dialect. One that the language does not have is refused. */
    public static Compilation of(Source source, SourceLanguage language, Dialect dialect) throws DriverException {
        return of(source, language.frontEnd(), dialect);
    }

    static Compilation of(Source source, FrontEnd frontEnd, Dialect dialect) throws DriverException {
        return new Compilation(source, frontEnd, dialect);
    }

    public SourceFile source() {
        return source.file();
    }

    /** The name of its language, which {@link SourceLanguage#named} takes. */
    public String languageName() {
        return language.name();
    }

    public Dialect dialect() {
        return dialect;
    }

    /** Whether the program has no errors. */
    public boolean isAccepted() {
        return analysis.isAccepted();
    }

    /** Errors and warnings, in the order in which to show them. */
    public List<Diagnostic> diagnostics() {
        return analysis.diagnostics();
    }

    /** What to show someone who wants to run the program: no remarks on unused names or unreachable code. */
    public List<Diagnostic> diagnosticsWithoutLints() {
        List<Diagnostic> shown = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics()) {
            if (!diagnostic.code().isLint()) {
                shown.add(diagnostic);
            }
        }
        return List.copyOf(shown);
    }

    /** What a scanner that ran alone would report, however many syntax errors there are. */
    public List<Diagnostic> lexicalErrors() {
        return analysis.lexicalErrors();
    }

    /** The errors that a scanner and a parser would report without the checker. */
    public List<Diagnostic> syntaxErrors() {
        return diagnostics().stream()
                .filter(diagnostic -> diagnostic.isError() && diagnostic.code().isSyntactic())
                .toList();
    }

    /** The tokens and comments, in source order. A rejected program has them too, as it has symbols and a tree. */
    public List<Lexeme> tokens() {
        return analysis.tokens();
    }

    /** The built-ins, then every declared name in source order. */
    public List<Symbol> symbols() {
        return analysis.symbols();
    }

    /**
     * Gives the syntax tree to a reader and returns its result. A tree can be far deeper than an ordinary thread's
     * stack allows, so the reader runs on the compiler's own, where it may recurse freely.
     */
    public <T> T readTree(Function<SyntaxNode, T> reader) throws DriverException {
        return read("a reader of the syntax tree", checked -> reader.apply(checked.tree()));
    }

    private <T> T read(String phase, Function<Analysis, T> reader) throws DriverException {
        return Job.perform(source(), job -> {
            job.enter(phase);
            return reader.apply(analysis);
        });
    }

    /** One stage as text; the IR is that after the last pass. A rejected program too has tokens, a tree and symbols. */
    public Listing emit(Stage stage, Options options) throws DriverException {
        return emit(stage, Pipeline.PASSES, options);
    }

    /** {@link Stage#IR} or {@link Stage#CFG} as it is after one step. */
    public Listing emit(Stage stage, Step after, Options options) throws DriverException {
        if (stage != Stage.IR && stage != Stage.CFG) {
            throw new DriverException(
                    "only ir and cfg can be shown after a pass; ask for one of them, or name no pass");
        }
        if (!after.isRequired() && !options.optimizes()) {
            throw new DriverException("the pass `" + after + "` does not run at -O0; use -O2");
        }
        return emit(stage, after.passes(), options);
    }

    private Listing emit(Stage stage, List<Pass> rows, Options options) throws DriverException {
        BackEnd backEnd = backEnd(options.targetForBuilding(), options);
        Plan plan = Plan.upTo(rows, backEnd.target(), options);
        String printer = "the printer of " + stage;
        return switch (stage) {
            case TOKENS -> read(printer, AnalysisPrinter::tokens);
            case AST -> read(printer, AnalysisPrinter::tree);
            case SYMBOLS -> read(printer, AnalysisPrinter::symbols);
            case IR -> driver.compile(plan, printer, IrPrinter::print);
            case CFG -> driver.compile(plan, printer, Graphviz::print);
            case ASM -> backEnd.emit();
            case REMARKS -> backEnd.compile(RemarkView::print);
        };
    }

    /** The passes, graphs and registers behind {@link Stage#ASM}, as data. */
    public Views views(Options options) throws DriverException {
        return new Views(driver, options.targetForBuilding().backEndFor(language, options), options, dialect);
    }

    /** The usual name for what {@link #build} writes: the source's, without its folder, with the target's extension. */
    public String outputName(Options options) {
        String name = new File(source().name()).getName();
        int dot = name.lastIndexOf('.');
        return (dot > 0 ? name.substring(0, dot) : name)
                + options.targetForBuilding().backEnd().outputExtension();
    }

    /** Writes a file that runs without Etude. It is written whole or not at all, and never over a source. */
    public void build(Path output, Options options) throws DriverException {
        requireWhole();
        BackEnd backEnd = backEnd(options.targetForBuilding(), options);
        requireFitForOutput(output);
        backEnd.export(program -> write(output, draft -> backEnd.target().build(program, draft)));
    }

    /** Likewise, an executable that has the C library in it. */
    public void buildStatic(Path output, Options options) throws DriverException {
        requireWhole();
        build(output, Linkage.STATIC, options);
    }

    /** Likewise, an object file, with nothing linked in. */
    public void buildObject(Path output, Options options) throws DriverException {
        build(output, Linkage.NONE, options);
    }

    private void build(Path output, Linkage linkage, Options options) throws DriverException {
        BackEnd backEnd = backEnd(options.targetForBuilding(), options);
        requireFitForOutput(output);
        backEnd.export(program -> write(output, draft -> backEnd.target().build(program, draft, linkage)));
    }

    /** Writes a text, such as a listing, with the same care as {@link #build}. */
    public void write(Path output, String text) throws DriverException {
        requireFitForOutput(output);
        Job.perform(source(), job -> write(output, draft -> Files.writeString(draft, text)));
    }

    private static Path write(Path output, AtomicFile.Content content)
            throws DriverException, TargetException, InterruptedIOException {
        try {
            AtomicFile.write(output, content);
            return output;
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            throw new DriverException("cannot write " + output, e);
        }
    }

    private void requireFitForOutput(Path output) throws DriverException {
        try {
            source.requireFitForOutput(output);
        } catch (IOException e) {
            throw new DriverException("cannot write " + output, e);
        }
    }

    private void requireWhole() throws DriverException {
        if (dialect.isSeparate()) {
            throw new DriverException(source().name() + " is compiled separately, so it is not a program that can run");
        }
    }

    /** Runs the program to its end and returns its exit status, which is 3 after a run-time error. */
    public int run(List<String> arguments, Streams streams, Options options) throws DriverException {
        requireWhole();
        BackEnd backEnd = backEnd(options.targetForRunning(), options);
        return backEnd.run(options.simulation().invocation(backEnd.target(), arguments, streams));
    }

    /** Refuses a program that has errors or is only a part of one, as {@link #run} would. */
    public void requireRunnable() throws DriverException {
        requireWhole();
        if (!isAccepted()) {
            throw new RejectedException(source().name());
        }
    }

    private BackEnd backEnd(TargetMachine machine, Options options) throws DriverException {
        return new BackEnd(driver, machine.backEndFor(language, options), options, dialect);
    }
}
