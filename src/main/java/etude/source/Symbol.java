package etude.source;

import java.util.List;
import java.util.Optional;

/**
 * A declared name and everything that an editor needs to know about it.
 *
 * @param type the type, as the language writes it
 * @param declaration the name in its declaration; empty for a built-in
 * @param definition the whole construct that declares it, such as a function with its body; empty for a built-in
 * @param visibility the part of the file in which the name is in scope, unless an inner declaration hides it
 * @param uses every other mention of the name, in source order
 * @param owner the function that a parameter or a local variable belongs to. A variable without one belongs to the top
 *     level, and functions see it only in a language with {@link Conventions.Trait#GLOBAL_VARIABLES}
 * @param signatures the ways to call it: none for a plain variable, and several for an overloaded built-in
 */
public record Symbol(
        String name,
        SymbolKind kind,
        String type,
        Optional<Span> declaration,
        Optional<Span> definition,
        Span visibility,
        List<Span> uses,
        Optional<Symbol> owner,
        List<Signature> signatures) {

    /** A function's parameter types and result type, as the language writes them. */
    public record Signature(List<String> parameters, String result) {}
}
