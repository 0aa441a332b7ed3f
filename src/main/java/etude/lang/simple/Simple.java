package etude.lang.simple;

import etude.lang.Analysis;
import etude.lang.FileAnalysis;
import etude.lang.Language;
import etude.lang.LanguageOptions;
import etude.source.Conventions;
import etude.source.Highlight;
import etude.source.SourceFile;
import etude.syntax.Annotations;
import etude.syntax.Reporter;
import etude.syntax.Token;
import etude.syntax.TokenKind;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** simple, the language of the compilers course at the University of Sussex. */
public final class Simple implements Language {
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
        List<Token<SimpleToken>> tokens = new SimpleLexer(reporter, edition).tokens();
        Decl.Program tree = new SimpleParser(reporter, tokens, edition).program();
        SimpleNames names = new SimpleNames(reporter, edition);
        Annotations<SimpleType> annotations = new SimpleChecker(reporter, names).check(tree);
        return new FileAnalysis(
                reporter,
                tokens,
                tree,
                names.bindings(),
                annotations::typeText,
                () -> SimpleLowering.lower(source, tree, annotations, edition));
    }
}
