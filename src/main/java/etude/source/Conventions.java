package etude.source;

import java.util.List;
import java.util.Set;

/**
 * A language's rules for writing and looking up names. An editor needs these in addition to the analysis of a file.
 *
 * @param keywords the reserved words, apart from those that name types
 * @param typeNames the words that name types, reserved or not
 * @param sigil what a program writes in front of a variable, such as {@code $}; empty in most languages
 * @param selectors the operators after which a name means a member, and is not looked up in any scope
 */
public record Conventions(
        List<String> keywords, List<String> typeNames, String sigil, List<String> selectors, Set<Trait> traits) {

    /** A rule that some languages have. */
    public enum Trait {
        /** A declaration reads {@code int n}, not {@code n: int}. */
        TYPE_FIRST,
        /** Variables and functions share a name space, so that one can hide the other. */
        ONE_NAME_SPACE,
        /** Functions see the variables of the top level. */
        GLOBAL_VARIABLES
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** What a program writes in front of a name of this kind. */
    public String sigilOf(SymbolKind kind) {
        return kind == SymbolKind.FUNCTION ? "" : sigil;
    }

    /** Writes a declaration as the language would. The subject is a variable, or a function with its parameters. */
    public String declaration(String subject, String type) {
        return has(Trait.TYPE_FIRST) ? type + " " + subject : subject + ": " + type;
    }
}
