package etude.front.hy;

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
import java.util.List;
import java.util.Set;

/** hy, the expression language of the compilers course at the University of Helsinki, with all its extensions. */
public final class Hy implements FrontEnd {
    @Override
    public String name() {
        return "hy";
    }

    @Override
    public String extension() {
        return "hy";
    }

    @Override
    public Set<Feature> needs() {
        return Set.of(Feature.LONG_INTEGERS, Feature.HEAP);
    }

    @Override
    public Conventions conventions(LanguageOptions options) {
        List<HyToken> kinds = List.of(HyToken.values());
        return new Conventions(
                TokenKind.spellings(kinds, Highlight.KEYWORD),
                List.of("Int", "Bool", "Unit"),
                "",
                List.of(),
                Set.of(Conventions.Trait.ONE_NAME_SPACE));
    }

    @Override
    public Analysis analyse(SourceFile source, LanguageOptions options) {
        Reporter reporter = new Reporter(source, "hy");
        TokenStream<HyToken> tokens = new TokenStream<>(new HyLexer(reporter));
        Decl.Program tree = new HyParser(tokens).program();
        Annotations<HyType> annotations = new HyChecker(reporter).check(tree);
        return new FileAnalysis(
                reporter,
                HyLexer::new,
                tree,
                annotations.bindings(),
                annotations::typeText,
                () -> HyLowering.lower(source, tree, annotations));
    }
}
