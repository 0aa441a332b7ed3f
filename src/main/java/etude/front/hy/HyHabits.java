package etude.front.hy;

import static etude.source.diagnostic.Wording.quote;

import etude.front.report.SyntaxErrors;
import etude.front.scan.Token;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Advice for those who write hy with the habits of another language. Only a faulty program loads this class. */
final class HyHabits {
    /** The keywords of other languages that hy has under another name. */
    private static final Map<String, String> KEYWORDS = Map.of(
            "let", "var",
            "val", "var",
            "const", "var",
            "int", "var",
            "def", "fun",
            "fn", "fun",
            "func", "fun",
            "function", "fun");

    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");

    private HyHabits() {}

    static Diagnostic semicolonBeforeElse(Span semicolon, Span keyword) {
        return Diagnostic.error(Code.UNEXPECTED_TOKEN, keyword, "this `else` has no `if`")
                .secondary(semicolon, "this `;` has ended the `if`")
                .help("remove the `;`", Edit.delete(semicolon));
    }

    static Diagnostic misplacedVariable(Span keyword) {
        return Diagnostic.error(Code.MISPLACED_CONSTRUCT, keyword, "a variable cannot be declared here")
                .help(
                        "`var` stands directly in a block or at the top level; put `{` and `}` around it, or move it out");
    }

    static Diagnostic arrowBeforeResult(Span arrow) {
        Diagnostic error = Diagnostic.error(Code.FOREIGN_SYNTAX, arrow, "the result type of a function follows `:`");
        return error.help("write `:`", new Edit(arrow, ":"));
    }

    static Diagnostic localFunction(Span keyword) {
        return Diagnostic.error(Code.MISPLACED_CONSTRUCT, keyword, "a function cannot be defined inside a block")
                .help("move it to the top level");
    }

    /** A C loop, {@code for (i = 0; ...}, reads as an unfinished call. This is the name that it meant to declare. */
    static Optional<Span> loopVariable(Expr unfinished) {
        return unfinished instanceof Expr.Call call
                        && call.arguments().size() == 1
                        && call.arguments().get(0) instanceof Expr.Assign assign
                        && assign.target() instanceof Expr.Name name
                ? Optional.of(name.span())
                : Optional.empty();
    }

    /** Adds help to an error at the token {@code found}. */
    static Diagnostic advise(Diagnostic error, Token<HyToken> previous, Token<HyToken> found, SourceFile source) {
        String before = source.text(previous.span());
        String keyword = KEYWORDS.get(before);
        if (keyword != null && found.kind() == HyToken.NAME) {
            return SyntaxErrors.foreignKeyword(error, previous.span(), "hy", keyword);
        }
        if (ARITHMETIC.contains(before) && previous.span().end() == found.span().start()) {
            String both = before + source.text(found.span());
            if (both.endsWith("=") || both.equals("++")) {
                String operand = both.equals("++") ? "1" : "y";
                return error.help("hy has no " + quote(both) + "; write " + quote("x = x " + before + " " + operand));
            }
        }
        return adviseOnToken(error, previous, found, source);
    }

    private static Diagnostic adviseOnToken(
            Diagnostic error, Token<HyToken> previous, Token<HyToken> found, SourceFile source) {
        boolean followsParenthesis = previous.kind() == HyToken.RIGHT_PAREN;
        int start = found.span().start();
        if (found.kind() == HyToken.SEMICOLON
                && (previous.kind() == HyToken.SEMICOLON || previous.kind() == HyToken.LEFT_BRACE)) {
            return error.help("there is no empty item; remove this `;`", Edit.delete(found.span()));
        }
        if (followsParenthesis && found.kind() == HyToken.LEFT_PAREN) {
            return error.help("only a name can be called; put the function in a variable first");
        }
        if (followsParenthesis && source.text().startsWith("->", start)) {
            return error.help("a result type follows `:` in a definition, and `=>` in a function type");
        }
        if (found.kind() == HyToken.FUN && error.code() != Code.UNCLOSED_BRACKET) {
            return error.help("a function is defined at the top level, and is then a value by its name");
        }
        return error;
    }
}
