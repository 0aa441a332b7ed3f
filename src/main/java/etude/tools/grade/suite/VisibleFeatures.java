package etude.tools.grade.suite;

import static java.util.Map.entry;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.Source;
import etude.source.Highlight;
import etude.source.Lexeme;
import etude.source.Span;
import etude.source.Symbol;
import etude.source.SymbolKind;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.grade.Expectation;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The features that a suite's case visibly uses, according to its tokens and its declarations. Other features, such as
 * a division of negative numbers, cannot be seen in the text.
 */
final class VisibleFeatures {
    private static final Set<String> ENTRY_POINTS = Set.of("main", "run");
    private static final Set<Highlight> RESERVED = Set.of(Highlight.KEYWORD, Highlight.TYPE, Highlight.OPERATOR);

    /** The keywords and operators of all the languages. */
    private static final Map<LanguageFeature, List<String>> WORDS = Map.ofEntries(
            entry(LanguageFeature.DIVISION, List.of("/", "%")),
            entry(LanguageFeature.LOGIC, List.of("and", "or", "not", "&&", "||", "^^", "!")),
            entry(LanguageFeature.CONDITIONALS, List.of("if")),
            entry(LanguageFeature.WHEN, List.of("when")),
            entry(LanguageFeature.VARIABLES, List.of(":=")),
            entry(LanguageFeature.COMPOUND_ASSIGNMENT, List.of("+=", "-=", "++", "--")),
            entry(LanguageFeature.LOOPS, List.of("while")),
            entry(LanguageFeature.DO_LOOPS, List.of("repeat")),
            entry(LanguageFeature.FOR_LOOPS, List.of("for")),
            entry(LanguageFeature.BREAK, List.of("break")),
            entry(LanguageFeature.CONTINUE, List.of("continue")),
            entry(LanguageFeature.POINTERS, List.of("new", "delete", "&")),
            entry(LanguageFeature.REFERENCES, List.of("ref")),
            entry(LanguageFeature.CHECKED_INTEGERS, List.of("cint")),
            entry(LanguageFeature.NULLABLE_TYPES, List.of("null", "?", "?.", "?:", "!!")));

    /** Parts of the types of declared names. */
    private static final Map<LanguageFeature, List<String>> TYPES = Map.of(
            LanguageFeature.REALS, List.of("float", "Float", "Double"),
            LanguageFeature.BYTES, List.of("Byte"),
            LanguageFeature.CHARS, List.of("Char"),
            LanguageFeature.STRINGS, List.of("String"),
            LanguageFeature.ARRAYS, List.of("Array"));

    private final Set<LanguageFeature> seen = EnumSet.noneOf(LanguageFeature.class);

    private VisibleFeatures() {}

    static Set<LanguageFeature> of(SuiteCase entry) throws DriverException {
        Compilation program = Compilation.of(
                Source.of("case", entry.test().source()), entry.test().language(), entry.dialect());
        VisibleFeatures features = new VisibleFeatures();
        String text = program.source().text();
        for (Lexeme token : program.tokens()) {
            features.token(
                    token.category(),
                    text.substring(token.span().start(), token.span().end()));
        }
        List<Symbol> symbols = program.symbols();
        symbols.stream()
                .filter(symbol -> symbol.declaration().isPresent())
                .forEach(symbol -> features.declaration(symbol, symbols));
        Expectation expected = entry.test().expected();
        features.note(LanguageFeature.RUNTIME_ERRORS, expected instanceof Expectation.Trap);
        features.note(LanguageFeature.EXIT_STATUS, expected instanceof Expectation.Exit exit && exit.status() != 0);
        return features.seen;
    }

    private void token(Highlight category, String text) {
        WORDS.forEach((feature, words) -> note(feature, RESERVED.contains(category) && words.contains(text)));
        note(LanguageFeature.REALS, category == Highlight.NUMBER && text.contains("."));
        note(LanguageFeature.STRING_LITERALS, category == Highlight.STRING && text.startsWith("\""));
        note(LanguageFeature.CHARS, category == Highlight.STRING && text.startsWith("'"));
    }

    private void declaration(Symbol symbol, List<Symbol> all) {
        if (symbol.kind() == SymbolKind.FUNCTION) {
            function(symbol, all);
        } else if (symbol.kind() == SymbolKind.VARIABLE) {
            seen.add(LanguageFeature.VARIABLES);
            note(LanguageFeature.GLOBALS, symbol.owner().isEmpty());
            note(LanguageFeature.FUNCTION_VALUES, symbol.type().contains("=>"));
            TYPES.forEach((feature, names) -> note(feature, names.stream().anyMatch(symbol.type()::contains)));
        }
    }

    private void function(Symbol function, List<Symbol> all) {
        Span whole = function.definition().orElseThrow();
        long parameters = all.stream()
                .filter(symbol -> symbol.kind() == SymbolKind.PARAMETER)
                .flatMap(symbol -> symbol.declaration().stream())
                .filter(name -> isInside(name, whole))
                .count();
        note(LanguageFeature.FUNCTIONS, !ENTRY_POINTS.contains(function.name()));
        note(LanguageFeature.MANY_ARGUMENTS, parameters > LanguageFeature.FEW_ARGUMENTS);
        note(LanguageFeature.RECURSION, function.uses().stream().anyMatch(use -> isInside(use, whole)));
    }

    private static boolean isInside(Span part, Span whole) {
        return whole.start() <= part.start() && part.end() <= whole.end();
    }

    private void note(LanguageFeature feature, boolean isSeen) {
        if (isSeen) {
            seen.add(feature);
        }
    }
}
