package etude.front;

import etude.ir.Feature;
import etude.source.Conventions;
import etude.source.SourceFile;
import java.util.List;
import java.util.Set;

/** A front end. It keeps no state, so one instance can serve many compilations at once. */
public interface FrontEnd {
    /** The name that {@code --lang} takes, such as {@code klein}. */
    String name();

    /** The extension of source files, in lower case and without the dot, such as {@code kln}. */
    String extension();

    /** What a target must have to carry every program in this language. */
    default Set<Feature> needs() {
        return Set.of();
    }

    /** Whether {@link LanguageOptions#strict()} means anything in this language. */
    default boolean supportsStrict() {
        return false;
    }

    /** The values that {@link LanguageOptions#edition()} may have; empty if the language has only one edition. */
    default List<String> editions() {
        return List.of();
    }

    /** Its keywords, and how it writes and finds names. */
    Conventions conventions(LanguageOptions options);

    /**
     * Scans, parses and checks any text at all; what is wrong with it is in the result. Deeply nested programs need a
     * thread with a deep stack.
     */
    Analysis analyse(SourceFile source, LanguageOptions options);
}
