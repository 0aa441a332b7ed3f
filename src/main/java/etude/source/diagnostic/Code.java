package etude.source.diagnostic;

import java.util.Locale;

/**
 * The catalogue of everything that can be wrong with a program, in any of the languages. Users see and search for the
 * {@linkplain #id() ids}, so a constant keeps its name once it is released.
 */
public enum Code {
    STRAY_CHARACTER(Stage.LEXICAL),
    PASTED_CHARACTER(Stage.LEXICAL),
    UNCLOSED_COMMENT(Stage.LEXICAL),
    UNCLOSED_STRING(Stage.LEXICAL),
    NESTED_COMMENT(Stage.LEXICAL),
    UNKNOWN_ESCAPE(Stage.LEXICAL),
    MALFORMED_CHARACTER(Stage.LEXICAL),
    MALFORMED_NUMBER(Stage.LEXICAL),
    NUMBER_TOO_LARGE(Stage.LEXICAL),
    NAME_TOO_LONG(Stage.LEXICAL),
    /** An operator or a comment as another language writes it. */
    FOREIGN_SYMBOL(Stage.LEXICAL),
    /** A word or an operator of the full language of which this one is a subset. */
    UNSUPPORTED_TOKEN(Stage.LEXICAL),

    UNEXPECTED_TOKEN(Stage.SYNTAX),
    UNCLOSED_BRACKET(Stage.SYNTAX),
    /** Valid tokens that together form an operator of another language. */
    FOREIGN_SYNTAX(Stage.SYNTAX),
    /** Syntax that only another edition of the language has. */
    OTHER_EDITION(Stage.SYNTAX),
    RESERVED_WORD(Stage.SYNTAX),
    /** A construct that the language has, but not in this place. */
    MISPLACED_CONSTRUCT(Stage.SYNTAX),
    /** A construct of the full language of which this one is a subset. */
    UNSUPPORTED_SYNTAX(Stage.SYNTAX),
    /** This code and the next are warnings, except in strict mode. */
    LATE_DECLARATION(Stage.SYNTAX),
    COMPUTED_INITIALIZER(Stage.SYNTAX),
    NESTING_TOO_DEEP(Stage.SYNTAX),

    UNDEFINED_NAME(Stage.SEMANTIC),
    DUPLICATE_NAME(Stage.SEMANTIC),
    /** A declaration whose types are not those of an earlier one, or of the library. */
    CONFLICTING_DECLARATION(Stage.SEMANTIC),
    /** A call of a function that is only declared. The program would be complete if it were linked with one. */
    UNKNOWN_EXTERN(Stage.SEMANTIC),
    MISSING_MAIN(Stage.SEMANTIC),
    MAIN_SIGNATURE(Stage.SEMANTIC),
    /** A type that cannot stand in this place, such as a reference as a result. */
    INVALID_TYPE(Stage.SEMANTIC),
    TYPE_MISMATCH(Stage.SEMANTIC),
    /** A type error caused by operator precedence that differs from what the author expected. */
    MISSING_PARENTHESES(Stage.SEMANTIC),
    BRANCH_MISMATCH(Stage.SEMANTIC),
    ARGUMENT_COUNT(Stage.SEMANTIC),
    NO_MATCHING_FUNCTION(Stage.SEMANTIC),
    AMBIGUOUS_CALL(Stage.SEMANTIC),
    NOT_CALLABLE(Stage.SEMANTIC),
    NOT_ASSIGNABLE(Stage.SEMANTIC),
    NOT_ADDRESSABLE(Stage.SEMANTIC),
    /** A {@code break} or {@code continue} outside a loop, or a {@code return} outside a function. */
    MISPLACED_JUMP(Stage.SEMANTIC),
    MAY_BE_NULL(Stage.SEMANTIC),
    NOT_CONSTANT(Stage.SEMANTIC),
    UNASSIGNED_VARIABLE(Stage.SEMANTIC),
    MISSING_TYPE(Stage.SEMANTIC),
    MISSING_INITIALIZER(Stage.SEMANTIC),
    MISSING_ELSE(Stage.SEMANTIC),
    MISSING_RETURN(Stage.SEMANTIC),
    TOO_MANY_ERRORS(Stage.SEMANTIC),

    UNUSED_FUNCTION(Stage.LINT),
    UNUSED_PARAMETER(Stage.LINT),
    UNUSED_VARIABLE(Stage.LINT),
    UNREACHABLE_CODE(Stage.LINT);

    /** The part of a compiler that finds a kind of fault. */
    public enum Stage {
        LEXICAL,
        SYNTAX,
        SEMANTIC,
        LINT
    }

    private final Stage stage;

    Code(Stage stage) {
        this.stage = stage;
    }

    /** The stable name, such as {@code undefined-name}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Stage stage() {
        return stage;
    }

    /** Whether this is advice about a legal program, which {@code check} shows and {@code run} does not. */
    public boolean isLint() {
        return stage == Stage.LINT;
    }

    /** Whether the text breaks the lexical rules or the grammar. */
    public boolean isSyntactic() {
        return stage == Stage.LEXICAL || stage == Stage.SYNTAX;
    }
}
