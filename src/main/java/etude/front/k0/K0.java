package etude.front.k0;

import etude.front.Analysis;
import etude.front.FileAnalysis;
import etude.front.FrontEnd;
import etude.front.LanguageOptions;
import etude.front.check.Annotations;
import etude.front.k0.check.K0Annotations;
import etude.front.k0.check.K0Checker;
import etude.front.k0.check.K0Type;
import etude.front.k0.lower.K0Lowering;
import etude.front.k0.syntax.CourseRules;
import etude.front.k0.syntax.Decl;
import etude.front.k0.syntax.K0Lexer;
import etude.front.k0.syntax.K0Parser;
import etude.front.k0.syntax.K0Token;
import etude.front.report.Reporter;
import etude.front.scan.TokenKind;
import etude.front.scan.TokenStream;
import etude.ir.Feature;
import etude.source.Conventions;
import etude.source.Highlight;
import etude.source.SourceFile;
import etude.source.diagnostic.Code;
import java.util.List;
import java.util.Set;

/** k0, the subset of Kotlin of the compilers course at New Mexico Tech. */
public final class K0 implements FrontEnd {
    @Override
    public String name() {
        return "k0";
    }

    @Override
    public String extension() {
        return "kt";
    }

    @Override
    public boolean supportsStrict() {
        return true;
    }

    @Override
    public Set<Feature> needs() {
        return Set.of(Feature.LONG_INTEGERS, Feature.FLOATS, Feature.HEAP);
    }

    @Override
    public Conventions conventions(LanguageOptions options) {
        List<K0Token> kinds = List.of(K0Token.values());
        return new Conventions(
                TokenKind.spellings(kinds, Highlight.KEYWORD),
                List.of(
                        "Int", "Short", "Long", "Double", "Float", "Byte", "Char", "Boolean", "String", "Array",
                        "Random", "Unit"),
                "",
                List.of(".", "?."),
                Set.of(Conventions.Trait.GLOBAL_VARIABLES));
    }

    @Override
    public Analysis analyse(SourceFile source, LanguageOptions options) {
        Reporter reporter = new Reporter(source, "k0");
        if (options.separate()) {
            reporter.waive(Code.MISSING_MAIN);
        }
        TokenStream<K0Token> tokens = new TokenStream<>(new K0Lexer(reporter));
        Decl.Program tree = new K0Parser(tokens).program();
        K0Annotations findings = new K0Checker(reporter).check(tree);
        CourseRules.check(tree, options.strict(), reporter);
        Annotations<K0Type> annotations = findings.annotations();
        return new FileAnalysis(
                reporter,
                K0Lexer::new,
                tree,
                annotations.bindings(),
                annotations::typeText,
                () -> K0Lowering.lower(source, tree, findings));
    }
}
