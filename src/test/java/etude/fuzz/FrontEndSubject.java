package etude.fuzz;

import etude.ConformanceCase;
import etude.driver.SourceLanguage;
import etude.front.Analysis;
import etude.front.FrontEnd;
import etude.front.FrontEnds;
import etude.front.LanguageOptions;
import etude.ir.Program;
import etude.ir.verify.Verifier;
import etude.opt.Pipeline;
import etude.source.SourceDecoder;
import etude.source.SourceFile;
import etude.source.Symbol;
import etude.source.SyntaxNode;
import etude.source.UnreadableSourceException;
import etude.source.diagnostic.Diagnostic;
import etude.target.Target;
import etude.target.TargetException;
import etude.target.jvm.JvmTarget;
import etude.target.llvm.LlvmTarget;
import etude.target.riscv.RiscvTarget;
import etude.target.tm.TmTarget;
import etude.target.x86.X86Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Any bytes give diagnostics that point into the file, or a program that the optimizer and a target can take. */
public record FrontEndSubject(FrontEnd language) implements Subject {
    private static final List<Target> TARGETS =
            List.of(new JvmTarget(), new X86Target(), new LlvmTarget(), new TmTarget(), new RiscvTarget());

    @Override
    public List<String> seeds() throws Exception {
        List<String> seeds = new ArrayList<>();
        ConformanceCase.of(SourceLanguage.named(language.name()))
                .forEach(each -> seeds.add(each.entry().test().source()));
        for (Path file : FrontEnds.sources(language, Path.of("src/test/resources/diagnostics"))) {
            seeds.add(Files.readString(file));
        }
        return seeds;
    }

    @Override
    public void exercise(byte[] input) throws TargetException {
        SourceFile source;
        try {
            source = SourceDecoder.decode("fuzz." + language.extension(), input);
        } catch (UnreadableSourceException refused) {
            return;
        }
        // The length chooses the dialect and the target, so that each input stays a plain source file.
        exercise(source, dialect(input.length));
    }

    public void exercise(SourceFile source, LanguageOptions dialect) throws TargetException {
        Analysis analysis = language.analyse(source, dialect);
        inspect(analysis);
        if (analysis.isAccepted() == analysis.diagnostics().stream().anyMatch(Diagnostic::isError)) {
            throw new AssertionError("a program is to be accepted exactly if it has no error");
        }
        if (analysis.isAccepted()) {
            List<Target> targets = TARGETS.stream()
                    .filter(target -> Collections.disjoint(target.lacks(), language.needs()))
                    .toList();
            compile(analysis.lower(), targets.get(source.text().length() / 4 % targets.size()));
        }
    }

    private LanguageOptions dialect(int choice) {
        if (choice % 4 != 0) {
            return LanguageOptions.DEFAULT;
        }
        Optional<String> lastEdition = language.editions().stream().reduce((earlier, later) -> later);
        return new LanguageOptions(language.supportsStrict(), lastEdition, false);
    }

    /** Taking the text of a span throws if the span leaves the file. */
    private static void inspect(Analysis analysis) {
        SourceFile source = analysis.source();
        analysis.tokens().forEach(token -> source.text(token.span()));
        inspect(analysis.tree(), source);
        for (Symbol symbol : analysis.symbols()) {
            source.text(symbol.visibility());
            symbol.definition().ifPresent(source::text);
            symbol.uses().forEach(source::text);
        }
        Reports.check(source, analysis.diagnostics());
    }

    private static void inspect(SyntaxNode node, SourceFile source) {
        source.text(node.span());
        node.children().forEach(child -> inspect(child, source));
    }

    private static void compile(Program program, Target target) throws TargetException {
        Verifier.verify(program);
        Pipeline.run(program, Pipeline.payingUnder(target.costModel(), Pipeline.PASSES), true, pass -> {});
        Verifier.verify(program);
        target.emit(program);
    }
}
