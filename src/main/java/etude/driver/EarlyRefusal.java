package etude.driver;

import etude.front.Analysis;
import etude.front.FrontEnd;
import etude.front.LanguageOptions;
import etude.ir.Program;
import etude.source.Lexeme;
import etude.source.SourceFile;
import etude.source.Symbol;
import etude.source.SyntaxNode;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import java.util.List;

/**
 * The analysis of a huge file that is nested too deeply near its start, made without reading the rest.
 *
 * <p>A front end scans the whole text before it parses any, and millions of tokens take seconds. But what is nested too
 * deeply in the start of a text is so in the whole, so ever longer starts are tried first. Only that one error is kept,
 * since the others may come from the cut.
 */
final class EarlyRefusal implements Analysis {
    private static final int FIRST_LENGTH = 1 << 18;

    /** Each start is so much longer than the last, and the whole than any, so that all of them together cost little. */
    private static final int GROWTH = 6;

    private final SourceFile source;
    private final Analysis start;
    private final Diagnostic error;

    private EarlyRefusal(SourceFile source, Analysis start, Diagnostic error) {
        this.source = source;
        this.start = start;
        this.error = error;
    }

    /** An early refusal if there is one, and otherwise what {@link FrontEnd#analyse} gives. */
    static Analysis orAnalysis(FrontEnd language, SourceFile source, LanguageOptions options) {
        String text = source.text();
        for (int length = FIRST_LENGTH; length <= text.length() / GROWTH; length *= GROWTH) {
            Analysis start = language.analyse(new SourceFile(source.name(), text.substring(0, length)), options);
            for (Diagnostic diagnostic : start.diagnostics()) {
                if (diagnostic.code() == Code.NESTING_TOO_DEEP) {
                    return new EarlyRefusal(source, start, diagnostic);
                }
            }
        }
        return language.analyse(source, options);
    }

    @Override
    public SourceFile source() {
        return source;
    }

    @Override
    public List<Lexeme> tokens() {
        return start.tokens();
    }

    @Override
    public SyntaxNode tree() {
        return start.tree();
    }

    @Override
    public List<Symbol> symbols() {
        return start.symbols();
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return List.of(error);
    }

    @Override
    public List<Diagnostic> lexicalErrors() {
        return List.of();
    }

    @Override
    public boolean isAccepted() {
        return false;
    }

    @Override
    public Program lower() {
        return start.lower();
    }
}
