package etude.tools.lsp;

import etude.source.Conventions;
import etude.source.Span;
import etude.source.Symbol;
import etude.source.SymbolKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One way to call a function, as its language would declare it: {@code gcd(a: integer, b: integer): integer}.
 *
 * @param parameters where each parameter is in the text
 */
record SignatureLabel(String text, List<Span> parameters) {
    /** One for each signature of a symbol. */
    static List<SignatureLabel> of(Symbol symbol, Snapshot file) {
        List<String> declared = file.names().localsOf(symbol).stream()
                .filter(local -> local.kind() == SymbolKind.PARAMETER)
                .map(parameter -> describe(parameter, file))
                .toList();
        List<SignatureLabel> labels = new ArrayList<>();
        for (Symbol.Signature signature : symbol.signatures()) {
            // The parameters of a built-in have only types.
            boolean hasNames = declared.size() == signature.parameters().size();
            labels.add(of(
                    file.names().written(symbol),
                    hasNames ? declared : signature.parameters(),
                    signature.result(),
                    file.conventions()));
        }
        return labels;
    }

    private static SignatureLabel of(String name, List<String> parameters, String result, Conventions conventions) {
        String call = name + "(" + String.join(", ", parameters) + ")";
        String text = conventions.declaration(call, result);
        List<Span> spans = new ArrayList<>();
        int start = text.indexOf(call) + name.length() + "(".length();
        for (String parameter : parameters) {
            spans.add(new Span(start, start + parameter.length()));
            start += parameter.length() + ", ".length();
        }
        return new SignatureLabel(text, spans);
    }

    /** The declaration of any symbol, with a line for each overload. */
    static String describe(Symbol symbol, Snapshot file) {
        if (SymbolIndex.isFunction(symbol) && !symbol.signatures().isEmpty()) {
            return of(symbol, file).stream().map(SignatureLabel::text).collect(Collectors.joining("\n"));
        }
        return file.conventions().declaration(file.names().written(symbol), symbol.type());
    }
}
