package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.COLON;
import static etude.front.k0.syntax.K0Token.COMMA;
import static etude.front.k0.syntax.K0Token.DOT;
import static etude.front.k0.syntax.K0Token.END;
import static etude.front.k0.syntax.K0Token.FUN;
import static etude.front.k0.syntax.K0Token.IN;
import static etude.front.k0.syntax.K0Token.LEFT_PAREN;
import static etude.front.k0.syntax.K0Token.NAME;
import static etude.front.k0.syntax.K0Token.SAFE_DOT;
import static etude.front.k0.syntax.K0Token.VAL;
import static etude.front.k0.syntax.K0Token.VAR;
import static etude.source.diagnostic.Wording.quote;

import etude.front.report.Reporter;
import etude.front.scan.Token;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The words that Kotlin reserves and k0 refuses. Each is a lexical error wherever it stands, but a student may mean two
 * things by one: the feature of Kotlin, or just a name such as {@code value}. A file that declares the word means a
 * name. That is one mistake however often the name is used, and one set of edits corrects it.
 */
final class KotlinWords {
    private static final Set<String> WORDS = Set.of(
            ("as class is interface object package super this throw try typealias typeof by catch constructor delegate"
                            + " dynamic field file finally get init it param property receiver set setparam value where"
                            + " abstract actual annotation companion crossinline data enum expect external final infix"
                            + " inline inner internal lateinit noinline open operator out private protected public"
                            + " reified sealed suspend tailrec vararg")
                    .split(" "));

    private final List<Token<K0Token>> tokens;
    private final Reporter reporter;

    /** The indexes of the tokens that spell each word. */
    private final Map<String, List<Integer>> mentions = new LinkedHashMap<>();

    private final Set<String> declared = new HashSet<>();
    private final Set<Span> features = new HashSet<>();

    private KotlinWords(List<Token<K0Token>> tokens, Reporter reporter) {
        this.tokens = tokens;
        this.reporter = reporter;
    }

    /** Whether a name is one of these words. After a dot, {@code get} is a function of k0's library. */
    static boolean isRefused(String name, K0Token previous) {
        return WORDS.contains(name) && !(name.equals("get") && (previous == DOT || previous == SAFE_DOT));
    }

    /** Reports the words among the names that a new lexer finds, and returns those that stand for a feature. */
    static Set<Span> refuse(K0Lexer lexer, Reporter reporter) {
        List<Token<K0Token>> tokens = new ArrayList<>(lexer.remainingTokens());
        // With the end mark, every word has a token behind it.
        tokens.add(lexer.next());
        KotlinWords words = new KotlinWords(tokens, reporter);
        words.find();
        for (Map.Entry<String, List<Integer>> word : words.mentions.entrySet()) {
            if (words.declared.contains(word.getKey())) {
                words.refuseName(word.getKey(), word.getValue());
            } else {
                words.refuseFeature(word.getKey(), word.getValue());
            }
        }
        return words.features;
    }

    private void find() {
        K0Token previous = END;
        for (int i = 0; i < tokens.size(); i++) {
            Token<K0Token> token = tokens.get(i);
            String word = token.kind() == NAME ? reporter.source().text(token.span()) : "";
            if (isRefused(word, previous)) {
                mentions.computeIfAbsent(word, key -> new ArrayList<>()).add(i);
                if (declares(previous, tokens.get(i + 1).kind())) {
                    declared.add(word);
                }
            }
            previous = token.isSignificant() ? token.kind() : previous;
        }
    }

    private static boolean declares(K0Token before, K0Token after) {
        boolean isInList = before == LEFT_PAREN || before == COMMA;
        return before == VAL || before == VAR || before == FUN || (isInList && (after == COLON || after == IN));
    }

    private void refuseName(String word, List<Integer> indexes) {
        String name = "my" + Character.toUpperCase(word.charAt(0)) + word.substring(1);
        while (reporter.source().text().contains(name)) {
            name += name.length();
        }
        Edit[] edits = new Edit[indexes.size()];
        for (int i = 0; i < edits.length; i++) {
            edits[i] = new Edit(tokens.get(indexes.get(i)).span(), name);
        }
        reporter.report(NotInK0.token(edits[0].span(), "the reserved word " + quote(word))
                .label("Kotlin allows this as a name, but k0 does not")
                .help("choose another name, such as " + quote(name), edits));
    }

    private void refuseFeature(String word, List<Integer> indexes) {
        for (int index : indexes) {
            Span span = tokens.get(index).span();
            reporter.report(feature(span, word));
            features.add(span);
            // What follows, such as the exception after `throw`, is part of the feature.
            reporter.suppressUndefinedNames(tokens.get(index + 1).span());
            if (index >= 2 && tokens.get(index - 1).kind() == DOT) {
                // So is what it is a member of, as in `System.out`.
                reporter.suppressUndefinedNames(tokens.get(index - 2).span());
            }
        }
    }

    static Diagnostic feature(Span span, String word) {
        Diagnostic error = NotInK0.token(span, quote(word));
        return switch (word) {
            case "class", "interface", "object", "enum" ->
                error.help("a program has no types of its own; keep its data in variables and arrays");
            case "try", "catch", "finally", "throw" ->
                error.help("there are no exceptions; `toIntOrNull()` and `readlnOrNull()` give null in place of one");
            case "as" -> error.help("convert a value with `x.toInt()` or `(Int) x`");
            case "!in" -> error.help("write `!(x in a..b)`");
            case "it" -> error.help("to give each element its own value, fill the array in a `for` loop");
            case "out" -> error.help("to print a line, write just `println(...)`");
            case "package" -> error.help("a program is a single file; remove this line");
            case "private", "public", "internal", "inline", "tailrec", "lateinit" ->
                error.help("remove it", Edit.delete(span));
            default -> error;
        };
    }
}
