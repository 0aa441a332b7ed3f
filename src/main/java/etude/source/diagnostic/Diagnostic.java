package etude.source.diagnostic;

import etude.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * What is wrong with a program, where, and what to do about it. The terminal, the editor and the playground all show
 * this one value. It is immutable: each method that adds a part returns a new diagnostic.
 *
 * @param primary the faulty construct
 * @param secondary the other places that matter, such as a declaration or an opening bracket
 */
public record Diagnostic(
        Severity severity, Code code, String message, Label primary, List<Label> secondary, List<Help> help) {

    /** An error rejects the program; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** A place in the source and a few words about it, which may be empty. */
    public record Label(Span span, String text) {}

    /** One piece of advice. If it has edits, they make the advised change, and must be applied together. */
    public record Help(String text, List<Edit> edits) {
        public Help {
            edits = List.copyOf(edits);
        }
    }

    public Diagnostic {
        secondary = List.copyOf(secondary);
        help = List.copyOf(help);
    }

    public static Diagnostic error(Code code, Span span, String message) {
        return new Diagnostic(Severity.ERROR, code, message, new Label(span, ""), List.of(), List.of());
    }

    public static Diagnostic warning(Code code, Span span, String message) {
        return new Diagnostic(Severity.WARNING, code, message, new Label(span, ""), List.of(), List.of());
    }

    /** Sets the words beside the primary span. */
    public Diagnostic label(String text) {
        return new Diagnostic(severity, code, message, new Label(span(), text), secondary, help);
    }

    public Diagnostic secondary(Span span, String text) {
        return new Diagnostic(severity, code, message, primary, append(secondary, new Label(span, text)), help);
    }

    public Diagnostic help(String text, Edit... edits) {
        return new Diagnostic(
                severity, code, message, primary, secondary, append(help, new Help(text, List.of(edits))));
    }

    /** Replaces all of the help. */
    public Diagnostic withHelp(List<Help> replacement) {
        return new Diagnostic(severity, code, message, primary, secondary, replacement);
    }

    public Span span() {
        return primary.span();
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    private static <T> List<T> append(List<T> list, T element) {
        List<T> longer = new ArrayList<>(list);
        longer.add(element);
        return longer;
    }
}
