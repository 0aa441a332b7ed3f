package etude.tools.cli;

import etude.tools.cli.Syntax.Arity;
import etude.tools.cli.Syntax.Option;
import etude.tools.cli.Syntax.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Parses a correct command line of the usual form, since picocli takes as long to start as the JVM itself. It gives up
 * on a mistake, a request for help, and rare forms such as {@code --} or a value that begins with a dash. Those are left
 * to the {@link FullParser}, which gives the same result wherever this one gives any.
 */
final class QuickParser {
    private final Syntax syntax;
    private final Iterator<String> words;
    private final Map<String, List<String>> options = new HashMap<>();
    private final List<String> parameters = new ArrayList<>();

    private QuickParser(Syntax syntax, List<String> words) {
        this.syntax = syntax;
        this.words = words.iterator();
    }

    static Optional<ParsedArguments> parse(Syntax syntax, List<String> words) {
        QuickParser parser = new QuickParser(syntax, words);
        return parser.readWords() && parser.hasRightNumberOfParameters()
                ? Optional.of(new ParsedArguments(parser.options, parser.parameters))
                : Optional.empty();
    }

    private boolean readWords() {
        while (words.hasNext()) {
            String word = words.next();
            if (!looksLikeOption(word) || (!parameters.isEmpty() && syntax.has(Arity.REST))) {
                parameters.add(word);
            } else if (!readOption(word)) {
                return false;
            }
        }
        return true;
    }

    private static boolean looksLikeOption(String word) {
        return word.startsWith("-") && word.length() > 1;
    }

    private boolean readOption(String word) {
        for (Option option : syntax.options()) {
            if (option.label() == null && option.names().contains(word)) {
                options.put(option.name(), List.of());
                return true;
            }
            if (option.names().contains(word)) {
                return words.hasNext() && addValue(option, words.next());
            }
            if (option.label() != null && hasDigitAttached(option, word)) {
                return addValue(option, word.substring(2));
            }
        }
        return false;
    }

    /** As in {@code -O2}. */
    private static boolean hasDigitAttached(Option option, String word) {
        return word.length() == 3 && option.names().contains(word.substring(0, 2)) && Character.isDigit(word.charAt(2));
    }

    private boolean addValue(Option option, String value) {
        if (looksLikeOption(value)) {
            return false;
        }
        List<String> values = options.computeIfAbsent(option.name(), name -> new ArrayList<>());
        if (!option.isRepeatable()) {
            values.clear();
        }
        values.add(value);
        return true;
    }

    private boolean hasRightNumberOfParameters() {
        int required = 0;
        for (Parameter parameter : syntax.parameters()) {
            if (parameter.arity() == Arity.ONE || parameter.arity() == Arity.AT_LEAST_ONE) {
                required++;
            }
        }
        boolean isUnlimited = syntax.has(Arity.AT_LEAST_ONE) || syntax.has(Arity.REST);
        return parameters.size() >= required
                && (isUnlimited || parameters.size() <= syntax.parameters().size());
    }
}
