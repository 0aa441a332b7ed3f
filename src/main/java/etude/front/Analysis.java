package etude.front;

import etude.ir.Program;
import etude.source.Lexeme;
import etude.source.SourceFile;
import etude.source.Symbol;
import etude.source.SyntaxNode;
import etude.source.diagnostic.Diagnostic;
import java.util.List;

/**
 * All that a front end has learnt about one file, in terms that belong to no language. A file with errors has one too,
 * with as much as could be made out. Tokens, tree and symbols are derived anew by each call, so a plain compilation
 * does not pay for them.
 */
public interface Analysis {
    SourceFile source();

    /** The tokens and comments, in source order. */
    List<Lexeme> tokens();

    SyntaxNode tree();

    /** The built-ins, then every declared name in source order. */
    List<Symbol> symbols();

    /** Errors and warnings, lints included, in the order in which to show them. */
    List<Diagnostic> diagnostics();

    /** What a scanner that ran alone would report. */
    List<Diagnostic> lexicalErrors();

    /** Whether the program has no errors. */
    boolean isAccepted();

    /** Translates an {@linkplain #isAccepted() accepted} program to the IR. Each call builds a new copy. */
    Program lower();
}
