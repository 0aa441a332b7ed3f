package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.PLUS;
import static etude.source.diagnostic.Wording.quote;

import etude.front.scan.Token;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;

/** The errors for good Kotlin that k0 leaves out. The course prescribes how they begin. */
final class NotInK0 {
    private static final String MESSAGE = "this Kotlin feature is not in k0: ";

    private NotInK0() {}

    static Diagnostic token(Span span, String feature) {
        return Diagnostic.error(Code.UNSUPPORTED_TOKEN, span, MESSAGE + feature);
    }

    static Diagnostic syntax(Span span, String feature) {
        return Diagnostic.error(Code.UNSUPPORTED_SYNTAX, span, MESSAGE + feature);
    }

    static Diagnostic bodyWithoutBraces(Span first) {
        return syntax(first, "a body without braces");
    }

    static Diagnostic bodyWithoutBraces(Span first, Span gap, Span body) {
        return bodyWithoutBraces(first)
                .help("put `{` and `}` around it", new Edit(gap, " {"), Edit.insertAfter(body, " }"));
    }

    static Diagnostic expressionBody(Span equalsSign, Span value, boolean hasResultType) {
        Diagnostic error = syntax(equalsSign, "a function whose body is an expression");
        return hasResultType
                ? error.help("write `{ return ... }`", new Edit(equalsSign, "{ return"), Edit.insertAfter(value, " }"))
                : error.help("write the result type, and then `{ return ... }`");
    }

    static Diagnostic defaultArgument(Span equalsSign) {
        return syntax(equalsSign, "a default value for a parameter")
                .help("pass the value in each call, or add a function of the same name without this parameter");
    }

    static Diagnostic namedArgument(Span name) {
        return syntax(name, "a named argument").help("give the arguments in the order of the parameters");
    }

    static Diagnostic localFunction(Span keyword) {
        return syntax(keyword, "a function inside a function").help("move it to the top level");
    }

    static Diagnostic localConstant(Span keyword) {
        return syntax(keyword, "a local `const`").help("a plain `val` will do", Edit.delete(keyword));
    }

    static Diagnostic lambda(Span span) {
        return syntax(span, "a lambda").help("braces hold a body, or the one expression in `Array(n) { 0 }`");
    }

    static Diagnostic prefixOperator(Token<K0Token> operator) {
        Diagnostic error = syntax(operator.span(), "a prefix " + quote(operator.kind()));
        return operator.kind() == PLUS
                ? error.help("remove it; or, to continue a sum from the line above, end that line with the `+`")
                : error.help("write it after the variable, as in " + quote("i" + operator.kind()));
    }

    static boolean isRangeWord(String word) {
        return word.equals("until") || word.equals("downTo") || word.equals("step");
    }

    static Diagnostic rangeWord(Span span, String word) {
        Diagnostic error = syntax(span, quote(word));
        return word.equals("until")
                ? error.help("write `..<`", new Edit(span, "..<"))
                : error.help("a range counts up by one; for anything else use `while`");
    }

    static Diagnostic notARange(Span span) {
        return syntax(span, "`in` with anything but a range")
                .help("write `a..b` or `a..<b`; the indexes of an array `a` are `0..<a.size`");
    }

    static Diagnostic rangeAsValue(Span operator) {
        return syntax(operator, "a range as a value").help("a range stands directly after `in`");
    }

    static Diagnostic nestedArray(Span inner) {
        return syntax(inner, "an array of arrays").help("use one array, with the index `row * columns + column`");
    }
}
