package etude.front.simple;

import etude.front.LanguageOptions;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import java.util.Optional;

/** The two editions. Neither contains the other, and one program prints different things in each. */
enum Edition {
    /** The default: no variables but parameters, and no output but the value of {@code main}. */
    FIRST("2021"),
    /** Adds locals, {@code print}, boolean literals, prefix operators and arguments for {@code main}. */
    LATER("2022");

    private final String year;

    Edition(String year) {
        this.year = year;
    }

    static Edition of(LanguageOptions options) {
        return options.edition().equals(Optional.of(LATER.year)) ? LATER : FIRST;
    }

    String year() {
        return year;
    }

    /** The error that this edition has no such {@code feature}, though the other one has. */
    Diagnostic lacks(Span span, String feature) {
        return suggestOther(
                Diagnostic.error(Code.OTHER_EDITION, span, "the " + year + " edition of simple has no " + feature));
    }

    /** Adds the switch under which the faulty construct is legal. */
    Diagnostic suggestOther(Diagnostic error) {
        String other = (this == FIRST ? LATER : FIRST).year;
        return error.help("if this program is written in the " + other + " edition, give `--edition " + other + "`");
    }
}
