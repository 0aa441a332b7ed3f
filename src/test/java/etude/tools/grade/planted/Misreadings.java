package etude.tools.grade.planted;

import etude.driver.SourceLanguage;
import etude.front.Analysis;
import etude.source.Span;
import etude.source.SyntaxNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Faults of a front end. Each edits the text into the program that the faulty front end would read. */
final class Misreadings {
    /** Makes the edits that concern one node. */
    interface Misreading {
        void edit(Misreadings text, SyntaxNode node);
    }

    private record Edit(int start, int end, String replacement) {}

    private final SourceLanguage language;
    private final Analysis analysis;
    private final String source;
    private final List<Edit> edits = new ArrayList<>();
    private final Set<String> addedFunctions = new LinkedHashSet<>();

    private Misreadings(SourceLanguage language, Analysis analysis) {
        this.language = language;
        this.analysis = analysis;
        this.source = analysis.source().text();
    }

    static String apply(Misreading fault, SourceLanguage language, Analysis analysis) {
        Misreadings text = new Misreadings(language, analysis);
        nodes(analysis.tree()).forEach(node -> fault.edit(text, node));
        StringBuilder edited = new StringBuilder(text.source);
        text.edits.sort(
                Comparator.comparing(Edit::start).thenComparing(Edit::end).reversed());
        text.edits.forEach(edit -> edited.replace(edit.start(), edit.end(), edit.replacement()));
        return String.join("", text.addedFunctions) + edited;
    }

    /** Reads {@code a - b + c} as {@code a - (b + c)}. */
    void associateToTheRight(SyntaxNode node) {
        if (isBinary(node, "+", "-")
                && isBinary(node.child(0), "-")
                && node.child(0).span().start() == node.span().start()) {
            parenthesize(operatorOf(node.child(0)).end(), node.span().end());
        }
    }

    /** Reads {@code a + b * c} as {@code (a + b) * c}. */
    void addBeforeMultiplying(SyntaxNode node) {
        if (isBinary(node, "+", "-")
                && isBinary(node.child(1), "*")
                && node.child(1).span().end() == node.span().end()) {
            parenthesize(node.span().start(), operatorOf(node.child(1)).start());
        }
    }

    /** Treats {@code and} like a function, whose arguments are both evaluated. */
    void evaluateBothOperands(SyntaxNode node) {
        if (isBinary(node, "and", "&&")) {
            insert(node.span().start(), "eagerAnd(");
            replace(operatorOf(node), ",");
            insert(node.span().end(), ")");
            addedFunctions.add(
                    switch (language) {
                        case KLEIN -> "function eagerAnd(a: boolean, b: boolean): boolean a and b\n";
                        case HY -> "fun eagerAnd(a: Bool, b: Bool): Bool { return a and b; }\n";
                        default -> "fun eagerAnd(a: Boolean, b: Boolean): Boolean { return a && b }\n";
                    });
        }
    }

    /** Keeps one variable for each name, so that an inner declaration overwrites the outer variable. */
    void assignInsteadOfHiding(SyntaxNode node) {
        if (!node.label().equals("Var")) {
            return;
        }
        int start = node.span().start();
        int sign = source.indexOf(" = ", start);
        String name = source.substring(start, sign).split("[ :]", -1)[1];
        boolean hides = analysis.symbols().stream()
                .anyMatch(outer -> outer.name().equals(name)
                        && outer.visibility().start() <= start
                        && start < outer.visibility().end());
        if (hides) {
            replace(new Span(start, sign), name);
        }
    }

    /** Runs the body of a {@code while} once more after the test has failed. */
    void runBodyOnceMore(SyntaxNode node) {
        if (!node.label().equals("While")
                || nodes(node).anyMatch(part -> Set.of("Break", "Continue").contains(part.label()))) {
            return;
        }
        String before = switch (language) {
            case K0 -> "\nif (true) ";
            case EK -> " ";
            default -> "; ";
        };
        insert(node.span().end(), before + analysis.source().text(node.child(1).span()));
    }

    void continueAsBreak(SyntaxNode node) {
        if (node.label().equals("Continue")) {
            replace(node.span(), "break");
        }
    }

    static Stream<SyntaxNode> nodes(SyntaxNode node) {
        return Stream.concat(Stream.of(node), node.children().stream().flatMap(Misreadings::nodes));
    }

    private static boolean isBinary(SyntaxNode node, String... operators) {
        return node.label().equals("Binary") && List.of(operators).contains(node.detail());
    }

    private Span operatorOf(SyntaxNode binary) {
        int start = source.indexOf(binary.detail(), binary.child(0).span().end());
        return new Span(start, start + binary.detail().length());
    }

    private void parenthesize(int start, int end) {
        insert(start, "(");
        insert(end, ")");
    }

    private void insert(int offset, String text) {
        replace(new Span(offset, offset), text);
    }

    private void replace(Span span, String text) {
        edits.add(new Edit(span.start(), span.end(), text));
    }
}
