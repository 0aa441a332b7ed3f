package etude.front.klein;

import etude.front.Analysis;
import etude.front.FileAnalysis;
import etude.front.FrontEnd;
import etude.front.LanguageOptions;
import etude.front.check.Annotations;
import etude.front.report.Reporter;
import etude.front.scan.TokenKind;
import etude.front.scan.TokenStream;
import etude.source.Conventions;
import etude.source.Highlight;
import etude.source.SourceFile;
import java.util.List;
import java.util.Set;

/** Klein, the language of the compilers course at the University of Northern Iowa: functions, and nothing else. */
public final class Klein implements FrontEnd {
    @Override
    public String name() {
        return "klein";
    }

    @Override
    public String extension() {
        return "kln";
    }

    @Override
    public Conventions conventions(LanguageOptions options) {
        List<KleinToken> kinds = List.of(KleinToken.values());
        return new Conventions(
                TokenKind.spellings(kinds, Highlight.KEYWORD),
                TokenKind.spellings(kinds, Highlight.TYPE),
                "",
                List.of(),
                Set.of());
    }

    @Override
    public Analysis analyse(SourceFile source, LanguageOptions options) {
        Reporter reporter = new Reporter(source, "Klein");
        TokenStream<KleinToken> tokens = new TokenStream<>(new KleinLexer(reporter));
        Decl.Program tree = new KleinParser(tokens).program();
        KleinNames names = new KleinNames(reporter);
        Annotations<KleinType> annotations = new KleinChecker(reporter, names).check(tree);
        return new FileAnalysis(
                reporter,
                KleinLexer::new,
                tree,
                names.bindings(),
                annotations::typeText,
                () -> KleinLowering.lower(source, tree));
    }
}
