package etude.lang.klein;

import etude.lang.Analysis;
import etude.lang.FileAnalysis;
import etude.lang.Language;
import etude.lang.LanguageOptions;
import etude.source.SourceFile;
import etude.syntax.Binding;
import etude.syntax.Reporter;
import etude.syntax.Token;
import java.util.List;

/** Klein, the language of the compilers course at the University of Northern Iowa: functions, and nothing else. */
public final class Klein implements Language {
    @Override
    public String name() {
        return "klein";
    }

    @Override
    public String extension() {
        return "kln";
    }

    @Override
    public Analysis analyse(SourceFile source, LanguageOptions options) {
        Reporter reporter = new Reporter(source, "Klein");
        List<Token<KleinToken>> tokens = new KleinLexer(reporter).tokens();
        Decl.Program tree = new KleinParser(reporter, tokens).program();
        List<Binding<?>> bindings = new KleinChecker(reporter).check(tree);
        return new FileAnalysis(reporter, tokens, tree, bindings, () -> KleinLowering.lower(source, tree));
    }
}
