package etude.tools.generate.policy;

import etude.driver.SourceLanguage;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import java.util.List;
import java.util.Optional;

/** What the generator tells a policy about the program to which it adds a piece. */
public interface PolicyContext {
    SourceLanguage language();

    RandomChoices random();

    boolean has(LanguageFeature feature);

    /** Whether the language has a binary operator, or a library function on numbers. For example, Klein compares only with less and equal. */
    boolean has(Operator operator);

    /** The basic types that the language has and that are switched on, without unit. */
    List<Type> basicTypes();

    /** The width of an integer, 32 or 64. */
    int bits();

    /** A new name for a function, a global or a variable of {@code main}. It starts with the given word. */
    String freshName(String word);

    /** The variable of {@code main} that is 2, 1 and 0 in the three rounds, and 0 in an ending. */
    Expr round();

    /**
     * An integer expression that has the given value, but is computed from input, so that no optimizer knows it. It may
     * stand in a step or an ending, but not in a function.
     */
    Expr opaque(long value);

    /** The same for a real of the given type. The value may be NaN, an infinity or -0.0. */
    Expr opaque(double value, Type type);

    /**
     * The value that an integer expression has as the ending of a piece without steps. There is none if it ends in a
     * run-time error. If the piece is rejected for another reason, this throws as {@link Policy#generate} may.
     */
    Optional<Long> valueOf(List<Declare> globals, List<Function> functions, Expr ending);
}
