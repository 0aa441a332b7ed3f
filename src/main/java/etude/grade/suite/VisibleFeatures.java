package etude.grade.suite;

import static java.util.Map.entry;

import etude.api.driver.Compilation;
import etude.api.driver.DriverException;
import etude.api.driver.Source;
import etude.grade.Expectation;
import etude.grade.generate.Feature;
import etude.source.Highlight;
import etude.source.Lexeme;
import etude.source.Span;
import etude.source.Symbol;
import etude.source.SymbolKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The features that a suite's case can be seen to use, by its tokens and its declarations. Others, such as a division
 * of negative numbers, do not show in the text.
 */
final class VisibleFeatures {
    private static final Set<String> ENTRY_POINTS = Set.of("main", "run");
    private static final Set<Highlight> RESERVED = Set.of(Highlight.KEYWORD, Highlight.TYPE, Highlight.OPERATOR);

    /** The keywords and operators of all the languages. */
    private static final Map<Feature, List<String>> WORDS = Map.ofEntries(
            entry(Feature.DIVISION, List.of("/", "%")),
            entry(Feature.LOGIC, List.of("and", "or", "not", "&&", "||", "^^", "!")),
            entry(Feature.CONDITIONALS, List.of("if")),
            entry(Feature.WHEN, List.of("when")),
            entry(Feature.VARIABLES, List.of(":=")),
            entry(Feature.COMPOUND_ASSIGNMENT, List.of("+=", "-=", "++", "--")),
            entry(Feature.LOOPS, List.of("while")),
            entry(Feature.DO_LOOPS, List.of("repeat")),
            entry(Feature.FOR_LOOPS, List.of("for")),
            entry(Feature.BREAK, List.of("break")),
            entry(Feature.CONTINUE, List.of("continue")),
            entry(Feature.POINTERS, List.of("new", "delete", "&")),
            entry(Feature.REFERENCES, List.of("ref")),
            entry(Feature.CHECKED_INTEGERS, List.of("cint")),
            entry(Feature.NULLABLE_TYPES, List.of("null", "?", "?.", "?:", "!!")));

    /** Parts of the types of declared names. */
    private static final Map<Feature, List<String>> TYPES = Map.of(
            Feature.REALS, List.of("float", "Float", "Double"),
            Feature.BYTES, List.of("Byte"),
            Feature.CHARS, List.of("Char"),
            Feature.STRINGS, List.of("String"),
            Feature.ARRAYS, List.of("Array"));

    private final Set<Feature> seen = EnumSet.noneOf(Feature.class);

    private VisibleFeatures() {}

    static Set<Feature> of(SuiteCase entry) throws DriverException {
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
        features.note(Feature.RUNTIME_ERRORS, expected instanceof Expectation.Trap);
        features.note(Feature.EXIT_STATUS, expected instanceof Expectation.Exit exit && exit.status() != 0);
        return features.seen;
    }

    private void token(Highlight category, String text) {
        WORDS.forEach((feature, words) -> note(feature, RESERVED.contains(category) && words.contains(text)));
        note(Feature.REALS, category == Highlight.NUMBER && text.contains("."));
        note(Feature.STRING_LITERALS, category == Highlight.STRING && text.startsWith("\""));
        note(Feature.CHARS, category == Highlight.STRING && text.startsWith("'"));
    }

    private void declaration(Symbol symbol, List<Symbol> all) {
        if (symbol.kind() == SymbolKind.FUNCTION) {
            function(symbol, all);
        } else if (symbol.kind() == SymbolKind.VARIABLE) {
            seen.add(Feature.VARIABLES);
            note(Feature.GLOBALS, symbol.owner().isEmpty());
            note(Feature.FUNCTION_VALUES, symbol.type().contains("=>"));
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
        note(Feature.FUNCTIONS, !ENTRY_POINTS.contains(function.name()));
        note(Feature.MANY_ARGUMENTS, parameters > Feature.FEW_ARGUMENTS);
        note(Feature.RECURSION, function.uses().stream().anyMatch(use -> isInside(use, whole)));
    }

    private static boolean isInside(Span part, Span whole) {
        return whole.start() <= part.start() && part.end() <= whole.end();
    }

    private void note(Feature feature, boolean isSeen) {
        if (isSeen) {
            seen.add(feature);
        }
    }
}
