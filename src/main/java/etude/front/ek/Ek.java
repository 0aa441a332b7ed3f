package etude.front.ek;

import etude.front.Analysis;
import etude.front.FileAnalysis;
import etude.front.FrontEnd;
import etude.front.LanguageOptions;
import etude.front.check.Annotations;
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

/** Extended Kaleidoscope, the language of the compilers course at the University of Chicago. */
public final class Ek implements FrontEnd {
    @Override
    public String name() {
        return "ek";
    }

    @Override
    public String extension() {
        return "ek";
    }

    @Override
    public Set<Feature> needs() {
        return Set.of(Feature.FLOATS, Feature.HEAP);
    }

    @Override
    public Conventions conventions(LanguageOptions options) {
        List<EkToken> kinds = List.of(EkToken.values());
        return new Conventions(
                TokenKind.spellings(kinds, Highlight.KEYWORD),
                TokenKind.spellings(kinds, Highlight.TYPE),
                EkToken.DOLLAR.form().spelling(),
                List.of(),
                Set.of(Conventions.Trait.TYPE_FIRST));
    }

    @Override
    public Analysis analyse(SourceFile source, LanguageOptions options) {
        Reporter reporter = new Reporter(source, "ek");
        if (options.separate()) {
            reporter.waive(Code.UNKNOWN_EXTERN);
        }
        TokenStream<EkToken> tokens = new TokenStream<>(new EkLexer(reporter));
        Decl.Program tree = new EkParser(tokens).program();
        Annotations<EkType> annotations = new EkChecker(tree, reporter).check();
        return new FileAnalysis(
                reporter,
                EkLexer::new,
                tree,
                annotations.bindings(),
                annotations::typeText,
                () -> EkLowering.lower(source, tree, annotations));
    }
}
