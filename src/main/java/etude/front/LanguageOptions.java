package etude.front;

import java.util.Optional;

/**
 * The switches that change which programs a front end accepts. A {@link FrontEnd} says which of them it supports.
 *
 * @param strict refuse what the course's own definition leaves out
 * @param edition the edition of the language, or empty for its default
 * @param separate accept a file that lacks only what a linker could supply
 */
public record LanguageOptions(boolean strict, Optional<String> edition, boolean separate) {
    public static final LanguageOptions DEFAULT = new LanguageOptions(false, Optional.empty(), false);
}
