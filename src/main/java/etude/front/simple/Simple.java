package etude.front.simple;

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
import java.util.stream.Stream;

/** simple, the language of the compilers course at the University of Sussex. */
public final class Simple implements FrontEnd {
    @Override
    public String name() {
        return "simple";
    }

    @Override
    public String extension() {
        return "simp";
    }

    @Override
    public List<String> editions() {
        return List.of(Edition.FIRST.year(), Edition.LATER.year());
    }

    @Override
    public Conventions conventions(LanguageOptions options) {
        Edition edition = Edition.of(options);
        List<SimpleToken> kinds = Stream.of(SimpleToken.values())
                .filter(kind -> kind.isIn(edition))
                .toList();
        return new Conventions(
                TokenKind.spellings(kinds, Highlight.KEYWORD),
                TokenKind.spellings(kinds, Highlight.TYPE),
                "",
                List.of(),
                Set.of(Conventions.Trait.TYPE_FIRST));
    }

    @Override
    public Analysis analyse(SourceFile source, LanguageOptions options) {
        Edition edition = Edition.of(options);
        Reporter reporter = new Reporter(source, "simple");
        TokenStream<SimpleToken> tokens = new TokenStream<>(new SimpleLexer(reporter, edition));
        Decl.Program tree = new SimpleParser(tokens, edition).program();
        SimpleNames names = new SimpleNames(reporter, edition);
        Annotations<SimpleType> annotations = new SimpleChecker(reporter, names).check(tree);
        return new FileAnalysis(
                reporter,
                errors -> new SimpleLexer(errors, edition),
                tree,
                names.bindings(),
                annotations::typeText,
                () -> SimpleLowering.lower(source, tree, annotations, edition));
    }
}
