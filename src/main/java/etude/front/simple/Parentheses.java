package etude.front.simple;

import static etude.source.diagnostic.Wording.quote;

import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Wording;
import java.util.ArrayList;
import java.util.List;

/** The errors against the rule that parentheses enclose each binary operation, and nothing else. */
final class Parentheses {
    private static final int LONGEST_REWRITE = 72;

    private Parentheses() {}

    /** One error for all the {@code bare} operations of an expression. Its edits group them as C would. */
    static Diagnostic missing(List<Expr.Binary> bare, SourceFile source) {
        List<Edit> edits = new ArrayList<>();
        Span whole = bare.get(0).span();
        for (Expr.Binary operation : bare) {
            edits.add(Edit.insertBefore(operation.span(), "("));
            edits.add(Edit.insertAfter(operation.span(), ")"));
            whole = whole.to(operation.span());
        }
        String text = source.text(whole);
        boolean isShort = text.length() + edits.size() <= LONGEST_REWRITE && !text.contains("\n");
        String advice = isShort ? "write " + quote(Wording.preview(source, whole, edits)) : "add the parentheses";
        String message = bare.size() == 1
                ? "this operation needs its own parentheses"
                : "each of these operations needs its own parentheses";
        return Diagnostic.error(Code.UNEXPECTED_TOKEN, whole, message)
                .label("simple has no precedence")
                .help(advice, edits.toArray(new Edit[0]));
    }

    static Diagnostic needless(Span group, SourceFile source) {
        Edit opening = removal(group.start(), group.start() - 1, source.text());
        Edit closing = removal(group.end() - 1, group.end(), source.text());
        return Diagnostic.error(Code.UNEXPECTED_TOKEN, group, "these parentheses have no operator of their own")
                .label("parentheses belong to a binary operation, and group nothing else")
                .help("remove them", opening, closing);
    }

    /** No edit is certain in a file with a {@code surplus} of opening parentheses, or, if negative, of closing ones. */
    static Diagnostic unpaired(Diagnostic error, int surplus) {
        String kinds = surplus > 0 ? "`(` than `)`" : "`)` than `(`";
        return error.withHelp(List.of())
                .help("the parentheses do not pair up: this file has " + Math.abs(surplus) + " more " + kinds);
    }

    /** A parenthesis may be all that parts two words, as in {@code while(b)do}. */
    private static Edit removal(int parenthesis, int outside, String text) {
        boolean touchesWord = outside < text.length() && Character.isLetterOrDigit(text.charAt(outside));
        return new Edit(new Span(parenthesis, parenthesis + 1), touchesWord ? " " : "");
    }
}
