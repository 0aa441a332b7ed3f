package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.SEMICOLON;
import static etude.source.diagnostic.Wording.quote;
import static etude.source.diagnostic.Wording.replace;

import etude.front.report.SyntaxErrors;
import etude.front.scan.Token;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Advice for those who write k0 as if it were all of Kotlin, or Java or C. Only a faulty program loads this class. */
final class K0Habits {
    /** The words with which other languages begin a declaration. */
    private static final Map<String, String> KEYWORDS =
            Map.of("let", "var", "def", "fun", "fn", "fun", "func", "fun", "function", "fun");

    private static final Set<String> C_TYPES =
            Set.of("int", "long", "float", "double", "char", "bool", "boolean", "string", "void");

    private K0Habits() {}

    static Diagnostic atTopLevel(Diagnostic error, String word) {
        String keyword = KEYWORDS.get(word);
        if (keyword != null) {
            return replace(error, keyword);
        }
        if (!error.help().isEmpty()) {
            return error;
        }
        if (C_TYPES.contains(word.toLowerCase(Locale.ROOT))) {
            return error.help("a type follows its name, as in `fun twice(n: Int): Int` and `var count: Int`");
        }
        return error.help("only functions and variables stand at the top level; statements belong in `fun main() { }`");
    }

    static Diagnostic countingLoop(Span span) {
        return Diagnostic.error(Code.FOREIGN_SYNTAX, span, "a `for` loop names its variable and then a range")
                .help("write `for (i in 0..<n)`, which declares `i`");
    }

    /** The error for a {@code brace} behind a whole statement, which began with the token at {@code first}. */
    static Diagnostic trailingBlock(Span brace, Span first, SourceFile source) {
        Diagnostic lambda = NotInK0.lambda(brace);
        return switch (source.text(first)) {
            case "repeat" -> lambda.withHelp(List.of()).help("write `repeat(n) { ... }` as `for (i in 0..<n) { ... }`");
            case "switch" -> lambda.withHelp(List.of()).help("write `when (x) { 1 -> ... else -> ... }`");
            default -> lambda;
        };
    }

    static Diagnostic branchAfterElse(Span span, Span otherwise) {
        return Diagnostic.error(Code.MISPLACED_CONSTRUCT, span, "a branch cannot follow `else`")
                .secondary(otherwise, "this has to be the last branch");
    }

    /** Explains an error at the token {@code found}. */
    static Diagnostic advise(Diagnostic error, Token<K0Token> previous, Token<K0Token> found, SourceFile source) {
        boolean isOnSameLine =
                source.line(previous.span().end()) == source.line(found.span().start());
        return switch (found.kind()) {
            case NAME -> isOnSameLine && !previous.equals(found) ? afterWord(error, previous, found, source) : error;
            case RANGE, RANGE_UNTIL -> NotInK0.rangeAsValue(found.span());
            case ASSIGN, PLUS_ASSIGN, MINUS_ASSIGN ->
                error.help("an assignment is a statement of its own, and has no value; to compare, write `==`");
            case QUESTION -> error.help("a choice between two values is `if (c) { a } else { b }`");
            case STAR, SLASH, PERCENT, EQUAL, NOT_EQUAL, LESS, LESS_EQUAL, GREATER ->
                isOnSameLine ? error : error.help("to continue the line above, move this operator to its end");
            case GREATER_EQUAL ->
                error.message().startsWith("expected `>`")
                        ? error.help("`>=` is one operator; put a space in it", new Edit(found.span(), "> ="))
                        : error;
            case ELSE ->
                previous.kind() == SEMICOLON
                        ? error.help("this `;` has ended the `if`; remove it", Edit.delete(previous.span()))
                        : error;
            case IMPORT -> error.help("the imports come first in a file");
            case LEFT_BRACKET -> error.help("an array has a type such as `Array<Int>`, and comes from `arrayOf(1, 2)`");
            case RETURN, BREAK, CONTINUE -> error.help("a jump is a statement of its own, or follows `?:`");
            default -> error;
        };
    }

    private static Diagnostic afterWord(
            Diagnostic error, Token<K0Token> previous, Token<K0Token> found, SourceFile source) {
        String word = source.text(found.span());
        if (NotInK0.isRangeWord(word)) {
            return NotInK0.rangeWord(found.span(), word);
        }
        String before = source.text(previous.span());
        String keyword = KEYWORDS.get(before);
        if (keyword != null) {
            return SyntaxErrors.foreignKeyword(error, previous.span(), "k0", keyword);
        }
        if (C_TYPES.contains(before.toLowerCase(Locale.ROOT))) {
            return error.help(
                    "a type follows its name, as in " + quote(word + ": Int") + "; `var` declares a variable");
        }
        return switch (word) {
            case "and" -> error.help("write `&&`", new Edit(found.span(), "&&"));
            case "or" -> error.help("write `||`", new Edit(found.span(), "||"));
            default -> error;
        };
    }
}
