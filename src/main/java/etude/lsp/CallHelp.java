package etude.lsp;

import etude.source.Highlight;
import etude.source.Lexeme;
import etude.source.Span;
import etude.source.Symbol;
import java.util.List;
import java.util.Optional;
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
final class CallHelp {
    private CallHelp() {}

    static @Nullable SignatureHelp at(Snapshot file, Position position) {
        int offset = file.positions().offset(position);
        Tokens tokens = file.tokens();
        // A parenthesis that was left open in an earlier function has nothing to do with the cursor.
        int limit = file.names()
                .functionStarts()
                .filter(start -> start <= offset)
                .max()
                .orElse(0);
        int depth = 0;
        int commas = 0;
        boolean hasLeftStatement = false;
        for (int i = tokens.before(offset); i >= 0 && tokens.all().get(i).span().start() >= limit; i--) {
            Lexeme token = tokens.all().get(i);
            String text = token.category() == Highlight.PUNCTUATION ? tokens.text(token) : "";
            switch (text) {
                case ")", "]", "}" -> depth++;
                case "," -> commas += depth == 0 ? 1 : 0;
                case ";" -> hasLeftStatement |= depth == 0;
                case "(", "[", "{" -> {
                    if (depth > 0) {
                        depth--;
                        continue;
                    }
                    List<Symbol> callees = text.equals("(") && !hasLeftStatement ? callees(file, token) : List.of();
                    if (!callees.isEmpty()) {
                        return help(file, callees, commas);
                    }
                    commas = 0;
                    hasLeftStatement = false;
                }
                default -> {}
            }
        }
        return null;
    }

    /** What the name in front of a parenthesis may call. The checker's choice comes first, if it has made one. */
    private static List<Symbol> callees(Snapshot file, Lexeme parenthesis) {
        Lexeme name =
                file.tokens().significantBefore(parenthesis.span().start()).orElse(parenthesis);
        int start = name.span().start();
        Optional<Names.Mention> mention = file.names().mentionStartingAt(start);
        if (name.category() != Highlight.NAME
                || file.tokens().isMember(start, file.conventions())
                || mention.filter(Names.Mention::isDeclaration).isPresent()) {
            return List.of();
        }
        String text = file.tokens().text(name);
        return Stream.concat(mention.map(Names.Mention::symbol).stream(), file.names().visibleAt(start).stream())
                .filter(symbol ->
                        symbol.name().equals(text) && !symbol.signatures().isEmpty())
                .distinct()
                .toList();
    }

    /** The active signature is the first that has a parameter for the argument. */
    private static SignatureHelp help(Snapshot file, List<Symbol> callees, int argument) {
        List<Heading> headings = callees.stream()
                .flatMap(callee -> Heading.of(callee, file).stream())
                .toList();
        int active = IntStream.range(0, headings.size())
                .filter(i -> argument < headings.get(i).parameters().size())
                .findFirst()
                .orElse(0);
        return new SignatureHelp(headings.stream().map(CallHelp::signature).toList(), active, argument);
    }

    private static SignatureInformation signature(Heading heading) {
        SignatureInformation signature = new SignatureInformation(heading.text());
        signature.setParameters(
                heading.parameters().stream().map(CallHelp::parameter).toList());
        return signature;
    }

    private static ParameterInformation parameter(Span span) {
        ParameterInformation parameter = new ParameterInformation();
        parameter.setLabel(Tuple.two(span.start(), span.end()));
        return parameter;
    }
}
