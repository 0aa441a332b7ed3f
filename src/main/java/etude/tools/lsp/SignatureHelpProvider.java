package etude.tools.lsp;

import etude.source.Highlight;
import etude.source.Lexeme;
import etude.source.Span;
import etude.source.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/**
 * Shows the parameters of the call that the cursor is in.
 *
 * <p>A call that is being typed has no proper tree yet, so this walks back over the tokens. It skips whatever is in
 * closed brackets, and counts commas until it meets an open parenthesis that follows something callable.
 */
final class SignatureHelpProvider {
    private static final Set<String> OPENING = Set.of("(", "[", "{");
    private static final Set<String> CLOSING = Set.of(")", "]", "}");

    /** A parenthesis that is open at the cursor, and which item of its list the cursor is in, counted from 0. */
    private record OpenList(Lexeme parenthesis, int item) {}

    private SignatureHelpProvider() {}

    static @Nullable SignatureHelp at(Snapshot file, Position position) {
        int offset = file.positions().offset(position);
        for (OpenList list : openLists(file.tokens(), functionStart(file, offset), offset)) {
            List<Symbol> callees = callees(file, list.parenthesis());
            if (!callees.isEmpty()) {
                return help(file, callees, list.item());
            }
        }
        return null;
    }

    /** A parenthesis that was left open in an earlier function has nothing to do with the cursor. */
    private static int functionStart(Snapshot file, int offset) {
        return file.names()
                .functionStarts()
                .filter(start -> start <= offset)
                .max()
                .orElse(0);
    }

    /** The lists that open from {@code start} on and are still open at the cursor, innermost first. */
    private static List<OpenList> openLists(TokenIndex tokens, int start, int cursor) {
        List<OpenList> lists = new ArrayList<>();
        int commas = 0;
        boolean hasLeftStatement = false;
        for (Lexeme token : outsideClosedBrackets(tokens, start, cursor)) {
            String text = tokens.text(token);
            if (text.equals(",")) {
                commas++;
            } else if (text.equals(";")) {
                hasLeftStatement = true;
            } else if (OPENING.contains(text)) {
                if (text.equals("(") && !hasLeftStatement) {
                    lists.add(new OpenList(token, commas));
                }
                commas = 0;
                hasLeftStatement = false;
            }
        }
        return lists;
    }

    /** The punctuation from the cursor back to {@code start}, without the pairs of brackets and all that they hold. */
    private static List<Lexeme> outsideClosedBrackets(TokenIndex tokens, int start, int cursor) {
        List<Lexeme> punctuation = new ArrayList<>();
        int depth = 0;
        int outside = tokens.before(start);
        for (int i = tokens.before(cursor); i > outside; i--) {
            Lexeme token = tokens.all().get(i);
            if (token.category() != Highlight.PUNCTUATION) {
                continue;
            }
            if (CLOSING.contains(tokens.text(token))) {
                depth++;
            } else if (depth == 0) {
                punctuation.add(token);
            } else if (OPENING.contains(tokens.text(token))) {
                depth--;
            }
        }
        return punctuation;
    }

    /**
     * The functions that the name before a parenthesis may call. If the checker has resolved the call, its choice comes
     * first.
     */
    private static List<Symbol> callees(Snapshot file, Lexeme parenthesis) {
        Lexeme name =
                file.tokens().significantBefore(parenthesis.span().start()).orElse(parenthesis);
        int start = name.span().start();
        Optional<SymbolIndex.Mention> mention = file.names().mentionStartingAt(start);
        if (name.category() != Highlight.NAME
                || file.tokens().isMember(start, file.conventions())
                || mention.filter(SymbolIndex.Mention::isDeclaration).isPresent()) {
            return List.of();
        }
        String text = file.tokens().text(name);
        return Stream.concat(mention.map(SymbolIndex.Mention::symbol).stream(), file.names().visibleAt(start).stream())
                .filter(symbol ->
                        symbol.name().equals(text) && !symbol.signatures().isEmpty())
                .distinct()
                .toList();
    }

    /** The active signature is the first that has a parameter for the argument. */
    private static SignatureHelp help(Snapshot file, List<Symbol> callees, int argument) {
        List<SignatureLabel> labels = callees.stream()
                .flatMap(callee -> SignatureLabel.of(callee, file).stream())
                .toList();
        int active = IntStream.range(0, labels.size())
                .filter(i -> argument < labels.get(i).parameters().size())
                .findFirst()
                .orElse(0);
        return new SignatureHelp(
                labels.stream().map(SignatureHelpProvider::signature).toList(), active, argument);
    }

    private static SignatureInformation signature(SignatureLabel label) {
        SignatureInformation signature = new SignatureInformation(label.text());
        signature.setParameters(label.parameters().stream()
                .map(SignatureHelpProvider::parameter)
                .toList());
        return signature;
    }

    private static ParameterInformation parameter(Span span) {
        ParameterInformation parameter = new ParameterInformation();
        parameter.setLabel(Tuple.two(span.start(), span.end()));
        return parameter;
    }
}
