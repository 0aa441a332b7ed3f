package etude.tools.generate.choice;

import etude.driver.Choices;
import etude.driver.DriverException;
import java.util.List;
import java.util.Locale;

/** A part of a language that can be switched off. Switching one off also switches off those that need it. */
public enum LanguageFeature {
    NEGATION,
    DIVISION,
    NEGATIVE_DIVISION,
    LARGE_NUMBERS,
    LOGIC,
    CONDITIONALS,
    CONDITIONAL_VALUES,
    WHEN,
    RANGE_TESTS,
    VARIABLES,
    COMPOUND_ASSIGNMENT,
    ASSIGNMENT_VALUES,
    SCOPES,
    SHADOWING,
    BLOCK_VALUES,
    GLOBALS,
    LOOPS,
    DO_LOOPS,
    FOR_LOOPS,
    BREAK,
    CONTINUE,
    FUNCTIONS,
    MANY_ARGUMENTS,
    EARLY_RETURN,
    RECURSION,
    MUTUAL_RECURSION,
    TAIL_CALLS,
    SIDE_EFFECTS,
    OVERLOADS,
    FUNCTION_VALUES,
    POINTERS,
    REFERENCES,
    CASTS,
    CONVERSIONS,
    CHECKED_INTEGERS,
    REALS,
    BYTES,
    CHARS,
    STRING_LITERALS,
    STRINGS,
    TEMPLATES,
    ARRAYS,
    NULLABLE_TYPES,
    SMART_CASTS,
    LIBRARY,
    EXIT_STATUS,
    OVERFLOW,
    EXTREME_VALUES,
    RUNTIME_ERRORS,
    REGISTER_PRESSURE,
    POLICIES,
    ARGUMENTS,
    STANDARD_INPUT,
    DELETE,
    NOALIAS,
    IDENTITY,
    SPECIAL_REALS,
    MATH_LIBRARY,
    NUMBER_PARSING,
    SEEDED_RANDOM,
    STRING_APPEND,
    SHARED_ARRAYS;

    /**
     * The most arguments that a function has without {@link #MANY_ARGUMENTS}: as many as the System V calling
     * convention passes in registers.
     */
    public static final int FEW_ARGUMENTS = 6;

    /** The feature with a name such as {@code negative-division}. */
    public static LanguageFeature named(String name) throws DriverException {
        return Choices.named(name, "feature", List.of(values()));
    }

    /** The features without which this one cannot be written. */
    public List<LanguageFeature> needs() {
        return switch (this) {
            case NEGATIVE_DIVISION -> List.of(DIVISION);
            case CONDITIONAL_VALUES, WHEN -> List.of(CONDITIONALS);
            case COMPOUND_ASSIGNMENT, ASSIGNMENT_VALUES, SCOPES, BLOCK_VALUES, GLOBALS, LOOPS -> List.of(VARIABLES);
            case POINTERS, REFERENCES, ARRAYS, NULLABLE_TYPES -> List.of(VARIABLES);
            case SHADOWING -> List.of(SCOPES);
            case DO_LOOPS, FOR_LOOPS -> List.of(LOOPS);
            case BREAK, CONTINUE -> List.of(LOOPS, CONDITIONALS);
            case MANY_ARGUMENTS, SIDE_EFFECTS, OVERLOADS, FUNCTION_VALUES, REGISTER_PRESSURE -> List.of(FUNCTIONS);
            case EARLY_RETURN, RECURSION -> List.of(FUNCTIONS, CONDITIONALS);
            case MUTUAL_RECURSION, TAIL_CALLS -> List.of(RECURSION);
            case BYTES -> List.of(CASTS);
            case STRINGS -> List.of(STRING_LITERALS);
            case TEMPLATES -> List.of(STRINGS);
            case SMART_CASTS -> List.of(NULLABLE_TYPES, CONDITIONALS);
            case EXTREME_VALUES -> List.of(LARGE_NUMBERS);
            case POLICIES -> List.of(FUNCTIONS);
            case DELETE -> List.of(POINTERS);
            case NOALIAS -> List.of(REFERENCES);
            case SPECIAL_REALS -> List.of(REALS, DIVISION, NEGATION);
            case MATH_LIBRARY -> List.of(REALS, LIBRARY);
            case NUMBER_PARSING -> List.of(STRINGS, LIBRARY, CONVERSIONS);
            case SEEDED_RANDOM -> List.of(VARIABLES, LIBRARY);
            case STRING_APPEND -> List.of(STRINGS, COMPOUND_ASSIGNMENT);
            case SHARED_ARRAYS -> List.of(ARRAYS);
            default -> List.of();
        };
    }

    /** The name that {@link #named} takes. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
